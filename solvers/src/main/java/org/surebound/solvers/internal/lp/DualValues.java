package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/**
 * The multipliers y with B y = c, one for each place of the basis. They are feasible if y_p >= 0 on
 * a lower bound and y_p <= 0 on an upper one. A wrong sign lowers the bound that they prove by up
 * to |y_p| times the constraint's reach, so that product is what has to be small.
 *
 * <p>Adding s g_k to the costs adds s to the multiplier of an active constraint k and leaves the
 * others alone. Such <em>shifts</em> make any basis dual feasible and break ties.
 */
final class DualValues {
  /** The part of the objective that one wrong sign may cost. */
  private static final double OPTIMALITY = 2e-11;

  /** A residual of B y = c above this part of its terms calls for refinement. */
  private static final double ROUNDING = 1e-15;

  final double[] multiplier;

  /** The costs with all shifts. */
  final double[] cost;

  private final LinearProgram program;
  private final SimplexScaling scaling;
  private final Basis basis;
  private final double[] residual;
  private final double[] termSize;
  private double costSize;
  private double allowedLoss;

  DualValues(LinearProgram program, SimplexScaling scaling, Basis basis) {
    this.program = program;
    this.scaling = scaling;
    this.basis = basis;
    multiplier = new double[program.columns];
    cost = new double[program.columns];
    residual = new double[program.columns];
    termSize = new double[program.columns];
  }

  void removeShifts() {
    System.arraycopy(program.cost, 0, cost, 0, cost.length);
  }

  void shift(int p, double amount) {
    multiplier[p] += amount;
    program.addNormal(basis.active[p], amount, cost);
  }

  /** The largest scaled cost. */
  double costSize() {
    return costSize;
  }

  void setTolerance(double objective, double looseness) {
    costSize = 0;
    for (int j = 0; j < cost.length; j++) {
      double size = Math.abs(cost[j]) * scaling.unit[j];
      if (size > costSize) costSize = size;
    }
    if (costSize == 0) costSize = 1;
    allowedLoss = looseness * OPTIMALITY * Math.max(Math.abs(objective), Math.min(costSize, 1));
  }

  double allowedLoss() {
    return allowedLoss;
  }

  /** Computes the multipliers and tells whether they are finite. */
  boolean compute() {
    System.arraycopy(cost, 0, multiplier, 0, cost.length);
    basis.factors.solve(multiplier);
    double total = 0;
    for (double y : multiplier) total += y;
    return Double.isFinite(total);
  }

  /** One step of iterative refinement, if the residual is more than rounding error. */
  void refine() {
    System.arraycopy(cost, 0, residual, 0, cost.length);
    Arrays.fill(termSize, 0);
    for (int p = 0; p < cost.length; p++) {
      int k = basis.active[p];
      double y = multiplier[p];
      if (y == 0) continue;
      if (k < program.columns) {
        residual[k] -= y;
        termSize[k] += Math.abs(y);
        continue;
      }
      program.row(k).subtractFrom(residual, termSize, y);
    }
    boolean needed = false;
    for (int j = 0; j < cost.length; j++) {
      if (Math.abs(residual[j]) <= ROUNDING * termSize[j]) residual[j] = 0;
      needed |= residual[j] != 0;
    }
    if (!needed) return;
    basis.factors.solve(residual);
    for (int p = 0; p < cost.length; p++) {
      multiplier[p] = IndexedVector.subtract(multiplier[p], -residual[p]);
    }
  }

  /** Whether the multiplier in place p has a wrong sign that matters. */
  boolean isWrong(int p) {
    double y = multiplier[p];
    if (y == 0) return false;
    int k = basis.active[p];
    double wrong = basis.side[k] == Basis.FREE ? Math.abs(y) : -basis.side[k] * y;
    return wrong * scaling.reach[k] > allowedLoss && program.lower[k] < program.upper[k];
  }

  boolean isFeasible() {
    for (int p = 0; p < multiplier.length; p++) {
      if (multiplier[p] != 0 && isWrong(p)) return false;
    }
    return true;
  }

  /** Gives multiplier {@code step} to the constraint with normal B alpha, which takes place p. */
  void exchange(int p, IndexedVector alpha, double step) {
    if (step != 0) {
      for (int t = 0; t < alpha.count; t++) {
        int i = alpha.index[t];
        multiplier[i] = IndexedVector.subtract(multiplier[i], step * alpha.value[i]);
      }
    }
    multiplier[p] = step;
  }
}
