package org.surebound.solvers.internal.lp;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpSolution.Status;

/**
 * The dual simplex method. It keeps the multipliers feasible, for shifted costs if need be, and
 * makes one violated constraint after another active until none is left.
 */
final class DualPhase {
  /** A relative pivot below this is taken only from fresh factors and for want of a proof. */
  private static final double SMALL_PIVOT = 1e-7;

  /** A violation within this many tolerances is accepted if no sound pivot removes it. */
  private static final double TOLERABLE = 1e3;

  /** The costs are perturbed after this many steps in a row that gain nothing. */
  private static final int STALL = 30;

  /** The size of a perturbation as a part of the largest scaled cost. */
  private static final double PERTURBATION = 1e-8;

  /** A hypersparse iteration takes about as long as a pass over this many columns. */
  private static final int HYPERSPARSE_ITERATION = 2000;

  private final SimplexState state;
  private final LinearProgram program;
  private final Basis basis;
  private final PrimalValues primal;
  private final DualValues dual;
  private final DualPricing pricing;
  private final DualRatioTest ratioTest;
  private final SplittableRandom random = new SplittableRandom(1);

  private double[] proof = new double[0];

  /** That of the shifted costs, by updates. It only says when to test the cut-off. */
  private double objective;

  private int stalled;
  private boolean fresh;

  DualPhase(SimplexState state, DualPricing pricing) {
    this.state = state;
    program = state.program;
    basis = state.basis;
    primal = state.primal;
    dual = state.dual;
    this.pricing = pricing;
    ratioTest = new DualRatioTest(state);
  }

  /** The multipliers behind the last CUT_OFF or INFEASIBLE. */
  double[] proof() {
    return proof;
  }

  /** Iterates. OPTIMAL means optimal for the shifted costs, and judged by updated values. */
  Status run(double cutoff) {
    stalled = 0;
    fresh = !basis.factors.hasUpdates();
    if (!makeDualFeasible()) return Status.FAILED;
    int nextCutoffTest = 0;
    for (int iteration = 0; ; iteration++) {
      int r = pricing.choose();
      if (r == DualPricing.NONE) return Status.OPTIMAL;
      if (iteration >= nextCutoffTest && objective > cutoff) {
        proof = state.rowMultipliers();
        if (state.bound.provesAbove(proof, cutoff)) return Status.CUT_OFF;
        nextCutoffTest = iteration + 2 + iteration / 4;
      }
      if (!state.allowsIteration()) return Status.STOPPED;
      Status end = activate(r);
      if (end != null) return end;
    }
  }

  /** A pass over all columns costs about as much as so many iterations. */
  private int stride() {
    return basis.factors.isHypersparse() ? 1 + program.columns / HYPERSPARSE_ITERATION : 1;
  }

  /** Flips the constraints with a wrong multiplier that have two bounds, and shifts the rest. */
  private boolean makeDualFeasible() {
    for (int p = 0; p < program.columns; p++) {
      if (dual.multiplier[p] == 0 || !dual.isWrong(p)) continue;
      int k = basis.active[p];
      if (Double.isFinite(program.upper[k] - program.lower[k])) {
        flip(k);
      } else {
        dual.shift(p, -dual.multiplier[p]);
        perturb(p);
      }
    }
    if (!state.computePrimal()) return false;
    pricing.listViolated();
    objective = primal.dot(dual.cost);
    return true;
  }

  private void flip(int k) {
    state.vertexIsCurrent = false;
    basis.side[k] = (byte) -basis.side[k];
    primal.value[k] = primal.bound(k);
  }

  private void perturb(int p) {
    int k = basis.active[p];
    if (basis.side[k] == Basis.FREE || program.lower[k] == program.upper[k]) return;
    double size = PERTURBATION * dual.costSize() / state.scaling.unit[k];
    if (basis.side[k] * dual.multiplier[p] < size) {
      dual.shift(p, basis.side[k] * size * (1 + random.nextDouble()) - dual.multiplier[p]);
    }
  }

  /** One iteration on violated constraint r. Returns a status if it ends the phase. */
  private @Nullable Status activate(int r) {
    byte side = primal.value[r] < program.lower[r] ? Basis.AT_LOWER : Basis.AT_UPPER;
    basis.express(r, state.alpha);
    int p = ratioTest.choose(r, side);
    if (p == DualRatioTest.NONE || ratioTest.relativeSize(p) < SMALL_PIVOT) {
      if (findsRay(r, side)) {
        state.witness = r;
        return Status.INFEASIBLE;
      }
      if (!fresh) return refresh();
      if (primal.violation(r) <= TOLERABLE * primal.tolerance[r]) {
        primal.tolerance[r] = 2 * primal.violation(r);
        pricing.rate(r);
        return null;
      }
      if (p == DualRatioTest.NONE) return Status.FAILED;
    }
    flipPassedConstraints();
    state.edge.release(p);
    if (!fresh && !state.pivotIsAccurate(p, r)) return refresh();
    pivot(p, r, side);
    return basis.factors.isWorn() ? refresh() : null;
  }

  /** Tries g_r - B alpha = 0 as a Farkas ray. */
  private boolean findsRay(int r, int side) {
    IndexedVector alpha = state.alpha;
    proof = new double[program.rowCount()];
    state.bound.put(proof, r, side);
    for (int t = 0; t < alpha.count; t++) {
      int p = alpha.index[t];
      state.bound.put(proof, basis.active[p], -side * alpha.value[p]);
    }
    return state.bound.provesEmpty(proof);
  }

  private void flipPassedConstraints() {
    if (ratioTest.flipCount() == 0) return;
    IndexedVector change = state.edge.start();
    for (int t = 0; t < ratioTest.flipCount(); t++) {
      int p = ratioTest.flippedPlace(t);
      int k = basis.active[p];
      change.put(p, basis.side[k] * (program.upper[k] - program.lower[k]));
      objective += dual.multiplier[p] * change.value[p];
      flip(k);
    }
    state.edge.solve();
    primal.move(state.edge.rate, 1);
    pricing.listViolated(state.edge.rate);
  }

  private void pivot(int p, int r, byte side) {
    IndexedVector alpha = state.alpha;
    double dualStep = dual.multiplier[p] / alpha.value[p];
    if (side * dualStep < 0) {
      dual.shift(p, -dual.multiplier[p]);
      dualStep = 0;
    }
    double target = side == Basis.AT_LOWER ? program.lower[r] : program.upper[r];
    double primalStep = (target - primal.value[r]) / alpha.value[p];
    double gain = dual.multiplier[p] * primalStep;
    int released = basis.active[p];
    double releasedValue = primal.value[released] + primalStep;

    pricing.update(p, r);
    dual.exchange(p, alpha, dualStep);
    basis.exchange(p, r, side, alpha);
    primal.move(state.edge.rate, primalStep);
    primal.value[r] = target;
    primal.value[released] = releasedValue;
    pricing.listViolated(state.edge.rate);
    pricing.rate(r);
    pricing.rate(released);
    objective += gain;
    fresh = false;
    state.vertexIsCurrent = false;

    stalled = gain > dual.allowedLoss() ? 0 : stalled + 1;
    if (stalled >= STALL * stride()) {
      for (int i = 0; i < program.columns; i++) perturb(i);
      stalled = 0;
    }
  }

  private @Nullable Status refresh() {
    fresh = true;
    state.factorize();
    return state.computeDual() && makeDualFeasible() ? null : Status.FAILED;
  }
}
