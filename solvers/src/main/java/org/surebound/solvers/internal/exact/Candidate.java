package org.surebound.solvers.internal.exact;

import org.surebound.model.internal.linear.RationalVector;

/** A vector that may prove something about an {@link IntegerLp}. */
public record Candidate(Kind kind, RationalVector vector) {
  /** What the vector is meant to be. */
  public enum Kind {
    /** A feasible point. */
    POINT,
    /** Multipliers of the rows that bound the minimum. */
    MULTIPLIERS,
    /** Multipliers of the rows that contradict the bounds. */
    FARKAS_RAY,
    /** A feasible direction in which the objective falls. */
    RAY
  }
}
