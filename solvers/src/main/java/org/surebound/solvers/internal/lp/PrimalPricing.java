package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/**
 * Devex: of the active constraints with a wrong multiplier, the one with the greatest y_p^2 / w_p
 * is released. In scaled terms w_p estimates the squared length of edge p, and a pivot in place q
 * changes it to
 *
 * <pre>  w_p := max(w_p, (alpha_p / alpha_q)^2 w_q)  </pre>
 */
final class PrimalPricing {
  static final int NONE = -1;

  private final Iterate iterate;

  /** By constraint, since a factorisation changes the places. */
  private double[] weight = new double[0];

  PrimalPricing(Iterate iterate) {
    this.iterate = iterate;
  }

  void reset() {
    if (weight.length < iterate.program.capacity()) weight = new double[iterate.program.capacity()];
    Arrays.fill(weight, 1);
  }

  int choose() {
    DualValues dual = iterate.dual;
    int best = NONE;
    double bestMerit = -1;
    for (int p = 0; p < dual.multiplier.length; p++) {
      if (!dual.isWrong(p)) continue;
      int k = iterate.basis.active[p];
      double slope = dual.multiplier[p] * iterate.scaling.unit[k];
      double merit = slope * slope / weight[k];
      if (merit > bestMerit) {
        bestMerit = merit;
        best = p;
      }
    }
    iterate.clock.add(dual.multiplier.length);
    return best;
  }

  /** To be called before constraint r takes place q. */
  void update(int q, int r) {
    SparseVector alpha = iterate.alpha;
    SparseVector rate = iterate.edge.rate;
    double[] unit = iterate.scaling.unit;
    int[] active = iterate.basis.active;
    // The edge is at hand, so its own length, in the space of x, need not be estimated.
    double length = 0;
    for (int t = 0; t < rate.count && rate.index[t] < active.length; t++) {
      double scaled = rate.value[rate.index[t]] / unit[rate.index[t]];
      length += scaled * scaled;
    }
    double factor = length / (alpha.value[q] * alpha.value[q]);
    for (int t = 0; t < alpha.count; t++) {
      int k = active[alpha.index[t]];
      double scaled = alpha.value[alpha.index[t]] * unit[k];
      if (scaled * scaled * factor > weight[k]) weight[k] = scaled * scaled * factor;
    }
    weight[r] = Math.max(factor * unit[r] * unit[r], 1);
  }
}
