package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.IntervalTape;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Empties a box far from the origin, where the leading terms of the rows decide their signs. Term
 * by term, FBBT meets only infinity less infinity there.
 *
 * <p>Let a point's largest variable have the size 1/s, and let z = s x. For a polynomial p of
 * degree d,
 *
 * <pre>  s^d p(x) = sum of c_t z^t s^(d - degree of t),  </pre>
 *
 * in which z lies in [-1, 1], one of its entries is 1 or -1, and s is small. The box is empty if,
 * for each such entry, some slack is negative there. A certificate has no such step.
 */
public final class LeadingTerms {
  /** The boxes of z that one call may look at. */
  private static final int MOST_CELLS = 512;

  private static final int MOST_VARIABLES = 64;

  private final Lifting lifting;
  private final List<IntervalTape> slacks = new ArrayList<>();
  private int cellsLeft;

  public LeadingTerms(Lifting lifting) {
    this.lifting = lifting;
    if (lifting.variables() > MOST_VARIABLES) return;
    for (Problem.Row row : lifting.problem().rows()) {
      BigFraction lower = row.range().lower();
      BigFraction upper = row.range().upper();
      if (lower != null) slacks.add(slack(row.body(), lower));
      if (upper != null) slacks.add(slack(row.body().negate(), upper.negate()));
    }
  }

  /** {@code body - side}, made homogeneous by s, which comes after the variables. */
  private IntervalTape slack(Polynomial body, BigFraction side) {
    Polynomial excess = body.plus(Polynomial.constant(side.negate()));
    return new IntervalTape(
        excess.withMonomials(
            monomial -> {
              int[] factors = Arrays.copyOf(monomial.factors(), excess.degree());
              Arrays.fill(factors, monomial.degree(), factors.length, lifting.variables());
              return Monomial.of(factors);
            }));
  }

  /** Tries only a box that is unbounded. */
  public void narrow(Domain domain) {
    lifting.requireOwn(domain.lifting().products());
    int n = lifting.variables();
    if (n > MOST_VARIABLES || domain.isEmpty() || domain.isRecorded()) return;
    double least = 0;
    boolean unbounded = false;
    for (int j = 0; j < n; j++) {
      least = Math.max(least, Math.max(domain.lower(j), -domain.upper(j)));
      unbounded |= domain.width(j) == POSITIVE_INFINITY;
    }
    if (!unbounded || least < 1) return;

    List<IntervalTape> all = new ArrayList<>(slacks);
    double cutoff = domain.upper(domain.objectiveColumn());
    if (Double.isFinite(cutoff)) {
      all.add(slack(lifting.problem().objective().negate(), BigFraction.from(-cutoff)));
    }
    Interval[] z = new Interval[n + 1];
    z[n] = new Interval(0, divideUp(1, least));
    for (int j = 0; j < n; j++) {
      Interval scaled = new Interval(domain.lower(j), domain.upper(j)).times(z[n]);
      z[j] = new Interval(Math.max(-1, scaled.lower()), Math.min(1, scaled.upper()));
    }
    cellsLeft = MOST_CELLS;
    for (int j = 0; j < n; j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        boolean mayBeLargest = sign * domain.end(j, -sign) >= least;
        if (mayBeLargest && !isRuledOut(with(z, j, Interval.of(sign)), all)) return;
      }
    }
    domain.markEmpty(out -> out.word("leading terms"));
  }

  /** Bisects z where no slack is negative on all of it. */
  private boolean isRuledOut(Interval[] z, List<IntervalTape> all) {
    if (cellsLeft-- <= 0) return false;
    for (IntervalTape slack : all) {
      if (slack.over(z).upper() < 0) return true;
    }
    int widest = 0;
    for (int j = 1; j < lifting.variables(); j++) {
      if (z[j].upper() - z[j].lower() > z[widest].upper() - z[widest].lower()) widest = j;
    }
    double middle = z[widest].midpoint();
    return isRuledOut(with(z, widest, new Interval(z[widest].lower(), middle)), all)
        && isRuledOut(with(z, widest, new Interval(middle, z[widest].upper())), all);
  }

  private static Interval[] with(Interval[] box, int index, Interval range) {
    Interval[] copy = box.clone();
    copy[index] = range;
    return copy;
  }
}
