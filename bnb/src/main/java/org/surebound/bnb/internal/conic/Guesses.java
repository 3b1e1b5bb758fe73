package org.surebound.bnb.internal.conic;

import java.util.List;

/**
 * What a solver believes about a problem and its dual.
 *
 * @param primal ever better guesses at the variables, with the answer last; empty if there is none
 * @param dual the same for the multipliers of the rows
 */
public record Guesses(
    List<double[]> primal, List<double[]> dual, boolean primalInfeasible, boolean dualInfeasible) {
  static final Guesses NONE = new Guesses(List.of(), List.of(), false, false);

  /** One answer, with no opinion on it. */
  public static Guesses of(double[] variables, double[] multipliers) {
    return new Guesses(List.of(variables), List.of(multipliers), false, false);
  }

  /** The same guesses, seen from the dual. */
  Guesses swapped() {
    return new Guesses(dual, primal, dualInfeasible, primalInfeasible);
  }

  /** The last guess of a trail that is not empty. */
  public static double[] answer(List<double[]> trail) {
    return trail.get(trail.size() - 1);
  }
}
