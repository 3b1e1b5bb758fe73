package org.surebound;

/** What a solve has proved. The bounds of {@link Result#optimum} hold under every status. */
public enum Status {
  /** A feasible point is proved to exist, and the bounds are within the requested gap. */
  OPTIMAL,
  /** No feasible point exists. */
  INFEASIBLE,
  /** The objective improves without end along a feasible ray. */
  UNBOUNDED,
  /** A limit on time, nodes or memory, or a cancellation ended the search. */
  LIMIT,
  /** The gap cannot be closed, for the reason that {@link Result#explanation} gives. */
  UNPROVED
}
