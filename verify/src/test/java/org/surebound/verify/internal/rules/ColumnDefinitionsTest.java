package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.ShiftedSquare;
import org.surebound.verify.internal.presolve.ImpliedInteger;
import org.surebound.verify.internal.presolve.MutableProblem;

/** The columns that a lifting adds, and how a certificate states them. */
class ColumnDefinitionsTest {
  @Test
  void rowsShareACompletedSquareJustIfBaseAndShiftAgree() {
    Lifting lifting =
        new Lifting(
            problem(
                ".. ..",
                "0",
                "2 x0 x0 + 12 x0 >= 1",
                "x0 x0 + 6 x0 <= 5",
                "x0 x0 + 2 x0 + x1 x1 + 6 x1 <= 0"));
    assertThat(lifting.completedSquares())
        .containsExactly(
            new ShiftedSquare(5, 0, BigFraction.of(3)),
            new ShiftedSquare(6, 0, BigFraction.ONE),
            new ShiftedSquare(7, 1, BigFraction.of(3)));
    assertThatRow(lifting.allRows().get(1)).says("2 x5 - 19").isWritten("( L0 + 2 D5 )");
    assertThat(assertThatRow(lifting.allRows().get(3)).text(-1)).isEqualTo("( U1 + 1 -1 D5 )");
    assertThat(definitionsOf(lifting))
        .containsExactly(
            "monomial x0 x0",
            "monomial x1 x1",
            "objective",
            "completed x0 3",
            "completed x0 1",
            "completed x1 3");
  }

  @Test
  void aColumnWithSeveralFactoringsIsDefinedOnce() {
    assertThat(definitionsOf(new Lifting(problem(".. .. ..", "x0 x1 + x1 x2 + x0 x1 x2"))))
        .containsExactly("monomial x0 x1", "monomial x1 x2", "monomial x0 x4", "objective");
  }

  @Test
  void reductionsComeBeforeTheColumns() {
    MutableProblem problem = new MutableProblem(problem("0..3i ..", "x1", "x1 - 2 x0 = 1"));
    assertThat(problem.apply(new ImpliedInteger(1, 0))).isTrue();
    assertThat(definitionsOf(new Lifting(problem.result(), () -> {})))
        .containsExactly("integer x1 0", "objective");
  }

  @Test
  void crossedSidesEmptyTheRootAtOnce() {
    assertThat(definitionsOf(new Lifting(problem("..", "x0", "x0 >= 0", "x0 in 2..1"))))
        .containsExactly("objective", "sum ( L1 + U1 ) none ;");
  }

  @Test
  void aProductOrACallMakesAProblemNonlinear() {
    Lifting mixed = new Lifting(problem(".. 0..3i", "x0 + x1"));
    assertThat(mixed.isLinear()).isTrue();
    assertThat(mixed.hasIntegers()).isTrue();
    Lifting product = new Lifting(problem(".. ..", "x0 x1"));
    assertThat(product.isLinear()).isFalse();
    assertThat(product.hasIntegers()).isFalse();
    assertThat(new Auxiliaries("..", "x1").call(Univariate.EXP, 0).lifted().isLinear()).isFalse();
  }

  private static List<String> definitionsOf(Lifting lifting) {
    Transcript out = new Transcript();
    lifting.define(out);
    return out.toString().lines().toList();
  }
}
