package org.surebound.verify.internal.lp;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** Encloses long fractions without reducing them. */
public final class Quotients {
  private Quotients() {}

  public static IntervalVector enclose(RationalVector vector) {
    return IntervalVector.of(vector.length(), j -> enclose(vector, j));
  }

  /**
   * The narrowest interval that holds an entry. The entry is first enclosed by neighbours on a grid
   * of at least 62 bits, which holds the doubles around it too.
   */
  public static Interval enclose(RationalVector vector, int index) {
    BigInteger size = vector.numerator(index).abs();
    int shift = Math.max(0, Long.SIZE + vector.denominator().bitLength() - size.bitLength());
    BigInteger[] division = size.shiftLeft(shift).divideAndRemainder(vector.denominator());
    BigInteger grid = BigInteger.ONE.shiftLeft(shift);
    BigInteger ceiling = division[0].add(BigInteger.valueOf(division[1].signum()));
    Interval magnitude =
        Interval.of(new Range(BigFraction.of(division[0], grid), BigFraction.of(ceiling, grid)));
    return vector.numerator(index).signum() < 0 ? magnitude.negate() : magnitude;
  }
}
