package org.surebound.relaxations.internal.cuts;

import java.util.List;
import org.surebound.relaxations.internal.lifting.Products;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.Rounding;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.RowBuilder;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A line under w = x^2 that meets it at a and b:
 *
 * <pre>  (x - a) (x - b) = w - (a + b) x + a b >= 0  </pre>
 *
 * It holds for any x if a = b, and for an integer x if a and b are neighbouring integers.
 */
record Tangent(Products.Factoring square, double a, double b) implements Cut {
  static Tangent at(Products.Factoring square, double x, boolean integer) {
    return integer
        ? new Tangent(square, Math.floor(x), Rounding.nextWholeDown(x))
        : new Tangent(square, x, x);
  }

  @Override
  public Row on(Box box, RowBuilder builder) {
    return builder
        .add(square.result(), 1)
        .add(square.left(), -a)
        .add(square.left(), -b)
        .addConstant(Interval.of(a).times(b))
        .nonnegative(this::write, List.of());
  }

  private void write(Transcript out, int sign) {
    if (a == b) {
      out.word("square").offset(square.left(), a);
    } else {
      out.word("between").column(square.left()).number(a);
    }
  }
}
