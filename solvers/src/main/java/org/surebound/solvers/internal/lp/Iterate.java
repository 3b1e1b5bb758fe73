package org.surebound.solvers.internal.lp;

/** The state that the dual and the primal phase share: a basis, its vertex and its multipliers. */
final class Iterate {
  /** The relative difference allowed between the two ways of computing a pivot. */
  private static final double PIVOT_AGREEMENT = 1e-8;

  final LinearProgram program;
  final WorkClock clock = new WorkClock();
  final Scaling scaling;
  final Basis basis;
  final PrimalValues primal;
  final DualValues dual;
  final DualBound bound;

  /** B^-1 g_k for the constraint k that becomes active: the tableau's pivot row. */
  final SparseVector alpha;

  /** The edge away from the constraint that is released: the tableau's pivot column. */
  final Edge edge;

  /** The factor, 1 unless a solve is in trouble, on all tolerances. */
  double looseness = 1;

  Iterate(int columns) {
    program = new LinearProgram(columns);
    scaling = new Scaling(program, clock);
    basis = new Basis(program, scaling, clock);
    primal = new PrimalValues(program, scaling, basis, clock);
    dual = new DualValues(program, scaling, basis);
    bound = new DualBound(program, clock);
    alpha = new SparseVector(columns);
    edge = new Edge(program, basis, clock);
  }

  /** Factorises and computes all values afresh. Tells whether they are finite. */
  boolean refresh() {
    basis.factorize();
    primal.moveToBounds();
    return dual.compute() && computePrimal();
  }

  boolean computePrimal() {
    boolean finite = primal.compute(looseness);
    dual.setTolerance(primal.dot(program.cost), looseness);
    return finite;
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
