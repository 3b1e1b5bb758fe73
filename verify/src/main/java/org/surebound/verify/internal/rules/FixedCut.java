package org.surebound.verify.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/** A linear form in the columns that a rule has proved not negative, or zero, within a scope. */
final class FixedCut implements Cut {
  private final Products products;
  private final Polynomial form;
  private final Reason reason;

  /** Null for an equation, which holds everywhere. */
  private final @Nullable List<Bound> scope;

  FixedCut(Products products, Polynomial form, Reason reason, @Nullable List<Bound> scope) {
    this.products = products;
    this.form = form;
    this.reason = reason;
    this.scope = scope;
  }

  @Override
  public Products products() {
    return products;
  }

  @Override
  public boolean followsBox() {
    return false;
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    if (scope != null && !scope.stream().allMatch(bound -> bound.holdsOn(box))) return null;
    builder.addConstant(Interval.of(form.constantTerm()));
    for (int term = form.firstOfDegree(1); term < form.size(); term++) {
      builder.add(form.factor(term, 0), Interval.of(form, term));
    }
    return scope == null ? builder.zero(reason) : builder.nonnegative(reason, scope);
  }
}
