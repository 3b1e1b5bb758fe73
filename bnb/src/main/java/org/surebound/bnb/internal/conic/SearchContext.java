package org.surebound.bnb.internal.conic;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.SolverException;
import org.surebound.solvers.internal.precise.PreciseSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.PrimalDualProof;

/** What the searches for one conic problem share: the solver, the limits and the proof. */
final class SearchContext {
  /** The allowance for all solves in multiple precision, in products of double-doubles. */
  private static final double PRECISE_WORK = 4e9;

  private final PrimalDualProof proof;
  private final ConicSolver solver;
  private final PreciseSolver precise;
  private final Settings settings;
  private final StopSignals stops;
  private final Statistics statistics;
  private final Consumer<PrimalDualProof> listener;
  private int furtherSolves;

  SearchContext(
      PrimalDualProof proof,
      ConicSolver solver,
      Settings settings,
      StopSignals stops,
      Statistics statistics,
      Consumer<PrimalDualProof> listener) {
    this.proof = proof;
    this.solver = solver;
    this.settings = settings;
    this.precise = new PreciseSolver(PRECISE_WORK, stops.search());
    this.stops = stops;
    this.statistics = statistics;
    this.listener = listener;
  }

  PrimalDualProof proof() {
    return proof;
  }

  boolean isStopped() {
    return stops.search().getAsBoolean();
  }

  /** Whether even the proof of the last iterate has to end. */
  boolean isOverdue() {
    return stops.lastProof().getAsBoolean();
  }

  /** An allowance of work that also ends with the run. */
  Budget budget(long work) {
    return new Budget(work, stops.search());
  }

  Statistics.Meter meter(String name) {
    return statistics.meter(name);
  }

  void report(FeasibleBox point) {
    proof.accept(point);
    listener.accept(proof);
  }

  ConicIterates solve(ConicProblem problem, Supplier<ConicProblem> dual) {
    return ConicIterates.by(solver, problem, dual, settings.threads(), stops.search());
  }

  /** Solves a problem that serves a proof, and counts it under this name. */
  ConicIterates solveFor(String purpose, ConicProblem problem) {
    furtherSolves++;
    try {
      return meter(purpose).measure(() -> solve(problem, problem::dual), ConicIterates::hasAnswer);
    } catch (SolverException failure) {
      // These problems are harder than the user's, and what is proved so far must not be lost.
      return ConicIterates.NONE;
    }
  }

  /** Solves with so many doubles to a number, if the problem is small enough for that. */
  Optional<PreciseSolver.Iterates> solvePrecisely(
      ConicProblem problem, int limbs, PreciseSolver.Goal goal) {
    if (!uses(ConicSearch.PRECISE) || !precise.affords(problem, limbs)) return Optional.empty();
    furtherSolves++;
    return Optional.of(
        meter(ConicSearch.PRECISE)
            .measure(
                () -> precise.solve(problem, limbs, goal),
                found -> !found.primal().feasible().isEmpty()));
  }

  boolean uses(String technique) {
    return settings.uses(technique);
  }

  int furtherSolves() {
    return furtherSolves;
  }
}
