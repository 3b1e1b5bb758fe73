package org.surebound.solvers.internal.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Minimises {@code |d|^2 + sum of (a_i'd - b_i)^2 / damping_i}, through the quasi-definite system
 *
 * <pre>
 *   | I  A'       | | d |   | 0 |
 *   | A  -damping | | y | = | b |
 * </pre>
 */
public final class LeastNormStep {
  private static final int SOLVES = 3;
  private static final int WORK_PER_ENTRY = 10;

  private LeastNormStep() {}

  /**
   * The d, or null if the work is refused.
   *
   * @param affords is told of all work, and says whether to go on
   */
  public static double @Nullable [] solve(
      List<SparseVector> rows, int n, double[] b, double[] damping, LongPredicate affords) {
    int size = n + rows.size();
    Pattern.Builder entries = new Pattern.Builder(size);
    for (int k = 0; k < size; k++) entries.add(k, k);
    for (int i = 0; i < rows.size(); i++) {
      for (int j : rows.get(i).indices()) entries.add(n + i, j);
    }
    Pattern triangle = entries.build();
    double[] values = new double[triangle.size()];
    for (int k = 0; k < size; k++) values[triangle.slot(k, k)] = k < n ? 1 : -damping[k - n];
    for (int i = 0; i < rows.size(); i++) {
      SparseVector row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        values[triangle.slot(n + i, row.indices()[k])] = row.values()[k];
      }
    }
    SparseLdl ldl = analyse(triangle, affords);
    SparseLdl.PivotRule asItIs =
        (row, pivot, work) -> pivot != 0 && affords.test(work) ? pivot : Double.NaN;
    if (ldl == null || !ldl.factor(values, asItIs)) return null;
    double[] solution = new double[size];
    for (int round = 0; round < SOLVES; round++) {
      double[] residual = new double[size];
      for (int j = 0; j < n; j++) residual[j] = -solution[j];
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).addTo(residual, -solution[n + i]);
        residual[n + i] = b[i] - rows.get(i).dot(solution) + damping[i] * solution[n + i];
      }
      ldl.solve(residual);
      for (int k = 0; k < size; k++) solution[k] += residual[k];
    }
    return Arrays.copyOf(solution, n);
  }

  /** Null if the work of ordering, or the room for the factor, is refused. */
  static @Nullable SparseLdl analyse(Pattern triangle, LongPredicate affords) {
    try {
      SparseLdl ldl =
          new SparseLdl(
              triangle,
              () -> {
                if (!affords.test(0)) throw new CancellationException();
              });
      return affords.test((long) WORK_PER_ENTRY * ldl.entries()) ? ldl : null;
    } catch (CancellationException refused) {
      return null;
    }
  }
}
