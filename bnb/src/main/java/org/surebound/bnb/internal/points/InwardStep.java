package org.surebound.bnb.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.sparse.LeastNormStep;
import org.surebound.solvers.internal.sparse.SparseVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;

/**
 * A direction along a face that leads into the active inequalities, so that they survive rounding.
 * With gradients and variables scaled to order one, it solves
 *
 * <pre>
 *   maximise    sum of s_i - PENALTY |d|_1
 *   subject to  grad h'd = 0 for the face's equations,  grad g_i'd >= s_i,  0 <= s_i <= 1.
 * </pre>
 *
 * @param blocked the inequalities with {@code s_i = 0}, which have to be met with equality
 */
record InwardStep(double[] direction, List<Condition> blocked) {
  private static final double PENALTY = 1e-5;
  private static final double LONGEST_STEP = 1e5;
  private static final double LEAST_SLACK = 1e-3;
  private static final double EQUATION_DAMPING = 1e-11;
  private static final double INEQUALITY_DAMPING = 1e-7;

  /** For an inequality that the step meets unasked. */
  private static final double IDLE_DAMPING = 1e10;

  private static final int ROUNDS_PER_BLOCKING = 5;
  private static final int MOST_ROUNDS = 16;

  static Optional<InwardStep> find(
      Face face, List<Condition> inequalities, double[] guess, LinearOracle oracle) {
    int n = guess.length;
    if (inequalities.isEmpty()) return Optional.of(new InwardStep(new double[n], List.of()));

    // Columns: the positive parts of d, its negative parts, and s.
    double[] costs = new double[2 * n + inequalities.size()];
    double[] upper = new double[costs.length];
    for (int k = 0; k < costs.length; k++) {
      costs[k] = k < 2 * n ? PENALTY : -1;
      upper[k] = k >= 2 * n ? 1 : face.isFree(k % n) ? LONGEST_STEP : 0;
    }
    Linearization at = new Linearization(face, guess);
    List<LpRow> rows = new ArrayList<>();
    for (Condition equation : face.equations()) rows.add(linearized(at.gradient(equation), n, -1));
    for (int i = 0; i < inequalities.size(); i++) {
      rows.add(linearized(at.gradient(inequalities.get(i)), n, 2 * n + i));
    }
    return oracle.minimize(costs, upper, rows).map(x -> read(x, face, inequalities, guess));
  }

  /**
   * A step for a large system, from a few sparse factorisations and with no LP. It seeks the
   * shortest d with {@code grad h'd = 0} and {@code grad g_i'd >= 1} in the sense of least squares,
   * where the equations weigh far more. The inequalities that stay short of that then join the
   * equations.
   */
  static Optional<InwardStep> byLeastSquares(
      Face face, List<Condition> inequalities, double[] guess, Budget budget) {
    List<Condition> rows = new ArrayList<>(inequalities);
    rows.addAll(face.equations());
    Linearization at = new Linearization(face, guess);
    List<SparseVector> gradients = new ArrayList<>();
    @Nullable BigFraction[] fixed = face.fixed();
    for (Condition row : rows) gradients.add(at.gradient(row.substitute(fixed, budget)));
    double[] target = new double[rows.size()];
    double[] damping = new double[rows.size()];
    Arrays.fill(target, 0, inequalities.size(), 1);
    Arrays.setAll(damping, i -> target[i] > 0 ? INEQUALITY_DAMPING : EQUATION_DAMPING);
    List<Condition> blocked = new ArrayList<>();
    for (int i = 0; i < inequalities.size(); i++) {
      if (gradients.get(i).size() > 0) continue;
      blocked.add(inequalities.get(i));
      target[i] = 0;
    }
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double[] d =
          LeastNormStep.solve(gradients, guess.length, target, damping, Subsystem.paidFrom(budget));
      if (d == null) break;
      boolean inside = true;
      for (int i = 0; i < inequalities.size(); i++) {
        if (target[i] == 0) continue;
        double slope = gradients.get(i).dot(d);
        inside &= slope >= LEAST_SLACK;
        damping[i] = slope > 1 ? IDLE_DAMPING : INEQUALITY_DAMPING;
        if (round % ROUNDS_PER_BLOCKING == 0 && !(slope >= LEAST_SLACK)) {
          blocked.add(inequalities.get(i));
          target[i] = 0;
          damping[i] = EQUATION_DAMPING;
        }
      }
      if (inside) {
        Arrays.setAll(d, j -> d[j] * face.scale(j, guess[j]));
        return Optional.of(new InwardStep(d, blocked));
      }
    }
    return Optional.empty();
  }

  /** The guess after a step of this length, which is relative to each variable's scale. */
  double[] from(double[] guess, double length) {
    double[] point = guess.clone();
    for (int j = 0; j < point.length; j++) {
      double moved = guess[j] + length * direction[j];
      if (Double.isFinite(moved)) point[j] = moved;
    }
    return point;
  }

  /** The slack's column is negative for an equation, which has none. */
  private static LpRow linearized(SparseVector gradient, int n, int slack) {
    SparseVector.Builder row = new SparseVector.Builder();
    for (int k = 0; k < gradient.size(); k++) {
      double slope = gradient.values()[k];
      if (slope == 0) continue;
      row.add(gradient.indices()[k], slope);
      row.add(n + gradient.indices()[k], -slope);
    }
    if (slack >= 0) row.add(slack, -1);
    return new LpRow(row.build(), 0, slack >= 0 ? POSITIVE_INFINITY : 0);
  }

  private static InwardStep read(
      double[] solution, Face face, List<Condition> inequalities, double[] guess) {
    int n = guess.length;
    double[] direction = new double[n];
    Arrays.setAll(direction, j -> (solution[j] - solution[n + j]) * face.scale(j, guess[j]));
    List<Condition> blocked = new ArrayList<>();
    for (int i = 0; i < inequalities.size(); i++) {
      if (solution[2 * n + i] < LEAST_SLACK) blocked.add(inequalities.get(i));
    }
    return new InwardStep(direction, blocked);
  }
}
