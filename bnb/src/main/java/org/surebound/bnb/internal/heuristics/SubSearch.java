package org.surebound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Depth-first branch and bound inside a probe, on the worker's own LP. It yields points and nothing
 * else. Dives and the searches of neighbourhoods differ only in what they fix first, how they round
 * and how often they may turn back.
 */
public final class SubSearch {
  /** What the search asks of the worker. */
  public interface Cutoffs {
    /** Propagates a box, and tells whether it then holds no better point. */
    boolean closesByPropagation(Domain domain);

    /** A bound at which a box is of no more interest. */
    double cutoff();
  }

  /** Chooses among the fractional integers. */
  interface RoundingRule {
    boolean roundsUp(int variable, double value);

    /** The variable with the least is rounded first. */
    double cost(int variable, double value, boolean up);
  }

  /** A split on the way down, with the half that is being searched. */
  private record Fork(Domain.Probe probe, int variable, double at, boolean above, boolean isLast) {}

  /** One search may take this share of what the LP has done so far, within two limits. */
  private static final double SHARE_OF_PAST_WORK = 0.3;

  private static final long LEAST_WORK = 1_000_000;
  private static final long MOST_WORK = 30_000_000;

  /** Each time that a dive has spent that much again, it rounds twice as many integers per LP. */
  private static final int MOST_DOUBLINGS = 16;

  /** Once there is a point, the doublings come this many times as soon. */
  private static final int HASTE = 6;

  private final LpRelaxation relaxation;
  private final Cutoffs cutoffs;
  private final SubNlp subNlp;
  private final BooleanSupplier stop;
  private final boolean linear;

  public SubSearch(
      Lifting lifting,
      LpRelaxation relaxation,
      Cutoffs cutoffs,
      SubNlp subNlp,
      BooleanSupplier stop) {
    this.relaxation = relaxation;
    this.cutoffs = cutoffs;
    this.subNlp = subNlp;
    this.stop = stop;
    linear = lifting.isLinear();
  }

  int variables() {
    return subNlp.variables();
  }

  /** Searches until it has met so many dead ends, or so many points. */
  void run(
      Domain domain, RoundingRule rule, int deadEnds, int leaves, Consumer<LocalPoint> points) {
    long start = relaxation.work();
    long limit = start + Math.min(MOST_WORK, LEAST_WORK + (long) (SHARE_OF_PAST_WORK * start));
    long perDoubling = cutoffs.cutoff() < POSITIVE_INFINITY ? MOST_WORK / HASTE : MOST_WORK;
    int deadEndsLeft = deadEnds;
    int leavesLeft = leaves;
    Deque<Fork> path = new ArrayDeque<>();
    Domain.Probe whole = domain.probe();
    try (whole) {
      // General integers can be rounded again and again.
      while (path.size() <= 2 * variables() && !stop.getAsBoolean()) {
        RelaxationSolution guess = relax(domain);
        long doublings = Math.min(MOST_DOUBLINGS, (relaxation.work() - start) / perDoubling);
        if (guess != null && round(1 << doublings, domain, guess, rule, path)) continue;
        if (guess != null) finish(guess, domain).ifPresent(points);
        int left = guess == null ? --deadEndsLeft : --leavesLeft;
        // The other half of the last split is always tried, or few long dives would get through.
        boolean spent = relaxation.work() > limit && (path.isEmpty() || path.element().isLast);
        if (left <= 0 || spent || !backtrack(domain, path)) break;
      }
    }
    subNlp.charge(relaxation.work() - start);
  }

  /** Rounds up to so many integers of one guess, and tells whether any was fractional. */
  private boolean round(
      int most, Domain domain, RelaxationSolution guess, RoundingRule rule, Deque<Fork> path) {
    for (int count = 0; count < most; count++) {
      if (count > 0 && cutoffs.closesByPropagation(domain)) break;
      int variable = choose(domain, guess, rule);
      if (variable < 0) return count > 0;
      double x = guess.point()[variable];
      path.push(enter(domain, variable, x, rule.roundsUp(variable, x), false));
    }
    return true;
  }

  private @Nullable RelaxationSolution relax(Domain domain) {
    if (cutoffs.closesByPropagation(domain)) return null;
    return relaxation.guessOn(domain, cutoffs.cutoff()).orElse(null);
  }

  private int choose(Domain domain, RelaxationSolution guess, RoundingRule rule) {
    int best = -1;
    double least = POSITIVE_INFINITY;
    for (int j = 0; j < variables(); j++) {
      if (!guess.isSplittable(j, domain)) continue;
      double x = guess.point()[j];
      double cost = rule.cost(j, x, rule.roundsUp(j, x));
      if (best >= 0 && !(cost < least)) continue;
      best = j;
      least = cost;
    }
    return best;
  }

  private static Fork enter(Domain domain, int variable, double at, boolean above, boolean isLast) {
    Domain.Probe probe = domain.probe();
    probe.restrict(variable, at, above);
    return new Fork(probe, variable, at, above, isLast);
  }

  /** Goes to the nearest half that has not been searched, if there is one. */
  private static boolean backtrack(Domain domain, Deque<Fork> path) {
    for (Fork fork = path.poll(); fork != null; fork = path.poll()) {
      fork.probe.close();
      if (fork.isLast) continue;
      path.push(enter(domain, fork.variable, fork.at, !fork.above, true));
      return true;
    }
    return false;
  }

  private Optional<LocalPoint> finish(RelaxationSolution guess, Domain domain) {
    return linear
        ? subNlp.roundIfAlmostFeasible(guess.point(), domain)
        : subNlp.minimize(guess.point(), domain);
  }

  /**
   * Fixes a column in a probe, at the point of its range that is nearest to a value. If that leaves
   * no better point it is undone, and this returns false.
   */
  boolean tryToFix(Domain domain, int column, double value) {
    if (domain.width(column) == 0) return true;
    Domain.Probe trial = domain.probe();
    subNlp.fix(
        domain, trial, column, SubNlp.clamp(value, domain.lower(column), domain.upper(column)));
    boolean failed = domain.isEmpty();
    if (failed) trial.close();
    return !failed;
  }

  void charge(long work) {
    subNlp.charge(work);
  }

  /** That of the LP so far. */
  long pastWork() {
    return relaxation.work();
  }

  double cutoff() {
    return cutoffs.cutoff();
  }

  boolean isStopped() {
    return stop.getAsBoolean();
  }
}
