package org.surebound.verify.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.Rounding;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A line under w = x^2 that meets it at a and b:
 *
 * <pre>  (x - a) (x - b) = w - (a + b) x + a b >= 0  </pre>
 *
 * It holds for any x if a = b, and for an integer x if a and b are neighbouring integers.
 */
public record Tangent(Products.Factoring square, double a, double b) implements Cut {
  public Tangent {
    Inference.require(square.isSquare(), "a square");
    Inference.requireFinite(a, b);
    Inference.require(
        a == b || (isOfInteger(square) && a == Math.floor(a) && b == Rounding.nextIntegerDown(a)),
        "one point, or neighbouring integers");
  }

  /** The highest such line at a finite x. */
  public static Tangent at(Products.Factoring square, double x) {
    return isOfInteger(square)
        ? new Tangent(square, Math.floor(x), Rounding.nextIntegerDown(x))
        : new Tangent(square, x, x);
  }

  @Override
  public Products products() {
    return square.products();
  }

  @Override
  public LinearConstraint on(Box box, ConstraintBuilder builder) {
    return builder
        .add(square.result(), 1)
        .add(square.left(), -a)
        .add(square.left(), -b)
        .addConstant(Interval.of(a).times(b))
        .nonnegative(this::write, List.of());
  }

  private static boolean isOfInteger(Products.Factoring square) {
    return square.products().isInteger(square.left());
  }

  private void write(Transcript out, int sign) {
    if (a == b) {
      out.word("square").offset(square.left(), a);
    } else {
      out.word("between").column(square.left()).number(a);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tangent that
        && square.equals(that.square)
        && Double.compare(a, that.a) == 0
        && Double.compare(b, that.b) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * square.hashCode() + Double.hashCode(a)) + Double.hashCode(b);
  }
}
