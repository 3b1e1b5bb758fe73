package org.surebound;

/**
 * Whether every feasible objective is {@linkplain Options#withBoundToProve(java.math.BigDecimal) at
 * least a given value}, or at most that value in a maximisation.
 */
public enum BoundAnswer {
  /** The dual bound has reached the value. That includes a model with no feasible point. */
  PROVED,
  /** A point that is proved feasible has an objective beyond the value. */
  REFUTED,
  /** The bounds show neither. */
  OPEN
}
