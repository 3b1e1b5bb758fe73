package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/** A dense array with a list of the places where it may be nonzero. */
final class SparseVector {
  double[] value;
  int[] index;
  int count;

  SparseVector(int length) {
    value = new double[length];
    index = new int[length];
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

  /** Lists the nonzeros in a range of values that were written directly. */
  void listNonzeros(int from, int to) {
    int found = count;
    for (int i = from; i < to; i++) {
      // The pattern is too irregular for a branch: a magnitude's negative has its top bit set.
      index[found] = i;
      found += (int) (-(Double.doubleToRawLongBits(value[i]) & Long.MAX_VALUE) >>> 63);
    }
    count = found;
  }
}
