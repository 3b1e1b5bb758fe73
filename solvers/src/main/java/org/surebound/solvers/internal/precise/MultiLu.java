package org.surebound.solvers.internal.precise;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** Crout's factorisation with partial pivoting, in multiple precision. */
final class MultiLu {
  private final MultiArithmetic arithmetic;

  /** L below the diagonal, and U from the diagonal on, with its pivots inverted. */
  private final MultiDouble[][] rows;

  private final int[] origin;

  /** Overwrites the matrix. If that is singular, solutions are not finite. */
  MultiLu(MultiDouble[][] matrix, MultiArithmetic arithmetic) {
    this.arithmetic = arithmetic;
    rows = matrix;
    origin = IntStream.range(0, rows.length).toArray();
    MultiDouble[] column = new MultiDouble[rows.length];
    for (int j = 0; j < rows.length; j++) {
      int best = j;
      for (int i = 0; i < rows.length; i++) {
        column[i] = arithmetic.rest(rows[i][j], rows[i], column, Math.min(i, j));
        rows[i][j] = column[i];
        if (i > j && Math.abs(column[i].head()) > Math.abs(column[best].head())) best = i;
      }
      Collections.swap(Arrays.asList(rows), j, best);
      IntArrays.swap(origin, j, best);
      rows[j][j] = arithmetic.reciprocal(rows[j][j]);
      for (int i = j + 1; i < rows.length; i++) {
        rows[i][j] = arithmetic.times(rows[i][j], rows[j][j]);
      }
    }
  }

  MultiDouble[] solve(MultiDouble[] b) {
    MultiDouble[] x = new MultiDouble[b.length];
    for (int i = 0; i < x.length; i++) x[i] = arithmetic.rest(b[origin[i]], rows[i], x, i);
    for (int i = x.length - 1; i >= 0; i--) {
      arithmetic.add(x[i].negate());
      for (int j = i + 1; j < x.length; j++) arithmetic.addProduct(rows[i][j], x[j]);
      x[i] = arithmetic.times(arithmetic.take().negate(), rows[i][i]);
    }
    return x;
  }
}
