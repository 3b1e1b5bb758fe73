package org.surebound.solvers.internal.lp;

/**
 * What a solver believes about {@code min c'x}.
 *
 * @param objective the value at {@code point}
 * @param point one value a column
 * @param multipliers one value y a row, with reduced costs {@code c - A'y}: positive where the
 *     row's lower side holds the optimum, negative where its upper side does, and exactly zero on a
 *     row whose slack is basic
 */
public record LpSolution(Status status, double objective, double[] point, double[] multipliers) {
  /** How a solve ended, and what the arrays then hold. */
  public enum Status {
    /** Point and multipliers are optimal within tolerances. */
    OPTIMAL,
    /** The multipliers are dual feasible and give a bound above the cut-off. */
    CUT_OFF,
    /** The multipliers are a Farkas ray: with c = 0 they give a positive bound. */
    INFEASIBLE,
    /** The point is feasible and lies far along a ray on which the objective falls. */
    UNBOUNDED,
    /** A limit ended the solve. The arrays hold the last iterate. */
    STOPPED,
    /** Numerical trouble. The arrays have the right lengths and no meaning. */
    FAILED
  }
}
