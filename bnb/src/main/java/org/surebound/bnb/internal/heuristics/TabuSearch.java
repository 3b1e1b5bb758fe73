package org.surebound.bnb.internal.heuristics;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.tape.Tape;

/**
 * Minimises a quadratic one variable at a time, over bounds alone or over binaries with linear
 * inequalities. Each move is the best jump to a bound among the variables that have not just moved,
 * even if it is uphill or pays {@link RowPenalties}. With no rows, coordinate descent then settles
 * the best point.
 */
final class TabuSearch {
  private static final int MOVES_PER_VARIABLE = 10;
  private static final int MOST_MOVES = 5_000;

  /**
   * A variable rests for one to two times this many moves, but for a tenth to a fifth of the
   * variables.
   */
  private static final int TENURE = 8;

  private static final int MOST_SWEEPS = 200;

  /** A sweep whose steps are all below this share of the widths is the last. */
  private static final double SETTLED = 1e-12;

  private final SplittableRandom random;
  private final double[] lower;
  private final double[] upper;
  private final BitSet integers = new BitSet();

  /** The coefficients of x_j and of its square. */
  private final double[] linear;

  private final double[] square;

  /** The triangles of the Hessian, with zeros on the diagonal. */
  private final SparseMatrix below;

  private final SparseMatrix above;

  private final @Nullable RowPenalties rows;
  private final double[] x;
  private final double[] slope;
  private long work;

  static boolean admits(Problem problem) {
    return (problem.rows().isEmpty() || isBinaryWithInequalities(problem))
        && problem.calls().isEmpty()
        && problem.objective().degree() <= 2
        && problem.columns().stream()
            .map(Problem.Column::bounds)
            .allMatch(b -> Double.isFinite(b.approximateUpper() - b.approximateLower()));
  }

  /** Single flips are too short a way between the points of an equation. */
  static boolean isBinaryWithInequalities(Problem problem) {
    return problem.columns().stream().allMatch(Problem.Column::isBinary)
        && problem.rows().stream()
            .allMatch(row -> row.body().degree() <= 1 && !row.range().isPoint());
  }

  TabuSearch(Problem problem, SplittableRandom random) {
    rows = problem.rows().isEmpty() ? null : new RowPenalties(problem);
    this.random = random;
    int n = problem.columns().size();
    lower = new double[n];
    upper = new double[n];
    for (int j = 0; j < n; j++) {
      Problem.Column column = problem.columns().get(j);
      Range bounds = column.integer() ? column.bounds().roundedInward() : column.bounds();
      integers.set(j, column.integer());
      lower[j] = bounds.approximateLower();
      upper[j] = bounds.approximateUpper();
    }
    x = new double[n];
    slope = new double[n];
    linear = new double[n];
    square = new double[n];
    Polynomial objective = problem.objective();
    for (int k = objective.firstOfDegree(1);
        k < objective.size() && objective.degree(k) == 1;
        k++) {
      linear[objective.factor(k, 0)] = objective.nearest(k);
    }
    below = Tape.of(objective).hessian(new double[] {1}, x);
    for (int j = 0; j < n; j++) {
      int diagonal = below.pattern().slot(j, j);
      if (diagonal < 0) continue;
      square[j] = below.values()[diagonal] / 2;
      below.values()[diagonal] = 0;
    }
    above = below.transposed(n);
  }

  /** A point inside the bounds, from any start. */
  double[] improve(double[] start) {
    moveTo(start);
    if (rows != null) {
      rows.start(x, Vectors.sumNorm(slope) / x.length + Double.MIN_NORMAL);
      return wander();
    }
    settle();
    moveTo(wander());
    settle();
    return x.clone();
  }

  long work() {
    return work + (rows == null ? 0 : rows.work());
  }

  private void moveTo(double[] point) {
    Arrays.fill(x, 0);
    System.arraycopy(linear, 0, slope, 0, x.length);
    for (int j = 0; j < x.length; j++) move(j, admissible(j, point[j]));
  }

  /** Returns the best point on the way that meets the rows, or else the first. */
  private double[] wander() {
    double[] best = x.clone();
    int[] restsUntil = new int[x.length];
    int tenure = Math.max(Math.min(TENURE, 1 + x.length / 5), x.length / 10);
    double aboveBest = rows == null || rows.areMet() ? 0 : NEGATIVE_INFINITY;
    for (int time = 0; time < Math.min(MOST_MOVES, MOVES_PER_VARIABLE * x.length); time++) {
      int chosen = -1;
      double least = POSITIVE_INFINITY;
      // Ties go to the first, which is another one each time.
      for (int k = 0, j = random.nextInt(x.length); k < x.length; k++) {
        j = j + 1 < x.length ? j + 1 : 0;
        double change = change(j, fartherBound(j));
        double cost = rows == null ? change : change + rows.priceOfFlip(j);
        if (cost < least
            && lower[j] < upper[j]
            && (restsUntil[j] <= time
                || (aboveBest + change < 0 && (rows == null || rows.areMetAfter(j))))) {
          least = cost;
          chosen = j;
        }
      }
      work += 3L * x.length;
      if (chosen < 0) break;
      aboveBest += change(chosen, fartherBound(chosen));
      move(chosen, fartherBound(chosen));
      if (rows != null) rows.flip(chosen);
      restsUntil[chosen] = time + 1 + tenure + random.nextInt(tenure);
      if (aboveBest < 0 && (rows == null || rows.areMet())) {
        System.arraycopy(x, 0, best, 0, x.length);
        aboveBest = 0;
      }
    }
    return best;
  }

  private void settle() {
    boolean moved = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
      moved = false;
      for (int j = 0; j < x.length; j++) {
        double bound = change(j, lower[j]) <= change(j, upper[j]) ? lower[j] : upper[j];
        double to = square[j] > 0 ? admissible(j, x[j] - slope[j] / (2 * square[j])) : bound;
        moved |= Math.abs(to - x[j]) > SETTLED * (upper[j] - lower[j]);
        move(j, to);
      }
    }
  }

  private double admissible(int j, double value) {
    return Double.isNaN(value)
        ? lower[j]
        : SubNlp.clamp(integers.get(j) ? Math.rint(value) : value, lower[j], upper[j]);
  }

  private double fartherBound(int j) {
    return x[j] - lower[j] < upper[j] - x[j] ? upper[j] : lower[j];
  }

  private double change(int j, double to) {
    return (to - x[j]) * (slope[j] + square[j] * (to - x[j]));
  }

  private void move(int j, double to) {
    double step = to - x[j];
    if (step == 0) return;
    x[j] = to;
    slope[j] += 2 * square[j] * step;
    below.addRowTo(slope, j, step);
    above.addRowTo(slope, j, step);
    work += below.pattern().size(j) + above.pattern().size(j);
  }
}
