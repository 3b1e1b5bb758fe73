package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.columns.Products;

/** The planes of convex forms, and of Lagrangians that are split into such. */
class ConvexPlanesTest {
  private static final String Q = "2 x0 x0 + 2 x0 x1 + 3 x1 x1";

  /** The squares are x2 and x3, and the objective is x4. */
  private static final Lifting DISC =
      new Lifting(problem("-2..2 -2..2", "x0 x0 + x1", "x0 x0 + x1 x1 <= 4", "x0 + x1 >= 1"));

  @ParameterizedTest
  @CsvSource({
    "1 2, - 8 x0 - 14 x1 + 18, M0 ( x0 + -1 ) ( x1 + -2 )",
    "0 2, - 4 x0 - 12 x1 + 12, M0 ( x0 + 0 ) ( x1 + -2 )",
    "1 0, - 4 x0 - 2 x1 + 2, M0 ( x0 + -1 ) ( x1 + 0 )"
  })
  void aGradientCutIsTheFormAtTheOffset(String p, String shift, String text) {
    for (String columns : List.of("-9..9 -9..9", "-9..9 ..")) {
      Lifting lifting = new Lifting(problem(columns, Q));
      assertThatCut(lifting, new GradientCut(form(lifting, Q), Written.doubles(p)))
          .says(Q + " " + shift)
          .touches(p)
          .isWritten(text)
          .restsOn("matrix M0 2 2 1 3 exact");
    }
  }

  @Test
  void theCoefficientOfAnUnboundedVariableIsKnownExactly() {
    Lifting lifting = new Lifting(problem("0..", "1/10 x0 x0"));
    ConvexForm form = form(lifting, "1/10 x0 x0");
    ConvexSplit split = new ConvexSplit(new Lagrangian(lifting), List.of(form));
    double[] p = {3};
    for (Cut cut : List.of(new GradientCut(form, p), new TangentPlane(split, p))) {
      Row row = rowOf(lifting, cut);
      assertThat(row.column(0)).isZero();
      assertThat(row.exactCoefficient(0)).isEqualTo(BigFraction.of(-3, 5));
    }
  }

  @Test
  void theViolationIsRelativeOnlyForALargeForm() {
    ConvexForm form = form(new Lifting(problem(".. ..", Q)), Q);
    // The form is 8 + 12 + 27 there, and its columns give 2 + 4 + 9.
    assertThat(form.violationAt(new double[] {2, 3, 1, 2, 3})).isEqualTo(32 / 47.0);
    assertThat(form.violationAt(new double[] {0.5, 0, 0, 0, 0})).isEqualTo(0.5);
  }

  @Test
  void whatIsNoConvexFormOfTheProblemIsRefused() {
    Products products = DISC.products();
    assertThat(ConvexForm.prove(polynomial("-x0 x0"), products)).isEmpty();
    assertThat(ConvexForm.prove(Polynomial.ZERO, products)).isEmpty();
    assertNeeds("degree 2", () -> ConvexForm.prove(polynomial("x0 x0 + x1"), products));
    assertNeeds("have columns", () -> ConvexForm.prove(polynomial(Q), products));
    ConvexForm foreign = form(new Lifting(problem(".. ..", Q)), Q);
    assertNeeds("another problem", () -> new ConvexSplit(new Lagrangian(DISC), List.of(foreign)));
  }

  @Test
  void aPointAndMultipliersMustBeFinite() {
    ConvexForm form = form(DISC, "x0 x0 + x1 x1");
    ConvexSplit split = new ConvexSplit(new Lagrangian(DISC), List.of(form));
    double[] bad = {0, Double.NaN};
    assertNeeds("a value for each", () -> new GradientCut(form, new double[1]));
    assertNeeds("finite", () -> new GradientCut(form, bad));
    assertNeeds("finite", () -> new TangentPlane(split, bad));
    assertNeeds("a rule needs finite", () -> new Lagrangian(DISC, bad));
  }

  /** The form (x + y)^2 + e (y + z)^2 is singular, and its second pivot is e. */
  @ParameterizedTest
  @CsvSource({"199, true", "200, false"})
  void exactEliminationIsGivenUpAtLongEntries(int bits, boolean proved) {
    Polynomial form =
        polynomial("x1 x1 + 2 x1 x2 + x2 x2")
            .times(BigFraction.of(1, 2).pow(bits))
            .plus(polynomial("x0 x0 + 2 x0 x1 + x1 x1"));
    Products products = new Products(problem(".. .. ..", "0").with(List.of(), form), () -> {});
    assertThat(ConvexForm.prove(form, products).isPresent()).isEqualTo(proved);
  }

  @Test
  void aTangentPlaneOfALagrangianNamesItsRowsAndForms() {
    Lagrangian lagrangian = new Lagrangian(DISC, new double[] {-2, 3});
    assertThat(lagrangian.polynomial())
        .isEqualTo(polynomial("3 x0 x0 + 2 x1 x1 - 3 x0 - 2 x1 - 5"));
    List<ConvexForm> forms = List.of(form(DISC, "3 x0 x0"), form(DISC, "2 x1 x1"));
    ConvexSplit split = new ConvexSplit(lagrangian, forms);
    assertThat(split.forms()).isEqualTo(forms);
    // 3 x^2 >= 6 x - 3 and 2 y^2 >= 0.
    assertThatCut(DISC, new TangentPlane(split, new double[] {1, 0}))
        .says("x4 - 3 x0 + 2 x1 + 8")
        .isWritten("C0 x0 1 ;")
        .restsOn(
            "convex C0 ( D4 + 2 U0 + 3 L1 ) M1 x0 M2 x1 ;",
            "matrix M1 1 3 exact",
            "matrix M2 1 2 exact");
  }

  @Test
  void aMultiplierWithNoSideCountsAsZero() {
    assertThat(new Lagrangian(DISC, new double[] {2, -3}).polynomial())
        .isEqualTo(polynomial("x0 x0 + x1"));
  }

  @Test
  void aVariableIsFlatUnlessTheRemainderKeepsAPositiveSquareOfIt() {
    Lifting lifting = new Lifting(problem(".. .. ..", "2 x0 x0 + 2 x1 x1 + 2 x2 x2"));
    ConvexForm form = form(lifting, "x0 x0 + 2 x1 x1 + 3 x2 x2");
    assertThat(new ConvexSplit(new Lagrangian(lifting), List.of(form)).flat).containsExactly(1, 2);
  }

  private static ConvexForm form(Lifting lifting, String form) {
    return ConvexForm.prove(polynomial(form), lifting.products()).orElseThrow();
  }
}
