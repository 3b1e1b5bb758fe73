package org.surebound;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;

/**
 * An exact rational number, in lowest terms.
 *
 * @param numerator it has the number's sign
 * @param denominator it is positive
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /** Reduces it, and refuses a denominator of 0. */
  public Fraction {
    if (denominator.signum() == 0) throw new IllegalArgumentException("the denominator is 0");
    BigInteger common = numerator.gcd(denominator);
    if (denominator.signum() < 0) common = common.negate();
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** The nearest double. */
  public double doubleValue() {
    return Fractions.nearest(BigFraction.of(numerator, denominator));
  }

  /** As in {@code -7/6} or {@code 3}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
