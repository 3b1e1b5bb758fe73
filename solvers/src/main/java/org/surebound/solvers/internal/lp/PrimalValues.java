package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * The vertex x with B'x = b, and the value g_k'x of every constraint there. A constraint counts as
 * violated beyond
 *
 * <pre>  FEASIBILITY * resolution[k] + ROUNDING * sum over j of |g_kj x_j|  </pre>
 */
final class PrimalValues {
  private static final double FEASIBILITY = 2e-10;
  private static final double ROUNDING = 1e-13;

  /** A residual of B'x = b above this part of the resolution calls for refinement. */
  private static final double REFINED = 2e-13;

  /** By constraint. The first n values are x itself. */
  double[] value = new double[0];

  double[] tolerance = new double[0];

  private final LinearProgram program;
  private final SimplexScaling scaling;
  private final Basis basis;
  private final WorkClock clock;
  private final double[] solution;

  PrimalValues(LinearProgram program, SimplexScaling scaling, Basis basis, WorkClock clock) {
    this.program = program;
    this.scaling = scaling;
    this.basis = basis;
    this.clock = clock;
    solution = new double[program.columns];
    value = new double[program.columns];
  }

  /** Puts every active constraint exactly on a bound that it has. */
  void moveToBounds() {
    if (tolerance.length < program.capacity()) {
      value = Arrays.copyOf(value, program.capacity());
      tolerance = new double[program.capacity()];
    }
    for (int k : basis.active) {
      if (basis.side[k] == Basis.FREE || Double.isInfinite(bound(k))) {
        basis.side[k] = nearestSide(k);
      }
      value[k] = basis.side[k] == Basis.FREE ? 0 : bound(k);
    }
  }

  private byte nearestSide(int k) {
    double above = Math.abs(value[k] - program.lower[k]);
    double below = Math.abs(program.upper[k] - value[k]);
    boolean hasLower = Double.isFinite(program.lower[k]);
    if (Double.isInfinite(program.upper[k])) return hasLower ? Basis.AT_LOWER : Basis.FREE;
    return hasLower && above <= below ? Basis.AT_LOWER : Basis.AT_UPPER;
  }

  /** The bound on which an active constraint lies. */
  double bound(int k) {
    return basis.side[k] == Basis.AT_LOWER ? program.lower[k] : program.upper[k];
  }

  /**
   * Computes everything from the values of the active constraints, with one step of iterative
   * refinement. Tells whether the results are finite.
   */
  boolean compute(double looseness) {
    int n = program.columns;
    int[] active = basis.active;
    for (int p = 0; p < n; p++) solution[p] = value[active[p]];
    basis.factors.solveTransposed(solution);
    for (int j = 0; j < n; j++) {
      if (basis.side[j] == Basis.INACTIVE) value[j] = solution[j];
    }
    refine();
    double[] value = this.value;
    double[] resolution = scaling.resolution;
    double total = 0;
    long work = 0;
    for (int j = 0; j < n; j++) {
      double size = Math.abs(value[j]);
      tolerance[j] = looseness * (FEASIBILITY * resolution[j] + ROUNDING * size);
      total += size;
    }
    for (int k = n, end = program.constraints(); k < end; k++) {
      int[] pattern = program.row(k).columns();
      double[] entries = program.row(k).values();
      double sum = 0;
      double size = 0;
      for (int t = 0; t < pattern.length; t++) {
        double term = entries[t] * value[pattern[t]];
        sum += term;
        size += Math.abs(term);
      }
      if (basis.side[k] == Basis.INACTIVE) value[k] = sum;
      tolerance[k] = looseness * (FEASIBILITY * resolution[k] + ROUNDING * size);
      total += size;
      work += pattern.length;
    }
    clock.add(work);
    return Double.isFinite(total);
  }

  private void refine() {
    boolean needed = false;
    for (int p = 0; p < solution.length; p++) {
      int k = basis.active[p];
      solution[p] = value[k] - program.dot(k, value);
      needed |= Math.abs(solution[p]) > REFINED * scaling.resolution[k];
    }
    if (!needed) return;
    basis.factors.solveTransposed(solution);
    for (int j = 0; j < solution.length; j++) {
      if (basis.side[j] == Basis.INACTIVE) value[j] += solution[j];
    }
  }

  /** How far constraint k is outside its bounds. It is not positive if k is inside. */
  double violation(int k) {
    double below = program.lower[k] - value[k];
    return below > 0 ? below : value[k] - program.upper[k];
  }

  boolean isFeasible() {
    double[] lower = program.lower;
    double[] upper = program.upper;
    for (int k = 0, end = program.constraints(); k < end; k++) {
      if (lower[k] - value[k] > tolerance[k] || value[k] - upper[k] > tolerance[k]) return false;
    }
    return true;
  }

  /** Takes a step along a direction. The caller moves the active constraints that it releases. */
  void move(IndexedVector rate, double step) {
    byte[] side = basis.side;
    for (int t = 0; t < rate.count; t++) {
      int k = rate.index[t];
      if (side[k] == Basis.INACTIVE) value[k] += step * rate.value[k];
    }
  }

  double dot(double[] cost) {
    double sum = 0;
    for (int j = 0; j < cost.length; j++) sum += cost[j] * value[j];
    return sum;
  }
}
