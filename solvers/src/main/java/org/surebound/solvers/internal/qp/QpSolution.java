package org.surebound.solvers.internal.qp;

/**
 * Where a solve has ended.
 *
 * @param point finite, and within the bounds
 * @param multipliers positive for a row at its lower side; a Farkas ray if it is infeasible
 * @param reducedCosts {@code H x + c - A'y}
 */
public record QpSolution(
    Status status, double[] point, double[] multipliers, double[] reducedCosts) {
  /** What the solver believes. An optimum may be inexact where the objective is nearly flat. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    STOPPED
  }
}
