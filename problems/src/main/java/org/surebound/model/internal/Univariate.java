package org.surebound.model.internal;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function of one variable that is no polynomial. A quotient, a variable power, a minimum and a
 * maximum are all written with these.
 *
 * @param parameter the exponent of a power, or the base of an exponential or a logarithm, where 0
 *     stands for e. It is 0 for any other function.
 */
public record Univariate(Kind kind, BigFraction parameter) {
  public static final Univariate EXP = of(Kind.EXP);
  public static final Univariate LOG = of(Kind.LOG);
  public static final Univariate ABS = of(Kind.ABS);
  public static final Univariate RECIPROCAL = power(BigFraction.of(-1));
  public static final Univariate SQRT = power(BigFraction.of(1, 2));

  /** An exact value is not worked out if it would be longer. */
  private static final int MOST_EXACT_BITS = 4096;

  /** Stored files name these, and graphs are ordered by them, so a new one goes last. */
  public enum Kind {
    /** With a base that is positive and not 1. */
    EXP,
    /** With a base above 1. */
    LOG,
    /** With an exponent that is negative or no integer. */
    POWER,
    SIN,
    COS,
    TAN,
    TANH,
    ATAN,
    ABS,
    /** x log(x) */
    X_LOG_X,
    /** sign(x) abs(x)^p, with p above 1. */
    SIGNED_POWER
  }

  /** Where a function is defined. */
  public enum Support {
    EVERYWHERE,
    NONNEGATIVE,
    POSITIVE,
    NONZERO,
    /** All but the odd multiples of pi / 2. */
    NONZERO_COSINE
  }

  public Univariate {
    int aboveOne = parameter.compareTo(BigFraction.ONE);
    boolean valid =
        switch (kind) {
          case EXP -> parameter.signum() >= 0 && aboveOne != 0;
          case LOG -> parameter.isZero() || aboveOne > 0;
          case POWER -> parameter.signum() < 0 || !Fractions.isInteger(parameter);
          case SIGNED_POWER -> aboveOne > 0;
          default -> parameter.isZero();
        };
    if (!valid) throw new IllegalArgumentException(kind + " has no parameter " + parameter);
  }

  public static Univariate of(Kind kind) {
    return new Univariate(kind, BigFraction.ZERO);
  }

  public static Univariate power(BigFraction exponent) {
    return new Univariate(Kind.POWER, exponent);
  }

  /** The function that modelling languages call by this name, in lower case. */
  public static Optional<Univariate> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "exp", "log", "sin", "cos", "tan", "tanh", "atan", "abs" ->
              of(Kind.valueOf(name.toUpperCase(Locale.ROOT)));
          case "sqrt" -> SQRT;
          case "log2" -> new Univariate(Kind.LOG, BigFraction.of(2));
          case "log10" -> new Univariate(Kind.LOG, BigFraction.of(10));
          default -> null;
        });
  }

  /** What a message calls it. */
  public String name() {
    if (equals(SQRT)) return "sqrt";
    if (equals(RECIPROCAL)) return "division";
    return switch (kind) {
      case EXP -> parameter.isZero() ? "exp" : "power";
      case LOG -> parameter.isZero() ? "log" : "log" + parameter;
      case X_LOG_X -> "log";
      case SIGNED_POWER -> "abs";
      default -> kind.name().toLowerCase(Locale.ROOT);
    };
  }

  public Support support() {
    return switch (kind) {
      case LOG, X_LOG_X -> Support.POSITIVE;
      case TAN -> Support.NONZERO_COSINE;
      case POWER -> {
        if (Fractions.isInteger(parameter)) yield Support.NONZERO;
        yield parameter.signum() > 0 ? Support.NONNEGATIVE : Support.POSITIVE;
      }
      default -> Support.EVERYWHERE;
    };
  }

  /** No pole of the tangent is rational. */
  public boolean isDefinedAt(BigFraction x) {
    return switch (support()) {
      case EVERYWHERE, NONZERO_COSINE -> true;
      case NONNEGATIVE -> x.signum() >= 0;
      case POSITIVE -> x.signum() > 0;
      case NONZERO -> !x.isZero();
    };
  }

  /** The value, where it is defined and plainly a short rational. */
  public Optional<BigFraction> exactValueAt(BigFraction x) {
    if (!isDefinedAt(x)) return Optional.empty();
    return switch (kind) {
      case EXP -> parameter.isZero() ? when(x.isZero(), BigFraction.ONE) : raise(parameter, x);
      case LOG, X_LOG_X -> when(x.equals(BigFraction.ONE), BigFraction.ZERO);
      case POWER -> raise(x, parameter);
      case SIN, TAN, TANH, ATAN -> when(x.isZero(), BigFraction.ZERO);
      case COS -> when(x.isZero(), BigFraction.ONE);
      case ABS -> Optional.of(x.abs());
      case SIGNED_POWER -> raise(x.abs(), parameter).map(size -> size.multiply(x.signum()));
    };
  }

  private static Optional<BigFraction> when(boolean condition, BigFraction value) {
    return condition ? Optional.of(value) : Optional.empty();
  }

  /** For a power that is defined. */
  private static Optional<BigFraction> raise(BigFraction base, BigFraction exponent) {
    if (base.isZero() || base.equals(BigFraction.ONE)) return Optional.of(base);
    if (exponent.abs().doubleValue() * Fractions.bitLength(base) > MOST_EXACT_BITS) {
      return Optional.empty();
    }
    if (Fractions.isInteger(exponent)) return Optional.of(base.pow(exponent.intValue()));
    BigFraction doubled = exponent.multiply(2);
    if (!Fractions.isInteger(doubled)) return Optional.empty();
    BigInteger[] above = base.getNumerator().abs().sqrtAndRemainder();
    BigInteger[] below = base.getDenominator().abs().sqrtAndRemainder();
    return above[1].signum() == 0 && below[1].signum() == 0
        ? Optional.of(BigFraction.of(above[0], below[0]).pow(doubled.intValue()))
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Univariate that
        && kind.equals(that.kind)
        && parameter.equals(that.parameter);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + parameter.hashCode();
  }
}
