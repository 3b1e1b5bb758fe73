package org.surebound.verify.internal.bounds;

/**
 * No feasible point of some box has an objective below {@link #value}, other than points that an
 * incumbent already beats. Positive infinity proves the box empty.
 */
public final class ProvedBound {
  private final double value;

  ProvedBound(double value) {
    this.value = value;
  }

  public double value() {
    return value;
  }
}
