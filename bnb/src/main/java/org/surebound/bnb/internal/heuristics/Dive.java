package org.surebound.bnb.internal.heuristics;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** Rounds one fractional integer after another, with an LP after each. The rules take turns. */
public final class Dive implements Heuristic {
  private static final double SHARE = 0.03;
  private static final int DEAD_ENDS = 10;

  private final SubSearch search;
  private final DiveRules rules;
  private final Supplier<Optional<double[]>> incumbent;
  private int turn;

  public Dive(SubSearch search, DiveRules rules, Supplier<Optional<double[]>> incumbent) {
    this.search = search;
    this.rules = rules;
    this.incumbent = incumbent;
  }

  @Override
  public String name() {
    return "diving";
  }

  /** The search's own plunges are dives too, so further ones seldom improve on a point. */
  @Override
  public double share() {
    return SHARE;
  }

  @Override
  public void propose(Domain domain, RelaxationSolution guess, Consumer<LocalPoint> points) {
    if (!guess.solved() || guess.covariance() != null || !guess.hasFractional(domain)) return;
    search.run(domain, nextRule(), DEAD_ENDS, 1, points);
  }

  private SubSearch.RoundingRule nextRule() {
    return switch (turn++ % 4) {
      case 0 -> rules.upwards();
      case 1 -> incumbent.get().map(rules::towards).orElseGet(rules::nearest);
      case 2 -> rules.vectorLength();
      default -> rules.fewestLocks();
    };
  }
}
