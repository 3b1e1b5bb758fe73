package org.surebound.verify.internal.arithmetic;

import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

/**
 * How close two bounds must be for the search to be over. The relative gap is at most 1.
 *
 * @param offset is added to a bound before its size is taken. It is what has been taken off the
 *     objective, or for a component, whose gap decides no status, about the objective of the
 *     others.
 * @param target NaN, or else the search asks only whether the minimum is at least this, however
 *     near or far apart its bounds are
 */
public record Gap(double absolute, double relative, double offset, double target) {
  /** Leaves room for both bounds to be printed as decimals that are rounded outward. */
  private static final double PRINTING_MARGIN = 0.999;

  /** How far past a target a relaxation aims, so that its proved bound gets there. */
  private static final double OVERSHOOT = 1e-6;

  public Gap(double absolute, double relative) {
    this(absolute, relative, 0);
  }

  public Gap(double absolute, double relative, double offset) {
    this(absolute, relative, offset, Double.NaN);
  }

  public Gap withTarget(double value) {
    return new Gap(absolute, relative, offset, value);
  }

  public boolean hasTarget() {
    return !Double.isNaN(target);
  }

  /** Whether a bound may have to meet the minimum itself. */
  public boolean isExact() {
    return hasTarget() || (absolute == 0 && relative == 0);
  }

  /** Whether a point of this value shows the minimum to be below the target. */
  public boolean isRefutedBy(double upper) {
    return upper < target;
  }

  /**
   * Whether a box with this lower bound needs no more search. This stays true when the bounds move
   * closer, so a box that was closed never has to reopen.
   */
  public boolean closes(double lower, double upper) {
    return hasTarget() ? lower >= target || isRefutedBy(upper) : holds(lower, upper);
  }

  /**
   * Whether {@code upper - lower <= max(absolute, relative min(|lower|, |upper|))}, for certain.
   */
  public boolean holds(double lower, double upper) {
    if (lower >= upper) return true;
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) return false;
    double nearerToZero = Math.abs(lower + offset) < Math.abs(upper + offset) ? lower : upper;
    return subtractUp(upper, lower) <= multiplyDown(PRINTING_MARGIN, widthAt(nearerToZero));
  }

  /** The gap that is allowed next to a bound of this value. */
  public double allowedAt(double value) {
    return hasTarget() ? Math.min(widthAt(value), Math.abs(value - target)) : widthAt(value);
  }

  private double widthAt(double value) {
    double size = Math.abs(value + offset);
    // The offset is a rounded decimal, whose error counts where the sum cancels.
    if (offset != 0) size = Math.max(0, subtractDown(size, Math.ulp(offset)));
    return Math.max(absolute, multiplyDown(relative, size));
  }

  /** A lower bound that would close the gap with some room to spare: an LP can stop there. */
  public double cutoffFor(double upper) {
    if (hasTarget()) {
      return target
          + Math.min((upper - target) / 2, OVERSHOOT * Math.max(1, Math.abs(target + offset)));
    }
    return Double.isInfinite(upper) ? upper : upper - allowedAt(upper) / (2 + 2 * relative);
  }
}
