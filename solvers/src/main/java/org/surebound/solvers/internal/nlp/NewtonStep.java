package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * The multipliers of an elastic program, y for rows and z for bounds, and the primal-dual Newton
 * step for its barrier function phi. With A the Jacobian of the residuals r, and S = sum z / gap:
 *
 * <pre>
 *   (H + S + shift) dv + A' dy = -(grad phi + A' y)
 *                         A dv = -r
 *                       z + dz = (mu - z dgap) / gap
 * </pre>
 *
 * <p>An auxiliary variable touches one row, so it is eliminated onto that row's diagonal. The shift
 * is raised until the step leads downhill.
 */
final class NewtonStep {
  /** Keeps the pivots of variables, and of rows, away from zero. */
  private static final double LEAST_SHIFT = 1e-10;

  /** Pivots are not chosen for stability, so that floor rises while solves are inaccurate. */
  private static final double GREATEST_REGULARIZATION = 1e-6;

  private static final double REGULARIZATION_GROWTH = 100;
  private static final double REGULARIZATION_DECAY = 3;

  /** The search for a shift that gives the right inertia. */
  private static final double FIRST_SHIFT = 1e-4;

  private static final double GREATEST_SHIFT = 1e14;
  private static final double SHIFT_GROWTH = 8;
  private static final double SHIFT_DECAY = 3;

  /** While steps need a shift, only every so many of them try without. */
  private static final int RETRY_UNSHIFTED = 3;

  /** The shift that keeps steps short where the model is flat. */
  private static final double FIRST_DAMPING = 1e-1;

  private static final double DAMPING_GROWTH = 10;
  private static final double DAMPING_DECAY = 10;

  /** An error in a row, or in stationarity, that the final projection makes harmless. */
  private static final double NEGLIGIBLE_ERROR = 1e-9;

  /** How far z * gap may stray from mu, as a factor. */
  private static final double CENTRALITY = 1e10;

  /** The change of each variable. */
  final double[] direction;

  /** That of phi along the direction. */
  double slope;

  final double[] z;

  private final ElasticProgram elastic;
  private final KktSystem system;
  private final int n;
  private final int m;

  /** Ends with the weight of the objective. */
  final double[] y;

  /** The gradient of the objective, and A' y. */
  private final double[] gradient;

  private final double[] rowForce;
  private final double[] curvature;
  private final double[] force;
  private final double[] rightSide;
  private final double[] solution;
  private final double[] dz;

  /** The shift to try first, the last that had to be searched for, and the one now factored. */
  private double damping = FIRST_DAMPING;

  private double convexifyingShift = FIRST_SHIFT;
  private double shiftUsed;

  /** How many steps in a row have needed more than the damping. */
  private int shiftedSteps;

  private double regularization = LEAST_SHIFT;

  NewtonStep(ElasticProgram elastic, KktSystem system, BarrierIterate start, double mu) {
    this.elastic = elastic;
    this.system = system;
    n = elastic.program.variables();
    m = elastic.program.rows();
    y = new double[m + 1];
    y[m] = elastic.weight;
    z = new double[start.gaps.length];
    for (int k = 0; k < z.length; k++) {
      z[k] = elastic.isElastic(elastic.bounded[k]) ? elastic.penalty : mu / start.gaps[k];
    }
    dz = new double[z.length];
    direction = new double[elastic.size];
    gradient = new double[elastic.size];
    rowForce = new double[elastic.size];
    curvature = new double[elastic.size];
    force = new double[elastic.size];
    rightSide = new double[n + m];
    solution = new double[n + m];
  }

  /** Evaluates the first derivatives at a new point. */
  void linearize(BarrierIterate point) {
    system.evaluateJacobian(elastic.program, point.values);
    System.arraycopy(elastic.cost, 0, gradient, 0, elastic.size);
    system.jacobian.addRowTo(gradient, m, y[m]);
    Arrays.fill(rowForce, 0, n, 0);
    for (int i = 0; i < m; i++) system.jacobian.addRowTo(rowForce, i, y[i]);
    for (int v = n; v < elastic.size; v++) rowForce[v] = elastic.sign[v] * y[elastic.row[v]];
  }

  /** The greatest error in the optimality conditions of the barrier problem. */
  double error(BarrierIterate point, double mu) {
    double error = Vectors.maxNorm(point.residuals) - NEGLIGIBLE_ERROR;
    for (int v = 0; v < elastic.size; v++) force[v] = gradient[v] + rowForce[v];
    for (int k = 0; k < z.length; k++) {
      force[elastic.bounded[k]] += elastic.side[k] * (mu * point.tether[k] - z[k]);
      error = Math.max(error, Math.abs(z[k] * point.gaps[k] - mu));
    }
    for (int v = 0; v < elastic.size; v++) {
      double size = 1 + Math.abs(gradient[v]) + Math.abs(rowForce[v]);
      error = Math.max(error, Math.abs(force[v]) / size - NEGLIGIBLE_ERROR);
    }
    return error;
  }

