package org.surebound.bnb.internal.branching;

import java.util.Optional;
import org.surebound.relaxations.internal.Guess;
import org.surebound.verify.internal.bounds.Box;

/** Splits off the fractional value of the integer with the best pseudocosts. */
final class IntegerBranching implements BranchingRule {
  /** Rounding up tends to settle more than rounding down, so dives lean that way. */
  private static final double ROUND_UP_FROM = 0.4;

  private final int variables;
  private final Pseudocosts pseudocosts;

  IntegerBranching(int variables, Pseudocosts pseudocosts) {
    this.variables = variables;
    this.pseudocosts = pseudocosts;
  }

  @Override
  public String name() {
    return "integer branching";
  }

  @Override
  public Optional<Split> choose(Box box, Guess guess) {
    Split best = null;
    double bestScore = 0;
    for (int j = 0; j < variables; j++) {
      double x = guess.point()[j];
      double fraction = x - Math.floor(x);
      boolean inside = box.lower(j) < x && x < box.upper(j);
      if (!inside || !guess.isFractional(j, box)) continue;
      double score = pseudocosts.integerScore(j, fraction);
      if (best == null || score > bestScore) {
        best = new Split(j, x, fraction > ROUND_UP_FROM, fraction);
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }
}
