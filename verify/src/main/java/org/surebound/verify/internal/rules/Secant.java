package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.FloatingFunction;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * The {@link Estimator} with the slope of the chord over the box. It is the envelope from below of
 * a concave function, and from above of a convex one.
 */
public record Secant(CallColumn call, int sign) implements Cut {
  public Secant {
    Bound.requireSigns(sign);
  }

  @Override
  public Products products() {
    return call.products();
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    Interval x = call.rangeIn(box);
    if (x == null) return null;
    double slope = slopeOver(x);
    return Double.isFinite(slope)
        ? new Estimator(call, sign, slope, x.lower(), x.upper()).on(box, builder)
        : null;
  }

  /** About that of the chord, which for a tiny range is not worth its cancellation. */
  public double slopeOver(Interval x) {
    FloatingFunction f = call.approximation();
    double width = x.upper() - x.lower();
    return width > 1e-9 * x.magnitude() || width == POSITIVE_INFINITY
        ? (f.value(x.upper()) - f.value(x.lower())) / width
        : f.derivative(x.midpoint());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Secant that && call.equals(that.call) && sign == that.sign;
  }

  @Override
  public int hashCode() {
    return 31 * call.hashCode() + sign;
  }
}
