package org.surebound.verify.internal.conditioning;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertAbove;
import static org.surebound.verify.internal.Exactly.assertBelow;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Written.conic;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.conic.Formulation;

class ConditioningTest {
  @TruthOnly
  @Property(seed = "1", tries = 20)
  void theNormOfARowIsItsLargestEntryAndTheQuotientRoundsOutward(@ForAll long seed) {
    int a = new Random(seed).nextInt(1, 9);

    assertHolds(normOf("N3 | 0 | Z: %d x0 + x1 + x2".formatted(a)), BigFraction.of(a));
    assertBelow(ConditionNumber.atLeast(a, 7), BigFraction.of(a, 7));
    assertAbove(ConditionNumber.atMost(a, 7), BigFraction.of(a, 7));
  }

  @Test
  void anIllPosedProblemHasAnInfiniteConditionNumber() {
    assertThat(new double[] {ConditionNumber.atLeast(0, 0), ConditionNumber.atMost(0, 0)})
        .containsOnly(POSITIVE_INFINITY);
    assertThat(new double[] {ConditionNumber.atLeast(6, 2), ConditionNumber.atMost(6, 2)})
        .containsOnly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      F1 | 0 | Z: x0 + 3; -4            => 7  => 7
      F1 | 0 | N: x0 + 3; -4            => 4  => 4
      F1 | 0 | N: x0 - 3..5 | Z: 1      => 4  => 6
      F1 | 0 | F: 9 x0 + 9 | N: x0      => 1  => 1
      N1 | 0 | Q: 1; 3; 4               => 4  => 6
      N1 | 0 | N: 1 | R: 1; 3; 0        => 3  => 3
      N1 | 0 | N: 1 | R: 0; 0; 4; 4     => 1  => 4
      F2 | 3 x0 - 4 x1                  => 7  => 7
      F2 | 0 | N: 2 x0 + 3 x1           => 5  => 5
      F2 | 0 | N: 2 x0 - 3 x1           => 5  => 5
      N2 | 0 | Z: 2 x0 + 2 x1; x0 + x1  => 3  => 3
      N2 | 0 | N: 5 x0 - x1; x1         => 5  => 5
      Z1 N1 | 0 | N: 9 x0 + x1          => 1  => 1
      """)
  void theNormOfTheDataIsEnclosed(String problem, double lower, double upper) {
    Interval norm = normOf(problem);

    assertThat(new double[] {norm.lower(), norm.upper()}).containsExactly(lower, upper);
  }

  @Test
  void thereIsOneProblemForEachWayToBeLarge() {
    String shared =
        "F1 N1 N3 | x2 | Q: x1 + x3; x0 | N: x0 + x1 + x4; -x0 - x1 + x4; x2 - x3 - x4; -2 x0 + x2; ";
    DistanceProblems problems =
        new DistanceProblems(conic("F1 N1 | 2 x0 + 9 | Z: x0 + x1 - 5 | F: x0 | Q: x1 + 1; x0"));

    assertThat(problems.all().stream().map(part -> Written.text(part.get())))
        .containsExactly(shared + "x1 - 1", shared + "x0 - 1", shared + "-x0 - 1");
    assertThat(new DistanceProblems(conic("F1 | x0")).all()).hasSize(2);
    assertThat(Written.text(new DistanceProblems(conic("N1 | 0 | Z: x0; 2 x0")).all().get(0).get()))
        .isEqualTo(
            "N1 N4 | x1 | N: x0 + x3; -x0 + x3; 2 x0 + x4; -2 x0 + x4; x1 - x2 - x3 - x4; x1; x0 - 1");
  }

  private static Interval normOf(String problem) {
    Formulation primal = Formulation.of(conic(problem));
    return DataNorm.of(primal, primal.dual());
  }
}
