package org.surebound.verify.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.bounds.Fixtures.box;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Recording;

/** The steps that are taken in rationals. */
class ExactStepsTest {
  @ParameterizedTest
  @CsvSource({
    "x0 x1 >= 6.00000000000000000001, sum ( around x0 2 x1 3 ( L0 ) ) | empty | l0 u0 l1 u1",
    "x0 x1 in 0..5.99999999999999999999, sum ( around x0 2 x1 3 ( U0 ) ) | empty | l0 u0 l1 u1",
    "x0 x1 = 6, sum ( around x0 2 ( D3 ) ) | l3=4.0 | l0 u0",
    "x0 + x2 >= 9, sum ( around x0 2 ( D3 ) ) | l3=4.0 | l0 u0"
  })
  void aFixedRowIsDecidedByAHair(String row, String step) {
    Problem problem = problem("2..2 3..3 0..1", "x0 x0", row);
    Box box = box(problem);
    Recording recording = new Recording(box);
    new FixedRows(problem).narrow(box);

    assertThat(recording.steps()).containsExactly(step);
  }

  @ParameterizedTest
  @CsvSource({
    "3/2 x0 + 9/4 x1 + 1/8, 1, 1.625",
    "3/2 x0 + 9/4 x1 + 1/8, 0.875, 0.875",
    "4 x0 - 6 x0 x1, -3, -2",
    "4 x0, -Infinity, -Infinity",
    "4 x0 + x2 x2, 1, 1",
    "x0 + 1e-30 x1, 0.5, 0.5"
  })
  void aBoundRisesToTheNextValueOfTheObjective(String objective, double before, double after) {
    Problem problem = problem("0..9i 0..9i 0..9", objective);
    Box box = box(problem);
    box.set(3, 1, before);
    new ObjectiveGrid(problem, new Dominance(problem)).narrow(box);

    assertThat(box.bound().value()).isEqualTo(after);
  }

  @Test
  void theGridIsStatedAndLowersTheCutOff() {
    Problem problem = problem("0..9i", "4 x0");
    ObjectiveGrid grid = new ObjectiveGrid(problem, new Dominance(problem));
    Box box = box(problem);
    box.set(1, 1, 1);
    Recording recording = new Recording(box);
    grid.narrow(box);

    assertThat(recording.steps()).containsExactly("grid 4 | l1=4.0 | l1");
    assertThat(grid.cutoffFor(12)).isStrictlyBetween(8.0, 8.001);
  }
}
