package org.surebound.solvers.internal.extended;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A subspace that seems to hold the range of the limit of some semidefinite matrices, in reduced
 * echelon form. That form is unique, so it is rational if the subspace is.
 *
 * @param pivots where each row is 1, and the others are 0
 * @param error by how much the rows were still moving
 */
public record LimitRange(int[] pivots, double[][] rows, double error) {
  /** A pivot that has fallen to this share of its earlier value is taken to vanish. */
  private static final double VANISHING = 0.4;

  /** Pivots that vanish at different rates are at least so far apart. */
  private static final double GAP = 30;

  /** Eliminates in two matrices at once, and stops before each group of pivots that vanish. */
  static List<LimitRange> of(DD[][] last, DD[][] earlier) {
    DD[][] a = DdMatrices.shifted(last, DD.ZERO);
    DD[][] b = DdMatrices.shifted(earlier, DD.ZERO);
    List<LimitRange> ranges = new ArrayList<>();
    int[] pivots = new int[a.length];
    boolean[] taken = new boolean[a.length];
    double former = POSITIVE_INFINITY;
    for (int rank = 0; rank < a.length; rank++) {
      int p = -1;
      for (int i = 0; i < a.length; i++) {
        if (!taken[i] && (p < 0 || a[i][i].hi() > a[p][p].hi())) p = i;
      }
      double pivot = a[p][p].hi();
      if (pivot < VANISHING * b[p][p].hi() && (ranges.isEmpty() || GAP * pivot < former)) {
        ranges.add(snapshot(Arrays.copyOf(pivots, rank), a, b));
      }
      if (!(pivot > 0 && b[p][p].hi() > 0)) break;
      former = pivot;
      pivots[rank] = p;
      taken[p] = true;
      eliminate(a, p);
      eliminate(b, p);
    }
    return ranges;
  }

  private static void eliminate(DD[][] a, int p) {
    DD reciprocal = a[p][p].reciprocal();
    Arrays.setAll(a[p], j -> a[p][j].multiply(reciprocal));
    for (int i = 0; i < a.length; i++) {
      DD factor = a[i][p];
      if (i == p) continue;
      for (int j = 0; j < a.length; j++) a[i][j] = a[i][j].subtract(factor.multiply(a[p][j]));
    }
  }

  private static LimitRange snapshot(int[] pivots, DD[][] a, DD[][] b) {
    double[][] rows = new double[pivots.length][a.length];
    double error = 0;
    for (int r = 0; r < rows.length; r++) {
      for (int j = 0; j < a.length; j++) {
        rows[r][j] = a[pivots[r]][j].doubleValue();
        error = Math.max(error, Math.abs(rows[r][j] - b[pivots[r]][j].doubleValue()));
      }
    }
    return new LimitRange(pivots, rows, error);
  }
}
