package org.surebound.bnb.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.LpRelaxation;
import org.surebound.relaxations.internal.Propagation;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.FixedRows;
import org.surebound.verify.internal.points.ProvedPoint;

/** Shrinks one box and looks for points in it, until it is closed or has to be split. */
final class NodeProcessor {
  /** How hard to work on a box: how often to go round, and how long to cut each time. */
  private record Effort(int passes, LpRelaxation.Effort cutting) {}

  private static final Effort AT_ROOT = new Effort(10, new LpRelaxation.Effort(100, 6));
  private static final Effort IN_TREE = new Effort(3, new LpRelaxation.Effort(3, 1));

  private final int variables;
  private final Propagation propagation;
  private final FixedRows fixedRows;
  private final LpRelaxation relaxation;
  private final PrimalSearch primal;
  private final Branching branching;
  private final Incumbent incumbent;
  private final Gap gap;
  private final BooleanSupplier stop;
  private final ObbtSchedule obbtSchedule;
  private final Shrinkage shrinkage;
  private final Statistics.Meter propagations;

  NodeProcessor(
      Lifting lifting,
      LpRelaxation relaxation,
      PrimalSearch primal,
      Branching branching,
      Incumbent incumbent,
      Gap gap,
      BooleanSupplier stop,
      Statistics statistics) {
    this.variables = lifting.variables();
    this.propagation = new Propagation(lifting);
    this.fixedRows = new FixedRows(lifting.problem());
    this.relaxation = relaxation;
    this.primal = primal;
    this.branching = branching;
    this.incumbent = incumbent;
    this.gap = gap;
    this.stop = stop;
    this.obbtSchedule = new ObbtSchedule(stop, statistics);
    this.shrinkage = new Shrinkage(lifting);
    this.propagations = statistics.meter("propagation");
  }

  Outcome process(Node node, Box box) {
    Guess guess = shrink(node, box);
    if (guess == null) return new Outcome.Pruned(box.bound());
    Optional<Split> split = branching.choose(box, guess);
    if (split.isEmpty()) {
      fixedRows.narrow(box);
      if (isClosed(box)) return new Outcome.Pruned(box.bound());
      split = branching.chooseBlindly(box, guess);
    }
    if (split.isPresent()) return new Outcome.Divided(split.get());
    primal.tryLastPoint(box, guess);
    return isClosed(box)
        ? new Outcome.Pruned(box.bound())
        : new Outcome.Undecided(Impasse.at(box, variables));
  }

  /** Returns the LP's last guess, or null if the box has closed. */
  private @Nullable Guess shrink(Node node, Box box) {
    Effort effort = node.isRoot() ? AT_ROOT : IN_TREE;
    // Even the root begins with a quick LP, so that it has a point before it cuts at length.
    Guess guess = closesByPropagation(box) ? null : relax(box, IN_TREE);
    if (node.branch() != null) {
      branching.learn(node.branch(), node.bound(), box.bound().value(), incumbent.upper());
    }
    for (int pass = 1; guess != null; pass++) {
      boolean opening = node.isRoot() && pass == 1;
      primal.search(box, guess, opening, work());
      if (closesByPropagation(box)) return null;
      if (pass == effort.passes() || stop.getAsBoolean()) break;
      if (!opening && !shrinkage.isLarge(box)) {
        tightenByOptimizing(node, box, guess);
        if (closesByPropagation(box)) return null;
        if (!shrinkage.outdates(guess, box)) break;
      }
      guess = relax(box, effort);
    }
    return guess;
  }

  private @Nullable Guess relax(Box box, Effort effort) {
    shrinkage.remember(box);
    Guess guess = relaxation.solve(box, gap.cutoffFor(incumbent.upper()), effort.cutting());
    return isClosed(box) ? null : guess;
  }

  private void tightenByOptimizing(Node node, Box box, Guess guess) {
    obbtSchedule.runIfDue(
        node,
        box,
        guess,
        work(),
        budget -> {
          relaxation.tightenByOptimizing(box, guess, budget);
          return shrinkage.isLarge(box);
        });
  }

  private boolean closesByPropagation(Box box) {
    ProvedPoint best = incumbent.findings().point();
    if (best != null) box.cutOff(best);
    if (!isClosed(box)) propagations.measure(() -> propagation.tighten(box));
    return isClosed(box);
  }

  private boolean isClosed(Box box) {
    return gap.closes(box.bound().value(), incumbent.upper());
  }

  private long work() {
    return relaxation.work() + propagation.work();
  }
}
