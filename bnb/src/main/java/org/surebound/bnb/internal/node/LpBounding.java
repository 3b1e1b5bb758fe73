package org.surebound.bnb.internal.node;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.Node;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.LpRelaxation;
import org.surebound.relaxations.internal.cuts.Cut;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;

/** Bounds and tightens one worker's boxes by LP, for as long as that keeps shrinking them. */
final class LpBounding {
  /** How hard to work on a box: how often to go round, and how long to cut each time. */
  private record Effort(int passes, LpRelaxation.Effort cutting) {}

  private static final Effort AT_ROOT = new Effort(10, new LpRelaxation.Effort(100, 6));
  private static final Effort IN_TREE = new Effort(3, new LpRelaxation.Effort(3, 1));

  private final LpRelaxation relaxation;
  private final Pruning pruning;
  private final PrimalSearch primal;
  private final BooleanSupplier stop;
  private final ObbtSchedule obbtSchedule;
  private final RootCuts rootCuts;
  private final Shrinkage shrinkage;

  LpBounding(
      Lifting lifting,
      LpRelaxation relaxation,
      Pruning pruning,
      PrimalSearch primal,
      ObbtSchedule obbtSchedule,
      RootCuts rootCuts,
      BooleanSupplier stop) {
    this.relaxation = relaxation;
    this.pruning = pruning;
    this.primal = primal;
    this.stop = stop;
    this.obbtSchedule = obbtSchedule;
    this.rootCuts = rootCuts;
    this.shrinkage = new Shrinkage(lifting);
  }

  /** One quick LP. Returns its guess, or null if the box has closed. */
  @Nullable Guess begin(Box box) {
    return relax(box, IN_TREE);
  }

  /** Goes on from there. Returns the last guess, or null if the box has closed. */
  @Nullable Guess finish(Node node, Box box, Guess first) {
    Effort effort = node.isRoot() ? AT_ROOT : IN_TREE;
    Guess guess = first;
    for (int pass = 1; guess != null; pass++) {
      // The root has a point before it cuts at length.
      boolean opening = node.isRoot() && pass == 1;
      primal.search(box, guess, opening);
      if (pruning.closesByPropagation(box)) return null;
      if (pass == effort.passes() || stop.getAsBoolean()) break;
      boolean touched = offerTangents(guess, box);
      if (!opening && !touched && !shrinkage.isLarge(box)) {
        tightenByOptimizing(node, box, guess);
        if (pruning.closesByPropagation(box)) return null;
        if (!shrinkage.outdates(guess, box)) break;
      }
      guess = relax(box, effort);
    }
    if (guess == null || !node.isRoot()) return guess;
    Guess last = rootCuts.cut(box, guess);
    return pruning.isClosed(box) ? null : last;
  }

  private boolean offerTangents(Guess guess, Box box) {
    return primal
        .takeBestRecent()
        .map(point -> relaxation.offerTangentsAt(point.values(), guess, box))
        .orElse(false);
  }

  private @Nullable Guess relax(Box box, Effort effort) {
    shrinkage.remember(box);
    Guess guess = relaxation.solve(box, pruning.cutoff(), effort.cutting());
    return pruning.isClosed(box) ? null : guess;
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

  /** Has those of the cuts that a guess violates added for the next box. */
  void offer(List<Cut> cuts, Guess guess, Box box) {
    relaxation.offerViolated(cuts, guess, box);
  }

  double objectiveAt(Guess guess) {
    return relaxation.objectiveAt(guess);
  }

  long work() {
    return relaxation.work() + pruning.work();
  }
}
