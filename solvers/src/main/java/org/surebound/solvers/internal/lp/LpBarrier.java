package org.surebound.solvers.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseLdl;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * Mehrotra's interior-point method on a {@link LinearProgram}, in the units of its scaling. Each
 * finite <em>side</em> e of a constraint k has a sign, a slack s and a multiplier z:
 *
 * <pre>  sign (g_k'x - b) = s >= 0,    y_k = sum of sign z,    sum of y_k g_k = c  </pre>
 *
 * Side 2k is the lower one and 2k + 1 the upper. With d_k the sum of z / s, or very large for an
 * equation, each Newton step solves the quasi-definite system
 *
 * <pre>
 *   | D_columns   -A'         | | dx |
 *   | -A          -D_rows^-1  | | dy |
 * </pre>
 */
final class LpBarrier {
  private static final int MOST_ITERATIONS = 60;

  /** Below about 1e-7 the factors, which have no pivoting, lose all their digits. */
  private static final double REGULARIZATION = 1e-6;

  private static final double GAP = 1e-8;
  private static final double RESIDUAL = 1e-6;

  /** A last iterate within this many tolerances is still worth a crossover. */
  private static final double ROUGHLY = 1e3;

  /** The error of an infeasible or unbounded program soon grows by this factor. */
  private static final double DIVERGENCE = 1e4;

  private static final double TO_THE_BOUNDARY = 0.995;

  /** The factors may have this many times the entries of the matrix. */
  private static final long MOST_FILL = 40;

  /** What the ordering is charged each time that it polls. */
  private static final long WORK_PER_POLL = 3_000;

  private final LinearProgram program;
  private final WorkClock clock;
  private final double[] unit;
  private final int columns;
  private final int size;

  /** Row k has -g_k, unless k is a column, and then its diagonal. */
  private final Pattern pattern;

  private final double[] matrix;
  private final SparseLdl factors;

  /** Infinite for a side that is missing, or belongs to an equation. */
  private final double[] bound;

  private final double[] cost;
  private final double[] value;
  private final double[] y;
  private final double[] slack;
  private final double[] z;
  private final double[] slackStep;
  private final double[] zStep;
  private final double[] step;
  private final double[] rate;
  private final double[] weight;
  private final double[] push;
  private final double[] dualResidual;
  private final int[] sides;
  private double costUnit;

  private LpBarrier(SimplexState state) {
    program = state.program;
    clock = state.clock;
    unit = state.scaling.unit;
    columns = program.columns;
    size = program.constraints();
    Pattern.Builder entries = new Pattern.Builder(size);
    for (int k = 0; k < size; k++) {
      entries.add(k, k);
      if (k < columns) continue;
      for (int j : program.row(k).columns()) entries.add(k, j);
    }
    pattern = entries.build();
    factors = new SparseLdl(pattern, () -> pay(WORK_PER_POLL), this::admit);
    matrix = new double[pattern.size()];
    bound = new double[2 * size];
    slack = new double[2 * size];
    z = new double[2 * size];
    slackStep = new double[2 * size];
    zStep = new double[2 * size];
    cost = new double[columns];
    dualResidual = new double[columns];
    value = new double[size];
    y = new double[size];
    step = new double[size];
    rate = new double[size];
    weight = new double[size];
    push = new double[size];
    scale();
    sides = IntStream.range(0, 2 * size).filter(e -> Double.isFinite(bound[e])).toArray();
  }

  /** Solves, unless the clock stops it or the factors would be too large. */
  static Optional<LpBarrier> optimumOf(SimplexState state) {
    try {
      return Optional.of(new LpBarrier(state)).filter(LpBarrier::solve);
    } catch (CancellationException tooCostly) {
      return Optional.empty();
    }
  }

  private void admit(long entries) {
    if (entries > MOST_FILL * pattern.size()) throw new CancellationException();
    pay(10 * entries);
  }

  private void pay(long work) {
    if (clock.spend(work)) throw new CancellationException();
  }

  private void scale() {
    for (int j = 0; j < columns; j++) {
      costUnit = Math.max(costUnit, Math.abs(program.cost[j]) * unit[j]);
    }
    if (costUnit == 0) costUnit = 1;
    for (int k = 0; k < size; k++) {
      double lower = k < columns ? program.lower[k] : program.row(k).lower();
      double upper = k < columns ? program.upper[k] : program.row(k).upper();
      bound[2 * k] = isEquation(k) ? POSITIVE_INFINITY : lower / unit[k];
      bound[2 * k + 1] = isEquation(k) ? POSITIVE_INFINITY : upper / unit[k];
      if (k < columns) {
        cost[k] = program.cost[k] * unit[k] / costUnit;
        double middle = (lower + upper) / 2;
        value[k] =
            (Double.isFinite(middle) ? middle : Math.max(lower, Math.min(upper, 0))) / unit[k];
        continue;
      }
      LpRow row = program.row(k);
      for (int t = 0; t < row.columns().length; t++) {
        int j = row.columns()[t];
        matrix[pattern.slot(k, j)] = -row.values()[t] * unit[j] / unit[k];
      }
    }
    multiply(value);
  }

  private boolean isEquation(int k) {
    return program.lower[k] == program.upper[k];
  }

  private static int sign(int side) {
    return 1 - 2 * (side & 1);
  }

  /** Iterates, and tells whether it has come near an optimum. */
  private boolean solve() {
    for (int e : sides) {
      slack[e] = Math.max(1, sign(e) * (value[e / 2] - bound[e]));
      z[e] = 1 / slack[e];
    }
    double leastError = POSITIVE_INFINITY;
    for (int iteration = 0; ; iteration++) {
      double residual = measureResiduals();
      double gap = gapAfter(0, 0);
      double objective = 0;
      for (int j = 0; j < columns; j++) objective += cost[j] * value[j];
      double error = Math.max(residual / RESIDUAL, gap / (GAP * (1 + Math.abs(objective))));
      if (error < 1 || iteration == MOST_ITERATIONS) return error < ROUGHLY;
      leastError = Math.min(leastError, error);
      if (!(error < DIVERGENCE * leastError) || !factorize()) return false;
      Arrays.fill(zStep, 0);
      findStep(0);
      double progress = gapAfter(longestStep(slack, slackStep), longestStep(z, zStep)) / gap;
      findStep(progress * progress * progress * gap / sides.length);
      move(longestStep(slack, slackStep), longestStep(z, zStep));
    }
  }

  /** That of constraint k in the program's own units, or zero if k seems to be slack. */
  double multiplier(int k) {
    boolean tight = isEquation(k) || z[2 * k] > slack[2 * k] || z[2 * k + 1] > slack[2 * k + 1];
    return tight ? y[k] * costUnit / unit[k] : 0;
  }

  double coordinate(int j) {
    return value[j] * unit[j];
  }

  /** Fills in the rows' entries of a vector from those of the columns. */
  private void multiply(double[] x) {
    for (int k = columns; k < size; k++) {
      double sum = 0;
      for (int t = pattern.start()[k]; t < pattern.start()[k + 1] - 1; t++) {
        sum -= matrix[t] * x[pattern.column()[t]];
      }
      x[k] = sum;
    }
  }

  private double primalResidual(int e) {
    return sign(e) * (value[e / 2] - bound[e]) - slack[e];
  }

  private double equationResidual(int k) {
    return program.lower[k] / unit[k] - value[k];
  }

  private double measureResiduals() {
    double largest = 0;
    for (int e : sides) {
      y[e / 2] = z[e & ~1] - z[e | 1];
      largest = Math.max(largest, Math.abs(primalResidual(e)) / (1 + Math.abs(bound[e])));
    }
    for (int k = 0; k < size; k++) {
      if (isEquation(k)) largest = Math.max(largest, Math.abs(equationResidual(k)));
      if (k < columns) dualResidual[k] = cost[k] - y[k];
      for (int t = pattern.start()[k]; t < pattern.start()[k + 1] - 1; t++) {
        dualResidual[pattern.column()[t]] += matrix[t] * y[k];
      }
    }
    for (double residual : dualResidual) largest = Math.max(largest, Math.abs(residual));
    return largest;
  }

  private double gapAfter(double primal, double dual) {
    double gap = 0;
    for (int e : sides) gap += (slack[e] + primal * slackStep[e]) * (z[e] + dual * zStep[e]);
    return gap;
  }

  /** A side may give way by a little for each unit of its step in z, which keeps d_k bounded. */
  private double softSlack(int e) {
    return slack[e] + REGULARIZATION * z[e];
  }

  private boolean factorize() {
    for (int k = 0; k < size; k++) weight[k] = isEquation(k) ? 1 / REGULARIZATION : 0;
    for (int e : sides) weight[e / 2] += z[e] / softSlack(e);
    for (int k = 0; k < size; k++) {
      weight[k] = Math.max(weight[k], Double.MIN_NORMAL);
      matrix[pattern.start()[k + 1] - 1] =
          k < columns ? weight[k] + REGULARIZATION : -1 / weight[k];
    }
    return factors.factor(
        matrix,
        (k, pivot, work) -> {
          if (clock.spend(work / 2 + 10)) return Double.NaN;
          return k < columns ? Math.max(pivot, REGULARIZATION) : Math.min(pivot, -REGULARIZATION);
        });
  }

  /** Aims at s z = target, less the product of the last steps. Then dy_k = push_k - d_k g_k'dx. */
  private void findStep(double target) {
    for (int k = 0; k < size; k++) push[k] = isEquation(k) ? weight[k] * equationResidual(k) : 0;
    for (int e : sides) {
      zStep[e] =
          (target - slackStep[e] * zStep[e] - z[e] * (slack[e] + primalResidual(e))) / softSlack(e);
      push[e / 2] += sign(e) * zStep[e];
    }
    for (int k = 0; k < size; k++) {
      step[k] = k < columns ? push[k] - dualResidual[k] : -push[k] / weight[k];
    }
    factors.solve(step);
    System.arraycopy(step, 0, rate, 0, columns);
    multiply(rate);
    for (int j = 0; j < columns; j++) step[j] = push[j] - weight[j] * rate[j];
    for (int e : sides) {
      zStep[e] -= z[e] / softSlack(e) * sign(e) * rate[e / 2];
      slackStep[e] = sign(e) * rate[e / 2] + primalResidual(e) + REGULARIZATION * zStep[e];
    }
    clock.add(factors.entries() + 3L * pattern.size() + 12L * size);
  }

  private double longestStep(double[] positive, double[] direction) {
    double length = 1 / TO_THE_BOUNDARY;
    for (int e : sides) {
      if (positive[e] + length * direction[e] < 0) length = -positive[e] / direction[e];
    }
    return TO_THE_BOUNDARY * length;
  }

  private void move(double primal, double dual) {
    for (int k = 0; k < size; k++) {
      value[k] += primal * rate[k];
      if (isEquation(k)) y[k] += dual * step[k];
    }
    for (int e : sides) {
      slack[e] += primal * slackStep[e];
      z[e] += dual * zStep[e];
    }
  }
}
