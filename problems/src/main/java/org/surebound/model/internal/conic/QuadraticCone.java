package org.surebound.model.internal.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Problem.Column;
import org.surebound.model.internal.Problem.Row;
import org.surebound.model.internal.Range;

/**
 * A declared cone, or a quadratic row that is written as a standard one,
 *
 * <pre>{@code  sum a_i x_i^2 <= b y z,   a_i > 0,  b > 0,  }</pre>
 *
 * where y and z are nonnegative by their bounds and may be the same variable.
 *
 * @param coordinates the vector that lies in the cone exactly when the row holds
 */
public record QuadraticCone(Cone cone, List<LinearForm> coordinates) {
  /** A row with a larger side is too far from its cone for that to be of use. */
  private static final BigFraction GREATEST_EXCESS = BigFraction.of(1, 100);

  /**
   * The cone that was declared with a row, or else that which its terms show, if any. Each
   * coordinate is a multiple of one variable.
   */
  public static Optional<QuadraticCone> of(Problem problem, int row) {
    DeclaredCone declared = problem.coneOf(row);
    return declared == null
        ? detect(problem.rows().get(row), problem.columns())
        : Optional.of(of(declared));
  }

  /**
   * The cone that a row would be if its one side were 0, as it was before a tolerance moved that
   * side outward.
   */
  public static Optional<QuadraticCone> ofLoosened(Problem problem, int row) {
    Row given = problem.rows().get(row);
    BigFraction lower = given.range().lower();
    BigFraction upper = given.range().upper();
    BigFraction excess = lower == null ? upper : upper == null ? lower.negate() : null;
    if (excess == null || excess.signum() <= 0 || excess.compareTo(GREATEST_EXCESS) > 0) {
      return of(problem, row);
    }
    Range tight = lower == null ? Range.NOT_POSITIVE : Range.NOT_NEGATIVE;
    return given.body().constantTerm().isZero()
        ? detect(new Row(given.name(), given.body(), tight), problem.columns())
        : Optional.empty();
  }

  private static QuadraticCone of(DeclaredCone declared) {
    List<LinearForm> coordinates = new ArrayList<>();
    coordinates.add(LinearForm.variable(declared.y()));
    if (declared.isRotated()) {
      coordinates.add(multiple(BigFraction.of(declared.weight(), 2), declared.z()));
    }
    for (int j = declared.from(); j < declared.to(); j++) coordinates.add(LinearForm.variable(j));
    return new QuadraticCone(declared.isRotated() ? Cone.ROTATED : Cone.SECOND_ORDER, coordinates);
  }

  private static Optional<QuadraticCone> detect(Row given, List<Column> columns) {
    if (given.body().degree() != 2) return Optional.empty();
    Row row = given.withoutConstant();
    boolean atMostZero = row.range().equals(Range.atMost(BigFraction.ZERO));
    if (!atMostZero && !row.range().equals(Range.atLeast(BigFraction.ZERO))) {
      return Optional.empty();
    }
    List<Polynomial.Term> squares = new ArrayList<>();
    List<Polynomial.Term> heads = new ArrayList<>();
    for (Polynomial.Term term : (atMostZero ? row.body() : row.body().negate()).terms()) {
      boolean negative = term.coefficient().signum() < 0;
      if (term.monomial().degree() != 2 || !(negative || isSquare(term))) return Optional.empty();
      (negative ? heads : squares).add(term);
    }
    if (heads.size() != 1 || squares.isEmpty()) return Optional.empty();
    for (int j : heads.get(0).monomial().factors()) {
      if (!columns.get(j).isNonnegative()) return Optional.empty();
    }
    return Optional.of(of(heads.get(0), squares));
  }

  private static QuadraticCone of(Polynomial.Term head, List<Polynomial.Term> squares) {
    BigFraction b = head.coefficient().negate();
    BigFraction divisor = isSquare(head) ? b : squares.get(0).coefficient();
    List<LinearForm> coordinates = new ArrayList<>();
    coordinates.add(LinearForm.variable(head.monomial().factor(0)));
    if (!isSquare(head)) {
      coordinates.add(multiple(b.divide(divisor).divide(2), head.monomial().factor(1)));
    }
    for (Polynomial.Term square : squares) {
      for (BigFraction root : roots(square.coefficient().divide(divisor))) {
        coordinates.add(multiple(root, square.monomial().factor(0)));
      }
    }
    return new QuadraticCone(isSquare(head) ? Cone.SECOND_ORDER : Cone.ROTATED, coordinates);
  }

  /**
   * Rationals r_k with {@code sum r_k^2 = p/q}, so that {@code (p/q) x^2 = sum (r_k x)^2} needs no
   * irrational root.
   */
  private static List<BigFraction> roots(BigFraction weight) {
    BigInteger q = weight.getDenominator().abs();
    return Fractions.rootsOfSquares(weight.getNumerator().abs().multiply(q)).stream()
        .map(root -> BigFraction.of(root, q))
        .toList();
  }

  private static boolean isSquare(Polynomial.Term term) {
    return term.monomial().factor(0) == term.monomial().factor(1);
  }

  private static LinearForm multiple(BigFraction factor, int variable) {
    return LinearForm.variable(variable).times(Coefficient.of(factor));
  }
}
