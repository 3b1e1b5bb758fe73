package org.surebound.model.internal.tolerance;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Exact;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.graph.ExpressionGraph;

/**
 * A feasibility tolerance E, which defines another model: each side b of each of the user's rows
 * moves outward by {@code E max(1, |b|)}, a cone's head gains E, and a matrix E I. Bounds,
 * integrality, logical conditions and the domains of functions stay as they are.
 */
public record Tolerance(BigDecimal value) {
  public static final Tolerance NONE = new Tolerance(BigDecimal.ZERO);

  public Tolerance {
    if (value.signum() < 0) {
      throw new IllegalArgumentException("the feasibility tolerance must not be negative");
    }
    Exact.number(value, () -> "the feasibility tolerance");
    value = value.stripTrailingZeros();
  }

  public boolean isNone() {
    return value.signum() == 0;
  }

  /** The nodes stay as they are, since the rows are loosened before anything is multiplied out. */
  public ExpressionGraph loosen(ExpressionGraph graph) {
    return isNone() ? graph : graph.with(new LoosenedRows(graph.outline(), this).problem());
  }

  public LoosenedConic loosen(ConicProblem problem) {
    return new LoosenedConic(problem, this);
  }

  public Range loosen(Range sides) {
    BigFraction lower = sides.lower();
    BigFraction upper = sides.upper();
    return new Range(
        lower == null ? null : lower.subtract(marginOf(lower)),
        upper == null ? null : upper.add(marginOf(upper)));
  }

  /** How far a side moves. */
  public BigFraction marginOf(BigFraction side) {
    return side.abs().compareTo(BigFraction.ONE) > 0 ? exact().multiply(side.abs()) : exact();
  }

  BigFraction exact() {
    return Fractions.of(value);
  }

  /** All its digits, as in {@code 1e-6}. */
  @Override
  public String toString() {
    if (value.scale() <= value.precision() + 1) return value.toPlainString();
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
