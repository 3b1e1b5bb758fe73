package org.surebound.solvers.internal.lp;

/** Where a basis holds a constraint: a column's bounds, or a row. */
public enum Side {
  /** Nowhere: the column, or the row's slack, is basic. */
  INACTIVE,
  LOWER,
  UPPER,
  /** At zero, for want of a bound. */
  FREE;

  /** The side that a multiplier of this sign belongs to. */
  public static Side of(int sign) {
    return sign > 0 ? LOWER : UPPER;
  }

  /** The sign of a multiplier on this side, or 0. */
  public int sign() {
    return this == LOWER ? 1 : this == UPPER ? -1 : 0;
  }
}
