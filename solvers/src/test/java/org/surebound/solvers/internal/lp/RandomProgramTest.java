package org.surebound.solvers.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RandomProgramTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  @Test
  void warmSolvesProveTheirStatusAndAgreeWithColdOnes() {
    for (int seed = 0; seed < 400; seed++) {
      RandomPrograms random = new RandomPrograms(seed);
      MirroredProgram program = random.create(DualSimplex::new);
      for (int step = 0; step < 15; step++) {
        String label = "seed " + seed + ", step " + step;
        LpSolution warm = program.solve();
        Answers.assertProved(program, warm, NO_CUTOFF, 1e-9, label);
        Answers.assertSame(warm, program.copy(DualSimplex::new).solve(), 1e-9, label);
        random.change(program);
      }
    }
  }

  @Test
  void theInteriorIsFoundOnNearlyAllSolvableProgramsAndChangesNoAnswer() {
    int solvable = 0;
    int crossed = 0;
    for (int seed = 0; seed < 400; seed++) {
      MirroredProgram program = new RandomPrograms(seed).create(DualSimplex::new);
      LpSolution cold = program.copy(DualSimplex::new).solve();
      boolean found = program.startFromInterior(Long.MAX_VALUE, () -> false);
      LpSolution solution = program.solve();
      Answers.assertProved(program, solution, NO_CUTOFF, 1e-9, "seed " + seed);
      Answers.assertSame(solution, cold, 1e-9, "seed " + seed);
      if (cold.status() != LpSolution.Status.OPTIMAL) continue;
      solvable++;
      if (found) crossed++;
    }
    assertThat(crossed).isGreaterThan(solvable * 9 / 10);
  }

  @Test
  void undoneUpdatesLeaveFactorsThatStillSolve() {
    for (int seed = 0; seed < 200; seed++) {
      RandomPrograms random = new RandomPrograms(seed);
      MirroredProgram program = random.create(DualSimplex::new);
      program.solve();
      for (int step = 0; step < 8; step++) {
        random.change(program);
        LpSolution aside = program.solveAndGoBack(NO_CUTOFF, () -> false);
        Answers.assertProved(program, aside, NO_CUTOFF, 1e-9, "seed " + seed + ", step " + step);
      }
    }
  }

  @Test
  void ojAlgoAgreesAndItsMultipliersProveTheSame() {
    for (int seed = 0; seed < 300; seed++) {
      String label = "seed " + seed;
      MirroredProgram program = new RandomPrograms(seed).create(OjAlgoSolver::new);
      LpSolution theirs = program.solve();
      Answers.assertProved(program, theirs, NO_CUTOFF, 1e-7, label);
      Answers.assertSame(program.copy(DualSimplex::new).solve(), theirs, 1e-7, label);
    }
  }
}
