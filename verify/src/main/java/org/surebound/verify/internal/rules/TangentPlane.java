package org.surebound.verify.internal.rules;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A {@link ConvexSplit} with each form replaced by its tangent at any finite p. It is the sum of
 * {@code t - L >= 0} and each {@code q_k(x - p) >= 0}, in which the forms' products cancel:
 *
 * <pre>  t - r(x) - sum of (g_k'x - g_k'p / 2) >= 0,  with g_k the gradient of q_k at p  </pre>
 */
public final class TangentPlane implements Cut {
  private final ConvexSplit split;
  private final double[] p;

  /** The point has a value for each variable of the problem. */
  public TangentPlane(ConvexSplit split, double[] p) {
    this.split = split;
    this.p = p.clone();
    Inference.requireFinite(this.p);
  }

  @Override
  public Products products() {
    return split.products;
  }

  @Override
  public LinearConstraint on(Box box, ConstraintBuilder builder) {
    // An unbounded column with no square can only be cancelled from a proof, and only exactly.
    for (int j : split.flat) {
      if (Double.isInfinite(box.width(j))) return exactly();
    }
    builder.addMultiple(split.enclosedRest, split.enclosedRest.lower(), 1, 1);
    for (ConvexForm form : split.forms) form.addShift(pointOf(form), builder);
    return builder.nonnegative(this::write, List.of());
  }

  private LinearConstraint exactly() {
    Polynomial.Builder sum = new Polynomial.Builder().add(split.rest);
    for (ConvexForm form : split.forms) form.addShift(pointOf(form), sum);
    return LinearConstraint.of(this::write, sum.build(), Range.atLeast(BigFraction.ZERO));
  }

  private double[] pointOf(ConvexForm form) {
    double[] own = new double[form.variables.length];
    for (int i = 0; i < own.length; i++) own[i] = p[form.variables[i]];
    return own;
  }

  private void write(Transcript out, int sign) {
    out.use('C', split);
    for (ConvexForm form : split.forms) {
      for (int j : form.variables) {
        if (p[j] != 0) out.column(j).number(p[j]);
      }
    }
    out.word(";");
  }
}
