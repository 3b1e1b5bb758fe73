package org.surebound.bnb.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes bounds as decimals that are still bounds. */
public final class Decimals {
  /** With this many digits, rounding outward moves a double by less than its last place. */
  private static final int FULL_PRECISION = 18;

  private Decimals() {}

  /** The shortest decimal that is not above the value, and above the next double down. */
  public static String below(double value) {
    return shortest(value, RoundingMode.FLOOR);
  }

  /** The shortest decimal that is not below the value, and below the next double up. */
  public static String above(double value) {
    return shortest(value, RoundingMode.CEILING);
  }

  /**
   * The value with at most this many significant digits; {@code inf} or {@code -inf} if infinite.
   */
  public static String rounded(double value, int digits, RoundingMode direction) {
    if (Double.isInfinite(value)) return value > 0 ? "inf" : "-inf";
    return of(new BigDecimal(value).round(new MathContext(digits, direction)));
  }

  /** All its digits. */
  public static String of(BigDecimal value) {
    BigDecimal decimal = value.stripTrailingZeros();
    boolean plain = decimal.scale() < 0 && decimal.precision() - decimal.scale() <= FULL_PRECISION;
    return plain ? decimal.toPlainString() : decimal.toString().replace('E', 'e');
  }

  private static String shortest(double value, RoundingMode direction) {
    double neighbour = direction == RoundingMode.FLOOR ? Math.nextDown(value) : Math.nextUp(value);
    if (Double.isFinite(value) && Double.isFinite(neighbour)) {
      BigDecimal exact = new BigDecimal(value);
      BigDecimal step = new BigDecimal(neighbour).subtract(exact).abs();
      for (int digits = 1; digits < FULL_PRECISION; digits++) {
        BigDecimal loss = exact.round(new MathContext(digits, direction)).subtract(exact).abs();
        if (loss.compareTo(step) < 0) return rounded(value, digits, direction);
      }
    }
    return rounded(value, FULL_PRECISION, direction);
  }
}
