package org.surebound.bnb.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.integer.CutPool;
import org.surebound.relaxations.internal.integer.IntegerSeparator;
import org.surebound.relaxations.internal.integer.LpVertex;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Row;

/** Rounds of integer cuts: many on the root, and a few in the tree while they pay. */
final class CuttingRounds {
  private static final int MOST_ROUNDS = 50;

  /** A round stalls if it gains less than this share of what all have gained. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MOST_STALLS = 3;

  /** What a separator may spend in one round. */
  private static final long WORK_PER_ROUND = 2_000_000;

  /** What all rounds on the root may spend, with their LPs. */
  private static final long WORK_AT_ROOT = 300_000_000;

  private static final LpRelaxation.Effort EFFORT = new LpRelaxation.Effort(2, 1);

  private static final LpRelaxation.Effort NO_CUTS = new LpRelaxation.Effort(0, 1);

  private static final double SHARE_IN_TREE = 0.02;

  private record MeteredCuts(IntegerSeparator separator, Statistics.Meter meter) {}

  private final LpRelaxation relaxation;
  private final CutPool pool;
  private final NodePropagator propagator;
  private final BooleanSupplier stop;
  private final List<MeteredCuts> separators = new ArrayList<>();
  private long spent;
  private long spentInTree = 1;

  CuttingRounds(
      List<IntegerSeparator> wanted,
      LpRelaxation relaxation,
      CutPool pool,
      NodePropagator propagator,
      BooleanSupplier stop,
      Statistics statistics) {
    this.relaxation = relaxation;
    this.pool = pool;
    this.propagator = propagator;
    this.stop = stop;
    for (IntegerSeparator next : wanted) {
      separators.add(new MeteredCuts(next, statistics.meter(next.name())));
    }
  }

  /** Returns the last guess. The box may have closed. */
  RelaxationSolution cutRoot(Domain root, RelaxationSolution start) {
    if (separators.isEmpty() || !start.hasFractional(root)) return start;
    long limit = work() + WORK_AT_ROOT;
    RelaxationSolution guess = relaxation.solve(root, propagator.cutoff(), EFFORT);
    double first = relaxation.objectiveAt(guess);
    int stalls = 0;
    for (int round = 0; round < MOST_ROUNDS && stalls < MOST_STALLS && work() < limit; round++) {
      if (propagator.isClosed(root) || !separate(guess, root)) break;
      double before = relaxation.objectiveAt(guess);
      if (propagator.closesByPropagation(root)) break;
      guess = relaxation.solve(root, propagator.cutoff(), EFFORT);
      double after = relaxation.objectiveAt(guess);
      stalls =
          after - before > LEAST_GAIN * (after - first) + 1e-9 * Math.abs(after) ? 0 : stalls + 1;
    }
    pool.settleOn(relaxation.cuts());
    return guess;
  }

  /** One round on a box of the tree, with cuts that hold on its root, if that is due. */
  RelaxationSolution cutIfDue(Domain domain, Box root, RelaxationSolution start) {
    if (separators.isEmpty() || spentInTree > SHARE_IN_TREE * relaxation.work()) return start;
    long before = work();
    RelaxationSolution guess = relaxation.solve(domain, propagator.cutoff(), NO_CUTS);
    if (!propagator.isClosed(domain) && separate(guess, root)) {
      guess = relaxation.solve(domain, propagator.cutoff(), EFFORT);
    }
    spentInTree += work() - before;
    return guess;
  }

  /** Fills the pool, and tells whether that has gained a cut. */
  private boolean separate(RelaxationSolution guess, Box root) {
    LpVertex vertex = relaxation.vertexAt(guess, root).orElse(null);
    if (vertex == null || !guess.hasFractional(root)) return false;
    List<Row> found = new ArrayList<>();
    for (MeteredCuts next : separators) {
      Budget budget = new Budget(WORK_PER_ROUND, stop);
      int before = found.size();
      next.meter.measure(
          () -> {
            next.separator.separate(
                vertex,
                budget,
                cut -> {
                  if (pool.add(cut)) found.add(cut);
                });
            return found.size() > before;
          });
      spent += budget.spent();
    }
    return !found.isEmpty();
  }

  private long work() {
    return spent + relaxation.work();
  }
}
