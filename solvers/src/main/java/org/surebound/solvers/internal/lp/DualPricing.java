package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Dual steepest edge: of the violated constraints, the one with the greatest violation^2 /
 * (unit_k^2 + w_k) becomes active. With alpha_k = B^-1 g_k in scaled terms, the weight is w_k =
 * |alpha_k|^2, which stays true when the unit of k changes with its bounds. When r takes place p,
 * with t_k = alpha_kp / alpha_rp,
 *
 * <pre>  w_k := w_k - 2 t_k g_k'(B^-T alpha_r) + t_k^2 (unit_r^2 + w_r)  </pre>
 *
 * Weights outlive a solve. Changes to the program make them estimates, which is far cheaper than
 * computing them again and saves more pivots than starting from 0.
 */
final class DualPricing {
  static final int NONE = -1;

  private static final int WINDOW = 1000;

  private final SimplexState state;
  private final IndexedVector tau;
  private double[] weight = new double[0];

  /** Zero for a constraint that is not violated. */
  private double[] merit = new double[0];

  /** A list that holds every violated constraint. */
  private int[] candidates = new int[0];

  private boolean[] listed = new boolean[0];
  private int count;

  DualPricing(SimplexState state) {
    this.state = state;
    tau = new IndexedVector(state.program.columns);
    grow();
  }

  void reset() {
    Arrays.fill(weight, 0);
  }

  double[] weights() {
    return weight.clone();
  }

  void restore(double[] weights) {
    weight = weights;
  }

  void rowAdded() {
    if (weight.length < state.program.capacity()) grow();
    weight[state.program.constraints() - 1] = 0;
  }

  private void grow() {
    int capacity = state.program.capacity();
    weight = Arrays.copyOf(weight, capacity);
    candidates = new int[capacity];
    listed = new boolean[capacity];
    merit = new double[capacity];
  }

  /** To be called before the program drops these rows. */
  void removeRows(BitSet removed) {
    state.program.compact(weight, removed);
  }

  void listViolated() {
    count = 0;
    Arrays.fill(listed, false);
    double[] value = state.primal.value;
    double[] lower = state.program.lower;
    double[] upper = state.program.upper;
    for (int k = 0, end = state.program.constraints(); k < end; k++) {
      if (value[k] < lower[k] || value[k] > upper[k]) rate(k);
    }
    state.clock.add(state.program.constraints());
  }

  /** Notes the constraints that a step along this direction has moved. */
  void listViolated(IndexedVector direction) {
    double[] value = state.primal.value;
    double[] lower = state.program.lower;
    double[] upper = state.program.upper;
    for (int t = 0; t < direction.count; t++) {
      int k = direction.index[t];
      merit[k] = 0;
      if (value[k] < lower[k] || value[k] > upper[k]) rate(k);
    }
  }

  /** To be called when the value, the tolerance or the weight of constraint k has changed. */
  void rate(int k) {
    double violation = state.primal.violation(k);
    if (violation > state.primal.tolerance[k]) {
      double unit = state.scaling.unit[k];
      merit[k] = violation * violation / (weight[k] + unit * unit) + Double.MIN_NORMAL;
      if (!listed[k]) candidates[count++] = k;
      listed[k] = true;
    } else {
      merit[k] = 0;
    }
  }

  /** Where iterations are cheap, only the end of the list is searched. */
  int choose() {
    int window = state.basis.factors.isHypersparse() ? WINDOW : count;
    int best = NONE;
    while (best == NONE && count > 0) best = chooseFrom(Math.max(0, count - window));
    return best;
  }

  private int chooseFrom(int first) {
    int best = NONE;
    double bestMerit = 0;
    int kept = first;
    for (int t = first; t < count; t++) {
      int k = candidates[t];
      if (merit[k] == 0) {
        listed[k] = false;
        continue;
      }
      candidates[kept++] = k;
      if (merit[k] > bestMerit || best == NONE) {
        bestMerit = merit[k];
        best = k;
      }
    }
    state.clock.add((count - first) / 2);
    count = kept;
    return best;
  }

  /** A fixed column adds next to nothing to a norm, and is left out to keep the solve sparse. */
  private double squaredUnit(int k) {
    LinearProgram program = state.program;
    boolean fixed = k < program.columns && program.lower[k] == program.upper[k];
    return fixed ? 0 : state.scaling.unit[k] * state.scaling.unit[k];
  }

  /** To be called before constraint r takes place p. */
  void update(int p, int r) {
    IndexedVector alpha = state.alpha;
    Basis basis = state.basis;
    tau.clear();
    double own = squaredUnit(r);
    double norm = own;
    for (int t = 0; t < alpha.count; t++) {
      int i = alpha.index[t];
      double square = squaredUnit(basis.active[i]);
      if (square == 0) continue;
      tau.put(i, alpha.value[i] * square);
      norm += tau.value[i] * alpha.value[i];
    }
    basis.factors.solveTransposed(tau);
    double inverse = 1 / state.alpha.value[p];
    updateMoved(inverse, norm, own);
    int q = basis.active[p];
    double released = squaredUnit(q);
    weight[q] = Math.max(norm * inverse * inverse - released, own * inverse * inverse);
    state.clock.add(6L * state.edge.rate.count + 2L * alpha.count);
  }

  /** The weights of the inactive constraints that move. A cold JVM would inline no dot product. */
  private void updateMoved(double inversePivot, double norm, double own) {
    LinearProgram program = state.program;
    IndexedVector rate = state.edge.rate;
    byte[] side = state.basis.side;
    double[] x = tau.value;
    for (int t = 0; t < rate.count; t++) {
      int k = rate.index[t];
      if (side[k] != Basis.INACTIVE) continue;
      double dot = 0;
      if (k < x.length) {
        dot = x[k];
      } else {
        LpRow row = program.row(k);
        int[] pattern = row.columns();
        double[] entries = row.values();
        for (int s = 0; s < pattern.length; s++) dot += entries[s] * x[pattern[s]];
      }
      double ratio = rate.value[k] * inversePivot;
      double w = weight[k] + ratio * (ratio * norm - 2 * dot);
      double least = ratio * ratio * own;
      weight[k] = w > least ? w : least;
    }
  }
}
