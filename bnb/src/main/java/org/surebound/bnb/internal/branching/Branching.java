package org.surebound.bnb.internal.branching;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.cuts.Locks;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/** One worker's branching: the first rule that sees a reason to split decides. */
public final class Branching {
  private record MeteredRule(BranchingRule rule, Statistics.Meter meter) {
    MeteredRule(BranchingRule rule, Statistics statistics) {
      this(rule, statistics.meter(rule.name()));
    }

    Optional<Split> choose(Domain domain, RelaxationSolution guess) {
      return meter.measure(() -> rule.choose(domain, guess), Optional::isPresent);
    }
  }

  private final Pseudocosts pseudocosts;
  private final SplitPoints points;
  private final boolean hasOnlyIntegerFactors;
  private final List<BranchingRule> first;
  private final MeteredRule switches;
  private final MeteredRule halfLines;
  private final IntegerBranching reliability;
  private final MeteredRule integers;
  private final MeteredRule spatial;
  private final MeteredRule bisection;

  /** The given rules come before its own. */
  public Branching(
      Lifting lifting,
      Locks locks,
      Pseudocosts pseudocosts,
      Lookahead lookahead,
      List<BranchingRule> first,
      Predicate<String> uses,
      Statistics statistics) {
    this.pseudocosts = pseudocosts;
    this.first = first;
    hasOnlyIntegerFactors = lifting.products().hasOnlyIntegerFactors();
    this.points = new SplitPoints(lifting);
    this.switches = new MeteredRule(new SwitchBranching(lifting), statistics);
    this.halfLines = new MeteredRule(new HalfLineBranching(lifting, points), statistics);
    this.reliability = new IntegerBranching(lifting.variables(), pseudocosts, lookahead);
    this.integers = new MeteredRule(reliability, statistics);
    this.spatial =
        new MeteredRule(
            new SpatialBranching(lifting, locks, points, pseudocosts, uses), statistics);
    this.bisection = new MeteredRule(new Bisection(lifting, points), statistics);
  }

  /**
   * Does the strong branching for the next choice, at an LP's optimum of this value. Returns
   * whether that has narrowed the domain so far that the LP has to be solved again.
   */
  public boolean looksAheadAndNarrows(Domain domain, RelaxationSolution guess, double value) {
    return !hasNoBound(domain) && reliability.looksAheadAndNarrows(domain, guess, value);
  }

  /** A split that removes a fault of the relaxation, if it shows one. */
  public Optional<Split> choose(Domain domain, RelaxationSolution guess) {
    points.notice(domain);
    for (BranchingRule rule : first) {
      Optional<Split> split = rule.choose(domain, guess);
      if (split.isPresent()) return split;
    }
    if (hasNoBound(domain)) {
      return switches.choose(domain, guess).or(() -> halfLines.choose(domain, guess));
    }
    if (guess.covariance() != null && hasOnlyIntegerFactors) {
      // The errors of an SDP's products say more than pseudocosts, which it has few nodes to learn.
      return spatial.choose(domain, guess).or(() -> integers.choose(domain, guess));
    }
    return integers.choose(domain, guess).or(() -> spatial.choose(domain, guess));
  }

  /** Any other split, unless none can help. */
  public Optional<Split> chooseBlindly(Domain domain, RelaxationSolution guess) {
    return hasNoBound(domain) ? Optional.empty() : bisection.choose(domain, guess);
  }

  private static boolean hasNoBound(Domain domain) {
    return domain.bound() == NEGATIVE_INFINITY;
  }

  /** Notes how many bounds a branch has moved by propagation, and whether its box has closed. */
  public void noteOutcome(Branch branch, int inferences, boolean closed) {
    if (branch.distance() > 0) pseudocosts.noteOutcome(branch, inferences, closed);
  }

  /** Notes how far a branch has raised the bound, towards the upper bound at most. */
  public void learn(Branch branch, double before, double after, double upper) {
    double gain = Math.min(after, upper) - before;
    if (branch.distance() > 0) {
      if (Double.isFinite(gain)) pseudocosts.learnInteger(branch, Math.max(0, gain));
    } else if (upper - before > 0 && Double.isFinite(upper - before)) {
      pseudocosts.learnSpatial(branch, gain / (upper - before));
    }
  }
}
