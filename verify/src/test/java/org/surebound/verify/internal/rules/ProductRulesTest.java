package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.rules.RowAssert.assertDistinctKeys;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;

/** The rules that multiply two factors which are not negative. */
class ProductRulesTest {
  /** Of the row's products with x2, only the first has a column. */
  private static final Lifting RLT =
      new Lifting(
          problem("2..3 5..7 11..13 -4..-1", "x0 x2", "2 x0 - 3 x1 + 4 x3 in -30..6", "x0 <= 9"));

  @ParameterizedTest
  @CsvSource({
    "1, 1, x0 x1 - 5 x0 - 2 x1 + 10, [ x0 >= 2 ] [ x1 >= 5 ] | l0 l1",
    "1, -1, -x0 x1 + 7 x0 + 2 x1 - 14, [ x0 >= 2 ] [ x1 <= 7 ] | l0 u1",
    "-1, 1, -x0 x1 + 5 x0 + 3 x1 - 15, [ x0 <= 3 ] [ x1 >= 5 ] | u0 l1",
    "-1, -1, x0 x1 - 7 x0 - 3 x1 + 21, [ x0 <= 3 ] [ x1 <= 7 ] | u0 u1"
  })
  void mcCormickMultipliesTwoBounds(int s, int t, String form, String text) {
    Lifting lifting = new Lifting(problem("2..3 5..7", "x0 x1"));
    Cut cut = new McCormick(lifting.products().factoringOf(0, 1), s, t);
    assertThatCut(lifting, cut).says(form).isWritten(text);
    assertThat(cut.followsBox()).isTrue();
  }

