package org.surebound.verify.internal.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.verify.internal.Written.conic;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.arithmetic.Budget;

/** The exact steps pay for their work, so that a budget can stop them. */
class ExactWorkTest {
  @Test
  void theCubeOfTheOrderIsPaidBeforeAnyElimination() {
    TwoSidedLmi lmi =
        TwoSidedLmi.in(conic("S3 | x0 | S: 1 - x0; -x1; 1 - x2; -x3; -x4; 1 - x5")).orElseThrow();
    long cube = 27 * Budget.workFor(BigFraction.ONE);
    Budget budget = new Budget(cube - 1, () -> false);

    assertThatThrownBy(() -> ExplicitOptimum.of(lmi, budget)).hasMessageContaining("too long");
    assertThat(budget.spent()).isEqualTo(cube);
  }

  @Test
  void aProductPaysForEachEntryAndForEachFraction() throws UnmetCondition {
    Budget budget = Budget.unlimited();
    RationalMatrix matrix = new RationalMatrix(3, List.<BigFraction[]>of(numbers("0 2 5")));

    assertThat(matrix.times(numbers("7 1/3 0"), budget)).containsExactly(number("2/3"));
    assertThat(budget.spent()).isEqualTo(3 + Budget.workFor(number("2/3")));
  }

  @Test
  void aLargeNullSpaceIsNotFreeThoughItHasNoEquations() {
    assertThatThrownBy(() -> NullSpace.of(List.of(), 100, new Budget(1000, () -> false)))
        .isInstanceOf(UnmetCondition.class);
  }

  @Test
  void aNullVectorOfASemidefiniteMatrixIsOrthogonalToAll() throws UnmetCondition {
    RationalMatrix ones = RationalMatrix.symmetric(2, p -> BigFraction.ONE);
    List<BigFraction[]> vectors = List.of(numbers("1 -1"), numbers("1 0"));

    assertThat(ones.orthogonalise(vectors, 2, Budget.unlimited()).orElseThrow().rows())
        .containsExactlyElementsOf(vectors);
  }
}
