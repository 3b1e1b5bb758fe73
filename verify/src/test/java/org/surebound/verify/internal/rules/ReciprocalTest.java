package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.domain.Fixtures.with;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.Domain;

class ReciprocalTest {
  /** The reciprocal x2 of x0, and the quotient x3 = x1 / x0. */
  private static final Lifting QUOTIENT =
      new Auxiliaries("5..7 ..", "x1 x2").call(Univariate.RECIPROCAL, 0).lifted();

  @Test
  void sharesOfATotalAddUpToOne() {
    Lifting lifting = shares("x0 x3 + x1 x3");
    assertThat(Reciprocal.allOf(lifting)).hasSize(1);
    Reciprocal reciprocal = Reciprocal.allOf(lifting).get(0);
    Cut cut = reciprocal.equation().orElseThrow();
    Row row = rowOf(lifting, cut);
    RowAssert equation =
        assertThatRow(row)
            .says("1 - 5 x3 - 2 x0 x3 - 3 x1 x3")
            .touches("1 3 16 1/16 4")
            .isWritten("equal ( 1 + -5 x3 + -2 x5 + -3 x6 ) ( x3 L0 )");
    assertThat(equation.text(-1)).isEqualTo("-1 " + equation.text(1));
    assertThat(row.upper()).isEqualTo(row.lower());
    assertThat(cut.followsBox()).isFalse();
  }

  @Test
  void theEquationNeedsADefinitionAndEveryProduct() {
    assertThat(Reciprocal.allOf(shares("x0 x3")).get(0).equation()).isEmpty();
    assertThat(Reciprocal.allOf(QUOTIENT).get(0).equation()).isEmpty();
  }

  private static Lifting shares(String objective) {
    return new Auxiliaries("0.. 0..", objective)
        .sum("2 x0 + 3 x1 + 5")
        .call(Univariate.RECIPROCAL, 2)
        .call(Univariate.SQRT, 2)
        .lifted();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, x1 - 5 x1 x2 - 2 x0 + 10, 1 x1 + -5 x3 + -2 x0 + 2 5, [ x3 >= 2 ] [ x0 >= 5 ], l0 l3",
    "1, -1, -x1 + 7 x1 x2 + 2 x0 - 14, -1 x1 + 7 x3 + 2 x0 + -2 7, [ x3 >= 2 ] [ x0 <= 7 ], u0 l3",
    "-1, 1, -x1 + 5 x1 x2 + 3 x0 - 15, -1 x1 + 5 x3 + 3 x0 + -3 5, [ x3 <= 3 ] [ x0 >= 5 ], l0 u3",
    "-1, -1, x1 - 7 x1 x2 - 3 x0 + 21, 1 x1 + -7 x3 + -3 x0 + 3 7, [ x3 <= 3 ] [ x0 <= 7 ], u0 u3"
  })
  void aQuotientTimesItsDenominatorIsItsNumerator(
      int s, int t, String form, String sum, String product, String needs) {
    Cut cut = new QuotientEnvelope(Reciprocal.allOf(QUOTIENT).get(0), 3, s, t);
    Domain box = with(with(new Domain(QUOTIENT, null), 3, 1, 2), 3, -1, 3);
    assertThatRow(new Inference(QUOTIENT).apply(cut, box))
        .says(form)
        .touches(s > 0 ? "6 12 1/6" : "6 18 1/6")
        .isWritten("equal ( " + sum + " ) ( " + product + " ) | " + needs);
    assertThat(rowOf(QUOTIENT, cut)).as("with no bound on the quotient").isNull();
  }

  @Test
  void onlyAProductWithTheReciprocalIsAQuotient() {
    Reciprocal reciprocal = Reciprocal.allOf(QUOTIENT).get(0);
    assertNeeds("a quotient", () -> new QuotientEnvelope(reciprocal, 1, 1, 1));
    assertNeeds("a quotient", () -> new QuotientEnvelope(reciprocal, 2, 1, 1));
    assertNeeds("not a sign", () -> new QuotientEnvelope(reciprocal, 3, 1, 0));
  }

  @Test
  void oneCopyOfAFactorIsTakenOut() {
    assertThat(Reciprocal.without(Monomial.of(1, 2, 2, 3), 1)).isEqualTo(Monomial.of(2, 2, 3));
    assertThat(Reciprocal.without(Monomial.of(1, 2, 2, 3), 2)).isEqualTo(Monomial.of(1, 2, 3));
    assertThat(Reciprocal.without(Monomial.of(1, 3), 2)).isNull();
  }

  @Test
  void aDefinitionIsReadOffItsRowAsThatIsNow() {
    Lifting lifting =
        new Auxiliaries("..", "x0", "x0 <= 9")
            .sumRestatedAs("x0", "x1 - 2 x0 = 3")
            .sumRestatedAs("x0", "x2 - x0 >= 0")
            .sumRestatedAs("x0", "x3 - x0 <= 0")
            .sumRestatedAs("x0", "2 x4 - x0 = 0")
            .call(Univariate.EXP, 0)
            .lifted();
    assertThat(lifting.equationOf(1).value()).isEqualTo(polynomial("2 x0 + 3"));
    assertThat(lifting.equationOf(1).write(new Transcript())).hasToString("L1");
    for (int j : new int[] {0, 2, 3, 4, 5}) assertThat(lifting.equationOf(j)).isNull();
  }
}
