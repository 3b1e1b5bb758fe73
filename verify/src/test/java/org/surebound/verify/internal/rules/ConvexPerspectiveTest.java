package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.domain.Fixtures.with;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Bound;

/** In each problem x0 is x, x1 is z, and x2 is 1 / z. */
class ConvexPerspectiveTest {
  private static final String AFFINE = "2 x0 x2 + 3 x2 + 5";

  /** Lays each tangent at one value, and takes each line from a function. */
  private record Choice(double value, BiFunction<CallColumn, Integer, Estimator> lines)
      implements ConvexPerspective.Touch {
    @Override
    public double valueOf(Monomial base) {
      return value;
    }

    @Override
    public Estimator lineOn(CallColumn call, int sign) {
      return lines.apply(call, sign);
    }
  }

  /** For a root, that is its chord (u + 3) / 4. */
  private static final Choice CHORD =
      new Choice(3, (call, sign) -> new Estimator(call, sign, 0.25, 1, 9));

  @Test
  void aSquareOverItsDenominatorIsAPerspective() {
    Lifting lifting = hull("x0 x0 x2").lifted();
    assertThat(perspective(lifting, 1).inner()).isEqualTo(Monomial.of(0, 0, 2, 2));
    // z (x / z - 3)^2
    assertThatCut(lifting, perspective(lifting, 1).tangent(CHORD))
        .says("x0 x0 x2 - 6 x0 + 9 x1")
        .touches("6 2 1/2")
        .hasScope(new Bound(1, 1, 0))
        .isWritten(
            "equal ( -6 x0 + 9 x1 + 1 x4 ) ( [ x1 >= 0 ] ( 1 square ( -3 + 1 x0 x2 ) ) ) | l1");
  }

  @Test
  void theBaseOfASquareMayBeASum() {
    Lifting lifting = hull("x1 x3 x3").sum(AFFINE).lifted();
    // z (u - 3)^2, with z u = 2 x + 3 + 5 z
    assertThatCut(lifting, perspective(lifting, 1).tangent(CHORD))
        .says("x1 x3 x3 - 12 x0 - 21 x1 - 18")
        .touches("-5/2 1 1 3");
  }

  @Test
  void aCallIsReplacedByItsLineWithinThatLinesScope() {
    Lifting lifting = hull("x1 x4").sum(AFFINE).call(Univariate.SQRT, 3).lifted();
    Cut cut = perspective(lifting, 1).tangent(CHORD);
    assertThat(rowOf(lifting, cut)).isNull();
    // z (w - (u + 3) / 4)
    assertThatRow(rowWithin(lifting, cut, 1, 9))
        .says("x1 x4 - 1/2 x0 - 2 x1 - 3/4")
        .touches("1/2 1 1 9 3", "-11/2 2 1/2 1 1")
        .isWritten(
            "equal ( -3p-2 + -1p-1 x0 + -2 x1 + 1 x6 ) ( [ x1 >= 0 ]"
                + " ( 1 line x4 1 1p-2 3p-2 2 1 9 + 1p-2 L0 ) ) | l1 l3 u3");
  }

  @Test
  void aNegativeMultipleOfACallTakesALineAboveIt() {
    Lifting lifting = hull("x1 x5").sum("x0 x2").call(Univariate.ABS, 3).sum("2 x4 + 1").lifted();
    Choice above = new Choice(0, (call, sign) -> new Estimator(call, sign, 0.5, -1, 3));
    // 2 abs(u) + 1 <= u + 4
    assertThatRow(rowWithin(lifting, perspective(lifting, -1).tangent(above), -1, 3))
        .says("x0 + 4 x1 - x1 x5")
        .touches("6 2 1/2 3 3 7", "-2 2 1/2 -1 1 3");
  }

  @Test
  void aLineMustBoundThisCallFromThisSide() {
    Lifting lifting =
        hull("x1 x4").sum(AFFINE).call(Univariate.SQRT, 3).call(Univariate.ABS, 3).lifted();
    List<BiFunction<CallColumn, Integer, Estimator>> useless =
        List.of(
            (call, sign) -> null,
            (call, sign) -> new Estimator(call, -sign, 0.25, 1, 9),
            (call, sign) -> new Estimator(lifting.callOf(5), sign, 0.25, 1, 9),
            (call, sign) -> new Estimator(call, sign, 1, 1, POSITIVE_INFINITY));
    for (BiFunction<CallColumn, Integer, Estimator> lines : useless) {
      assertThat(perspective(lifting, 1).tangent(new Choice(0, lines))).isNull();
    }
  }

  @Test
  void aSquareHasNoPlaneAboveItAndNoneAtInfinity() {
    Lifting lifting = hull("x0 x0 x2").lifted();
    assertThat(perspective(lifting, -1).tangent(CHORD)).isNull();
    assertThat(perspective(lifting, 1).tangent(new Choice(POSITIVE_INFINITY, null))).isNull();
    assertNeeds("not a sign", () -> perspective(lifting, 0));
  }

  @Test
  void whatIsNotAffineInTheQuotientsIsRefused() {
    List<Auxiliaries> refused =
        List.of(
            hull("x0 x1"),
            hull("x0 x0 x1"),
            hull("x0 x0 x0 x2 x2"),
            hull("x1 x3").sum("x0 x2 + x0"),
            hull("x1 x4").sum("x0 x0 x2 x2").call(Univariate.SQRT, 3),
            hull("x1 x5").sum(AFFINE).call(Univariate.SQRT, 3).call(Univariate.SQRT, 4),
            hull("x1 x4 x4").sum(AFFINE).call(Univariate.SQRT, 3));
    for (Auxiliaries problem : refused) {
      assertThat(perspective(problem.lifted(), 1).tangent(CHORD)).isNull();
    }
  }

  /** Each sum adds the two before it, so the visits grow as Fibonacci's numbers. */
  @ParameterizedTest
  @CsvSource({"8, true", "18, false"})
  void sharedSumsAreNotVisitedWithoutEnd(int last, boolean found) {
    Auxiliaries problem = hull("x1 x" + last).sum(AFFINE);
    for (int j = 4; j <= last; j++) problem.sum("x" + (j - 1) + " + x" + (j - 2));
    assertThat(perspective(problem.lifted(), 1).tangent(CHORD) != null).isEqualTo(found);
  }

  private static Auxiliaries hull(String term) {
    return new Auxiliaries(".. 0..4", term).call(Univariate.RECIPROCAL, 1);
  }

  /** Of the objective's one term. */
  private static ConvexPerspective perspective(Lifting lifting, int sign) {
    int column = lifting.products().columnOf(lifting.problem().objective().monomial(0));
    return new ConvexPerspective(Reciprocal.allOf(lifting).get(0), column, sign);
  }

  /** With these bounds on x3. */
  private static Row rowWithin(Lifting lifting, Cut cut, double lower, double upper) {
    Domain box = with(with(new Domain(lifting, null), 3, 1, lower), 3, -1, upper);
    return new Inference(lifting).apply(cut, box);
  }
}
