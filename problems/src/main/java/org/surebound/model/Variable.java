package org.surebound.model;

import org.surebound.model.internal.Polynomial;

/** An unknown of one {@link Model}. */
public final class Variable extends Expression {
  private final String name;
  private final int index;

  Variable(Model model, String name, int index) {
    super(Sum.of(model, Polynomial.variable(index)));
    this.name = name;
    this.index = index;
  }

  /** The name, which no other variable of the model has. */
  public String name() {
    return name;
  }

  /** The position in {@link Model#variables()}. */
  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
