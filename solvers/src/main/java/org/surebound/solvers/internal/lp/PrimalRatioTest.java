package org.surebound.solvers.internal.lp;

/**
 * Harris's ratio test along an edge on which constraint k changes at rate z_k. With room_k the
 * distance to the bound that it approaches,
 *
 * <pre>  limit = min over k of (room_k + tolerance_k) / |z_k|  </pre>
 *
 * and of the constraints with room_k / |z_k| <= limit, the one with the largest scaled rate blocks.
 */
final class PrimalRatioTest {
  static final int NONE = -1;

  /** A scaled rate below this part of the largest is rounding error. */
  private static final double NEGLIGIBLE_RATE = 1e-11;

  private final SimplexState state;
  private int[] blocking = new int[0];
  private double step;

  PrimalRatioTest(SimplexState state) {
    this.state = state;
  }

  /**
   * The constraint that blocks the edge, which is the released one if it reaches its other bound,
   * or {@link #NONE}.
   *
   * @param sign the direction in which the released constraint moves
   */
  int choose(int released, int sign) {
    IndexedVector rate = state.edge.rate;
    double[] unit = state.scaling.unit;
    if (blocking.length < rate.count) blocking = new int[rate.index.length];
    double largest = 0;
    for (int t = 0; t < rate.count && rate.index[t] < state.program.columns; t++) {
      double size = Math.abs(rate.value[rate.index[t]]) / unit[rate.index[t]];
      if (size > largest) largest = size;
    }
    double width = state.program.upper[released] - state.program.lower[released];
    double limit = width;
    double[] value = state.primal.value;
    double[] lower = state.program.lower;
    double[] upper = state.program.upper;
    int count = 0;
    for (int t = 0; t < rate.count; t++) {
      int k = rate.index[t];
      double speed = Math.abs(rate.value[k]);
      if (speed <= NEGLIGIBLE_RATE * largest * unit[k]) continue;
      double room = sign * rate.value[k] > 0 ? upper[k] - value[k] : value[k] - lower[k];
      if (room > limit * speed || state.basis.side[k] != Basis.INACTIVE) continue;
      if (room < 0) room = 0;
      blocking[count++] = k;
      double relaxed = room + state.primal.tolerance[k] / 2;
      if (relaxed < limit * speed) limit = relaxed / speed;
    }
    state.clock.add(rate.count);
    step = width;
    if (limit == Double.POSITIVE_INFINITY) return NONE;
    return limit == width ? released : largestRate(count, sign, limit);
  }

  private int largestRate(int count, int sign, double limit) {
    int best = NONE;
    double bestSize = 0;
    for (int t = 0; t < count; t++) {
      int k = blocking[t];
      double speed = Math.abs(state.edge.rate.value[k]);
      double ratio = room(k, sign) / speed;
      if (ratio <= limit && speed > bestSize * state.scaling.unit[k]) {
        bestSize = speed / state.scaling.unit[k];
        best = k;
        step = ratio;
      }
    }
    return best;
  }

  private double room(int k, int sign) {
    double value = state.primal.value[k];
    boolean rises = sign * state.edge.rate.value[k] > 0;
    return Math.max(rises ? state.program.upper[k] - value : value - state.program.lower[k], 0);
  }

  /** How far the released constraint moves. */
  double step() {
    return step;
  }
}
