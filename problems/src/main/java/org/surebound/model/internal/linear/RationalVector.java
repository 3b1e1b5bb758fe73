package org.surebound.model.internal.linear;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;

/** Fractions over one positive denominator, not reduced. Immutable. */
public final class RationalVector {
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  public RationalVector(BigInteger[] numerators, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator must be positive");
    }
    this.numerators = numerators.clone();
    this.denominator = denominator;
  }

  /** The fractions over their least common denominator. */
  public static RationalVector of(List<BigFraction> values) {
    BigInteger common = commonDenominator(values);
    return new RationalVector(
        values.stream().map(value -> integerMultiple(value, common)).toArray(BigInteger[]::new),
        common);
  }

  /** The decimals over a power of ten. */
  public static RationalVector ofDecimals(List<BigDecimal> values) {
    int places = values.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    return new RationalVector(
        values.stream()
            .map(value -> value.setScale(places).unscaledValue())
            .toArray(BigInteger[]::new),
        BigInteger.TEN.pow(places));
  }

  /** An array of zeros, to be filled. */
  public static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  static BigInteger commonDenominator(List<BigFraction> values) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction value : values) {
      BigInteger next = value.getDenominator().abs();
      if (common.mod(next).signum() != 0) common = common.multiply(next.divide(next.gcd(common)));
    }
    return common;
  }

  /** The value times a multiple of its denominator. */
  static BigInteger integerMultiple(BigFraction value, BigInteger factor) {
    return value.getNumerator().multiply(factor.divide(value.getDenominator()));
  }

  /** A double near a quotient, found without reducing it: good for steering, not for a proof. */
  public static double approximate(BigInteger numerator, BigInteger denominator) {
    int shift = Long.SIZE + denominator.bitLength() - numerator.bitLength();
    return Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift);
  }

  public int length() {
    return numerators.length;
  }

  public BigInteger numerator(int index) {
    return numerators[index];
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** One entry, reduced. That takes time quadratic in its length. */
  public BigFraction get(int index) {
    return BigFraction.of(numerators[index], denominator);
  }

  /** A double near one entry. */
  public double approximate(int index) {
    return approximate(numerators[index], denominator);
  }

  public RationalVector slice(int from, int to) {
    return new RationalVector(Arrays.copyOfRange(numerators, from, to), denominator);
  }

  public RationalVector plus(RationalVector other) {
    BigInteger common = Fractions.leastCommonMultiple(denominator, other.denominator);
    BigInteger ours = common.divide(denominator);
    BigInteger theirs = common.divide(other.denominator);
    BigInteger[] sums = new BigInteger[length()];
    Arrays.setAll(
        sums, k -> numerators[k].multiply(ours).add(other.numerators[k].multiply(theirs)));
    return new RationalVector(sums, common);
  }

  public RationalVector negate() {
    return new RationalVector(
        Arrays.stream(numerators).map(BigInteger::negate).toArray(BigInteger[]::new), denominator);
  }
}
