package org.surebound.bnb.internal.conic;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.SolverException;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.ConicFindings;
import org.surebound.verify.internal.conic.FeasibleBox;

/** What the searches for one conic problem share: the solver, the limits and the findings. */
final class Workshop {
  private final ConicFindings findings;
  private final ConicSolver solver;
  private final int threads;
  private final Stops stops;
  private final Statistics statistics;
  private final Consumer<ConicFindings> listener;
  private int furtherSolves;

  Workshop(
      ConicFindings findings,
      ConicSolver solver,
      int threads,
      Stops stops,
      Statistics statistics,
      Consumer<ConicFindings> listener) {
    this.findings = findings;
    this.solver = solver;
    this.threads = threads;
    this.stops = stops;
    this.statistics = statistics;
    this.listener = listener;
  }

  ConicFindings findings() {
    return findings;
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
    findings.accept(point);
    listener.accept(findings);
  }

  Guesses solve(ConicProblem problem, Supplier<ConicProblem> dual) {
    return Guesses.by(solver, problem, dual, threads, stops.search());
  }

  /** Solves a problem that serves a proof, and counts it under this name. */
  Guesses solveFor(String purpose, ConicProblem problem) {
    furtherSolves++;
    try {
      return meter(purpose).measure(() -> solve(problem, problem::dual), Guesses::hasAnswer);
    } catch (SolverException failure) {
      // These problems are harder than the user's, and what is proved so far must not be lost.
      return Guesses.NONE;
    }
  }

  int furtherSolves() {
    return furtherSolves;
  }
}
