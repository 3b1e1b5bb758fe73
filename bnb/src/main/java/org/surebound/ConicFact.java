package org.surebound;

/**
 * Something that may be proved about a conic problem and its dual. A fact that a result does not
 * list may still be true.
 */
public enum ConicFact {
  /** Some feasible point is in the interior of every cone: Slater's condition. */
  STRICTLY_FEASIBLE,

  /** The same holds for the dual. */
  DUAL_STRICTLY_FEASIBLE,

  /** The dual has no feasible point. */
  DUAL_INFEASIBLE,

  /** The problem and its dual have the same finite value. */
  STRONG_DUALITY
}
