package org.surebound.solvers.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * Turns the multipliers of an interior optimum into those of a basis, by Megiddo's dual push. With
 * g_k = B alpha, the multiplier y_k of a constraint outside the basis can be moved onto it:
 *
 * <pre>  y_k := (1 - t) y_k,    y_B := y_B + t y_k alpha  </pre>
 *
 * If one of y_B reaches zero before t = 1, then k takes its place. The last basis is dual optimal,
 * and the dual simplex method makes it feasible.
 */
final class Crossover {
  /** A scaled entry below this part of the largest is no pivot. */
  private static final double SMALL_PIVOT = 1e-6;

  private final SimplexState state;
  private final LinearProgram program;
  private final Basis basis;
  private final double[] y;

  Crossover(SimplexState state, LpBarrier optimum) {
    this.state = state;
    program = state.program;
    basis = state.basis;
    y = new double[program.constraints()];
    Arrays.setAll(y, optimum::multiplier);
    for (int j = 0; j < program.columns; j++) state.primal.value[j] = optimum.coordinate(j);
  }

  void run() {
    basis.reset();
    state.factorize();
    for (int j = 0; j < program.columns; j++) {
      if (y[j] != 0) basis.side[j] = sideOf(j);
    }
    for (int k = program.columns; k < y.length && !state.clock.isStopped(); k++) {
      if (y[k] != 0) push(k);
    }
  }

  private byte sideOf(int k) {
    return y[k] > 0 ? Basis.AT_LOWER : Basis.AT_UPPER;
  }

  private void push(int k) {
    IndexedVector alpha = state.alpha;
    basis.express(k, alpha);
    double largest = 0;
    for (int t = 0; t < alpha.count; t++) largest = Math.max(largest, sizeAt(alpha.index[t]));
    int leaving = -1;
    double length = 1;
    for (int t = 0; t < alpha.count; t++) {
      int p = alpha.index[t];
      double room = room(basis.active[p], y[k] * alpha.value[p]);
      boolean better =
          room < length || (room == length && leaving >= 0 && sizeAt(p) > sizeAt(leaving));
      if (better && sizeAt(p) > SMALL_PIVOT * largest) {
        leaving = p;
        length = room;
      }
    }
    for (int t = 0; t < alpha.count && length > 0; t++) {
      int p = alpha.index[t];
      if (y[basis.active[p]] != 0) y[basis.active[p]] += length * y[k] * alpha.value[p];
    }
    state.clock.add(4L * alpha.count);
    if (leaving < 0) return;
    y[basis.active[leaving]] = 0;
    basis.factors.solveLeaving(leaving, state.edge.start());
    basis.exchange(leaving, k, sideOf(k), alpha);
    y[k] *= 1 - length;
    if (basis.factors.isWorn()) state.factorize();
  }

  private double sizeAt(int p) {
    return Math.abs(state.alpha.value[p]) * state.scaling.unit[basis.active[p]];
  }

  /** How far t may go while the multiplier of active constraint i changes at this rate. */
  private double room(int i, double rate) {
    if (program.lower[i] == program.upper[i]) return POSITIVE_INFINITY;
    if (basis.side[i] == Basis.FREE) return 0;
    return basis.side[i] * rate < 0 ? Math.max(0, -y[i] / rate) : POSITIVE_INFINITY;
  }
}
