package org.surebound.verify.internal.vertices;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.divideDown;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surebound.model.conic.Cone;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * Which of some values may be the first to leave its cone as they move on at given rates. Only the
 * members of the family in which all values start within their cones matter.
 */
final class RatioTest {
  /** For each value, a lower bound on the step at which it leaves; NaN if it never does. */
  private final double[] earliest;

  /** Some value has left by this step. */
  private double latest = POSITIVE_INFINITY;

  /** The rates count with a sign, 1 or -1. */
  RatioTest(IntervalVector values, IntervalVector rates, int sign, IntFunction<Cone> cones) {
    earliest = new double[values.length()];
    Arrays.fill(earliest, Double.NaN);
    for (int k = 0; k < earliest.length; k++) {
      Interval fall = rates.get(k).times(-sign);
      if (cones.apply(k) == Cone.NONNEGATIVE) {
        limit(k, values.get(k), fall);
      } else if (cones.apply(k) == Cone.ZERO) {
        limit(k, Interval.ZERO, fall);
        limit(k, Interval.ZERO, fall.negate());
      }
    }
  }

  private void limit(int k, Interval value, Interval fall) {
    if (fall.upper() <= 0) return;
    earliest[k] =
        Double.isFinite(fall.upper()) ? divideDown(Math.max(0, value.lower()), fall.upper()) : 0;
    if (fall.lower() > 0) {
      latest = Math.min(latest, divideUp(Math.max(0, value.upper()), fall.lower()));
    }
  }

  boolean isBlocked() {
    return latest < POSITIVE_INFINITY;
  }

  int[] possibleBlockers() {
    return IntStream.range(0, earliest.length).filter(k -> earliest[k] <= latest).toArray();
  }
}
