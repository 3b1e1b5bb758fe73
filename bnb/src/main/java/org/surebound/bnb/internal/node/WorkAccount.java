package org.surebound.bnb.internal.node;

import java.util.function.DoubleSupplier;

/** Lets a technique spend a share of the search's work, beyond an allowance. */
final class WorkAccount {
  private final double share;
  private final DoubleSupplier searchWork;
  private double spent;

  WorkAccount(double share, DoubleSupplier searchWork) {
    this.share = share;
    this.searchWork = searchWork;
  }

  boolean affords(double work, double allowance) {
    return spent + work <= allowance + share * searchWork.getAsDouble();
  }

  void charge(double work) {
    spent += work;
  }
}
