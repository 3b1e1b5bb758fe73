package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import org.jspecify.annotations.Nullable;
import org.surebound.checker.internal.Rational;
import org.surebound.model.Sense;

/**
 * A claim, restated for the minimisation: a maximisation has its objective negated.
 *
 * @param lower no feasible point is below it; null for an infinity
 * @param upper some feasible point is not above it; null for an infinity
 */
record Goal(
    @Nullable Rational lower, boolean infeasible, @Nullable Rational upper, boolean unbounded) {
  static Goal of(Claim claim) {
    int sign = claim.sense() == Sense.MINIMIZE ? 1 : -1;
    return new Goal(
        finite(sign > 0 ? claim.lower() : claim.upper(), sign),
        claim.isInfeasible(),
        finite(sign > 0 ? claim.upper() : claim.lower(), sign),
        claim.isUnbounded());
  }

  /** The same goal for an objective that is lower by a constant. */
  Goal less(Rational shift) {
    return new Goal(
        lower == null ? null : lower.minus(shift),
        infeasible,
        upper == null ? null : upper.minus(shift),
        unbounded);
  }

  boolean needsBound() {
    return lower != null || infeasible;
  }

  boolean needsPoint() {
    return upper != null || unbounded;
  }

  private static @Nullable Rational finite(String bound, int sign) {
    require(bound.matches("-?(inf|\\d+(\\.\\d+)?(e[-+]?\\d+)?)"), "a claim needs decimals");
    return bound.endsWith("inf") ? null : Rational.parse(bound).times(sign);
  }
}
