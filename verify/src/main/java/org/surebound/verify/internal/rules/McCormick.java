package org.surebound.verify.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * The product of a bound of x and a bound of y, with signs s and t and with w = x y:
 *
 * <pre>  s (x - a) t (y - b) = s t (w - b x - a y + a b) >= 0  </pre>
 *
 * These are McCormick's four rows. For a square they are the secant and the tangents at both ends.
 */
public record McCormick(Products.Factoring product, int leftSign, int rightSign) implements Cut {
  public McCormick {
    Bound.requireSigns(leftSign, rightSign);
  }

  @Override
  public Products products() {
    return product.products();
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    Bound a = Bound.of(box, product.left(), leftSign);
    Bound b = Bound.of(box, product.right(), rightSign);
    if (a == null || b == null) return null;
    int sign = leftSign * rightSign;
    return builder
        .add(product.result(), sign)
        .add(product.left(), -sign * b.value())
        .add(product.right(), -sign * a.value())
        .addConstant(Interval.of(sign * a.value()).times(b.value()))
        .nonnegative((out, side) -> b.write(a.write(out)), List.of(a, b));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof McCormick that
        && product.equals(that.product)
        && leftSign == that.leftSign
        && rightSign == that.rightSign;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * product.hashCode() + leftSign) + rightSign;
  }
}
