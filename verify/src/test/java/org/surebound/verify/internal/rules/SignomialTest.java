package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.forms.Bound;

class SignomialTest {
  private static final String NEGATIVE_DOUBLE = "-\\d+(p-\\d+)?";

  @Test
  void aGeometricMeanLiesBelowItsPlanes() {
    Lifting lifting = over("x2 x3").call(Univariate.SQRT, 0).call(Univariate.SQRT, 1).lifted();
    Signomial term = termOf(lifting).orElseThrow();
    assertThat(term.curvature()).isEqualTo(-1);
    assertThat(term.powers()).isEqualTo(Map.of(0, number("1/2"), 1, number("1/2")));
    RowAssert plane =
        assertThatCut(lifting, term.tangent(j -> j == 0 ? 1 : j == 1 ? 4 : 2))
            .saysAbout("x0 + 1/4 x1 - x2 x3")
            .touches("1 4 1 2", "9 36 3 6", "0 0 0 0")
            .hasScope(new Bound(0, 1, 0), new Bound(1, 1, 0));
    assertThat(plane.text(1).replaceAll(NEGATIVE_DOUBLE + " x4", "c x4"))
        .isEqualTo("mean x4 2 x0 x1 0 ( 1 x0 + 1p-2 x1 + c x4 ) | l0 l1");
  }

  @Test
  void theNumberOneTakesTheWeightThatIsLeft() {
    Lifting lifting = over("x3").sum("x0 x1").call(Univariate.power(number("1/4")), 2).lifted();
    Signomial term = termOf(lifting).orElseThrow();
    assertThat(term.curvature()).isEqualTo(-1);
    // t <= 2 + (x - 2) / 4 + (y - 8) / 16
    assertThatCut(lifting, term.tangent(j -> j == 1 ? 8 : 2))
        .saysAbout("1 + 1/4 x0 + 1/16 x1 - x3")
        .touches("2 8 16 2");
  }

  @Test
  void theReciprocalOfAProductLiesAboveItsPlanes() {
    Lifting lifting = over("x3").sum("x0 x1").call(Univariate.RECIPROCAL, 2).lifted();
    Signomial term = termOf(lifting).orElseThrow();
    assertThat(term.curvature()).isOne();
    // t >= 1/2 - (x - 1) / 2 - (y - 2) / 4
    RowAssert plane =
        assertThatCut(lifting, term.tangent(j -> j == 3 ? 0.5 : j + 1))
            .saysAbout("x3 + 1/2 x0 + 1/4 x1 - 3/2")
            .touches("1 2 2 1/2");
    assertThat(plane.text(1).replaceAll("\\( " + NEGATIVE_DOUBLE, "( c"))
        .isEqualTo("mean x3 2 x0 x1 1 L0 ( c + 1p-1 x0 + 1p-2 x1 + 1 x3 ) | l0 l1");
  }

  @Test
  void aVariableMayBeTheMean() {
    Lifting lifting = over("x0 x0 x2").call(Univariate.RECIPROCAL, 1).lifted();
    Signomial term = termOf(lifting).orElseThrow();
    assertThat(term.curvature()).isOne();
    assertThatCut(lifting, term.tangent(j -> j == 0 ? 6 : j == 1 ? 2 : 18))
        .saysAbout("x0 x0 x2 - 6 x0 + 9 x1")
        .touches("6 2 1/2");
    for (double useless : new double[] {0, -1, POSITIVE_INFINITY, Double.NaN}) {
      assertThat(term.tangent(j -> j == 1 ? useless : 1)).isNull();
    }
  }

  @Test
  void aPlaneNeedsVariablesThatAreNotNegative() {
    Lifting lifting =
        new Auxiliaries("-1.. -1..", "x3").sum("x0 x1").call(Univariate.SQRT, 2).lifted();
    assertThat(rowOf(lifting, termOf(lifting).orElseThrow().tangent(j -> 1))).isNull();
  }

  @Test
  void aSaddleALonePowerAndACancelledVariableAreRefused() {
    List<Auxiliaries> refused =
        List.of(
            over("x0 x1"),
            over("x0 x2").call(Univariate.SQRT, 1),
            over("x2").call(Univariate.SQRT, 0),
            over("x0 x2 x3").call(Univariate.RECIPROCAL, 0).call(Univariate.SQRT, 1));
    for (Auxiliaries problem : refused) assertThat(termOf(problem.lifted())).isEmpty();
  }

  @Test
  void onlyPowersAndPlainProductsAreExpanded() {
    List<Auxiliaries> kept =
        List.of(
            over("x3 x4").sum("2 x0 x1"),
            over("x3 x4").sum("x0 x0 + x0 x1"),
            over("x3 x4").sum("x0"),
            over("x3 x4").call(Univariate.EXP, 0));
    for (Auxiliaries problem : kept) {
      Lifting lifting = problem.call(Univariate.SQRT, 1).call(Univariate.SQRT, 2).lifted();
      assertThat(termOf(lifting).orElseThrow().powers()).containsOnlyKeys(1, 2);
    }
  }

  /** Each squaring doubles the visits. */
  @ParameterizedTest
  @CsvSource({"5, true", "12, false"})
  void sharedProductsAreNotVisitedWithoutEnd(int last, boolean found) {
    Auxiliaries problem = over("x" + (last + 1)).sum("x0 x1");
    for (int j = 2; j < last; j++) problem.sum("x" + j + " x" + j);
    Lifting lifting = problem.call(Univariate.RECIPROCAL, last).lifted();
    assertThat(termOf(lifting).isPresent()).isEqualTo(found);
  }

  private static Auxiliaries over(String term) {
    return new Auxiliaries("0.. 0..", term);
  }

  /** The objective's one term. */
  private static Optional<Signomial> termOf(Lifting lifting) {
    Monomial term = lifting.problem().objective().monomial(0);
    return Signomial.of(lifting, lifting.products().columnOf(term));
  }
}
