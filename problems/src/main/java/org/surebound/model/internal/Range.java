package org.surebound.model.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The numbers from {@code lower} to {@code upper}, where null is no bound. The two may cross. */
public record Range(@Nullable BigFraction lower, @Nullable BigFraction upper) {
  public static final Range ALL = new Range(null, null);

  public static final Range ZERO = exactly(BigFraction.ZERO);
  public static final Range UNIT = new Range(BigFraction.ZERO, BigFraction.ONE);
  public static final Range NOT_NEGATIVE = atLeast(BigFraction.ZERO);
  public static final Range NOT_POSITIVE = atMost(BigFraction.ZERO);

  private static final double NARROW = 1e-3;

  /** An enclosed sum keeps so many bits of its largest term, far more than a double has. */
  private static final int SUM_BITS = 256;

  public static Range atLeast(BigFraction lower) {
    return new Range(lower, null);
  }

  public static Range atMost(BigFraction upper) {
    return new Range(null, upper);
  }

  public static Range exactly(BigFraction value) {
    return new Range(value, value);
  }

  public boolean contains(BigFraction value) {
    return (lower == null || lower.compareTo(value) <= 0)
        && (upper == null || value.compareTo(upper) <= 0);
  }

  public boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  public boolean isPoint() {
    return lower != null && lower.equals(upper);
  }

  /** Whether it is a point, or as thin as a feasibility tolerance leaves one. This only steers. */
  public boolean isNarrow() {
    return isNarrow(approximateLower(), approximateUpper());
  }

  public static boolean isNarrow(double lower, double upper) {
    return Double.isFinite(upper - lower) && upper - lower <= NARROW * Math.max(1, Math.abs(upper));
  }

  /** Whether it has two sides, and they differ. */
  public boolean isTwoSided() {
    return lower != null && upper != null && !isPoint();
  }

  public Range plus(BigFraction shift) {
    return new Range(
        lower == null ? null : lower.add(shift), upper == null ? null : upper.add(shift));
  }

  /**
   * A range that holds this one shifted by the sum of these numbers. It is just that one, unless
   * their common denominator is long: exact sums would then grow with each term.
   */
  public Range plusEnclosedSum(List<BigFraction> shifts) {
    BigInteger common = BigInteger.ONE;
    int largest = Integer.MIN_VALUE;
    for (BigFraction shift : shifts) {
      common = Fractions.commonDenominatorWhileShort(common, shift.getDenominator().abs());
      largest =
          Math.max(largest, shift.getNumerator().bitLength() - shift.getDenominator().bitLength());
    }
    if (Fractions.isShortDenominator(common)) {
      return plus(shifts.stream().reduce(BigFraction.ZERO, BigFraction::add));
    }
    // In units of 2^-places, each truncated quotient is off by less than 1.
    int places = Math.max(0, SUM_BITS - largest);
    BigInteger sum = BigInteger.ZERO;
    for (BigFraction shift : shifts) {
      sum = sum.add(shift.getNumerator().shiftLeft(places).divide(shift.getDenominator()));
    }
    BigInteger error = BigInteger.valueOf(shifts.size());
    return new Range(
        plus(Fractions.of(sum.subtract(error), -places, BigInteger.ONE)).lower,
        plus(Fractions.of(sum.add(error), -places, BigInteger.ONE)).upper);
  }

  /** The smallest range that holds the same integers. */
  public Range roundedInward() {
    if (isWhole(lower) && isWhole(upper)) return this;
    return new Range(
        lower == null ? null : Fractions.ceil(lower),
        upper == null ? null : Fractions.floor(upper));
  }

  private static boolean isWhole(@Nullable BigFraction end) {
    return end == null || Fractions.isInteger(end);
  }

  /** The double nearest to the lower bound: good for steering, not for a proof. */
  public double approximateLower() {
    return lower == null ? NEGATIVE_INFINITY : lower.doubleValue();
  }

  /** The double nearest to the upper bound: good for steering, not for a proof. */
  public double approximateUpper() {
    return upper == null ? POSITIVE_INFINITY : upper.doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Range that
        && Objects.equals(lower, that.lower)
        && Objects.equals(upper, that.upper);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(lower) + Objects.hashCode(upper);
  }
}
