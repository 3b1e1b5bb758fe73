package org.surebound.relaxations.internal.lp;

import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * Decides when the interior-point method takes over from the simplex method: once a solve has cost
 * as much as that is expected to. So no solve costs much more than twice what the better of the two
 * would, and a short one never notices.
 */
final class BarrierSchedule {
  private static final long LEAST_PRICE = 10_000_000;

  /** The price is first guessed from the numbers of rows and columns. */
  private static final long WORK_PER_CONSTRAINT = 1_500;

  /** An attempt may cost this many times the price, which rises as much if it fails. */
  private static final int OVERRUN = 3;

  private final LpSolver solver;
  private final BooleanSupplier stop;
  private final Statistics.Meter attempts;
  private final boolean wanted;

  /** About the work of a solve by interior point, crossover and the last pivots. */
  private long price;

  /** Long solves come in runs, as in rounds of cuts, so after one the wait is halved. */
  private boolean lastWasLong;

  BarrierSchedule(
      LpSolver solver, BooleanSupplier stop, Predicate<String> techniques, Statistics statistics) {
    this.solver = solver;
    this.stop = stop;
    attempts = statistics.meter("LP barrier");
    wanted = techniques.test(attempts.name());
  }

  /**
   * Solves to the end.
   *
   * @param simplex goes on from the last basis, within an allowance of work
   */
  LpSolution solve(int constraints, LongFunction<LpSolution> simplex) {
    if (!wanted) return simplex.apply(Long.MAX_VALUE);
    price = Math.max(price, Math.max(LEAST_PRICE, WORK_PER_CONSTRAINT * constraints));
    while (true) {
      long wait = lastWasLong ? price / 2 : price;
      long start = solver.work();
      LpSolution solution = simplex.apply(wait);
      lastWasLong = false;
      boolean overdue =
          solution.status() == LpSolution.Status.STOPPED && solver.work() - start > wait;
      if (!overdue || stop.getAsBoolean()) return solution;
      start = solver.work();
      boolean crossed = attempts.measure(() -> solver.startFromInterior(OVERRUN * price, stop));
      // An interrupted crossover has no bound to give.
      if (stop.getAsBoolean()) return solution;
      if (crossed) {
        solution = simplex.apply(Long.MAX_VALUE);
        price = solver.work() - start;
        lastWasLong = true;
        return solution;
      }
      price *= OVERRUN;
    }
  }
}
