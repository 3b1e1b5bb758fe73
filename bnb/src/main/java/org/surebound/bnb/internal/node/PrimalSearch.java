package org.surebound.bnb.internal.node;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.heuristics.GivenStart;
import org.surebound.bnb.internal.heuristics.Heuristic;
import org.surebound.bnb.internal.heuristics.StartWithoutRelaxation;
import org.surebound.bnb.internal.heuristics.SubNlp;
import org.surebound.bnb.internal.heuristics.TabuStart;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** Runs one worker's heuristics within their share of its work, and tries to prove their points. */
final class PrimalSearch {

  private static final class Entry {
    final Heuristic heuristic;
    final Statistics.Meter meter;
    long spent;

    /** Its runs since it last improved on a point. */
    int failures;

    Entry(Heuristic heuristic, Statistics statistics) {
      this.heuristic = heuristic;
      this.meter = statistics.meter(heuristic.name());
      this.spent = heuristic.headStart();
    }
  }

  /** Each failure to improve on a point makes a heuristic's work count for this much more. */
  private static final double SURCHARGE = 0.2;

  private static final double GREATEST_PRICE = 5;

  private static final RelaxationSolution NO_GUESS =
      new RelaxationSolution(new double[0], false, null);

  private final SubNlp subNlp;
  private final Prover prover;
  private final LongSupplier boundingWork;
  private final List<Entry> entries;
  private @Nullable LocalPoint bestRecent;
  private @Nullable LocalPoint best;

  PrimalSearch(
      List<Heuristic> heuristics,
      SubNlp subNlp,
      Prover prover,
      LongSupplier boundingWork,
      Statistics statistics) {
    this.boundingWork = boundingWork;
    this.subNlp = subNlp;
    this.prover = prover;
    this.entries = heuristics.stream().map(heuristic -> new Entry(heuristic, statistics)).toList();
  }

  /** {@code first} marks the first call on the root. */
  void search(Domain domain, RelaxationSolution guess, boolean first) {
    for (Entry entry : entries) {
      Heuristic heuristic = entry.heuristic;
      if (heuristic.comesFirst() || heuristic.comesLast()) continue;
      boolean due =
          heuristic.runsOnce() ? first : isDue(entry) || heuristic.isUrgent(domain, guess);
      if (due) run(entry, domain, guess);
    }
  }

  /** For a box that has had all its passes and cuts. */
  void searchNeighbourhoods(Domain domain, RelaxationSolution guess) {
    for (Entry entry : entries) {
      if (entry.heuristic.comesLast() && isDue(entry)) run(entry, domain, guess);
    }
  }

  private boolean isDue(Entry entry) {
    double share =
        prover.hasPoint() ? entry.heuristic.share() : entry.heuristic.shareWithoutPoint();
    return entry.spent <= share * boundingWork.getAsLong();
  }

  /** Tries the start that the problem comes with, if any. */
  void tryStart(Problem original, Domain domain) {
    GivenStart.propose(original, domain, subNlp, point -> consider(point, domain));
  }

  /** Tries what needs no relaxation, if there is no point yet. */
  void searchWithoutRelaxation(Domain domain) {
    // A search that has no room for the LP has a tabu search of its own, and no room for a second.
    boolean hasTabu = entries.stream().anyMatch(entry -> entry.heuristic instanceof TabuStart);
    if (prover.hasPoint() || hasTabu) return;
    StartWithoutRelaxation.propose(domain, subNlp, point -> prover.tryToProve(point, domain));
    for (Entry entry : entries) {
      if (entry.heuristic.comesFirst()) run(entry, domain, NO_GUESS);
    }
  }

  /** Rounds an SDP's guess now, whatever has been spent so far. */
  void round(Domain domain, RelaxationSolution guess) {
    for (Entry entry : entries) {
      if (entry.heuristic.roundsSdp()) run(entry, domain, guess);
    }
  }

  /** Tries a point as it is, and then the local optimum that it leads to. */
  void tryFrom(double[] start, Domain domain) {
    if (!prover.admitsUnpaidTry()) return;
    prover.prove(start, 0, domain);
    subNlp.minimize(start, domain).ifPresent(point -> consider(point, domain));
  }

  /** A box that cannot be split is all but a point, which is tried however it looks in doubles. */
  void tryLastPoint(Domain domain, RelaxationSolution guess) {
    if (!prover.admitsUnpaidTry()) return;
    prover.prove(Arrays.copyOf(guess.inside(domain).point(), subNlp.variables()), 0, domain);
  }

  /**
   * The best point that looked feasible since the last call, whether or not it beat the incumbent.
   */
  Optional<LocalPoint> takeBestRecent() {
    Optional<LocalPoint> taken = Optional.ofNullable(bestRecent);
    bestRecent = null;
    return taken;
  }

  /** The same of all time. */
  @Nullable LocalPoint best() {
    return best;
  }

  private void consider(LocalPoint point, Domain domain) {
    if (Prover.looksFeasible(point)
        && (bestRecent == null || point.objective() < bestRecent.objective())) {
      bestRecent = point;
      if (best == null || point.objective() < best.objective()) best = point;
    }
    prover.tryToProve(point, domain);
  }

  private void run(Entry entry, Domain domain, RelaxationSolution guess) {
    if (prover.isSatisfiedWith(domain.bound())) return;
    long before = subNlp.work() + prover.work();
    boolean success =
        entry.meter.measure(
            () -> {
              long proved = prover.improvements();
              entry.heuristic.propose(domain, guess, point -> consider(point, domain));
              return prover.improvements() > proved;
            });
    entry.failures = success || !prover.hasPoint() ? 0 : entry.failures + 1;
    // A success is free, so a heuristic goes on for as long as it keeps improving. But the search
    // of a neighbourhood is costly, and nearly always improves on an early point.
    if (!success || entry.heuristic.comesLast()) {
      double price = Math.min(GREATEST_PRICE, 1 + SURCHARGE * entry.failures);
      entry.spent += (long) (price * (subNlp.work() + prover.work() - before));
    }
  }
}
