package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A side of a row times a bound of a variable x, with signs r and s:
 *
 * <pre>  r (a'z - b) s (x - u) >= 0  </pre>
 *
 * A term c z_k x that has no column is replaced by {@code c (q z_k + p x - p q)}, which is no
 * smaller if p and q are bounds of z_k and x with {@code c (z_k - p) (x - q) <= 0}.
 *
 * @param upperEnds bit i is set if the i-th such term takes the upper bound of x for q
 */
public record RowProduct(Multiplication multiplication, int rowSign, int boundSign, int upperEnds)
    implements Cut {
  public RowProduct {
    Bound.requireSigns(rowSign, boundSign);
    Inference.requireFinite(multiplication.row().side(rowSign));
  }

  @Override
  public Products products() {
    return multiplication.row().products();
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    List<Bound> scope = boundsOn(box);
    if (scope == null) return null;
    Row row = multiplication.row();
    int x = multiplication.variable();
    Iterator<Bound> bounds = scope.iterator();
    double u = bounds.next().value();
    for (int k = 0; k < row.size(); k++) {
      Interval c = row.coefficient(k).times(rowSign * boundSign);
      builder.add(row.column(k), c.times(-u));
      if (multiplication.product(k) != Products.NONE) {
        builder.add(multiplication.product(k), c);
      } else {
        double p = bounds.next().value();
        double q = bounds.next().value();
        builder.add(row.column(k), c.times(q));
        builder.add(x, c.times(p)).addConstant(c.times(p).times(-q));
      }
    }
    double b = rowSign * boundSign * row.side(rowSign);
    return builder
        .add(x, -b)
        .addConstant(Interval.of(b).times(u))
        .nonnegative((out, sign) -> write(out, scope), scope);
  }

  private void write(Transcript out, List<Bound> scope) {
    Row row = multiplication.row();
    Iterator<Bound> bounds = scope.iterator();
    row.reason().write(bounds.next().write(out.open()), rowSign);
    for (int k = 0; k < row.size(); k++) {
      if (multiplication.product(k) != Products.NONE) continue;
      out.term().number(Objects.requireNonNull(row.exactCoefficient(k)).abs());
      bounds.next().write(out);
      bounds.next().write(out);
    }
    out.close();
  }

  /** The bound u, then p and q for each missing product; or null if one of them is infinite. */
  private @Nullable List<Bound> boundsOn(Box box) {
    Row row = multiplication.row();
    Bound u = Bound.of(box, multiplication.variable(), boundSign);
    if (u == null) return null;
    List<Bound> bounds = new ArrayList<>(List.of(u));
    int missing = 0;
    for (int k = 0; k < row.size(); k++) {
      if (multiplication.product(k) != Products.NONE) continue;
      // The narrowest enclosure of a coefficient never has numbers of both signs.
      int signOfC = rowSign * boundSign * (row.coefficient(k).lower() < 0 ? -1 : 1);
      int signOfQ = (upperEnds >> missing++ & 1) == 0 ? 1 : -1;
      Bound p = Bound.of(box, row.column(k), -signOfC * signOfQ);
      Bound q = Bound.of(box, multiplication.variable(), signOfQ);
      if (p == null || q == null) return null;
      bounds.add(p);
      bounds.add(q);
    }
    return bounds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowProduct that
        && multiplication.equals(that.multiplication)
        && rowSign == that.rowSign
        && boundSign == that.boundSign
        && upperEnds == that.upperEnds;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * multiplication.hashCode() + rowSign) + boundSign) + upperEnds;
  }
}
