package org.surebound.solvers.internal.lp;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpSolution.Status;

/**
 * The primal simplex method, for a feasible vertex whose costs have changed. It releases one
 * constraint with a wrong multiplier after another, and follows the edge until another blocks it.
 */
final class PrimalPhase {
  /** The vertex is perturbed after this many steps in a row that gain nothing. */
  private static final int STALL = 50;

  /** The size of a perturbation in tolerances. */
  private static final double PERTURBATION = 100;

  /** How many units the point reported for an unbounded program lies along its ray. */
  private static final double FAR = 1e9;

  /** A slope below this part of its terms is rounding error, and proves no unboundedness. */
  private static final double FLAT = 1e-9;

  private final SimplexState state;
  private final LinearProgram program;
  private final Basis basis;
  private final PrimalValues primal;
  private final DualValues dual;

  private final PrimalRatioTest ratioTest;
  private final SplittableRandom random = new SplittableRandom(1);

  private int stalled;

  PrimalPhase(SimplexState state) {
    this.state = state;
    program = state.program;
    basis = state.basis;
    primal = state.primal;
    dual = state.dual;

    ratioTest = new PrimalRatioTest(state);
  }

  /** Iterates. OPTIMAL means optimal for a perturbed vertex, and judged by updated values. */
  Status run() {
    stalled = 0;
    state.vertexIsCurrent = false;
    for (int p = price(); p >= 0; p = price()) {
      if (!state.allowsIteration()) return Status.STOPPED;
      Status end = release(p);
      if (end != null) return end;
    }
    return Status.OPTIMAL;
  }

  /**
   * The place with the largest scaled multiplier of the wrong sign, or -1. Once columns are scaled
   * to their boxes, this plain rule takes fewer pivots on relaxations than Devex does.
   */
  private int price() {
    int best = -1;
    double bestSlope = -1;
    for (int p = 0; p < program.columns; p++) {
      if (dual.multiplier[p] == 0) continue;
      double slope = Math.abs(dual.multiplier[p]) * state.scaling.unit[basis.active[p]];
      if (slope > bestSlope && dual.isWrong(p)) {
        bestSlope = slope;
        best = p;
      }
    }
    state.clock.add(program.columns);
    return best;
  }

  /** One iteration on place p. Returns a status if it ends the phase. */
  private @Nullable Status release(int p) {
    int released = basis.active[p];
    int sign = dual.multiplier[p] < 0 ? 1 : -1;
    state.edge.release(p);
    int r = ratioTest.choose(released, sign);
    if (r == PrimalRatioTest.NONE) {
      return basis.factors.hasUpdates() ? refresh() : followRay(p, sign);
    }
    double step = sign * ratioTest.step();
    stalled = -step * dual.multiplier[p] > dual.allowedLoss() ? 0 : stalled + 1;
    if (r == released) {
      move(released, step);
      basis.side[r] = (byte) -basis.side[r];
      return null;
    }
    basis.express(r, state.alpha);
    if (basis.factors.hasUpdates() && !state.pivotIsAccurate(p, r)) return refresh();
    if (state.alpha.value[p] == 0) return Status.FAILED;
    move(released, step);

    dual.exchange(p, state.alpha, dual.multiplier[p] / state.alpha.value[p]);
    boolean rises = sign * state.edge.rate.value[r] > 0;
    basis.exchange(p, r, rises ? Basis.AT_UPPER : Basis.AT_LOWER, state.alpha);
    if (stalled >= STALL) perturb();
    return basis.factors.isWorn() ? refresh() : null;
  }

  private void move(int released, double step) {
    primal.move(state.edge.rate, step);
    primal.value[released] += step;
  }

  /**
   * Moves the values of the inactive constraints off their bounds, which is the same as moving
   * those bounds. The next computation of the values undoes it.
   */
  private void perturb() {
    for (int k = 0; k < program.constraints(); k++) {
      if (basis.side[k] != Basis.INACTIVE) continue;
      double width = program.upper[k] - program.lower[k];
      double room = Math.min(PERTURBATION * primal.tolerance[k], width / 4);
      room *= 1 + random.nextDouble();
      primal.value[k] = Math.max(primal.value[k], program.lower[k] + room);
      primal.value[k] = Math.min(primal.value[k], program.upper[k] - room);
    }
    stalled = 0;
  }

  private @Nullable Status followRay(int p, int sign) {
    IndexedVector rate = state.edge.rate;
    double slope = 0;
    double size = 0;
    double largest = 0;
    for (int j = 0; j < program.columns; j++) {
      slope += sign * rate.value[j] * dual.cost[j];
      size += Math.abs(rate.value[j] * dual.cost[j]);
      largest = Math.max(largest, Math.abs(rate.value[j]) / state.scaling.unit[j]);
    }
    if (slope >= -FLAT * size) {
      dual.multiplier[p] = 0;
      return null;
    }
    primal.moveToBounds();
    if (!primal.compute(state.looseness)) return Status.FAILED;
    move(basis.active[p], sign * FAR / largest);
    state.witness = basis.active[p];
    return Status.UNBOUNDED;
  }

  /** Renews the factors and the multipliers. The values stay, with their perturbation. */
  private @Nullable Status refresh() {
    boolean repaired = state.factorize();
    if (repaired) return Status.OPTIMAL;
    dual.setTolerance(primal.dot(program.cost), state.looseness);
    return dual.compute() ? null : Status.FAILED;
  }
}
