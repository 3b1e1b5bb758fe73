package org.surebound.verify.internal.moments;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * An inference rule over the moments of any box, with its parameters. Cuts are equal if they agree.
 */
public sealed interface MomentCut permits Triangle, Pentagon, RowTimesBound {
  /**
   * Its constraint, or null if the relaxation lacks one of its unknowns. That becomes a {@link
   * MomentRow} only through {@link Shor#apply}.
   */
  @Nullable LinearConstraint on(Shor shor, ConstraintBuilder form);

  /**
   * What the cut becomes if one of its columns has been fixed.
   *
   * @param end 1 or -1 for a column that is fixed at that end, and else 0
   */
  default MomentCut after(IntUnaryOperator end) {
    return this;
  }
}
