package org.surebound.verify.internal.points;

import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.functions.Elementary;

/**
 * The value of a formula at a proved point.
 *
 * @param exact null unless it is known, and a short fraction
 */
public record PointValue(Interval enclosure, @Nullable BigFraction exact) {
  private static final int MOST_BITS = 20_000;

  private static PointValue of(BigFraction value) {
    return new PointValue(
        Interval.of(value), Fractions.bitLength(value) <= MOST_BITS ? value : null);
  }

  /** The exact terms are added first, so that those which cancel leave no width. */
  public static PointValue sum(Polynomial sum, IntFunction<PointValue> factors) {
    PointValue rational = of(BigFraction.ZERO);
    PointValue rest = rational;
    for (int term = 0; term < sum.size(); term++) {
      PointValue product = of(sum.coefficient(term));
      for (int k = 0; k < sum.degree(term); k++) {
        product = product.times(factors.apply(sum.factor(term, k)));
      }
      if (product.exact == null) {
        rest = rest.plus(product);
      } else {
        rational = rational.plus(product);
      }
    }
    return rational.plus(rest);
  }

  /** Throws an {@link ArithmeticException} unless the function is shown to be defined there. */
  public static PointValue call(Univariate function, PointValue argument) {
    BigFraction x = argument.exact;
    Optional<BigFraction> value = x == null ? Optional.empty() : function.exactValueAt(x);
    if (value.isPresent()) return of(value.get());

    Elementary f = Elementary.of(function);
    boolean defined = x == null ? f.isDefinedOn(argument.enclosure) : function.isDefinedAt(x);
    Interval image = x == null ? f.image(argument.enclosure) : f.image(x);
    if (defined && image != null) return new PointValue(image, null);
    throw new ArithmeticException(function.name() + " is not shown to be defined at the point");
  }

  private PointValue plus(PointValue other) {
    return exact != null && other.exact != null
        ? of(exact.add(other.exact))
        : new PointValue(enclosure.plus(other.enclosure), null);
  }

  private PointValue times(PointValue other) {
    return exact != null && other.exact != null
        ? of(exact.multiply(other.exact))
        : new PointValue(enclosure.times(other.enclosure), null);
  }
}
