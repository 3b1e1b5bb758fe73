package org.surebound.verify.internal.lp;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.RationalVector;

/** The conditions on a point, on multipliers and on a ray, evaluated in integers. */
final class LpChecks {
  private LpChecks() {}

  /** Whether some constraint has its lower side above its upper side. */
  static boolean hasCrossedSides(IntegerLp lp) {
    for (int k = 0; k < lp.constraints(); k++) {
      BigInteger lower = lp.side(k, 1);
      if (lower != null && lp.violation(k, lower, BigInteger.ONE) != 0) return true;
    }
    return false;
  }

  static boolean isFeasible(IntegerLp lp, RationalVector z) {
    return IntStream.range(0, lp.constraints())
        .allMatch(k -> lp.violation(k, lp.normal(k).dot(z), z.denominator()) == 0);
  }

  /** Whether c'd is negative, and no g_k'd moves towards a side that constraint k has. */
  static boolean isImprovingRay(IntegerLp lp, RationalVector d) {
    for (int k = 0; k < lp.constraints(); k++) {
      int sign = lp.normal(k).dot(d).signum();
      if (sign != 0 && lp.side(k, -sign) != null) return false;
    }
    return lp.costs().dot(d).signum() < 0;
  }

  /**
   * Weak duality. Give the rows the multipliers y and the bounds the reduced costs, so that w c is
   * the sum of all y_k g_k. With b_k the lower side where y_k is positive and the upper side where
   * it is negative, every feasible z has
   *
   * <pre>  w c'z  >=  sum of y_k b_k  </pre>
   *
   * @param weight w
   * @return that sum times the denominator of y, or null if it needs a side that is missing
   */
  static @Nullable BigInteger dualValue(IntegerLp lp, BigInteger weight, RationalVector y) {
    int n = lp.columns();
    BigInteger[] multipliers = RationalVector.zeros(lp.constraints());
    lp.costs().addTo(multipliers, weight.multiply(y.denominator()));
    for (int i = 0; i < lp.rows(); i++) {
      multipliers[n + i] = y.numerator(i);
      lp.normal(n + i).addTo(multipliers, y.numerator(i).negate());
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < multipliers.length; k++) {
      if (multipliers[k].signum() == 0) continue;
      BigInteger side = lp.side(k, multipliers[k].signum());
      if (side == null) return null;
      sum = sum.add(multipliers[k].multiply(side));
    }
    return sum;
  }
}
