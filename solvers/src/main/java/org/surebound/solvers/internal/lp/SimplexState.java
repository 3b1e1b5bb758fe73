package org.surebound.solvers.internal.lp;

import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.work.WorkClock;

/** The state that the dual and the primal phase share: a basis, its vertex and its multipliers. */
final class SimplexState {
  /** The relative difference allowed between the two ways of computing a pivot. */
  private static final double PIVOT_AGREEMENT = 1e-8;

  static final long WORK_BETWEEN_POLLS = 50_000;

  final LinearProgram program;
  final WorkClock clock = new WorkClock(WORK_BETWEEN_POLLS);
  final SimplexScaling scaling;
  final Basis basis;
  final PrimalValues primal;
  final DualValues dual;
  final DualBound bound;

  /** B^-1 g_k for the constraint k that becomes active: the tableau's pivot row. */
  final IndexedVector alpha;

  /** The edge away from the constraint that is released: the tableau's pivot column. */
  final Edge edge;

  /** The factor, 1 unless a solve is in trouble, on all tolerances. */
  double looseness = 1;

  /** Whether the primal values were computed, not updated, for this basis and these constraints. */
  boolean vertexIsCurrent;

  /** The constraint that gave the last solve its ray, if it found one. */
  int witness = LpBasis.NO_WITNESS;

  /** Those of all solves so far. */
  long iterations;

  private long lastIteration;

  SimplexState(int columns) {
    program = new LinearProgram(columns);
    scaling = new SimplexScaling(program, clock);
    basis = new Basis(program, scaling, clock);
    primal = new PrimalValues(program, scaling, basis, clock);
    dual = new DualValues(program, scaling, basis);
    bound = new DualBound(program, clock);
    alpha = new IndexedVector(columns);
    edge = new Edge(program, basis, clock);
  }

  void startSolve(long iterationLimit, BooleanSupplier stop) {
    lastIteration = iterations + iterationLimit;
    clock.start(stop);
    clock.makePollDue();
  }

  /** Counts one iteration and tells whether it may run. */
  boolean allowsIteration() {
    return iterations++ < lastIteration && !clock.isStopped();
  }

  /** Renews the factors and tells whether the basis had to be repaired. */
  boolean factorize() {
    vertexIsCurrent = false;
    return basis.factorize();
  }

  /** Puts the active constraints on their bounds and computes the multipliers, if finite. */
  boolean computeDual() {
    if (!vertexIsCurrent) primal.moveToBounds();
    dual.setTolerance(primal.dot(dual.cost), looseness);
    return dual.compute();
  }

  /** Computes the vertex unless it is current, and tells whether it is finite. */
  boolean computePrimal() {
    if (vertexIsCurrent) return true;
    vertexIsCurrent = primal.compute(looseness);
    dual.setTolerance(primal.dot(dual.cost), looseness);
    return vertexIsCurrent;
  }

  /** Whether row and column agree on the pivot that puts constraint k in place p. */
  boolean pivotIsAccurate(int p, int k) {
    double pivot = alpha.value[p];
    return Math.abs(pivot - edge.rate.value[k]) <= PIVOT_AGREEMENT * Math.abs(pivot);
  }

  /** The multipliers by row, without those whose sign no side of the row allows. */
  double[] rowMultipliers() {
    double[] y = new double[program.rowCount()];
    for (int p = 0; p < program.columns; p++) bound.put(y, basis.active[p], dual.multiplier[p]);
    return y;
  }
}
