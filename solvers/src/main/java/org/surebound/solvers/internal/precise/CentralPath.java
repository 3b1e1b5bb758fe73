package org.surebound.solvers.internal.precise;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * Mehrotra's predictor-corrector method on an {@link LmiForm}, from an infeasible start. With the
 * residual {@code R = F(x) - S} and a target T for the product S Y, the HKM direction is
 *
 * <pre>
 *   M dx - E'(w + dw) = F*(S^-1 (T - R Y)) - c,   where  M_ij = tr(F_i S^-1 F_j Y)
 *   E dx = -(E x + e),    dS = F(x + dx) - S,    dY = sym(S^-1 (T - dS Y)) - Y
 * </pre>
 */
final class CentralPath {
  /** A step goes this share of the way to the boundary. */
  private static final double DAMPING = 0.9;

  /** Until both sides are feasible the gap falls slowly, which leaves room for a thin interior. */
  private static final double LEAST_CENTRING_OUTSIDE = 0.3;

  private static final double LEAST_CENTRING = 0.01;

  /** Steps this short on both sides mean that the digits have run out. */
  private static final double STALLED = 1e-6;

  private record Direction(MultiDouble[] unknowns, MultiMatrix[] ds, MultiMatrix[] dy) {}

  /** A direction, with the lengths at which it meets the boundary on each side. */
  private record Step(Direction along, double primal, double dual) {}

  private final LmiForm form;
  private final MultiArithmetic arithmetic;
  private final int blocks;
  private final MultiDouble[] x;
  private final MultiDouble[] w;
  private final MultiMatrix[] s;
  private final MultiMatrix[] y;
  private final MultiMatrix[] factorsOfS;
  private final MultiMatrix[] factorsOfY;
  private final MultiMatrix[] inverses;
  private final MultiMatrix[] residuals;
  private int totalOrder;

  /** The share of its first residual that each side has left, but for rounding errors. */
  private double primalShortfall = 1;

  private double dualShortfall = 1;

  /** Starts at multiples of the identity, this many times larger than the data suggest. */
  CentralPath(LmiForm form, double reach) {
    this.form = form;
    arithmetic = form.arithmetic;
    blocks = form.pencils.size();
    x = MultiDouble.zeros(form.costs.length);
    w = MultiDouble.zeros(form.equations.length);
    s = new MultiMatrix[blocks];
    y = new MultiMatrix[blocks];
    factorsOfS = new MultiMatrix[blocks];
    factorsOfY = new MultiMatrix[blocks];
    inverses = new MultiMatrix[blocks];
    residuals = new MultiMatrix[blocks];
    double[] sizes = new double[x.length];
    double primal = 1;
    for (MultiPencil pencil : form.pencils) {
      pencil.measure(sizes);
      primal = Math.max(primal, Math.sqrt(pencil.constant().dot(pencil.constant())));
    }
    for (MultiDouble[] row : form.equations) {
      primal = Math.max(primal, Math.abs(row[x.length].head()));
    }
    double dual = 1;
    for (int j = 0; j < x.length; j++) {
      if (sizes[j] > 0) dual = Math.max(dual, Math.abs(form.costs[j].head()) / sizes[j]);
    }
    for (int k = 0; k < blocks; k++) {
      s[k] = form.pencils.get(k).zero().shifted(reach * primal);
      y[k] = form.pencils.get(k).zero().shifted(reach * dual);
      totalOrder += s[k].order();
    }
  }

  /** Whether a full step has left only rounding errors in the residual. */
  boolean isPrimalFeasible() {
    return primalShortfall == 0;
  }

  boolean isDualFeasible() {
    return dualShortfall == 0;
  }

  double shortfall() {
    return Math.max(primalShortfall, dualShortfall);
  }

  MultiDouble[] point() {
    return form.point(x);
  }

  MultiDouble[] multipliers() {
    return form.multipliers(y, w);
  }

  double objective() {
    return arithmetic.dot(form.costs, x, x.length).head() + form.constant();
  }

