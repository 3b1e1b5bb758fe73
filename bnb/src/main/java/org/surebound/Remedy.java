package org.surebound;

/** A change that may close a gap which a solve has left open. */
public enum Remedy {
  /** More of what the {@link Limit} has run out of. */
  LONGER_RUN,
  /** {@link Options#withRelativeGap} or {@link Options#withAbsoluteGap}. */
  WIDER_GAP,
  /** {@link Options#withFeasibilityTolerance(double)}, or a larger one. */
  FEASIBILITY_TOLERANCE,
  /** Finite bounds on variables that have none. */
  BOUNDS
}
