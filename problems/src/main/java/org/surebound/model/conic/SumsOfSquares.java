package org.surebound.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;

/**
 * Nonnegative polynomials. Those in one variable follow the theorem of Markov and Lukacs. With sums
 * of squares s and t, and no term of a higher degree than p itself, they are exactly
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

  /**
   * Putinar's {@code p = s_0 + sum s_i g_i} in any indeterminates, with no s_i g_i above a degree.
   */
  static void require(
      ConicModel model, AffinePolynomial p, int degree, List<AffinePolynomial> domain) {
    AffinePolynomial.requireDegree(degree);
    List<Affine> arguments = new ArrayList<>(p.terms().values());
    if (arguments.isEmpty()) return;
    for (AffinePolynomial g : domain) {
      if (!g.terms().values().stream().allMatch(c -> c.form().isConstant() && c.form().isExact())) {
        throw new IllegalArgumentException(
            "a polynomial of the domain must have exact numbers as coefficients: " + g);
      }
      if (g.degree() > degree) {
        throw new IllegalArgumentException(
            "the domain has the degree " + g.degree() + ", which is above " + degree);
      }
    }
    Auxiliary auxiliary = new Auxiliary(model, "squares", arguments.toArray(Affine[]::new));
    int[] indeterminates =
        GramBasis.indeterminatesOf(
            Stream.concat(Stream.of(p), domain.stream()).flatMap(q -> q.terms().keySet().stream()));
    // This refuses a basis that is too large before the model is changed.
    GramBasis.upTo(Math.max(degree, p.degree()) / 2, indeterminates);
    AffinePolynomial rest = p;
    for (AffinePolynomial g : domain) {
      rest =
          rest.minus(
              g.times(
                  sumOfSquares(
                      auxiliary, GramBasis.upTo((degree - g.degree()) / 2, indeterminates))));
    }
    rest = rest.minus(sumOfSquares(auxiliary, GramBasis.of(rest.terms().keySet())));
    auxiliary.require(ConicConstraint.in(Cone.ZERO, rest.terms().values().toArray(Affine[]::new)));
  }

  private static AffinePolynomial sumOfSquares(Auxiliary auxiliary, List<Monomial> basis) {
    if (basis.isEmpty()) return AffinePolynomial.of(0);
    AffineMatrix gram = auxiliary.semidefinite(basis.size());
    Map<Monomial, Affine> sums = new HashMap<>();
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j < basis.size(); j++) {
        sums.merge(basis.get(i).times(basis.get(j)), gram.get(i, j), Affine::plus);
      }
    }
    return new AffinePolynomial(sums);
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