  double dualObjective() {
    for (int k = 0; k < blocks; k++) form.pencils.get(k).constant().accumulateDot(y[k]);
    for (int i = 0; i < w.length; i++) arithmetic.addProduct(form.equations[i][x.length], w[i]);
    return form.constant() - arithmetic.take().head();
  }

  /** The sum of tr(S Y), which is the duality gap once both sides are feasible. */
  double gap() {
    double gap = 0;
    for (int k = 0; k < blocks; k++) gap += s[k].dot(y[k]);
    return gap;
  }

  /** Takes one step, unless the precision does not allow another. */
  boolean advance() {
    if (!factorBlocks()) return false;
    MultiLu system = newtonSystem();
    MultiMatrix[] targets = new MultiMatrix[blocks];
    Arrays.setAll(targets, k -> form.pencils.get(k).zero());
    Step predictor = measured(direction(system, targets));
    double target = centring(predictor) * gap() / totalOrder;
    double primalShare = Math.min(1, predictor.primal);
    double dualShare = Math.min(1, predictor.dual);
    for (int k = 0; k < blocks; k++) {
      MultiMatrix secondOrder = predictor.along.dy[k].timesTransposeOf(predictor.along.ds[k]);
      targets[k] = targets[k].shifted(target).plus(-primalShare * dualShare, secondOrder);
    }
    Step corrector = measured(refined(system, direction(system, targets)));
    double primal = Math.min(1, DAMPING * corrector.primal);
    double dual = Math.min(1, DAMPING * corrector.dual);
    if (!(Math.max(primal, dual) > STALLED)) return false;
    if (!Arrays.stream(corrector.along.unknowns).allMatch(v -> Double.isFinite(v.head()))) {
      return false;
    }
    move(corrector.along, primal, dual);
    return Double.isFinite(gap());
  }

  private boolean factorBlocks() {
    for (int k = 0; k < blocks; k++) {
      MultiMatrix ofS = s[k].inverseFactor();
      MultiMatrix ofY = y[k].inverseFactor();
      if (ofS == null || ofY == null) return false;
      factorsOfS[k] = ofS;
      factorsOfY[k] = ofY;
      MultiMatrix transpose = ofS.transpose();
      inverses[k] = transpose.timesTransposeOf(transpose);
      MultiPencil pencil = form.pencils.get(k);
      residuals[k] = pencil.linearPart(x).plus(1, pencil.constant()).plus(-1, s[k]);
    }
    return true;
  }

