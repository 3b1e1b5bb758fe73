package org.surebound.bnb.internal.conic;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.solvers.ConicSolver;

/**
 * What a solver believes about a problem and its dual.
 *
 * @param primal ever better guesses at the variables, with the answer last; empty if there is none
 * @param dual the same for the multipliers of the rows
 */
public record Guesses(
    List<double[]> primal, List<double[]> dual, boolean primalInfeasible, boolean dualInfeasible) {
  public static final Guesses NONE = new Guesses(List.of(), List.of(), false, false);

  /** Hands a solver a minimisation or its dual, whichever is smaller. */
  public static Guesses by(
      ConicSolver solver,
      ConicProblem problem,
      Supplier<ConicProblem> dual,
      int threads,
      BooleanSupplier stop) {
    if (stop.getAsBoolean()) return NONE;
    return StandardForm.prefersDual(problem)
        ? new StandardForm(dual.get()).solve(solver, threads, stop).swapped()
        : new StandardForm(problem).solve(solver, threads, stop);
  }

  public boolean hasAnswer() {
    return !primal.isEmpty();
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
