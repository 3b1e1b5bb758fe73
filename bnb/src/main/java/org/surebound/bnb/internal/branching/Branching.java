package org.surebound.bnb.internal.branching;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;

/** One worker's branching: the first rule that sees a reason to split decides. */
public final class Branching {
  private record MeteredRule(BranchingRule rule, Statistics.Meter meter) {}

  private final Pseudocosts pseudocosts;
  private final SplitPoints points;
  private final List<MeteredRule> rules;

  public Branching(Lifting lifting, Pseudocosts pseudocosts, Statistics statistics) {
    this.pseudocosts = pseudocosts;
    this.points = new SplitPoints(lifting);
    this.rules =
        Stream.of(
                new HalfLineBranching(lifting, points),
                new IntegerBranching(lifting.variables(), pseudocosts),
                new SpatialBranching(lifting, points, pseudocosts),
                new Bisection(lifting, points))
            .map(rule -> new MeteredRule(rule, statistics.meter(rule.name())))
            .toList();
  }

  /** A split, or nothing if no split can help. */
  public Optional<Split> choose(Box box, Guess guess) {
    points.notice(box);
    for (MeteredRule next : rules) {
      Optional<Split> split =
          next.meter().measure(() -> next.rule().choose(box, guess), Optional::isPresent);
      // Only the first rule can give the objective a bound where it has none.
      if (split.isPresent() || box.bound().value() == NEGATIVE_INFINITY) return split;
    }
    return Optional.empty();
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
