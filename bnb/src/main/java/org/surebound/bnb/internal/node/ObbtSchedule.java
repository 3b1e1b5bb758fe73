package org.surebound.bnb.internal.node;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.forms.Box;

/**
 * Decides when OBBT runs. It has a fixed allowance at the root. In the tree it has a share of all
 * work that follows its recent success, and waits until integer branching is done.
 */
final class ObbtSchedule {
  private static final long WORK_AT_ROOT = 600_000_000;
  private static final long WORK_PER_ROOT_PASS = WORK_AT_ROOT / 2;
  private static final long WORK_PER_NODE = 20_000_000;

  /** The share of work when every run succeeds, and when none does. */
  private static final double GREATEST_SHARE = 0.15;

  private static final double LEAST_SHARE = 0.015;

  /** The weight of the latest run in the success rate. */
  private static final double LEARNING_RATE = 0.05;

  private final BooleanSupplier stop;
  private final Statistics.Meter runs;
  private final boolean wanted;
  private long spent;
  private double successRate = 1;
  private boolean justFailed;

  ObbtSchedule(Settings settings, BooleanSupplier stop, Statistics statistics) {
    this.stop = stop;
    this.runs = statistics.meter("OBBT");
    this.wanted = settings.uses(runs.name());
  }

  /**
   * Runs OBBT if it is due.
   *
   * @param obbt works within a budget, and returns whether that was worth it
   */
  void runIfDue(
      Node node, Box box, RelaxationSolution guess, long totalWork, Predicate<Budget> obbt) {
    long allowance =
        node.isRoot()
            ? Math.min(WORK_PER_ROOT_PASS, WORK_AT_ROOT - spent)
            : allowanceInTree(box, guess, totalWork);
    if (allowance <= 0 || !wanted) return;
    Budget budget = new Budget(allowance, stop);
    boolean success = runs.measure(() -> obbt.test(budget));
    spent += budget.spent();
    justFailed = !success;
    successRate += LEARNING_RATE * ((success ? 1 : 0) - successRate);
  }

  boolean hasJustFailed() {
    return justFailed;
  }

  private long allowanceInTree(Box box, RelaxationSolution guess, long totalWork) {
    double share = Math.max(LEAST_SHARE, GREATEST_SHARE * successRate);
    boolean due = spent < share * totalWork && !guess.hasFractional(box);
    return due ? WORK_PER_NODE : 0;
  }
}
