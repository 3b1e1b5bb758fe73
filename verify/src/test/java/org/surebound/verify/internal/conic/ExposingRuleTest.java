package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.conic.Proving.formulation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;

class ExposingRuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "N3 | 0 | Z: x0 + x2 - 1; x1 - x2 + 1 # -1 -1 # 1",
        "N3 | 0 | Z: x0 + x2 - 1; x1 - x2 + 1 # -1 -2 # 3",
        "N3 | 0 | Z: x0 + x2 - 1; x1 - x2 + 1 # 1 1 # 3",
        "N3 | 0 | Z: x0 + x2 - 1; x1 - x2 + 1 # -1 0 # 3",
        "N3 | 0 | Z: x0 + x2 - 1; x1 - x2 + 1 # -1 # 3",
        "Q3 | 0 | Z: 5 x0 - 3 x1 + 4 x2 # -1 # 1",
        "Q3 | 0 | Z: 5 x0 - 3 x1 + 3 x2 # -1 # 0",
        "Q3 | 0 | Z: 5 x0 - 4 x1 + 4 x2 # -1 # 3",
        "R3 | 0 | Z: 2 x0 + x1 - 2 x2 # -1 # 1",
        "R3 | 0 | Z: x0 # -1 # 1",
        "S2 | 0 | Z: x0 + 4 x1 + 4 x2 # -1 # 1",
        "S2 | 0 | Z: x0 + 4 x1 + 3 x2 # -1 # 3",
        "S2 | 0 | Z: x0 + 4 x1 + 5 x2 # -1 # 0"
      })
  void onlyExactMultipliersShrinkTheCones(String problem, String multipliers, int variablesLeft) {
    assertThat(exposed(problem, multipliers).formulation().dimension()).isEqualTo(variablesLeft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Q3 | 0 | Z: 5 x0 - 3 x1 + 4 x2 # 5 # 5 3 -4",
        "R3 | 0 | Z: 2 x0 + x1 - 2 x2 # 1 # 1 2 2",
        "S2 | 0 | Z: x0 + 4 x1 + 4 x2 # 1 # 4 -2 1"
      })
  void aPointOfTheFaceIsOneOfTheProblem(String problem, String point, String whole) {
    FeasibleBox box =
        new RationalPoint(exposed(problem, "-1").formulation(), vector(point))
            .prove(Budget.unlimited())
            .orElseThrow();

    assertThat(Proving.entries(box.exactPoint(Proving::solve)))
        .containsExactly(Proving.entries(vector(whole)));
    for (int j = 0; j < 3; j++) {
      assertThat(vector(whole).approximate(j))
          .isBetween(box.box().lower()[j], box.box().upper()[j]);
    }
  }

  @Test
  void aNegativeValueIsAContradiction() {
    assertThat(exposed("S2 | 0 | Z: x0 + 4 x1 + 4 x2 + 1", "-1").isInfeasible()).isTrue();
    assertThat(exposed("S2 | 0 | Z: x0 + 4 x1 + 4 x2 - 1", "-1").isInfeasible()).isFalse();
  }

  /** The matrix is {@code [1 1; 1 1 + sign 2^-power]}. */
  @ParameterizedTest
  @CsvSource({
    "1, 100, INTERIOR",
    "1, 600, INTERIOR",
    "1, 700, MEMBER",
    "0, 1, MEMBER",
    "-1, 100, UNKNOWN",
    "-1, 700, UNKNOWN"
  })
  void aMatrixIsJudgedBeyondDoubles(int sign, int power, Membership expected) {
    BigFraction corner = BigFraction.of(2).pow(-power).multiply(sign).add(1);
    RationalVector entries = RationalVector.of(List.of(BigFraction.ONE, BigFraction.ONE, corner));

    assertThat(ExactCones.membership(new Block(Cone.SEMIDEFINITE, 2), entries, Budget.unlimited()))
        .isEqualTo(expected);
  }

  private static FacialReduction exposed(String problem, String multipliers) {
    return FacialReduction.none(formulation(problem))
        .byExposing(vector(multipliers), Budget.unlimited());
  }

  private static RationalVector vector(String text) {
    return RationalVector.of(Arrays.stream(text.split(" ")).map(BigFraction::parse).toList());
  }
}
