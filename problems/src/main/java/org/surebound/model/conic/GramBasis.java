package org.surebound.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.surebound.model.internal.Monomial;

/** The monomials v in which a sum of squares is {@code v'G v}, with G semidefinite. */
final class GramBasis {
  /** A matrix of this order already has two million entries to solve for. */
  private static final int MOST_MONOMIALS = 2000;

  private GramBasis() {}

  /** All monomials of some indeterminates up to a degree, by rising degree. */
  static List<Monomial> upTo(int degree, int[] indeterminates) {
    AffinePolynomial.requireDegree(degree);
    Set<Monomial> all = new LinkedHashSet<>(List.of(Monomial.ONE));
    for (int d = 0; d < degree; d++) {
      for (Monomial lower : List.copyOf(all)) {
        for (int j : indeterminates) all.add(lower.times(Monomial.of(j)));
        if (all.size() > MOST_MONOMIALS) {
          throw new IllegalArgumentException(
              "%s indeterminates have over %s monomials up to degree %s"
                  .formatted(indeterminates.length, MOST_MONOMIALS, degree));
        }
      }
    }
    return List.copyOf(all);
  }

  /**
   * Those that can occur in the squares of a polynomial with these terms. If m^2 is neither a term
   * nor the product of two other monomials, G has a zero at m on its diagonal, which would leave it
   * no interior. What remains after dropping all such m lies within half the Newton polytope.
   */
  static List<Monomial> of(Set<Monomial> terms) {
    int degree = terms.stream().mapToInt(Monomial::degree).max().orElse(0);
    List<Monomial> basis = new ArrayList<>(upTo(degree / 2, indeterminatesOf(terms.stream())));
    while (true) {
      Set<Monomial> reached = new HashSet<>(terms);
      for (int i = 0; i < basis.size(); i++) {
        for (int j = 0; j < i; j++) reached.add(basis.get(i).times(basis.get(j)));
      }
      if (!basis.removeIf(m -> !reached.contains(m.times(m)))) return basis;
    }
  }

  static int[] indeterminatesOf(Stream<Monomial> monomials) {
    return monomials.flatMapToInt(m -> Arrays.stream(m.factors())).distinct().sorted().toArray();
  }
}
