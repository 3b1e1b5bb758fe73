package org.surebound.verify.internal.domain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.productUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import java.util.LinkedHashMap;
import java.util.Map;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Bounds columns that are unbounded so far, when the row that should bound each one leans on the
 * others by a rounding error.
 *
 * <p>Take the infinite ends that have such a row, and at any one feasible point let M be the
 * furthest that a column goes towards one of them, or 0. The row for that end says
 *
 * <pre>  a M <= c + e M,  </pre>
 *
 * where c bounds the terms with finite ends and e sums the coefficients of the others. So {@code M
 * <= c / (a - e)} if {@code e < a}, and the greatest of 0 and these quotients bounds all these
 * ends.
 */
public final class MutualBounds {
  /** The lower end of a column for sign 1, and the upper one for sign -1. */
  private record End(int column, int sign) {}

  private final Lifting lifting;
  private final Map<End, LinearConstraint> rows = new LinkedHashMap<>();

  public MutualBounds(Lifting lifting) {
    this.lifting = lifting;
  }

  /**
   * Takes the rows that a safe bound has been given, whose sum is meant to give a column its lower
   * (1) or upper (-1) bound.
   */
  public void add(int column, int sign, SafeBound sum) {
    lifting.requireOwn(sum.lifting.products());
    Bound.requireSigns(sign);
    addProved(column, sign, sum.combine());
  }

  void addProved(int column, int sign, LinearConstraint row) {
    rows.put(new End(column, sign), row);
  }

  /** A certificate has no rule for this, so a box that is recorded stays as it is. */
  public void narrow(Domain domain) {
    lifting.requireOwn(domain.lifting().products());
    if (domain.isRecorded()) return;
    boolean dropped = true;
    while (dropped) {
      dropped =
          rows.entrySet()
              .removeIf(e -> !(reach(e.getKey(), e.getValue(), domain) < POSITIVE_INFINITY));
    }
    double furthest = 0;
    for (Map.Entry<End, LinearConstraint> e : rows.entrySet()) {
      furthest = Math.max(furthest, reach(e.getKey(), e.getValue(), domain));
    }
    for (End end : rows.keySet()) {
      domain.intersect(
          end.column,
          end.sign > 0 ? -furthest : NEGATIVE_INFINITY,
          end.sign > 0 ? POSITIVE_INFINITY : furthest,
          out -> out.word("mutual bounds"));
    }
    rows.values().forEach(row -> LinearFbbt.narrow(row, domain));
  }

  /** The quotient for one end, or infinity. */
  private double reach(End own, LinearConstraint row, Domain domain) {
    if (!row.holdsOn(domain)) return POSITIVE_INFINITY;
    double a = 0;
    double c = -row.lower();
    double e = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.column(k);
      if (column == own.column) {
        a = own.sign > 0 ? row.low(k) : -row.high(k);
        continue;
      }
      // The term is greatest at one of the two ends, with M or -M in the place of an infinite one.
      double atFiniteEnds = NEGATIVE_INFINITY;
      for (int sign = -1; sign <= 1; sign += 2) {
        double end = domain.end(column, sign);
        double slope = sign > 0 ? -row.low(k) : row.high(k);
        if (Double.isFinite(end)) {
          atFiniteEnds = Math.max(atFiniteEnds, productUp(row.low(k), row.high(k), end, end));
        } else if (slope > 0) {
          if (!rows.containsKey(new End(column, sign))) return POSITIVE_INFINITY;
          e = addUp(e, slope);
        }
      }
      c =
          addUp(
              c,
              domain.width(column) < POSITIVE_INFINITY ? atFiniteEnds : Math.max(0, atFiniteEnds));
    }
    double margin = subtractDown(a, e);
    return margin > 0 ? divideUp(c, margin) : POSITIVE_INFINITY;
  }
}
