package org.surebound.solvers.internal.lp;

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
