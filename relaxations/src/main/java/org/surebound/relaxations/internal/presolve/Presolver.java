package org.surebound.relaxations.internal.presolve;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.presolve.MutableProblem;

/**
 * Runs the techniques of presolve in rounds, for as long as a round finds enough. Each pass is
 * linear in the nonzeros, and the rounds are few.
 */
public final class Presolver {
  private static final int MOST_ROUNDS = 25;

  /** Another round follows one that has made a reduction for each so many rows and columns. */
  private static final int LINES_PER_REDUCTION = 1000;

  private final FloatingProblem problem;
  private final Predicate<String> techniques;
  private final Statistics statistics;

  private Presolver(FloatingProblem problem, Predicate<String> techniques, Statistics statistics) {
    this.problem = problem;
    this.techniques = techniques;
    this.statistics = statistics;
  }

  /**
   * Reduces the problem. When told to stop it keeps what it has.
   *
   * @param techniques tells by its name whether to use one
   */
  public static void reduce(
      MutableProblem problem,
      Predicate<String> techniques,
      BooleanSupplier stop,
      Statistics statistics) {
    if (stop.getAsBoolean()) return;
    new Presolver(new FloatingProblem(problem, stop), techniques, statistics).run();
  }

  /** The bounds of continuous variables come late, since they get in the way of dual arguments. */
  private void run() {
    boolean late = false;
    for (int round = 0; round < MOST_ROUNDS && !problem.isOver(); round++) {
      long before = problem.made;
      for (Technique technique : Technique.values()) {
        if (late || !technique.isLate) run(technique, late);
      }
      boolean enough =
          (problem.made - before) * LINES_PER_REDUCTION > (long) problem.rows() + problem.columns();
      if (late && !enough) break;
      late |= !enough || round >= MOST_ROUNDS / 2;
    }
    // The last round may have left rows with nothing in them.
    run(Technique.REDUNDANT_ROWS, true);
  }

  private void run(Technique technique, boolean late) {
    if (!techniques.test(technique.label)) return;
    long start = System.nanoTime();
    long proposed = problem.proposed;
    long made = problem.made;
    problem.refresh();
    if (problem.isOver()) return;
    switch (technique) {
      case BOUNDS -> new BoundTightening(problem, late).run();
      case REDUNDANT_ROWS -> RedundantRows.run(problem);
      case DUAL_FIXING -> new DualFixing(problem).run();
      case AGGREGATION -> new Aggregator(problem, false, false).run();
      case FACTORS -> new Aggregator(problem, true, false).run();
      case RANGES -> new Aggregator(problem, true, true).run();
      case COEFFICIENTS -> CoefficientTightening.run(problem);
      case PARALLEL_ROWS -> ParallelRows.run(problem);
      case DOMINATED_COLUMNS -> new DominatedColumns(problem).run();
      case IMPLIED_INTEGERS -> new ImpliedIntegers(problem).run();
    }
    statistics
        .meter(technique.label)
        .add(problem.proposed - proposed, problem.made - made, System.nanoTime() - start);
  }

  /** In the order of a round. */
  private enum Technique {
    BOUNDS("bound tightening", false),
    REDUNDANT_ROWS("redundant rows", false),
    PARALLEL_ROWS("parallel rows", false),
    DUAL_FIXING("dual fixing", false),
    AGGREGATION("substitution", false),
    COEFFICIENTS("coefficient tightening", false),
    FACTORS("substitution of factors", true),
    RANGES("substitution from ranges", true),
    DOMINATED_COLUMNS("dominated columns", true),
    IMPLIED_INTEGERS("implied integers", true);

    final String label;
    final boolean isLate;

    Technique(String label, boolean isLate) {
      this.label = label;
      this.isLate = isLate;
    }
  }
}
