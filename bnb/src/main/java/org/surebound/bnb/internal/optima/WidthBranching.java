package org.surebound.bnb.internal.optima;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.BranchingRule;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;

/**
 * Chooses the splits that make a box small. The search's own rules would leave alone whatever the
 * relaxation gets right. It is one of those rules only to see the relaxation's point.
 */
final class WidthBranching implements BranchingRule {
  /** The search's own split may be of a variable so many times narrower than the widest. */
  private static final double LEAST_RELATIVE_WIDTH = 1e-3;

  private static final double FURTHEST = 1e15;
  private static final double GROWTH = 10;

  /** The share of a small width that stays beside a value which is cut out. */
  private static final double MARGIN = 0.45;

  private final Resolution resolution;
  private double[] guess = new double[0];

  WidthBranching(Resolution resolution) {
    this.resolution = resolution;
  }

  @Override
  public String name() {
    return "width branching";
  }

  @Override
  public Optional<Split> choose(Domain domain, RelaxationSolution solution) {
    guess = solution.point().clone();
    return Optional.empty();
  }

  /** The last point of a relaxation, moved into the box. */
  double[] guessIn(Domain domain) {
    double[] point = Arrays.copyOf(guess, domain.lifting().variables());
    for (int j = 0; j < point.length; j++) {
      double value = Double.isFinite(point[j]) ? point[j] : 0;
      point[j] = Math.max(domain.lower(j), Math.min(domain.upper(j), value));
    }
    return point;
  }

  /** Null if the box is no wider than this, or cannot be split. */
  @Nullable Split split(Domain domain, @Nullable Split proposed, double small) {
    int widest = -1;
    double width = small;
    for (int j : resolution.variables) {
      if (resolution.width(domain, j) > width && canSplit(domain, j)) {
        widest = j;
        width = resolution.width(domain, j);
      }
    }
    if (widest < 0) {
      // The binaries of a logical condition may yet show that a small box holds no point.
      boolean decides = proposed != null && domain.isInteger(proposed.variable());
      return decides && small <= resolution.width ? proposed : null;
    }
    if (proposed != null && isWorthIt(domain, proposed, small, width)) return proposed;
    double x = guessIn(domain)[widest];
    double at =
        Math.min(Math.nextDown(domain.upper(widest)), placeOfSplit(domain, widest, x, small));
    return new Split(widest, Math.max(domain.lower(widest), at), x > at, 0);
  }

  /** Where a relaxation has no fault to show, its split would be as blind as any. */
  private boolean isWorthIt(Domain domain, Split proposed, double small, double widest) {
    int j = proposed.variable();
    if (domain.isInteger(j)) return true;
    return !isLinear(domain, j)
        && resolution.width(domain, j)
            > Math.max(small, LEAST_RELATIVE_WIDTH * Math.min(1, widest));
  }

  private double placeOfSplit(Domain domain, int j, double x, double small) {
    double lower = domain.lower(j);
    double upper = domain.upper(j);
    if (domain.lifting().isLinear() && !domain.isInteger(j) && small <= resolution.width) {
      // An LP's optimum is one of the model, and if it is the only one, two splits cut it out.
      double margin = MARGIN * small * resolution.sizeAt(j, x);
      return upper - x > x - lower ? x + margin : x - margin;
    }
    if (upper - lower < POSITIVE_INFINITY) return lower / 2 + upper / 2;
    if (lower < 0 && 0 < upper) return 0;
    return lower >= 0 ? GROWTH * Math.max(1, lower) : GROWTH * Math.min(-1, upper);
  }

  private static boolean isLinear(Domain domain, int j) {
    return domain.lifting().problem().calls().isEmpty() && !domain.lifting().products().isFactor(j);
  }

  private static boolean canSplit(Box box, int j) {
    boolean whole = box.isInteger(j) || box.width(j) == POSITIVE_INFINITY;
    return whole
        ? box.lower(j) < FURTHEST && box.upper(j) > -FURTHEST
        : Math.nextUp(box.lower(j)) < box.upper(j);
  }
}
