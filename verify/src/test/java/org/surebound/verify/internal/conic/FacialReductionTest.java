package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.layout;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.conic.Proving.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;

class FacialReductionTest {
  /** Each line has a problem and what is left of it, which lacks an interior if marked so. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      N3 | x0 + x2 | Z: x0 + 2 x1 | N: x1 + x2 - 1   => face N1 | x0 | N: x0 - 1
      N2 | x1 | Z: -x0                               => face N1 | x0
      N2 | x1 | N: -x0; x1 - 1                       => face N1 | x0 | N: x0 - 1
      N2 | 0 | Z: x0 + x1 + 1                        => infeasible
      N2 | 0 | N: -x0 - x1 - 1                       => infeasible
      N2 | 0 | N: -x0 - x1 + 1                       => same
      N2 | 0 | Z: x0 - x1                            => same
      F1 N1 | 0 | Z: x0 + x1                         => same
      N2 | 0 | Z: x0 + 0..1 x1                       => same
      Q3 N1 | x3 | Z: x0                             => face N1 | x0
      N1 R4 | x2 | Z: x1                             => face N1 N1 | x1
      N1 S3 | x1 + x4 + x5 + x6 | Z: x3              => face N1 S2 | x1 + x2 + x3
      F2 | x1 | Q: 0; x0 - 1                         => face F2 | x1 | Z: x0 - 1
      F2 | 0 | N: x0 + x1 - 1; -2 x0 - 2 x1 + 2      => face F2 | 0 | Z: x0 + x1 - 1
      F2 | 0 | N: x0 + x1 - 1; 2 x0 + 2 x1 - 2       => same
      F2 | 0 | N: x0 + x1 - 1; -x0 - x1 + 2          => same
      F2 | 0 | N: 2 x0 + 2 x1 | Z: x0 + x1           => face F2 | 0 | Z: x0 + x1
      F2 | 0 | Z: x0 + x1 | N: 2 x0 + 2 x1           => face F2 | 0 | Z: x0 + x1
      F2 | 0 | Z: x0 + x1; 2 x0 + 2 x1               => F2 | 0 | Z: x0 + x1
      F3 | 0 | Z: x0 + x1 + x2; x0 + 2 x1 + x2       => same
      F2 | 0 | Z: x0 + 1..2 x1; x0 + 1..2 x1         => same
      F1 | 0 | Z: x0 | F: x0                         => same
      S2 | x0 | Z: x0 + 2 x1 + x2                    => face S1 F2 | x1 | Z: x1 + x2; x0 + x2
      N1 S2 | 0 | Z: -2 x1 + 8 x2 - 8 x3             => face N1 S1 F2 | 0 | Z: x2 - 2 x3; -2 x1 + x3
      S2 | 0 | Z: x0 + 3 x1 + x2                     => same
      S2 | 0 | Z: x0 + x1                            => same
      S2 | 0 | Z: x1 + x2                            => same
      S2 | 0 | Z: x0 + 2 x1 + x2 - 1                 => same
      S2 | 0 | Z: x0 + 2..3 x1 + x2                  => same
      S2 F1 | 0 | Z: x0 + 2 x1 + x2 + x3             => same
      """)
  void inspectionFindsFacesAndContradictions(String problem, String expected) {
    assertThat(outcome(problem, start -> start.byInspection(Budget.unlimited())))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      F2 | 0 | Z: x0 - 1; x1 - 1; x0 + x1 - 2        => F2 | 0 | Z: x0 - 1; x1 - 1
      F2 | 0 | Z: x0 - 1; x1 - 1; x0 + x1 - 3        => infeasible
      F2 | 0 | Z: x0 - 1; x1 - 1 | N: x0 - x1        => face F2 | 0 | Z: x0 - 1; x1 - 1
      F2 | 0 | Z: x0 - 1; x1 - 1 | N: x0 - 2 x1      => infeasible
      F2 | 0 | Z: x0 - 1; x1 - 1 | N: 2 x0 - x1      => same
      F1 N1 | 0 | Z: x0 - 1; x0 + x1 - 1             => face F1 | 0 | Z: x0 - 1
      F2 | 0 | Z: x0 - 1; x1 - 1; x0 + 1..2 x1 - 3   => same
      F2 | 0 | Z: x0 - 1; x1 - 1 | N: x0 + -2..0 x1  => same
      """)
  void eliminationFindsWhatSeveralEquationsForce(String problem, String expected) {
    assertThat(outcome(problem, start -> start.byElimination(Budget.unlimited())))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      x0 - 1; x1 - 1; x0 + x1 - 2          => 1 1 -1        => F2 | 0 | Z: x1 - 1; x0 + x1 - 2
      x0 - 1; x1 - 1; x0 + x1 - 3          => 1 1 -1        => infeasible
      x0 - 1; x1 - 9; 2 x0 + 2.5 x1 - 2    => 2 2 -1        => F2 | 0 | Z: x0 - 1; x1 - 9 | Z: -x1 - 36
      x0 - 1; 3 x1; x0 + x1                => 1 0 0         => F2 | 0 | Z: 3 x1; x0 + x1 | Z: x0 - 1
      x0 - 1; x1 - 1; x0 + x1              => 1 1 0/1 1 0   => same
      x0; x1                               => 0 0           => same
      1..2 x0; x0; x1                      => 1 -1          => F2 | 0 | Z: 1..2 x0; x1 | Z: x0 - x1
      """)
  void anyCombinationMayReplaceAnEquationThatOnlyItHolds(
      String equations, String weights, String expected) {
    DependencyOracle oracle =
        (rows, variables) ->
            Arrays.stream(weights.split("/"))
                .map(w -> RationalVector.of(List.of(numbers(w))))
                .toList();

    assertThat(outcome("F2 | 0 | Z: " + equations, start -> start.byDependencies(oracle)))
        .isEqualTo(expected);
  }

  @Test
  void aMatrixOfRankTwoLosesTwoRows() {
    // The row is (a + b)^2 + (b + c)^2, so only multiples of v v' with v = (1, -1, 1) are left.
    Formulation face =
        FacialReduction.none(formulation("N1 S3 | 0 | Z: x0; x1 + 2 x2 + 2 x3 + 2 x5 + x6"))
            .byInspection(Budget.unlimited())
            .formulation();

    assertThat(face.problem().variables()).isEqualTo(layout("S1 F5"));
    assertThat(face.problem().rows().dimension()).isEqualTo(5);
    assertThat(face.violation(face.restrict(doubles("0 1 -1 1 1 -1 1")))).isZero();
    assertThat(face.provenance().variableKernels())
        .containsExactly(
            new Kernel(1, Map.of(1, number("1"), 3, number("1"), 6, number("0"))),
            new Kernel(3, Map.of(1, number("0"), 3, number("1"), 6, number("1"))));
  }

  @Test
  void withoutBudgetNothingIsFound() {
    assertThat(outcome("N1 | 0 | Z: x0", start -> start.byElimination(new Budget(-1, () -> false))))
        .isEqualTo("same");
    assertThat(
            outcome(
                "F2 | 0 | Z: x0; x1; x0 + x1",
                start -> start.byElimination(new Budget(600, () -> false))))
        .isEqualTo("same");
    assertThat(
            outcome(
                "S2 | 0 | Z: x0 + 2 x1 + x2",
                start -> start.byInspection(new Budget(600, () -> false))))
        .isEqualTo("same");
  }

  private static String outcome(String problem, UnaryOperator<FacialReduction> rules) {
    FacialReduction start = FacialReduction.none(formulation(problem));
    FacialReduction end = rules.apply(start);
    if (end.isInfeasible()) return "infeasible";
    return end == start
        ? "same"
        : (end.lacksInterior() ? "face " : "") + Written.text(end.formulation().problem());
  }
}
