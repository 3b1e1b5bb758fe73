package org.surebound.solvers.internal.exact;

import java.util.List;

/** The factors of a sparse matrix modulo a prime. Solves need a square matrix of full rank. */
final class ModularLu {
  /** A sparse vector of {@link PrimeField} factors. */
  record Line(int[] index, long[] value) {}

  /**
   * One step of elimination.
   *
   * @param multipliers how many times the pivot row was taken from each other row
   * @param rest the pivot row without the pivot
   */
  record Pivot(int row, int column, long reciprocal, Line multipliers, Line rest) {}

  final PrimeField field;
  final List<Pivot> pivots;

  ModularLu(PrimeField field, List<Pivot> pivots) {
    this.field = field;
    this.pivots = pivots;
  }

  /** Returns K^-1 b, and overwrites b. */
  long[] solve(long[] b) {
    long[] x = new long[b.length];
    for (Pivot pivot : pivots) scatter(b, pivot.multipliers, b[pivot.row]);
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      x[pivot.column] = field.times(pivot.reciprocal, gather(b[pivot.row], pivot.rest, x));
    }
    return x;
  }

  /** Returns K^-T c, and overwrites c. */
  long[] solveTransposed(long[] c) {
    long[] y = new long[c.length];
    for (Pivot pivot : pivots) {
      y[pivot.row] = field.times(pivot.reciprocal, c[pivot.column]);
      scatter(c, pivot.rest, y[pivot.row]);
    }
    for (int step = pivots.size() - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      y[pivot.row] = gather(y[pivot.row], pivot.multipliers, y);
    }
    return y;
  }

  /** Takes a multiple of the line from x. */
  private void scatter(long[] x, Line line, long multiple) {
    if (multiple == 0) return;
    for (int t = 0; t < line.index.length; t++) {
      x[line.index[t]] = field.minusProduct(x[line.index[t]], line.value[t], multiple);
    }
  }

  /** Returns start - line'x. */
  private long gather(long start, Line line, long[] x) {
    long rest = start;
    for (int t = 0; t < line.index.length; t++) {
      rest = field.minusProduct(rest, line.value[t], x[line.index[t]]);
    }
    return rest;
  }
}
