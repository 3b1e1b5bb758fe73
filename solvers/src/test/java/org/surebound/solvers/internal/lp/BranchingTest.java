package org.surebound.solvers.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.solvers.internal.lp.LpSolution.Status;

class BranchingTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;
  private static final int VARIABLES = 10;
  private static final int PRODUCTS = 25;
  private static final int COLUMNS = VARIABLES + PRODUCTS;

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 4.5})
  void everyNodeProvesItsStatus(double decades) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 8; seed++) {
      MirroredProgram program = new MirroredProgram(COLUMNS, DualSimplex::new);
      McCormickTree tree = new McCormickTree(program, VARIABLES, PRODUCTS, decades, seed);
      double cutoff = program.solve().objective() + 1 + 2 * seed;
      for (int node = 0; node < 150; node++) {
        String label = "seed " + seed + ", node " + node;
        LpSolution solution = program.solve(cutoff, () -> false);
        if (solution.status() == Status.OPTIMAL && tree.separate(solution.point())) {
          solution = program.solve(cutoff, () -> false);
        }
        Answers.assertProved(program, solution, cutoff, 1e-9, label);
        seen.add(solution.status());
        tree.advance(solution);
      }
    }
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.CUT_OFF, Status.INFEASIBLE);
  }

  @Test
  void warmSolvesAgreeWithOjAlgoAndTakeLessWorkThanColdOnes() {
    MirroredProgram program = new MirroredProgram(75, DualSimplex::new);
    McCormickTree tree = new McCormickTree(program, 15, 60, 0, 1);
    long coldWork = 0;
    for (int node = 0; node < 60; node++) {
      LpSolution warm = program.solve();
      MirroredProgram cold = program.copy(DualSimplex::new);
      Answers.assertSame(warm, cold.solve(), 1e-9, "node " + node);
      Answers.assertSame(warm, program.copy(OjAlgoSolver::new).solve(), 1e-7, "node " + node);
      coldWork += cold.work();
      tree.advance(warm);
    }
    assertThat(program.work()).isLessThan(coldWork / 2);
  }

  @Test
  void boundTighteningProvesEveryBound() {
    for (int seed = 0; seed < 8; seed++) {
      MirroredProgram program = new MirroredProgram(COLUMNS, DualSimplex::new);
      new McCormickTree(program, VARIABLES, PRODUCTS, seed / 2.0, seed);
      for (int side = 0; side < 2 * COLUMNS; side++) {
        int j = side / 2;
        double[] costs = new double[COLUMNS];
        costs[j] = side % 2 == 0 ? 1 : -1;
        program.setCosts(costs);
        LpSolution solution = program.solve();
        Answers.assertProved(program, solution, NO_CUTOFF, 1e-9, "seed " + seed + ", side " + side);
        if (j % 3 == 0 && costs[j] < 0) {
          double upper = (solution.point()[j] + program.upper[j]) / 2;
          program.setBounds(j, program.lower[j], Math.max(upper, program.lower[j]));
        }
      }
    }
  }

  @Test
  void equalRunsGiveEqualBits() {
    DualSimplex first = new DualSimplex(COLUMNS);
    DualSimplex second = new DualSimplex(COLUMNS);
    McCormickTree firstTree = new McCormickTree(first, VARIABLES, PRODUCTS, 2, 5);
    McCormickTree secondTree = new McCormickTree(second, VARIABLES, PRODUCTS, 2, 5);
    for (int node = 0; node < 100; node++) {
      LpSolution a = first.solve(NO_CUTOFF, () -> false);
      LpSolution b = second.solve(NO_CUTOFF, () -> false);
      assertThat(a.multipliers()).containsExactly(b.multipliers());
      firstTree.advance(a);
      secondTree.advance(b);
    }
    assertThat(first.work()).isEqualTo(second.work());
  }
}
