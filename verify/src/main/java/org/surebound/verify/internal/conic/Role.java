package org.surebound.verify.internal.conic;

/** What a feasible point of a {@link Formulation} proves about the user's minimisation. */
public enum Role {
  /** It is feasible there, so its objective is an upper bound. */
  PRIMAL,
  /** It is dual feasible, so its negated objective is a lower bound. */
  DUAL,
  /** It is a ray on which the objective falls, so the dual has no feasible point. */
  PRIMAL_RAY,
  /** It is a ray on which the dual objective grows, so there is no feasible point. */
  DUAL_RAY
}
