package org.surebound.solvers.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;

/**
 * A forward and then a back substitution, in time that follows the nonzeros. A bit marks each entry
 * of the right-hand side that has been written, so the next one is found 64 places at a time, and
 * in order. That needs no depth-first search, and suits dense vectors too.
 *
 * <p>An entry that is no more than the rounding error of its terms counts as zero. Unlike an
 * absolute drop tolerance, that does not depend on scaling.
 */
final class TriangularSolver {
  private static final double CANCELLATION = 1e-14;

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

  /** For each entry, the sum of the magnitudes of what has been subtracted from it. */
  private final double[] size;

  private final long[] forwardMarks;

  /** The bits of each word are in reverse, so that the next entry is the lowest bit here too. */
  private final long[] backwardMarks;

  TriangularSolver(int order) {
    side = new double[order];
    size = new double[order];
    forwardMarks = new long[(order >> 6) + 1];
    backwardMarks = new long[forwardMarks.length];
  }

  /** Sets an entry of the right-hand side, which the two substitutions leave zero. */
  void put(int i, double entry) {
    side[i] = entry;
    forwardMarks[i >> 6] |= 1L << i;
  }

  /**
   * Solves with the lower triangular matrix that has these columns, and returns the work. Its
   * diagonal is 1 unless given, and an infinite entry there gives a zero. The solution is also the
   * right-hand side of the {@link #backward} that must follow.
   */
  int forward(PackedLines columns, double @Nullable [] diagonal, Solution x) {
    int work = substitute(columns, diagonal, forwardMarks, 0, x);
    for (int t = 0; t < x.count; t++) {
      int i = x.index[t];
      side[i] = x.value[t];
      backwardMarks[i >> 6] |= 1L << ~i;
    }
    return work;
  }

  /** The same for an upper triangular one. */
  int backward(PackedLines columns, double @Nullable [] diagonal, Solution x) {
    return substitute(columns, diagonal, backwardMarks, 63, x);
  }

  /** Entry i has bit {@code i ^ mirror} of its word. A cold JVM would inline no call in here. */
  private int substitute(
      PackedLines columns, double @Nullable [] diagonal, long[] marks, int mirror, Solution x) {
    double[] side = this.side;
    double[] size = this.size;
    int[] index = columns.index;
    double[] value = columns.value;
    int count = 0;
    int work = marks.length >> 2;
    for (int turn = 0; turn < marks.length; turn++) {
      int word = mirror == 0 ? turn : marks.length - 1 - turn;
      for (long bits = marks[word]; bits != 0; bits = marks[word]) {
        marks[word] = bits & (bits - 1);
        int j = (word << 6) | (Bits.lowest(bits) ^ mirror);
        double multiple = side[j];
        double noise = CANCELLATION * size[j];
        side[j] = 0;
        size[j] = 0;
        work++;
        if (Math.abs(multiple) <= noise && noise < POSITIVE_INFINITY) continue;
        if (diagonal != null) {
          if (diagonal[j] == POSITIVE_INFINITY) continue;
          multiple /= diagonal[j];
        }
        x.index[count] = j;
        x.value[count++] = multiple;
        int start = columns.start[j];
        int end = columns.end[j];
        for (int t = start; t < end; t++) {
          int i = index[t];
          double term = value[t] * multiple;
          side[i] -= term;
          size[i] += Math.abs(term);
          marks[i >> 6] |= 1L << (i ^ mirror);
        }
        work += 3 + end - start;
      }
    }
    x.count = count;
    return work;
  }
}
