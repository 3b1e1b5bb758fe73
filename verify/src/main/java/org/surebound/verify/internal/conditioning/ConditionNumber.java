package org.surebound.verify.internal.conditioning;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.divideDown;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;

/** Bounds the data's norm over a distance to infeasibility. A distance of 0 makes that infinite. */
public final class ConditionNumber {
  private ConditionNumber() {}

  public static double atLeast(double leastNorm, double greatestDistance) {
    return greatestDistance == 0
        ? POSITIVE_INFINITY
        : Math.max(0, divideDown(leastNorm, greatestDistance));
  }

  public static double atMost(double greatestNorm, double leastDistance) {
    return leastDistance == 0 ? POSITIVE_INFINITY : divideUp(greatestNorm, leastDistance);
  }
}
