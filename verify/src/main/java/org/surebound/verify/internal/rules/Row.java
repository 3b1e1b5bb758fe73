package org.surebound.verify.internal.rules;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * A linear constraint that holds at every point which the search keeps and which meets the bounds
 * of its scope. As a cut it cannot follow the box, and is used wherever its scope holds.
 */
public final class Row extends LinearConstraint implements Cut {
  private final Products products;

  Row(Products products, LinearConstraint proved) {
    super(proved);
    this.products = products;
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
  public @Nullable Row on(Box box, ConstraintBuilder builder) {
    return holdsOn(box) ? this : null;
  }
}
