package org.surebound.verify.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * Frangioni and Gentile's cut, for any finite p. It is a tangent where b = 1, and says {@code 0 >=
 * 0} where b = 0:
 *
 * <pre>  w - 2 p x + p^2 b >= 0  </pre>
 */
public record PerspectiveCut(OnOffSquare of, double p) implements Cut {
  public PerspectiveCut {
    Inference.requireFinite(2 * p);
  }

  @Override
  public Products products() {
    return of.square().products();
  }

  @Override
  public LinearConstraint on(Box box, ConstraintBuilder builder) {
    return builder
        .add(of.square().result(), 1)
        .add(of.square().left(), -2 * p)
        .add(of.binary(), Interval.of(p).times(p))
        .nonnegative(this::write, List.of());
  }

  /** It is {@code (x - p b)^2 - 2 p x (1 - b)}, and the row or x's bound gives the last term. */
  private void write(Transcript out, int sign) {
    int x = of.square().left();
    out.open().square(new int[] {x, of.binary()}, new double[] {1, -p}, 0);
    out.term().number(2 * Math.abs(p)).bound(of.binary(), -1, 1);
    if (p > 0) {
      Reason.ofModelRow(of.row)
          .write(out.number(of.coefficient.abs().reciprocal()), -of.coefficient.signum());
    } else {
      out.bound(x, 1, 0);
    }
    out.close();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PerspectiveCut that
        && of.equals(that.of)
        && Double.compare(p, that.p) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * of.hashCode() + Double.hashCode(p);
  }
}
