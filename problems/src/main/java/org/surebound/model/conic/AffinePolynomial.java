package org.surebound.model.conic;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Monomial;

/**
 * An immutable polynomial in the indeterminates z_0, z_1, ..., whose coefficients are {@link
 * Affine} in the variables of a model. The indeterminates are no variables: a condition holds for
 * all their values.
 *
 * <pre>{@code
 * AffinePolynomial x = AffinePolynomial.indeterminate(0);
 * AffinePolynomial y = AffinePolynomial.indeterminate(1);
 * Affine floor = model.free("floor");
 * AffinePolynomial p = x.pow(4).plus(y.pow(4)).minus(x.times(y).times(4));
 * ConicFunctions.requireSumOfSquares(model, p.minus(AffinePolynomial.of(floor)));
 * model.maximize(floor);
 * }</pre>
 */
public final class AffinePolynomial {
  /** None of the coefficients is zero. */
  private final Map<Monomial, Affine> terms = new TreeMap<>();

  AffinePolynomial(Map<Monomial, Affine> sums) {
    sums.forEach(
        (monomial, sum) -> {
          Affine coefficient = sum.collected();
          if (!coefficient.isSameAs(Affine.ZERO)) terms.put(monomial, coefficient);
        });
  }

  /** The polynomial of degree 0. */
  public static AffinePolynomial of(Affine constant) {
    return term(constant);
  }

  /** A number as a polynomial. */
  public static AffinePolynomial of(double constant) {
    return of(Affine.constant(constant));
  }

  /** The indeterminate with this index, from 0. */
  public static AffinePolynomial indeterminate(int index) {
    if (index < 0) throw new IllegalArgumentException("there is no indeterminate " + index);
    return new AffinePolynomial(Map.of(Monomial.of(index), Affine.ONE));
  }

  /** {@code coefficient z_0^exponents[0] z_1^exponents[1] ...} */
  public static AffinePolynomial term(Affine coefficient, int... exponents) {
    return new AffinePolynomial(Map.of(monomial(exponents), coefficient));
  }

  /**
   * Adds a free variable {@code name[k]} for each monomial of the first so many indeterminates
   * whose degree is in a range, and gives the polynomial with those coefficients.
   */
  public static AffinePolynomial free(
      ConicModel model, String name, int indeterminates, int leastDegree, int greatestDegree) {
    if (indeterminates < 1 || leastDegree < 0 || greatestDegree < leastDegree) {
      throw new IllegalArgumentException("polynomial '" + name + "' would have no term");
    }
    List<Monomial> monomials =
        GramBasis.upTo(greatestDegree, IntStream.range(0, indeterminates).toArray()).stream()
            .filter(monomial -> monomial.degree() >= leastDegree)
            .toList();
    Affine[] coefficients = model.free(name, monomials.size());
    Map<Monomial, Affine> terms = new HashMap<>();
    for (int k = 0; k < coefficients.length; k++) terms.put(monomials.get(k), coefficients[k]);
    return new AffinePolynomial(terms);
  }

  /** The coefficient of {@code z_0^exponents[0] z_1^exponents[1] ...}. */
  public Affine coefficient(int... exponents) {
    return terms.getOrDefault(monomial(exponents), Affine.ZERO);
  }

  /** The greatest degree of a term, or 0 if there is none. */
  public int degree() {
    return terms.keySet().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  /** {@code this + other} */
  public AffinePolynomial plus(AffinePolynomial other) {
    Map<Monomial, Affine> sums = new HashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> sums.merge(monomial, coefficient, Affine::plus));
    return new AffinePolynomial(sums);
  }

  /** {@code this - other} */
  public AffinePolynomial minus(AffinePolynomial other) {
    return plus(other.negate());
  }

  /** {@code -this} */
  public AffinePolynomial negate() {
    return times(-1);
  }

  /** {@code this * number} */
  public AffinePolynomial times(double number) {
    return times(of(number));
  }

  /** {@code this * other}, where the coefficients of one of the two are constant. */
  public AffinePolynomial times(AffinePolynomial other) {
    requireDegree((long) degree() + other.degree());
    Map<Monomial, Affine> sums = new HashMap<>();
    terms.forEach(
        (m, a) -> other.terms.forEach((n, b) -> sums.merge(m.times(n), a.times(b), Affine::plus)));
    return new AffinePolynomial(sums);
  }

  /** A power that is not negative. Above the first, the coefficients must be constant. */
  public AffinePolynomial pow(int exponent) {
    requireDegree(exponent);
    AffinePolynomial power = of(1);
    for (int k = 0; k < exponent; k++) power = power.times(this);
    return power;
  }

  /** The partial derivative by the indeterminate with this index. */
  public AffinePolynomial derivative(int index) {
    Map<Monomial, Affine> sums = new HashMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          int[] factors = monomial.factors();
          for (int k = 0; k < factors.length; k++) {
            if (factors[k] != index) continue;
            IntStream rest =
                IntStream.concat(
                    Arrays.stream(factors, 0, k), Arrays.stream(factors, k + 1, factors.length));
            sums.merge(Monomial.of(rest.toArray()), coefficient, Affine::plus);
          }
        });
    return new AffinePolynomial(sums);
  }

  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    terms.forEach(
        (monomial, coefficient) ->
            sum.add(
                Arrays.stream(monomial.factors())
                    .mapToObj(j -> " z" + j)
                    .collect(Collectors.joining("", "(" + coefficient + ")", ""))));
    return sum.toString();
  }

  Map<Monomial, Affine> terms() {
    return Collections.unmodifiableMap(terms);
  }

  static void requireDegree(long degree) {
    if (degree < 0 || degree > ModelLimits.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "a degree must be from 0 to " + ModelLimits.MAX_DEGREE + ", not " + degree);
    }
  }

  private static Monomial monomial(int[] exponents) {
    for (int exponent : exponents) requireDegree(exponent);
    requireDegree(Arrays.stream(exponents).asLongStream().sum());
    return Monomial.of(
        IntStream.range(0, exponents.length)
            .flatMap(j -> IntStream.range(0, exponents[j]).map(k -> j))
            .toArray());
  }
}
