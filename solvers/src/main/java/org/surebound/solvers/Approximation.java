package org.surebound.solvers;

import java.util.List;

/**
 * What a solver believes about a {@link ConicProgram}.
 *
 * @param outcome how the solve ended
 * @param iterates the answer last, and before it any earlier iterates that the solver cares to
 *     keep, oldest first. Those that satisfy the equations deep inside the cones let a slightly
 *     infeasible answer be repaired without another solve. Empty if there is no answer.
 */
public record Approximation(Outcome outcome, List<Iterate> iterates) {
  /** How a solve ended. */
  public enum Outcome {
    /** The answer is as near to optimal as the solver could get. */
    SOLVED,
    /** The answer's y is, or lies far along, a ray on which the dual objective grows. */
    PRIMAL_INFEASIBLE,
    /** The answer's x is, or lies far along, a ray on which the primal objective falls. */
    DUAL_INFEASIBLE,
    /** The solver was told to stop. */
    STOPPED
  }

  /** Copies the list. */
  public Approximation {
    iterates = List.copyOf(iterates);
  }
}
