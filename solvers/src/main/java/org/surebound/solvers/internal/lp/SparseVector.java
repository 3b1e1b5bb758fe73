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

  /** Rebuilds the list after the first {@code length} values were written directly. */
  void listNonzeros(int length) {
    int found = 0;
    for (int i = 0; i < length; i++) {
      if (value[i] != 0) index[found++] = i;
    }
    count = found;
  }
}