  @Test
  void aTangentOfAnIntegerPassesThroughTwoNeighbours() {
    Lifting lifting = new Lifting(problem("-9..9 -9..9i", "x0 x0 + x1 x1"));
    Products.Factoring real = lifting.products().factoringOf(0, 0);
    Products.Factoring integer = lifting.products().factoringOf(1, 1);
    assertThatCut(lifting, Tangent.at(real, 2.5))
        .says("x0 x0 - 5 x0 + 25/4")
        .isWritten("square ( x0 + -5p-1 )");
    assertThatCut(lifting, Tangent.at(integer, 2.5))
        .says("x1 x1 - 5 x1 + 6")
        .touches("0 2", "0 3")
        .isWritten("between x1 2");
    assertNeeds("neighbouring", () -> new Tangent(real, 2, 3));
    assertNeeds("neighbouring", () -> new Tangent(integer, 2, 4));
    assertNeeds("neighbouring", () -> new Tangent(integer, 2.5, 3));
    assertNeeds("finite", () -> new Tangent(real, POSITIVE_INFINITY, POSITIVE_INFINITY));
    assertDistinctKeys(
        () ->
            List.of(
                new Tangent(real, 2, 2),
                new Tangent(integer, 2, 2),
                new Tangent(integer, 2, 3),
                new Tangent(integer, 3, 3)));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  void aRowProductCancelsEachMissingTermWithAProductOfBounds(int rowSign, int boundSign) {
    Polynomial side =
        polynomial(rowSign > 0 ? "2 x0 - 3 x1 + 4 x3 + 30" : "6 - 2 x0 + 3 x1 - 4 x3");
    Polynomial lower = polynomial("x2 - 11");
    Polynomial upper = polynomial("13 - x2");
    for (int ends = 0; ends < 4; ends++) {
      Polynomial sum = side.times(boundSign > 0 ? lower : upper);
      sum = cancel(sum, Monomial.of(1, 2), ends % 2 == 0 ? lower : upper, "x1 - 5", "7 - x1");
      sum = cancel(sum, Monomial.of(2, 3), ends < 2 ? lower : upper, "x3 + 4", "-1 - x3");
      Cut cut = new RowProduct(new Multiplication(RLT, 0, 2), rowSign, boundSign, ends);
      assertThatCut(RLT, cut).says(sum);
    }
  }

  /** Adds the one positive multiple of a slack times one of two others that removes a term. */
  private static Polynomial cancel(Polynomial sum, Monomial term, Polynomial q, String... slacks) {
    Polynomial size = Polynomial.constant(sum.coefficient(sum.indexOf(term)).abs());
    return Arrays.stream(slacks)
        .map(p -> sum.plus(size.times(q).times(polynomial(p))))
        .filter(result -> result.indexOf(term) < 0)
        .findAny()
        .orElseThrow();
  }

  @Test
  void aRowProductIsWrittenWithEveryBoundThatItUses() {
    assertThatCut(RLT, new RowProduct(new Multiplication(RLT, 0, 2), -1, 1, 0b10))
        .hasScope(
            new Bound(2, 1, 11), new Bound(1, -1, 7), new Bound(3, -1, -1), new Bound(2, -1, 13))
        .isWritten(
            "( [ x2 >= 11 ] U0 + 3 [ x1 <= 7 ] [ x2 >= 11 ] + 4 [ x3 <= -1 ] [ x2 <= 13 ] )"
                + " | u1 l2 u2 u3");
  }

  @Test
  void anInfiniteBoundOrSideIsNoFactor() {
    Lifting lifting = new Lifting(problem("0.. 1..", "x0", "x0 >= 1"));
    Multiplication product = new Multiplication(lifting, 0, 1);
    assertThat(rowOf(lifting, new RowProduct(product, 1, -1, 0))).isNull();
    assertThat(rowOf(lifting, new RowProduct(product, 1, 1, 0))).isNull();
    assertThat(rowOf(lifting, new RowProduct(product, 1, 1, 1))).isNull();
    assertNeeds("finite", () -> new RowProduct(product, -1, 1, 0));
    assertNeeds("not a sign", () -> new RowProduct(product, 1, 0, 0));
    assertNeeds("not a sign", () -> new McCormick(RLT.products().factoringOf(0, 2), 2, 1));
  }

  @Test
  void anEquationTimesAVariableNeedsEveryProduct() {
    Lifting lifting =
        new Lifting(problem(".. .. ..", "x0 x2 + x1 x2", "2 x0 + 3 x1 = 5", "x0 + x1 >= 1"));
    Multiplication product = new Multiplication(lifting, 0, 2);
    Row row = rowOf(lifting, new EquationProduct(product));
    assertThatRow(row).says("2 x0 x2 + 3 x1 x2 - 5 x2").isWritten("x2 L0");
    assertThat(row.upper()).isEqualTo(row.lower());
    assertThat(new Multiplication(lifting, 0, 1).missing()).isEqualTo(2);
    assertNeeds("an equation", () -> new EquationProduct(new Multiplication(lifting, 0, 1)));
    assertNeeds("an equation", () -> new EquationProduct(new Multiplication(lifting, 1, 2)));
    Multiplication other = new Multiplication(lifting, 0, 2);
    assertDistinctKeys(() -> List.of(new EquationProduct(product), new EquationProduct(other)));
  }

  @Test
  void aSquareIsMultipliedOut() {
    Lifting lifting = new Lifting(problem(".. ..", "x0 x0 + x0 x1 + x1 x1"));
    assertThatCut(lifting, square(lifting, 1, 2, -3))
        .says("4 x0 x0 - 12 x0 x1 + 9 x1 x1 + 4 x0 - 6 x1 + 1")
        .touches("1 1")
        .hasScope()
        .isWritten("square ( 1 + 2 x0 + -3 x1 )");
    assertNeeds("a weight for each", () -> square(lifting, 1, 2));
    assertNeeds("finite", () -> square(lifting, 1, 2, Double.NaN));
    assertNeeds("finite", () -> square(lifting, POSITIVE_INFINITY, 2, 3));
  }

  @Test
  void aSquareGivesAwayBothPlanesOfAMissingProduct() {
    Lifting lifting = new Lifting(problem("2..3 5..7", "x0 x0 + x1 x1"));
    // (2 x - 3 y + 1)^2 + 6 (x - 2) (y - 5) + 6 (7 - y) (3 - x)
    assertThatCut(lifting, square(lifting, 1, 2, -3))
        .says("4 x0 x0 + 9 x1 x1 - 68 x0 - 36 x1 + 187")
        .isWritten(
            "( square ( 1 + 2 x0 + -3 x1 ) + 2 3 [ x0 >= 2 ] [ x1 >= 5 ]"
                + " + 3 2 [ x1 <= 7 ] [ x0 <= 3 ] ) | l0 u0 l1 u1");
    // (2 x + 3 y + 1)^2 + 6 (x - 2) (7 - y) + 6 (y - 5) (3 - x)
    assertThatCut(lifting, square(lifting, 1, 2, 3))
        .says("4 x0 x0 + 9 x1 x1 + 76 x0 + 36 x1 - 173");
    Lifting unbounded = new Lifting(problem("2..3 5..", "x0 x0 + x1 x1"));
    assertThat(rowOf(unbounded, square(unbounded, 1, 2, 3))).isNull();
  }

  private static Cut square(Lifting lifting, double constant, double... v) {
    return new SquareCut(new ProductTable(lifting.products(), new int[] {0, 1}), v, constant);
  }

  @ParameterizedTest
  @CsvSource({"2 x0 - 10 x1 <= 0, U0", "10 x1 - 2 x0 >= 0, L0"})
  void aPerspectiveCutTouchesBothWhenOffAndWhenOn(String link, String side) {
    Lifting lifting = new Lifting(problem("0..5 0..1i", "x0 x0", link));
    OnOffSquare square = OnOffSquare.in(lifting, 0).get(0);
    assertThatCut(lifting, new PerspectiveCut(square, 3))
        .says("x0 x0 - 6 x0 + 9 x1")
        .touches("0 0", "3 1")
        .isWritten("( square ( 0 + 1 x0 + -3 x1 ) + 6 [ x1 <= 1 ] 1p-1 " + side + " ) | u1");
    assertThatCut(lifting, new PerspectiveCut(square, -3))
        .says("x0 x0 + 6 x0 + 9 x1")
        .isWritten("( square ( 0 + 1 x0 + 3 x1 ) + 6 [ x1 <= 1 ] [ x0 >= 0 ] ) | l0 u1");
    assertNeeds("finite", () -> new PerspectiveCut(square, Double.MAX_VALUE));
    OnOffSquare other = OnOffSquare.in(lifting, 0).get(0);
    assertDistinctKeys(
        () ->
            List.of(
                new PerspectiveCut(square, 1),
                new PerspectiveCut(square, 2),
                new PerspectiveCut(other, 1)));
  }

  @Test
  void productsAreEqualJustIfAllTheirParametersAre() {
    Products products = new Lifting(problem(".. ..", "x0 x0 + x0 x1")).products();
    assertDistinctKeys(
        () ->
            List.of(
                new McCormick(products.factoringOf(0, 1), 1, 1),
                new McCormick(products.factoringOf(0, 1), 1, -1),
                new McCormick(products.factoringOf(0, 1), -1, 1),
                new McCormick(products.factoringOf(0, 0), 1, 1)));
    Multiplication first = new Multiplication(RLT, 0, 2);
    Multiplication second = new Multiplication(RLT, 1, 2);
    assertDistinctKeys(
        () ->
            List.of(
                new RowProduct(first, -1, 1, 0),
                new RowProduct(first, 1, 1, 0),
                new RowProduct(first, -1, -1, 0),
                new RowProduct(first, -1, 1, 1),
                new RowProduct(second, -1, 1, 0)));
  }
}
