package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.branching.Lookahead;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.domain.CaseSplit;
import org.surebound.verify.internal.domain.Domain;

/** Looks ahead by propagation and one worker's LP, within a share of that LP's work. */
final class StrongBranching implements Lookahead {
  private static final double SHARE = 0.4;
  private static final long WORK_AT_FIRST = 30_000_000;

  /** The LP of one half may take this much work for each column. */
  private static final long WORK_PER_COLUMN = 1500;

  private final LpRelaxation relaxation;
  private final NodePropagator propagator;
  private final ConflictLearning learning;
  private final BooleanSupplier stop;
  private final boolean wanted;
  private final Statistics.Meter trials;
  private long spent;

  StrongBranching(
      LpRelaxation relaxation,
      NodePropagator propagator,
      ConflictLearning learning,
      Settings settings,
      BooleanSupplier stop,
      Statistics statistics) {
    this.relaxation = relaxation;
    this.propagator = propagator;
    this.learning = learning;
    this.stop = stop;
    this.trials = statistics.meter("strong branching");
    this.wanted = settings.uses(trials.name());
  }

  @Override
  public boolean isDue() {
    return wanted && spent < WORK_AT_FIRST + SHARE * work() && !stop.getAsBoolean();
  }

  @Override
  public List<Trial> tryHalves(Split split, Domain domain) {
    long before = work();
    Trial[] halves = {Trial.NONE, Trial.NONE};
    trials.measure(
        () -> {
          CaseSplit.narrow(
              domain,
              split.variable(),
              split.at(),
              () -> halves[0] = tryHalf(domain, split),
              () -> {
                if (halves[0].gain() != POSITIVE_INFINITY) halves[1] = tryHalf(domain, split);
              });
          return halves[0].gain() == POSITIVE_INFINITY || halves[1].gain() == POSITIVE_INFINITY;
        });
    spent += work() - before;
    return List.of(halves);
  }

  private Trial tryHalf(Domain half, Split split) {
    int start = half.trail().size();
    if (propagator.closesByPropagation(half)) return new Trial(POSITIVE_INFINITY, 0);
    int inferences = half.trail().size() - start;
    // Only a bound beyond the box's own cut-off empties it.
    double cutoff = Math.nextUp(half.upper(half.objectiveColumn()));
    double value = relaxation.estimate(half, cutoff, WORK_PER_COLUMN * half.size());
    if (value == POSITIVE_INFINITY) learning.learnFromLp(half);
    if (value >= propagator.cutoff()) return new Trial(POSITIVE_INFINITY, inferences);
    return new Trial(
        Double.isFinite(value) ? Math.max(0, value - split.objective()) : Double.NaN, inferences);
  }

  private long work() {
    return relaxation.work() + propagator.work();
  }
}
