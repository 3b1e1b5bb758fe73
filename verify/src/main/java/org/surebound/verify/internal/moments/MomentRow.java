package org.surebound.verify.internal.moments;

import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A linear constraint on the unknowns of one box, which holds at every point there that the search
 * keeps. The row of the objective has the same form, but is no constraint.
 */
public final class MomentRow extends LinearConstraint {
  final Moments moments;
  final boolean isObjective;

  MomentRow(Moments moments, LinearConstraint proved) {
    this(moments, proved, false);
  }

  private MomentRow(Moments moments, LinearConstraint form, boolean isObjective) {
    super(form);
    this.moments = moments;
    this.isObjective = isObjective;
  }

  /** Its a'u, less some number between its sides, is the objective. */
  static MomentRow ofObjective(Moments moments, LinearConstraint form) {
    return new MomentRow(moments, form, true);
  }

  /** About the most that a'u can be. */
  public double reach() {
    double sum = 0;
    for (int k = 0; k < size(); k++) sum += coefficient(k).magnitude();
    return sum;
  }
}
