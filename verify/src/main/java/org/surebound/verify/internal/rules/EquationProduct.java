package org.surebound.verify.internal.rules;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * An equation times a variable, where every product has a column:
 *
 * <pre>  (a'z - b) x = sum of a_k w_k - b x = 0  </pre>
 */
public record EquationProduct(Multiplication multiplication) implements Cut {
  public EquationProduct {
    Inference.require(
        multiplication.row().isEquation() && multiplication.missing() == 0,
        "an equation whose products all have columns");
  }

  @Override
  public Products products() {
    return multiplication.row().products();
  }

  @Override
  public LinearConstraint on(Box box, ConstraintBuilder builder) {
    Row row = multiplication.row();
    for (int k = 0; k < row.size(); k++) {
      builder.add(multiplication.product(k), row.coefficient(k));
    }
    return builder
        .add(multiplication.variable(), new Interval(row.lower(), row.upper()).negate())
        .zero((out, sign) -> row.reason().write(out.column(multiplication.variable()), sign));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EquationProduct that && multiplication.equals(that.multiplication);
  }

  @Override
  public int hashCode() {
    return multiplication.hashCode();
  }
}
