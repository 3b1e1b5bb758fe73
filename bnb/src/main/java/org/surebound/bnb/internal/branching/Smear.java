package org.surebound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.forms.Box;

/** Hands a variable's share in the violation on to the variables from which it follows. */
final class Smear {
  /** Stands for a width or a size that is not finite. */
  private static final double HUGE = 1e20;

  private final SplitPoints points;

  Smear(SplitPoints points) {
    this.points = points;
  }

  /**
   * Moves the share to the polynomial's other variables, by what each adds to its width, to first
   * order. It stays if none adds any.
   */
  void handOn(int variable, Polynomial source, double[] shares, Box box) {
    double total = 0;
    for (int term = 0; term < source.size(); term++) {
      for (int k = 0; k < source.degree(term); k++) {
        if (source.factor(term, k) != variable) total += smear(source, term, k, box);
      }
    }
    if (!(total > 0 && total < POSITIVE_INFINITY)) return;

    double share = shares[variable];
    for (int term = 0; term < source.size(); term++) {
      for (int k = 0; k < source.degree(term); k++) {
        shares[source.factor(term, k)] += share * smear(source, term, k, box) / total;
      }
    }
    shares[variable] = 0;
  }

  private double smear(Polynomial source, int term, int position, Box box) {
    if (!points.canSplit(box, source.factor(term, position))) return 0;
    double smear = Math.abs(source.nearest(term));
    for (int k = 0; k < source.degree(term); k++) {
      int j = source.factor(term, k);
      smear *= Math.min(HUGE, k == position ? box.width(j) : Math.max(-box.lower(j), box.upper(j)));
    }
    return smear;
  }
}
