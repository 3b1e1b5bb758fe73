package org.surebound.verify.internal.points;

import org.apache.commons.numbers.fraction.BigFraction;

/** Guesses which fraction a double was meant to be. */
public final class SimpleFractions {
  /** Below this, numerators and denominators are exact in doubles. */
  private static final double LARGEST_PART = 0x1p53;

  private SimpleFractions() {}

  /**
   * The first convergent of a finite value's continued fraction that is within {@code tolerance *
   * max(1, |value|)} of it, or else the value itself.
   */
  public static BigFraction near(double value, double tolerance) {
    double allowed = tolerance * Math.max(1, Math.abs(value));
    double numerator = Math.rint(value);
    double denominator = 1;
    double previousNumerator = 1;
    double previousDenominator = 0;
    double rest = value - numerator;
    while (Math.abs(numerator) < LARGEST_PART && Math.abs(denominator) < LARGEST_PART) {
      if (Math.abs(numerator / denominator - value) <= allowed) {
        return BigFraction.of((long) numerator, (long) denominator);
      }
      double quotient = Math.rint(1 / rest);
      rest = 1 / rest - quotient;
      double nextNumerator = quotient * numerator + previousNumerator;
      double nextDenominator = quotient * denominator + previousDenominator;
      previousNumerator = numerator;
      previousDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
    }
    return BigFraction.from(value);
  }
}
