package org.surebound.solvers.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

/** Checks that a solution carries the proof of its own status. */
final class Answers {
  private Answers() {}

  static void assertProved(
      MirroredProgram program, LpSolution solution, double cutoff, double accuracy, String label) {
    double[] y = solution.multipliers();
    assertThat(y).as(label).hasSize(program.rows.size());
    switch (solution.status()) {
      case OPTIMAL -> {
        assertThat(program.violation(solution.point())).as(label).isLessThan(accuracy);
        assertClose(program.bound(y), solution.objective(), accuracy, label);
      }
      case CUT_OFF -> assertThat(program.bound(y)).as(label).isGreaterThan(cutoff);
      case INFEASIBLE -> assertThat(program.rayBound(y)).as(label).isPositive();
      case UNBOUNDED -> {
        assertThat(program.violation(solution.point())).as(label).isLessThan(accuracy);
        assertThat(solution.objective()).as(label).isLessThan(-1e4);
      }
      default -> fail("%s: %s", label, solution.status());
    }
  }

  static void assertSame(LpSolution actual, LpSolution expected, double accuracy, String label) {
    assertThat(actual.status()).as(label).isEqualTo(expected.status());
    if (expected.status() == LpSolution.Status.OPTIMAL) {
      assertClose(actual.objective(), expected.objective(), accuracy, label);
    }
  }

  private static void assertClose(double actual, double expected, double accuracy, String label) {
    assertThat(actual).as(label).isCloseTo(expected, within(accuracy * (1 + Math.abs(expected))));
  }
}
