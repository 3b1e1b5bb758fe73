package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/** A dense array with a list of the places where it may be nonzero. */
final class IndexedVector {
  /**
   * A difference this small beside its operands is rounding error and becomes zero. Unlike an
   * absolute drop tolerance, the test does not depend on scaling.
   */
  private static final double CANCELLATION = 2e-14;

  double[] value;
  int[] index;
  int count;

  IndexedVector(int length) {
    value = new double[length];
    index = new int[length];
  }

  /** Returns a - b, or zero if only rounding error is left. */
  static double subtract(double a, double b) {
    double difference = a - b;
    return Math.abs(difference) < CANCELLATION * Math.abs(a) ? 0 : difference;
  }

  void reserve(int length) {
    if (length > value.length) {
      value = Arrays.copyOf(value, 2 * length);
      index = Arrays.copyOf(index, 2 * length);
    }
  }

  void clear() {
    for (int t = 0; t < count; t++) value[index[t]] = 0;
    count = 0;
  }

  /** Sets a place that is not yet in the list. */
  void put(int i, double entry) {
    index[count++] = i;
    value[i] = entry;
  }
}
