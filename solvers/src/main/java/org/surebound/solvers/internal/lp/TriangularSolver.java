package org.surebound.solvers.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;

/**
 * Forward and back substitution in time that follows the nonzeros. A bit marks each entry of the
 * right-hand side that has been written, so the next one is found 64 places at a time, and in
 * order. That needs no depth-first search, and suits dense vectors too.
 */
final class TriangularSolver {
  /** The nonzeros of a solution. */
  static final class Solution {
    final int[] index;
    final double[] value;
    int count;

    Solution(int order) {
      index = new int[order];
      value = new double[order];
    }
  }

  private final double[] side;
  private final long[] marks;

  TriangularSolver(int order) {
    side = new double[order];
    marks = new long[(order >> 6) + 1];
  }

  /** Sets an entry of the right-hand side, which each solve leaves zero. */
  void put(int i, double entry) {
    side[i] = entry;
    marks[i >> 6] |= 1L << i;
  }

  void putAll(Solution last) {
    for (int t = 0; t < last.count; t++) put(last.index[t], last.value[t]);
  }

  /**
   * Solves with the lower triangular matrix that has these columns, and returns the work. Its
   * diagonal is 1 unless given, and an infinite entry there gives a zero.
   */
  int forward(PackedLines columns, double @Nullable [] diagonal, Solution x) {
    x.count = 0;
    int work = marks.length >> 2;
    for (int word = 0; word < marks.length; word++) {
      for (long bits = marks[word]; bits != 0; bits = marks[word]) {
        marks[word] = bits & (bits - 1);
        work += eliminate((word << 6) | Long.numberOfTrailingZeros(bits), columns, diagonal, x);
      }
    }
    return work;
  }

  /** The same for an upper triangular one. */
  int backward(PackedLines columns, double @Nullable [] diagonal, Solution x) {
    x.count = 0;
    int work = marks.length >> 2;
    for (int word = marks.length - 1; word >= 0; word--) {
      for (long bits = marks[word]; bits != 0; bits = marks[word]) {
        int bit = 63 - Long.numberOfLeadingZeros(bits);
        marks[word] = bits ^ (1L << bit);
        work += eliminate((word << 6) | bit, columns, diagonal, x);
      }
    }
    return work;
  }

  private int eliminate(int j, PackedLines columns, double @Nullable [] diagonal, Solution x) {
    double multiple = side[j];
    side[j] = 0;
    if (multiple == 0) return 1;
    if (diagonal != null) {
      if (diagonal[j] == POSITIVE_INFINITY) return 1;
      multiple /= diagonal[j];
    }
    x.index[x.count] = j;
    x.value[x.count++] = multiple;
    int[] index = columns.index;
    double[] value = columns.value;
    int start = columns.start[j];
    int end = columns.end[j];
    for (int t = start; t < end; t++) {
      int i = index[t];
      side[i] = IndexedVector.subtract(side[i], value[t] * multiple);
      marks[i >> 6] |= 1L << i;
    }
    return 4 + end - start;
  }
}
