package org.surebound.solvers.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs so large and loosely coupled that a pivot touches a small part of them. */
class HypersparseTest {
  private static final int BAND = 5;

  @Test
  void warmSolvesProveTheirStatus() {
    Random random = new Random(1);
    MirroredProgram program = banded(3000, random);
    for (int step = 0; step < 4; step++) {
      LpSolution solution = program.solve();
      assertThat(solution.status()).isEqualTo(LpSolution.Status.OPTIMAL);
      Answers.assertProved(program, solution, POSITIVE_INFINITY, 1e-9, "step " + step);
      random.ints(200, 0, 3000).forEach(j -> program.setBounds(j, 0, random.nextDouble()));
      if (step % 2 == 1) program.setCosts(random.doubles(3000, -9, 1).toArray());
    }
  }

  @Test
  void aCutOffEndsTheSolveEarly() {
    double minimum = banded(5000, new Random(2)).solve().objective();
    MirroredProgram program = banded(5000, new Random(2));

    LpSolution solution = program.solve(1.05 * minimum, () -> false);

    assertThat(solution.status()).isEqualTo(LpSolution.Status.CUT_OFF);
    Answers.assertProved(program, solution, 1.05 * minimum, 1e-9, "cut off");
  }

  @Test
  void theWorkGrowsWithTheProgramAndNotWithItsSquare() {
    assertThat(workFor(16_000)).isLessThan(8 * workFor(4000));
  }

  @Test
  void aCrossoverLeavesFewPivots() {
    DualSimplex simplex = new DualSimplex(2000);
    MirroredProgram program = banded(2000, new Random(4)).copy(columns -> simplex);
    assertThat(program.startFromInterior(1000, () -> false)).isFalse();
    assertThat(program.startFromInterior(Long.MAX_VALUE, () -> false)).isTrue();
    Answers.assertProved(program, program.solve(), POSITIVE_INFINITY, 1e-9, "crossed over");
    assertThat(simplex.iterations()).isLessThan(20);
  }

  private static long workFor(int columns) {
    MirroredProgram program = banded(columns, new Random(3));
    assertThat(program.solve().status()).isEqualTo(LpSolution.Status.OPTIMAL);
    return program.work();
  }

  private static MirroredProgram banded(int columns, Random random) {
    MirroredProgram program = new MirroredProgram(columns, DualSimplex::new);
    program.setCosts(random.doubles(columns, -9, -1).toArray());
    for (int j = 0; j < columns; j++) program.setBounds(j, 0, 1);
    for (int i = 0; i + BAND <= columns; i++) {
      program.addRow(
          new LpRow(
              IntStream.range(i, i + BAND).toArray(),
              random.doubles(BAND, 1, 9).toArray(),
              NEGATIVE_INFINITY,
              12));
    }
    return program;
  }
}
