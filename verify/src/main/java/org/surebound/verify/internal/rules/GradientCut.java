package org.surebound.verify.internal.rules;

import java.util.Arrays;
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
 * The tangent plane of a convex form at any finite p:
 *
 * <pre>  q(x - p) = sum of c_k (w_k - p_j x_i - p_i x_j + p_i p_j) >= 0  </pre>
 */
public final class GradientCut implements Cut {
  private final ConvexForm form;
  private final double[] p;

  /** The point has a value for each of the form's variables. */
  public GradientCut(ConvexForm form, double[] p) {
    this.form = form;
    this.p = p.clone();
    Inference.require(p.length == form.variables.length, "a value for each variable");
    Inference.requireFinite(this.p);
  }

  @Override
  public Products products() {
    return form.products;
  }

  @Override
  public LinearConstraint on(Box box, ConstraintBuilder builder) {
    // An unbounded column can only be cancelled from a proof if its coefficient is known exactly.
    if (Arrays.stream(form.variables).anyMatch(j -> Double.isInfinite(box.width(j)))) {
      return exactly();
    }
    form.addProducts(builder);
    form.addShift(p, builder);
    return builder.nonnegative(this::write, List.of());
  }

  private LinearConstraint exactly() {
    Polynomial.Builder sum = new Polynomial.Builder();
    form.addShift(p, sum.add(form.products.linearize(form.polynomial())));
    return LinearConstraint.of(this::write, sum.build(), Range.atLeast(BigFraction.ZERO));
  }

  private void write(Transcript out, int sign) {
    out.use('M', form);
    for (int k = 0; k < p.length; k++) out.offset(form.variables[k], p[k]);
  }
}
