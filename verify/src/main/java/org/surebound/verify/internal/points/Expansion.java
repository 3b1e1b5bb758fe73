package org.surebound.verify.internal.points;

import org.surebound.verify.internal.arithmetic.Interval;

/**
 * One function of the unknowns near a centre c: at c + d it lies in {@code value + slopes'd}.
 *
 * @param unknowns those that have a slope, by their places in the system
 */
record Expansion(Interval value, int[] unknowns, Interval[] slopes) {
  boolean isFinite() {
    for (Interval slope : slopes) {
      if (!Double.isFinite(slope.magnitude())) return false;
    }
    return Double.isFinite(value.magnitude());
  }

  /** About its value at c + d. */
  double near(double[] d) {
    double sum = value.midpoint();
    for (int k = 0; k < unknowns.length; k++) sum += slopes[k].midpoint() * d[unknowns[k]];
    return sum;
  }
}
