package org.surebound.verify.internal.identities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.certificate.Lemmas;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.rules.Lifting;

/** The bound that an identity gives, and its step in a certificate. */
class IdentityStepTest {
  private static final Polynomial ONE = polynomial("1");

  /** Here x0^2 - 2 x0 + x1 = (x0 - 1)^2 + (x1 - 3) + 2. */
  @Test
  void aConstantRemainderIsProvedOnceAsALemma() {
    SubstitutedProblem problem = of("0..2 ..", "x0 x0 - 2 x0 + x1", "x1 >= 3");
    Summand square =
        Summand.squares(
            problem.one(),
            List.of(new Summand.WeightedSquare(number("1/9"), polynomial("3 x0 - 3"))));
    PolynomialIdentity identity =
        PolynomialIdentity.ofObjective(
            problem, List.of(square, Summand.multiple(problem.side(0, 1), ONE)));
    Lemmas lemmas = new Lemmas();
    Transcript use = new Transcript(lemmas);
    identity.write(use);
    int name = use.usedLemmas()[0];
    Transcript proof = new Transcript(lemmas);
    lemmas.takeUnwritten().write(proof);

    assertThat(identity.boundOn(boxOf(problem))).isEqualTo(number("2"));
    assertThat(use).hasToString("sum ( R" + name + " )");
    assertThat(proof)
        .hasToString(
            "let R" + name + " ( bernstein ( D3 + ( 1/9 square ( -3 + 3 x0 ) ) + L0 ( 1 ) ) )");
  }

  @ParameterizedTest
  @CsvSource({"1, x0, 1, [ x0 >= 1 ], l0", "-1, -x0, -1, [ x0 <= 1 ], u0"})
  void oneThatUsesABoundOfTheBoxHoldsOnlyThere(
      int sign, String objective, String least, String bound, String needs) {
    SubstitutedProblem problem = of("0..2", objective);
    PolynomialIdentity identity =
        PolynomialIdentity.ofObjective(
            problem, List.of(Summand.multiple(problem.bound(0, sign, BigFraction.ONE), ONE)));
    Transcript out = new Transcript();
    identity.write(out);

    assertThat(identity.boundOn(boxOf(problem))).isNull();
    assertThat(identity.boundOn(Fixtures.with(boxOf(problem), 0, sign, 1)))
        .isEqualTo(number(least));
    assertThat(out).hasToString("sum ( bernstein ( D1 + " + bound + " ( 1 ) ) )");
    assertThat(Recording.names(out.needs())).isEqualTo(needs);
  }

  /** With x0 = x1 + 1, what is left of 0 after x0 <= 1 is x1, which is positive. */
  @Test
  void aProofOfEmptinessStatesItsReplacementsAndNoObjective() {
    SubstitutedProblem problem = of(".. 1..2", "x0", "3 x0 - 3 x1 = 3", "x0 <= 1").solving(0, 0);
    PolynomialIdentity identity =
        PolynomialIdentity.ofEmptiness(
            problem, List.of(Summand.multiple(problem.side(1, -1), ONE)));
    Transcript out = new Transcript();
    identity.write(out);

    assertThat(problem.objective()).isEqualTo(polynomial("x1 + 1"));
    assertThat(identity.remainder()).isEqualTo(polynomial("x1"));
    assertThat(out).hasToString("sum ( bernstein x0 ( -1/3 L0 ) ( U1 ( 1 ) ) )");
    assertThat(Recording.names(out.needs())).isEqualTo("l1 u1");
  }

  @Test
  void aProductOfSlacksIsZeroJustIfOneIsAnEquation() {
    SubstitutedProblem problem = of(".. ..", "0", "x0 = 1", "x1 <= 2");
    Slack equation = problem.side(0, 1);
    Slack side = problem.side(1, -1);

    assertThat(equation.times(side).polynomial()).isEqualTo(polynomial("2 x0 - x0 x1 + x1 - 2"));
    assertThat(List.of(equation.times(side), side.times(equation), side.times(side)))
        .extracting(Slack::isZero)
        .containsExactly(true, true, false);
    assertThat(Summand.multiple(side, Polynomial.ZERO).polynomial()).isEqualTo(Polynomial.ZERO);
    assertThatIllegalArgumentException().isThrownBy(() -> problem.side(0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> problem.bound(0, 0, BigFraction.ONE));
  }

  @Test
  void aBoundBeyondTheDoublesStillCounts() {
    SubstitutedProblem problem = of("0..1e400", "-x0");

    assertThat(problem.rangeIn(boxOf(problem), 0).upper()).isEqualTo(number("1e400"));
  }

  /** On [-1, 1] the coefficients of a square are 1, -1 and 1. An empty field is no bound. */
  @ParameterizedTest
  @CsvSource({"-1..1, x0 x0, -1", "0.., x0 x0, 0", "..2, -x0, -2", "..2, x0,", ".., x0 x0,"})
  void theLeastBernsteinCoefficientIsTheBound(String column, String objective, String least) {
    SubstitutedProblem problem = of(column, objective);

    assertThat(BernsteinForm.least(problem.objective(), problem::ownRange))
        .isEqualTo(least == null ? null : number(least));
  }

  @Test
  void aFormMayHaveJustSoManyCoefficients() {
    Polynomial quartics = polynomial("x0 x1 x2 x3");
    quartics = quartics.times(quartics);
    Polynomial largest = quartics.times(quartics).times(polynomial("x4 x5 x6 x7 x8"));

    assertThat(BernsteinForm.size(largest)).isEqualTo(5 * 5 * 5 * 5 * 32);
    assertThat(BernsteinForm.least(largest, j -> Range.NOT_NEGATIVE)).isEqualTo(BigFraction.ZERO);
    assertThat(BernsteinForm.least(largest.times(polynomial("x0")), j -> Range.NOT_NEGATIVE))
        .isNull();
  }

  private static SubstitutedProblem of(String columns, String objective, String... rows) {
    return new SubstitutedProblem(new Lifting(problem(columns, objective, rows)));
  }

  private static Domain boxOf(SubstitutedProblem problem) {
    return new Domain(problem.lifting(), null);
  }
}
