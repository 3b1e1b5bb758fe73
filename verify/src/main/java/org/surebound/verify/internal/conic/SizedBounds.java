package org.surebound.verify.internal.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import org.surebound.verify.internal.algebra.IntervalVector;

/**
 * Bounds from a guess that need not be feasible, given how large a solution of the other side is
 * (Theorems 1 and 2 of the VSDP paper). For any y with rows s in the dual, and a feasible x with
 * rows r, the two objectives add up to (s, x) + (y, r). Where s or y misses its cone, the sizes of
 * x and r limit how negative that can be.
 */
public final class SizedBounds {
  private final Formulation primal;
  private final Formulation dual;

  /** For a primal formulation and its dual. */
  SizedBounds(Formulation primal, Formulation dual) {
    this.primal = primal;
    this.dual = dual;
  }

  /** A lower bound on the minimum, from the sizes that the rows impose. It may be infinite. */
  double provedLower(double[] y) {
    return leastObjective(primal, ImpliedSizes.of(primal), dual, y);
  }

  /**
   * A lower bound on the minimum, if feasible points within these bounds come arbitrarily close to
   * it.
   *
   * @param bounds for each block of variables, on all coordinates and eigenvalues
   */
  public double lowerAssuming(double[] bounds, double[] y) {
    return leastObjective(
        primal, SolutionSizes.assumed(primal.problem().variables(), bounds), dual, y);
  }

  /**
   * An upper bound on the dual's maximum, if dual feasible points within these bounds come
   * arbitrarily close to it.
   *
   * @param bounds for each block of rows, on all coordinates and eigenvalues of its multipliers
   */
  public double upperAssuming(double[] bounds, double[] x) {
    return -leastObjective(
        dual, SolutionSizes.assumed(dual.problem().variables(), bounds), primal, x);
  }

  private static double leastObjective(
      Formulation bounded, SolutionSizes variables, Formulation other, double[] guess) {
    if (!BoxProof.isFinite(guess)) return NEGATIVE_INFINITY;
    IntervalVector point = IntervalVector.of(guess);
    SolutionSizes rows =
        SolutionSizes.within(bounded.problem().rows(), bounded.rowsOver(variables.box()));
    double products =
        addDown(variables.leastProduct(other.rowsOver(point)), rows.leastProduct(point));
    return subtractDown(products, other.objective(point).upper());
  }
}
