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
 * <pre>{@code  sum a_i x_i^2 <= b y z,   a_i > 0,  }</pre>
 *
 * where the heads y and z may be the same variable. Such a row has two <em>nappes</em>: in one
 * {@code y >= 0} and {@code b z >= 0}, and the other is its mirror image. It is a cone where the
 * heads have the signs of one nappe.
 *
 * @param coordinates the vector that, under those signs, lies in the cone exactly when the row
 *     holds
 */
public record QuadraticCone(Cone cone, List<LinearForm> coordinates) {
  /** A row with a larger side is too far from its cone for that to be of use. */
  private static final BigFraction GREATEST_EXCESS = BigFraction.of(1, 100);

  /**
   * The cone that was declared with a row, or else the nappe that the bounds of its heads choose,
   * if any. Each coordinate is a multiple of one variable.
   */
  public static Optional<QuadraticCone> of(Problem problem, int row) {
    return chosenByBounds(nappes(problem, row), problem);
  }

  /**
   * The cone that a row would be if its one side were 0, as it was before a tolerance moved that
   * side outward.
   */
  public static Optional<QuadraticCone> ofLoosened(Problem problem, int row) {
    return chosenByBounds(nappesOfLoosened(problem, row), problem);
  }

  /** The nappes of that row, whatever the bounds of its heads. */
  public static List<QuadraticCone> nappesOfLoosened(Problem problem, int row) {
    Row given = problem.rows().get(row);
    BigFraction lower = given.range().lower();
    BigFraction upper = given.range().upper();
    BigFraction excess = lower == null ? upper : upper == null ? lower.negate() : null;
    if (excess == null || excess.signum() <= 0 || excess.compareTo(GREATEST_EXCESS) > 0) {
      return nappes(problem, row);
    }
    Range tight = lower == null ? Range.NOT_POSITIVE : Range.NOT_NEGATIVE;
    return given.body().constantTerm().isZero()
        ? detect(new Row(given.name(), given.body(), tight))
        : List.of();
  }

  /** How many of the first coordinates are heads. */
  public int heads() {
    return cone == Cone.ROTATED ? 2 : 1;
  }

  /** Whether the bounds keep each head's coordinate from being negative. */
  public boolean isChosenBy(List<Column> columns) {
    for (LinearForm head : coordinates.subList(0, heads())) {
      ConicProblem.Term term = head.terms().get(0);
      int sign = term.value().lower().signum();
      Range bounds = columns.get(term.index()).bounds();
      BigFraction end = sign > 0 ? bounds.lower() : bounds.upper();
      if (end == null || sign * end.signum() < 0) return false;
    }
    return true;
  }

  private static Optional<QuadraticCone> chosenByBounds(
      List<QuadraticCone> nappes, Problem problem) {
    for (QuadraticCone nappe : nappes) {
      if (nappes.size() == 1 || nappe.isChosenBy(problem.columns())) return Optional.of(nappe);
    }
    return Optional.empty();
  }

  /** One for a declared cone, two for a row of the standard form, and otherwise none. */
  private static List<QuadraticCone> nappes(Problem problem, int row) {
    DeclaredCone declared = problem.coneOf(row);
    return declared == null ? detect(problem.rows().get(row)) : List.of(of(declared));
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

  private static List<QuadraticCone> detect(Row given) {
    if (given.body().degree() != 2) return List.of();
    Row row = given.withoutConstant();
    boolean atMostZero = row.range().equals(Range.NOT_POSITIVE);
    if (!atMostZero && !row.range().equals(Range.NOT_NEGATIVE)) return List.of();
    List<Polynomial.Term> squares = new ArrayList<>();
    List<Polynomial.Term> heads = new ArrayList<>();
    for (Polynomial.Term term : (atMostZero ? row.body() : row.body().negate()).terms()) {
      if (term.monomial().degree() != 2 || heads.size() > 1) return List.of();
      (isSquare(term) && term.coefficient().signum() > 0 ? squares : heads).add(term);
    }
    if (heads.size() != 1 || squares.isEmpty()) return List.of();
    QuadraticCone nappe = of(heads.get(0), squares);
    return List.of(nappe, nappe.mirrored());
  }

  private QuadraticCone mirrored() {
    List<LinearForm> image = new ArrayList<>(coordinates);
    for (int k = 0; k < heads(); k++) image.set(k, image.get(k).negate());
    return new QuadraticCone(cone, image);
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
