package org.surebound.bnb.internal;

import java.util.stream.IntStream;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.Tune;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;

/** Judges whether a box has changed enough, since its LP was solved, to solve that again. */
final class Shrinkage {
  /** The share of its width that a factor has to lose. */
  private static final double LARGE = Tune.get("large", 0.3);

  private final int[] factors;
  private final double[] widths;

  Shrinkage(Lifting lifting) {
    factors =
        lifting.products().factorings().stream()
            .flatMapToInt(product -> IntStream.of(product.left(), product.right()))
            .filter(column -> column < lifting.variables())
            .distinct()
            .toArray();
    widths = new double[factors.length];
  }

  void remember(Box box) {
    for (int k = 0; k < factors.length; k++) widths[k] = box.width(factors[k]);
  }

  boolean isLarge(Box box) {
    for (int k = 0; k < factors.length; k++) {
      if (box.width(factors[k]) < (1 - LARGE) * widths[k]) return true;
    }
    return false;
  }

  /** Whether the LP's point has been cut off by an integer's bound. */
  boolean excludes(Box box, Guess guess) {
    for (int j = 0; j < guess.point().length; j++) {
      double x = guess.point()[j];
      if (box.isInteger(j) && (x < box.lower(j) - 1e-6 || x > box.upper(j) + 1e-6)) return true;
    }
    return false;
  }
}
