package org.surebound.solvers.internal.qp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseLdl;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * The multipliers y that bring {@code g - J'y} nearest to what the active bounds can absorb, with
 * the sign that each row's active side asks for. Rows and bounds whose multipliers come out with
 * the wrong sign are released, and the rest is solved again.
 */
public final class LeastSquaresMultipliers {
  /** Where a point lies in the range of a row or of a variable. */
  public enum Contact {
    NONE,
    LOWER,
    UPPER,
    BOTH;

    boolean admits(double multiplier) {
      return this == BOTH
          || (this == LOWER && multiplier >= 0)
          || (this == UPPER && multiplier <= 0);
    }
  }

  private static final double REGULARIZATION = 1e-11;
  private static final int REFINEMENTS = 5;
  private static final int MOST_ROUNDS = 12;

  /** Beside the gradient, a smaller multiplier is taken to be zero. */
  private static final double NOISE = 1e-12;

  private final SparseMatrix jacobian;
  private final double[] gradient;
  private final int n;
  private final double[] rowScales;

  /** The lower triangle of {@code [I, J'; J, -d I]}, with the diagonal entry last in each row. */
  private final Pattern pattern;

  private final SparseLdl factors;

  /** Each row of the Jacobian has rising columns. */
  public LeastSquaresMultipliers(SparseMatrix jacobian, double[] gradient) {
    this.jacobian = jacobian;
    this.gradient = gradient;
    n = gradient.length;
    rowScales = new double[jacobian.rows()];
    Pattern.Builder entries = new Pattern.Builder(n + jacobian.rows());
    for (int i = 0; i < n + jacobian.rows(); i++) entries.add(i, i);
    for (int i = 0; i < jacobian.rows(); i++) {
      SparseVector row = jacobian.row(i);
      for (int j : row.indices()) entries.add(n + i, j);
      double largest = Vectors.maxNorm(row.values());
      rowScales[i] = largest > 0 ? 1 / largest : 0;
    }
    pattern = entries.build();
    factors = new SparseLdl(pattern);
  }

  /** Empty if the factorisation has failed or has been stopped. */
  public Optional<double[]> solve(Contact[] rows, Contact[] bounds, BooleanSupplier stop) {
    boolean[] used = new boolean[rows.length];
    boolean[] absorbing = new boolean[n];
    for (int i = 0; i < rows.length; i++) used[i] = rows[i] != Contact.NONE;
    for (int j = 0; j < n; j++) absorbing[j] = bounds[j] != Contact.NONE;
    double noise = NOISE * Vectors.maxNorm(gradient);
    double[] y = new double[rows.length];
    boolean released = true;
    for (int round = 0; round < MOST_ROUNDS && released; round++) {
      if (!factor(used, absorbing, stop)) return Optional.empty();
      Arrays.fill(y, 0);
      for (int pass = 0; pass < REFINEMENTS; pass++) refine(y, used, absorbing);
      double[] reduced = reducedCosts(y);
      released = false;
      for (int i = 0; i < y.length; i++) {
        if (Math.abs(y[i]) <= noise * rowScales[i]) y[i] = 0;
        if (y[i] == 0 || rows[i].admits(y[i])) continue;
        y[i] = 0;
        used[i] = false;
        released = true;
      }
      for (int j = 0; j < n; j++) {
        if (!absorbing[j] || Math.abs(reduced[j]) <= noise || bounds[j].admits(reduced[j])) {
          continue;
        }
        absorbing[j] = false;
        released = true;
      }
    }
    return Double.isFinite(Vectors.maxNorm(y)) ? Optional.of(y) : Optional.empty();
  }

  private boolean factor(boolean[] used, boolean[] absorbing, BooleanSupplier stop) {
    double[] values = new double[pattern.size()];
    Arrays.fill(values, 0, n, 1);
    int slot = n;
    for (int i = 0; i < used.length; i++) {
      for (int k = jacobian.pattern().start()[i]; k < jacobian.pattern().start()[i + 1]; k++) {
        boolean counts = used[i] && !absorbing[jacobian.pattern().column()[k]];
        values[slot++] = counts ? rowScales[i] * jacobian.values()[k] : 0;
      }
      values[slot++] = -REGULARIZATION;
    }
    WorkClock clock = new WorkClock(1_000_000);
    clock.start(stop);
    return factors.factor(
        values,
        (row, pivot, work) -> {
          if (clock.spend(work)) return Double.NaN;
          return row < n ? Math.max(1, pivot) : Math.min(-REGULARIZATION, pivot);
        });
  }

  private void refine(double[] y, boolean[] used, boolean[] absorbing) {
    double[] step = Arrays.copyOf(reducedCosts(y), n + y.length);
    for (int j = 0; j < n; j++) {
      if (absorbing[j]) step[j] = 0;
    }
    factors.solve(step);
    for (int i = 0; i < y.length; i++) {
      if (used[i]) y[i] += rowScales[i] * step[n + i];
    }
  }

  private double[] reducedCosts(double[] y) {
    double[] reduced = gradient.clone();
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) jacobian.addRowTo(reduced, i, -y[i]);
    }
    return reduced;
  }
}