  /**
   * Factors the system at the point last linearized, and finds the direction. False if no shift
   * gives a way downhill.
   */
  boolean factor(BarrierIterate point, double mu) {
    system.evaluateHessian(elastic.program, y, point.values);
    regularization = Math.max(LEAST_SHIFT, regularization / REGULARIZATION_DECAY);
    while (convexify(point)) {
      solve(point, mu);
      if (system.isAccurate() || regularization >= GREATEST_REGULARIZATION) return true;
      regularization *= REGULARIZATION_GROWTH;
    }
    return false;
  }

  /** Searches for a shift that gives the right inertia. */
  private boolean convexify(BarrierIterate point) {
    if (shiftedSteps++ % RETRY_UNSHIFTED == 0 && factorShifted(point, damping)) {
      shiftedSteps = 0;
      return true;
    }
    double shift = Math.max(SHIFT_GROWTH * damping, convexifyingShift / SHIFT_DECAY);
    for (; shift < GREATEST_SHIFT; shift *= SHIFT_GROWTH) {
      convexifyingShift = shift;
      if (factorShifted(point, shift)) return true;
    }
    return false;
  }

  /** As in a trust region, shortens the next steps if this one had to be cut far back. */
  void adaptDamping(boolean overshot) {
    damping =
        overshot
            ? Math.max(FIRST_SHIFT, DAMPING_GROWTH * shiftUsed)
            : Math.max(LEAST_SHIFT, damping / DAMPING_DECAY);
  }

  private boolean factorShifted(BarrierIterate point, double shift) {
    shiftUsed = Math.max(shift, regularization);
    for (int j = 0; j < n; j++) {
      double own = Math.max(regularization, elastic.shiftShare[j] * shift);
      curvature[j] = own / Math.max(1, point.values[j] * point.values[j]);
    }
    Arrays.fill(curvature, n, elastic.size, 0);
    for (int k = 0; k < z.length; k++) curvature[elastic.bounded[k]] += z[k] / point.gaps[k];
    System.arraycopy(curvature, 0, system.diagonal, 0, n);
    Arrays.fill(system.diagonal, n, n + m, -regularization);
    for (int v = n; v < elastic.size; v++) system.diagonal[n + elastic.row[v]] -= 1 / curvature[v];
    return system.factor();
  }

  /** Finds the direction, and the slope along it. */
  private void solve(BarrierIterate point, double mu) {
    System.arraycopy(gradient, 0, force, 0, elastic.size);
    for (int k = 0; k < z.length; k++) {
      force[elastic.bounded[k]] += elastic.side[k] * mu * (point.tether[k] - 1 / point.gaps[k]);
    }
    for (int j = 0; j < n; j++) rightSide[j] = -(force[j] + rowForce[j]);
    for (int i = 0; i < m; i++) rightSide[n + i] = -point.residuals[i];
    for (int v = n; v < elastic.size; v++) {
      rightSide[n + elastic.row[v]] += elastic.sign[v] * (force[v] + rowForce[v]) / curvature[v];
    }
    system.solve(rightSide, solution);
    System.arraycopy(solution, 0, direction, 0, n);
    for (int v = n; v < elastic.size; v++) {
      double change = elastic.sign[v] * solution[n + elastic.row[v]];
      direction[v] = -(force[v] + rowForce[v] + change) / curvature[v];
    }
    slope = Vectors.dot(force, direction);
  }

  /** Follows a primal step of this length, using at most the given share of each z. */
  void updateMultipliers(
      BarrierIterate from, BarrierIterate to, double length, double share, double mu) {
    double dualLength = 1;
    for (int k = 0; k < z.length; k++) {
      double gapChange = elastic.side[k] * direction[elastic.bounded[k]];
      dz[k] = (mu - z[k] * gapChange) / from.gaps[k] - z[k];
      if (-dualLength * dz[k] > share * z[k]) dualLength = -share * z[k] / dz[k];
    }
    for (int k = 0; k < z.length; k++) {
      double central = mu / to.gaps[k];
      z[k] = Vectors.clamp(z[k] + dualLength * dz[k], central / CENTRALITY, central * CENTRALITY);
    }
    for (int i = 0; i < m; i++) y[i] += length * solution[n + i];
    clampMultipliers();
  }

  /** Takes the multipliers of the rows from an earlier run, and fits z to them. */
  void warmStart(double[] multipliers) {
    System.arraycopy(multipliers, 0, y, 0, m);
    clampMultipliers();
    for (int k = 0; k < z.length; k++) {
      int v = elastic.bounded[k];
      if (v < n || elastic.isElastic(v)) continue;
      z[k] = Math.max(z[k], elastic.side[k] * elastic.sign[v] * y[elastic.row[v]]);
    }
  }

  /** Only the multiplier of a row that can stretch is bounded by the penalty. */
  private void clampMultipliers() {
    for (int v = n; v < elastic.size; v++) {
      int i = elastic.row[v];
      if (elastic.isElastic(v)) y[i] = Vectors.clamp(y[i], -elastic.penalty, elastic.penalty);
    }
  }
}
