package org.surebound.bnb.internal.node;

import java.util.stream.IntStream;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.CallColumn;
import org.surebound.verify.internal.rules.Lifting;

/** Judges whether a box has changed enough, since its LP was solved, to solve that again. */
final class Shrinkage {
  /** The share of its width that a factor or an argument has to lose. */
  private static final double LARGE = 0.3;

  private final int[] factors;
  private final double[] widths;

  Shrinkage(Lifting lifting) {
    IntStream arguments = lifting.calls().stream().mapToInt(CallColumn::argument);
    factors =
        IntStream.concat(lifting.products().factors(), arguments)
            .filter(column -> column < lifting.variables())
            .toArray();
    widths = new double[factors.length];
  }

  void remember(Box box) {
    for (int k = 0; k < factors.length; k++) widths[k] = box.width(factors[k]);
  }

  boolean isLarge(Domain domain) {
    if (domain.isEmpty()) return true;
    for (int k = 0; k < factors.length; k++) {
      if (domain.width(factors[k]) < (1 - LARGE) * widths[k]) return true;
    }
    return false;
  }

  boolean outdates(RelaxationSolution guess, Domain domain) {
    return isLarge(domain) || guess.hasExcluded(domain);
  }
}
