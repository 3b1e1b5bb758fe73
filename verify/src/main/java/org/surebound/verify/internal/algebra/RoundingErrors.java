package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

/** A-priori bounds on the errors of computations that round to nearest. */
final class RoundingErrors {
  /**
   * Covers all underflow in a product or factorisation of any size that fits in memory, if the
   * entries were scaled to about 1. Each operation loses at most 2^-1075, or 2^-538 while scaling.
   */
  static final double UNDERFLOW = 0x1p-400;

  private static final double UNIT_ROUNDOFF = 0x1p-53;

  private RoundingErrors() {}

  /** At least k u / (1 - k u), which bounds the relative error of k roundings in a row. */
  static double gamma(int k) {
    double ku = k * UNIT_ROUNDOFF;
    return divideUp(ku, subtractDown(1, ku));
  }

  /**
   * An upper bound on a sum of products of nonnegative numbers that came out as {@code computed},
   * if no term of it met more than k roundings.
   */
  static double inflate(double computed, int k) {
    return addUp(divideUp(computed, subtractDown(1, gamma(k))), UNDERFLOW);
  }
}
