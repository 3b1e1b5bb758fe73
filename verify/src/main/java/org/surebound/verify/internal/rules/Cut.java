package org.surebound.verify.internal.rules;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * An inference rule with its parameters. One that uses bounds is applied again on each new box, so
 * it keeps its place in the LP and tightens as the box shrinks. Cuts are immutable. Their
 * constructors refuse parameters for which the rule would not hold.
 */
public sealed interface Cut
    permits McCormick,
        RowProduct,
        EquationProduct,
        Tangent,
        SquareCut,
        GradientCut,
        TangentPlane,
        ConeCut,
        PerspectiveCut,
        Estimator,
        Secant,
        QuotientEnvelope,
        FixedCut,
        Row {
  /** The columns that it is about. */
  Products products();

  /**
   * Its constraint on this box, or null if a bound that it needs is infinite. That becomes a {@link
   * Row} only through {@link Inference}.
   */
  @Nullable LinearConstraint on(Box box, ConstraintBuilder builder);

  /** Whether a smaller box may give it a better constraint. No proof depends on the answer. */
  default boolean followsBox() {
    return true;
  }
}