  /** Its unknowns are dx and then {@code -(w + dw)}, which makes it symmetric. */
  private MultiLu newtonSystem() {
    MultiDouble[][] matrix = new MultiMatrix(x.length + w.length, arithmetic).rows;
    for (int k = 0; k < blocks; k++) {
      form.pencils.get(k).addSchurComplement(inverses[k], y[k], matrix);
    }
    for (int i = 0; i < w.length; i++) {
      System.arraycopy(form.equations[i], 0, matrix[x.length + i], 0, x.length);
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) matrix[j][i] = matrix[i][j];
    }
    return new MultiLu(matrix, arithmetic);
  }

  /** The targets come transposed. */
  private Direction direction(MultiLu system, MultiMatrix[] targets) {
    MultiDouble[] side = new MultiDouble[x.length + w.length];
    for (int j = 0; j < x.length; j++) side[j] = form.costs[j].negate();
    for (int i = 0; i < w.length; i++) side[x.length + i] = missOf(i);
    for (int k = 0; k < blocks; k++) {
      form.pencils.get(k).addAdjoint(response(k, targets[k], residuals[k]), side);
    }
    MultiDouble[] unknowns = system.solve(side);
    MultiMatrix[] ds = new MultiMatrix[blocks];
    MultiMatrix[] dy = new MultiMatrix[blocks];
    for (int k = 0; k < blocks; k++) {
      ds[k] = form.pencils.get(k).linearPart(unknowns).plus(1, residuals[k]);
      dy[k] = response(k, targets[k], ds[k]).symmetricPart().plus(-1, y[k]);
    }
    return new Direction(unknowns, ds, dy);
  }

  /**
   * Takes out what a full step would leave of the equations' residuals. The errors of an
   * ill-conditioned M would stay in them, and a thin interior has no room for that.
   */
  private Direction refined(MultiLu system, Direction rough) {
    MultiDouble[] side = new MultiDouble[x.length + w.length];
    for (int j = 0; j < x.length; j++) {
      arithmetic.add(form.costs[j]);
      for (int i = 0; i < w.length; i++) {
        arithmetic.addProduct(form.equations[i][j], rough.unknowns[x.length + i]);
      }
      side[j] = arithmetic.take().negate();
    }
    for (int i = 0; i < w.length; i++) {
      side[x.length + i] = arithmetic.rest(missOf(i), form.equations[i], rough.unknowns, x.length);
    }
    for (int k = 0; k < blocks; k++) {
      form.pencils.get(k).addAdjoint(y[k].plus(1, rough.dy[k]), side);
    }
    MultiDouble[] unknowns = system.solve(side);
    MultiMatrix[] ds = new MultiMatrix[blocks];
    MultiMatrix[] dy = new MultiMatrix[blocks];
    for (int k = 0; k < blocks; k++) {
      MultiPencil pencil = form.pencils.get(k);
      MultiMatrix change = pencil.linearPart(unknowns);
      ds[k] = rough.ds[k].plus(1, change);
      dy[k] = rough.dy[k].plus(1, response(k, pencil.zero(), change).symmetricPart());
    }
    Arrays.setAll(unknowns, j -> arithmetic.plus(unknowns[j], MultiDouble.ONE, rough.unknowns[j]));
    return new Direction(unknowns, ds, dy);
  }

  /** An entry of {@code -(E x + e)}. */
  private MultiDouble missOf(int equation) {
    MultiDouble[] row = form.equations[equation];
    return arithmetic.rest(row[x.length].negate(), row, x, x.length);
  }

  private Step measured(Direction direction) {
    double primal = POSITIVE_INFINITY;
    double dual = POSITIVE_INFINITY;
    for (int k = 0; k < blocks; k++) {
      primal = Math.min(primal, factorsOfS[k].longestStep(direction.ds[k]));
      dual = Math.min(dual, factorsOfY[k].longestStep(direction.dy[k]));
    }
    return new Step(direction, primal, dual);
  }

  /** {@code S^-1 (T - change Y)}, given the transpose of T. */
  private MultiMatrix response(int k, MultiMatrix target, MultiMatrix change) {
    return inverses[k].timesTransposeOf(target.plus(-1, y[k].timesTransposeOf(change)));
  }

  /** The share of the gap to aim at: little, if the predictor alone would leave little. */
  private double centring(Step predictor) {
    double left = 0;
    for (int k = 0; k < blocks; k++) {
      MultiMatrix nextS = s[k].plus(Math.min(1, predictor.primal), predictor.along.ds[k]);
      left += nextS.dot(y[k].plus(Math.min(1, predictor.dual), predictor.along.dy[k]));
    }
    double least = shortfall() == 0 ? LEAST_CENTRING : LEAST_CENTRING_OUTSIDE;
    return Math.max(least, Math.min(1, Math.pow(left / gap(), 2)));
  }

  private void move(Direction step, double primal, double dual) {
    for (int j = 0; j < x.length; j++) {
      x[j] = arithmetic.plus(x[j], MultiDouble.of(primal), step.unknowns[j]);
    }
    for (int i = 0; i < w.length; i++) {
      MultiDouble change = arithmetic.plus(step.unknowns[x.length + i], MultiDouble.ONE, w[i]);
      w[i] = arithmetic.plus(w[i], MultiDouble.of(-dual), change);
    }
    for (int k = 0; k < blocks; k++) {
      s[k] = s[k].plus(primal, step.ds[k]);
      y[k] = y[k].plus(dual, step.dy[k]);
    }
    primalShortfall *= 1 - primal;
    dualShortfall *= 1 - dual;
  }
}
