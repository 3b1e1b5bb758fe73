package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.sqrtUp;

/** The leading entry that puts a vector into a second-order cone for certain. */
public final class ConeHeads {
  private ConeHeads() {}

  /** A t with {@code t >= |u|}, where u is all of y but its first entry. */
  public static double plain(double[] y) {
    return sqrtUp(IntervalVector.of(y).sumOfSquares(1, y.length));
  }

  /** A t with {@code 2 s t >= |u|^2}, for a positive s, where u is all of y but two entries. */
  public static double rotated(double[] y, double s) {
    return divideUp(IntervalVector.of(y).sumOfSquares(2, y.length), multiplyDown(2, s));
  }
}
