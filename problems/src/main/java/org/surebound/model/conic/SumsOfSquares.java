package org.surebound.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;

/**
 * Nonnegative polynomials in one variable, by the theorem of Markov and Lukacs. With sums of
 * squares s and t, and no term of a higher degree than p itself, they are exactly
 *
 * <pre>
 *   on the line:            p = s
 *   on a ray from a:        p = s + (z - a) t
 *   on a ray up to b:       p = s + (b - z) t
 *   on [a, b], even degree: p = s + (z - a)(b - z) t
 *   on [a, b], odd degree:  p = (z - a) s + (b - z) t
 * </pre>
 *
 * A sum of squares is v'Gv, with v = (1, z, z^2, ...) and a positive semidefinite G.
 */
final class SumsOfSquares {
  private SumsOfSquares() {}

  static void require(ConicModel model, Affine[] coefficients, Range domain) {
    if (domain.isEmpty() || domain.isPoint()) {
      throw new IllegalArgumentException("a polynomial's domain must end after it starts");
    }
    Auxiliary auxiliary = new Auxiliary(model, "polynomial", coefficients);
    // A leading zero would force a zero onto the diagonal of G, and leave it no interior.
    int degree = coefficients.length - 1;
    while (degree >= 0 && coefficients[degree].isSameAs(Affine.ZERO)) degree--;
    if (degree < 0) return;
    Affine[] rest = Arrays.copyOf(coefficients, degree + 1);
    for (Polynomial weight : weights(domain, degree)) {
      if (weight.degree() > degree) continue;
      AffineMatrix gram = auxiliary.semidefinite((degree - weight.degree()) / 2 + 1);
      for (Polynomial.Term term : weight.terms()) {
        AffineMatrix part = gram.times(Affine.constant(term.coefficient()));
        for (int i = 0; i < part.rows(); i++) {
          for (int j = 0; j < part.rows(); j++) {
            int power = term.monomial().degree() + i + j;
            rest[power] = rest[power].minus(part.get(i, j));
          }
        }
      }
    }
    auxiliary.require(ConicConstraint.in(Cone.ZERO, rest));
  }

  /** The factors before s and t. */
  private static List<Polynomial> weights(Range domain, int degree) {
    Polynomial one = Polynomial.constant(BigFraction.ONE);
    Polynomial z = Polynomial.variable(0);
    List<Polynomial> ends = new ArrayList<>();
    if (domain.lower() != null) ends.add(z.plus(Polynomial.constant(domain.lower().negate())));
    if (domain.upper() != null) ends.add(z.negate().plus(Polynomial.constant(domain.upper())));
    return switch (ends.size()) {
      case 0 -> List.of(one);
      case 1 -> List.of(one, ends.get(0));
      default -> degree % 2 == 0 ? List.of(one, ends.get(0).times(ends.get(1))) : ends;
    };
  }
}
