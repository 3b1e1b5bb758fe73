package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;

/** The linear span of some polynomials, by Gaussian elimination in rationals. */
final class Echelon<T> {
  /** A generator, less these multiples of earlier rows. It has none of their pivots. */
  private record Row<T>(
      T generator,
      List<Polynomial.Term> terms,
      Polynomial.Term pivot,
      Map<Integer, BigFraction> multiples) {}

  /** In products of words. That takes about a second, most of it for reducing fractions. */
  private static final double MOST_WORK = 3e6;

  private final Comparator<Polynomial.Term> preference;
  private final List<Row<T>> rows = new ArrayList<>();

  private double work;

  private Echelon(Comparator<Polynomial.Term> preference) {
    this.preference = preference;
  }

  /** One whose remainders have no higher degree than what is reduced. */
  static <T> Echelon<T> byDegree() {
    return new Echelon<>(Comparator.comparing(Polynomial.Term::monomial));
  }

  /** One that needs only small multiples for a small polynomial. */
  static <T> Echelon<T> bySize() {
    return new Echelon<>(Comparator.comparingDouble(t -> Math.abs(t.coefficient().doubleValue())));
  }

  void add(T generator, Polynomial polynomial) {
    Map<Integer, BigFraction> multiples = new HashMap<>();
    List<Polynomial.Term> rest = List.copyOf(reduce(polynomial, multiples).terms());
    if (rest.isEmpty()) return;
    rows.add(new Row<>(generator, rest, Collections.max(rest, preference), multiples));
  }

  /** A member of the span is known by its coefficients at these. */
  List<Monomial> pivots() {
    return rows.stream().map(row -> row.pivot.monomial()).toList();
  }

  /** It is linear in the polynomial, and zero just on the span. */
  Polynomial remainder(Polynomial polynomial) {
    return rows.isEmpty() ? polynomial : reduce(polynomial, new HashMap<>());
  }

  /** The multiples of generators that add up to a polynomial less its remainder. */
  Map<T, BigFraction> express(Polynomial polynomial) {
    Map<Integer, BigFraction> multiples = new HashMap<>();
    reduce(polynomial, multiples);
    Map<T, BigFraction> sum = new LinkedHashMap<>();
    for (int k = rows.size() - 1; k >= 0; k--) {
      BigFraction own = multiples.get(k);
      if (own == null || own.isZero()) continue;
      sum.put(rows.get(k).generator, own);
      rows.get(k)
          .multiples
          .forEach((i, m) -> multiples.merge(i, own.multiply(m).negate(), BigFraction::add));
    }
    return sum;
  }

  private Polynomial reduce(Polynomial polynomial, Map<Integer, BigFraction> multiples) {
    Map<Monomial, BigFraction> rest = new HashMap<>();
    for (Polynomial.Term term : polynomial.terms()) rest.put(term.monomial(), term.coefficient());
    for (int k = 0; k < rows.size() && !rest.isEmpty(); k++) {
      Row<T> row = rows.get(k);
      BigFraction lead = rest.get(row.pivot.monomial());
      if (lead == null) continue;
      BigFraction multiple = lead.divide(row.pivot.coefficient());
      multiples.put(k, multiple);
      double words = 1 + Fractions.bitLength(multiple) / (2.0 * Long.SIZE);
      work += row.terms.size() * words * words;
      if (work > MOST_WORK) throw new NumbersTooLong();
      for (Polynomial.Term term : row.terms) {
        BigFraction change = term.coefficient().multiply(multiple).negate();
        if (rest.merge(term.monomial(), change, BigFraction::add).isZero()) {
          rest.remove(term.monomial());
        }
      }
    }
    Polynomial.Builder sum = new Polynomial.Builder();
    rest.forEach((monomial, coefficient) -> sum.add(coefficient, monomial));
    return sum.build();
  }
}
