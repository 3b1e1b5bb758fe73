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

  private final Iterate iterate;
  private int[] blocking = new int[0];
  private double step;

  PrimalRatioTest(Iterate iterate) {
    this.iterate = iterate;
  }

  /**
   * The constraint that blocks the edge, which is the released one if it reaches its other bound,
   * or {@link #NONE}.
   *
   * @param sign the direction in which the released constraint moves
   */
  int choose(int released, int sign) {
    SparseVector rate = iterate.edge.rate;
    double[] unit = iterate.scaling.unit;
    if (blocking.length < rate.count) blocking = new int[rate.index.length];
    double largest = 0;
    for (int t = 0; t < rate.count && rate.index[t] < iterate.program.columns; t++) {
      double size = Math.abs(rate.value[rate.index[t]]) / unit[rate.index[t]];
      if (size > largest) largest = size;
    }
    double width = iterate.program.upper[released] - iterate.program.lower[released];
    double limit = width;
    int count = 0;
    for (int t = 0; t < rate.count; t++) {
      int k = rate.index[t];
      double speed = Math.abs(rate.value[k]);
      if (speed <= NEGLIGIBLE_RATE * largest * unit[k]) continue;
      double room = room(k, sign);
      if (room > limit * speed || iterate.basis.side[k] != Basis.INACTIVE) continue;
      blocking[count++] = k;
      double relaxed = room + iterate.primal.tolerance[k] / 2;
      if (relaxed < limit * speed) limit = relaxed / speed;
    }
    iterate.clock.add(rate.count);
    step = width;
    if (limit == Double.POSITIVE_INFINITY) return NONE;
    return limit == width ? released : largestRate(count, sign, limit);
  }

  private int largestRate(int count, int sign, double limit) {
    int best = NONE;
    double bestSize = 0;
    for (int t = 0; t < count; t++) {
      int k = blocking[t];
      double speed = Math.abs(iterate.edge.rate.value[k]);
      double ratio = room(k, sign) / speed;
      if (ratio <= limit && speed > bestSize * iterate.scaling.unit[k]) {
        bestSize = speed / iterate.scaling.unit[k];
        best = k;
        step = ratio;
      }
    }
    return best;
  }

  private double room(int k, int sign) {
    double value = iterate.primal.value[k];
    boolean rises = sign * iterate.edge.rate.value[k] > 0;
    return Math.max(rises ? iterate.program.upper[k] - value : value - iterate.program.lower[k], 0);
  }

  /** How far the released constraint moves. */
  double step() {
    return step;
  }
}
