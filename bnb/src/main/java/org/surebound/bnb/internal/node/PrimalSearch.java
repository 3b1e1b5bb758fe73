package org.surebound.bnb.internal.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.heuristics.Descent;
import org.surebound.bnb.internal.heuristics.GivenStart;
import org.surebound.bnb.internal.heuristics.Heuristic;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.bounds.Box;

/** Runs one worker's heuristics within their share of its work, and tries to prove their points. */
final class PrimalSearch {
  /** The work that each heuristic may take until there is a point, beside that of bounding. */
  private static final double SHARE_WITHOUT_POINT = 0.5;

  private static final class Entry {
    final Heuristic heuristic;
    final Statistics.Meter meter;
    long spent;

    Entry(Heuristic heuristic, Statistics statistics) {
      this.heuristic = heuristic;
      this.meter = statistics.meter(heuristic.name());
    }
  }

  private final Descent descent;
  private final Prover prover;
  private final LongSupplier boundingWork;
  private final List<Entry> entries;
  private @Nullable LocalPoint bestRecent;

  PrimalSearch(
      List<Heuristic> heuristics,
      Descent descent,
      Prover prover,
      LongSupplier boundingWork,
      Statistics statistics) {
    this.boundingWork = boundingWork;
    this.descent = descent;
    this.prover = prover;
    this.entries = heuristics.stream().map(heuristic -> new Entry(heuristic, statistics)).toList();
  }

  /** {@code first} marks the first call on the root. */
  void search(Box box, Guess guess, boolean first) {
    for (Entry entry : entries) {
      double share = prover.hasPoint() ? entry.heuristic.share() : SHARE_WITHOUT_POINT;
      boolean due =
          entry.heuristic.runsOnce() ? first : entry.spent <= share * boundingWork.getAsLong();
      if (due) run(entry, box, guess);
    }
  }

  /** Tries the start that the problem comes with, if any. */
  void tryStart(Problem original, Box box) {
    GivenStart.propose(original, box, descent, point -> consider(point, box));
  }

  /** Rounds an SDP's guess now, whatever has been spent so far. */
  void round(Box box, Guess guess) {
    for (Entry entry : entries) {
      if (entry.heuristic.roundsSdp()) run(entry, box, guess);
    }
  }

  /** A box that cannot be split is all but a point, which is tried however it looks in doubles. */
  void tryLastPoint(Box box, Guess guess) {
    prover.climb(Arrays.copyOf(guess.inside(box).point(), descent.variables()), 0, box);
  }

  /**
   * The best point that looked feasible since the last call, whether or not it beat the incumbent.
   */
  Optional<LocalPoint> takeBestRecent() {
    Optional<LocalPoint> taken = Optional.ofNullable(bestRecent);
    bestRecent = null;
    return taken;
  }

  private void consider(LocalPoint point, Box box) {
    if (Prover.looksFeasible(point)
        && (bestRecent == null || point.objective() < bestRecent.objective())) {
      bestRecent = point;
    }
    prover.tryToProve(point, box);
  }

  private void run(Entry entry, Box box, Guess guess) {
    if (prover.isSatisfiedWith(box.bound().value())) return;
    long before = descent.work() + prover.work();
    boolean success =
        entry.meter.measure(
            () -> {
              long proved = prover.improvements();
              entry.heuristic.propose(box, guess, point -> consider(point, box));
              return prover.improvements() > proved;
            });
    // A success is free, so a heuristic goes on for as long as it keeps improving.
    if (!success) entry.spent += descent.work() + prover.work() - before;
  }
}
