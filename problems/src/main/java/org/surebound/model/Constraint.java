package org.surebound.model;

import org.surebound.model.internal.Range;
import org.surebound.model.internal.graph.FormulaText;

/**
 * A condition on variables, made by {@link Expression#le(double)} and its kin. It has no effect
 * until it is passed to {@link Model#add}.
 */
public final class Constraint {
  final Expression body;
  final Range range;

  Constraint(Expression body, Range range) {
    this.body = body;
    this.range = range;
  }

  @Override
  public String toString() {
    return FormulaText.within(body.toString(), range);
  }
}
