package org.surebound.model.internal.tolerance;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.graph.ExpressionGraph;

/** Tells whether a model has numbers that look rounded, such as 0.333333 or the double for 0.1. */
public final class LongDecimals {
  /** A number with fewer significant digits was not rounded by as little as a tolerance. */
  private static final MathContext SHORT = new MathContext(5);

  private LongDecimals() {}

  /** Its constraints alone count, since a rounded cost changes the optimum only as little. */
  public static boolean occurIn(ExpressionGraph graph) {
    for (Problem.Column column : graph.outline().columns()) {
      if (occurIn(column.bounds())) return true;
    }
    for (Problem.Row row : graph.outline().rows()) {
      if (occurIn(row.range()) || occurIn(row.body())) return true;
    }
    return !graph.outline().rows().isEmpty()
        && graph.nodes().stream().anyMatch(node -> occurIn(node.terms()));
  }

  public static boolean occurIn(ConicProblem problem) {
    return problem.matrix().stream().anyMatch(entry -> isLong(entry.value().lower()))
        || problem.offsets().stream().anyMatch(term -> isLong(term.value().lower()));
  }

  private static boolean occurIn(Polynomial polynomial) {
    for (int term = 0; term < polynomial.size(); term++) {
      if (isLong(polynomial.coefficient(term))) return true;
    }
    return false;
  }

  private static boolean occurIn(Range range) {
    return isLong(range.lower()) || isLong(range.upper());
  }

  /** Integers and fractions such as 1/3 are meant as they stand. */
  private static boolean isLong(@Nullable BigFraction number) {
    if (number == null || Fractions.isInteger(number)) return false;
    BigDecimal denominator = new BigDecimal(number.getDenominator());
    BigDecimal numerator = new BigDecimal(number.getNumerator());
    boolean decimal =
        BigInteger.TEN
                .modPow(
                    BigInteger.valueOf(number.getDenominator().bitLength()),
                    number.getDenominator().abs())
                .signum()
            == 0;
    return decimal
        && numerator.divide(denominator, SHORT).multiply(denominator).compareTo(numerator) != 0;
  }
}
