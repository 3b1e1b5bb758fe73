package org.surebound.solvers.internal.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.solvers.internal.outside.Programs.vector;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.Approximation.Outcome;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolvers;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.SolverException;

/** The real solvers, on programs whose answers are known in closed form. */
class KnownAnswersTest {
  private static final Offset<Double> CLOSE = within(1e-5);

  private static Iterate answer(String solver, ConicProgram program, Outcome expected) {
    Approximation found = Programs.solver(solver).solve(program, 1, () -> false);
    assertThat(found.outcome()).isEqualTo(expected);
    return found.iterates().get(found.iterates().size() - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa", "ojAlgo"})
  void solvesALinearProgramWithAFreeVariableAndAnEmptyEquation(String solver) {
    ConicProgram program =
        Programs.of(
            List.of(new Block(Cone.FREE, 1), new Block(Cone.NONNEGATIVE, 2)),
            vector(1, 3, 5),
            vector(1, -1, 0, -4),
            vector(0, 0, 0, 0),
            vector(0, 1, 1, 1));
    Iterate answer = answer(solver, program, Outcome.SOLVED);
    assertThat(answer.x()).containsExactly(vector(-3, 1, 0), CLOSE);
    assertThat(answer.y()).containsExactly(vector(1, 0, 4), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa"})
  void solvesEveryKindOfConeAtOnce(String solver) {
    // t >= |(3, 4)|;  2 s t >= 4^2 with s = 2;  X_11 + X_22 least with 2 X_12 = 2;  2 s t >= 0.
    ConicProgram program =
        Programs.of(
            List.of(
                new Block(Cone.SECOND_ORDER, 3),
                new Block(Cone.ROTATED, 3),
                new Block(Cone.SEMIDEFINITE, 2),
                new Block(Cone.ROTATED, 2)),
            vector(1, 0, 0, 0, 1, 0, 1, 0, 1, 1, 2),
            vector(0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3),
            vector(0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 4),
            vector(0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2),
            vector(0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 4),
            vector(0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 2),
            vector(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 7));
    Iterate answer = answer(solver, program, Outcome.SOLVED);
    assertThat(answer.x()).containsExactly(vector(5, 3, 4, 2, 4, 4, 1, 1, 1, 7, 0), CLOSE);
    assertThat(answer.y()).containsExactly(vector(0.6, 0.8, -2, 2, 1, 1), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa", "ojAlgo"})
  void keepsAllDigitsOfALargeAnswer(String solver) {
    double b = 1e7 * Math.PI;
    ConicProgram program = Programs.of(Cone.NONNEGATIVE, 2, vector(1, 2), vector(1, 1, b));
    assertThat(answer(solver, program, Outcome.SOLVED).x()[0] / b).isCloseTo(1, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa", "ojAlgo"})
  void takesNoEquationsAndDependentOnes(String solver) {
    Iterate none = answer(solver, Programs.of(Cone.NONNEGATIVE, 2, vector(1, 2)), Outcome.SOLVED);
    assertThat(none.x()).containsExactly(vector(0, 0), CLOSE);
    assertThat(none.y()).isEmpty();
    ConicProgram twice =
        Programs.of(Cone.NONNEGATIVE, 2, vector(1, 2), vector(1, 1, 1), vector(2, 2, 2));
    assertThat(answer(solver, twice, Outcome.SOLVED).x()).containsExactly(vector(1, 0), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa", "ojAlgo"})
  void givesADualRay(String solver) {
    ConicProgram negative = Programs.of(Cone.NONNEGATIVE, 2, vector(1, 0), vector(1, 1, -1));
    assertThat(answer(solver, negative, Outcome.PRIMAL_INFEASIBLE).y()[0]).isNegative();
    ConicProgram empty = Programs.of(Cone.NONNEGATIVE, 2, vector(1, 0), vector(0, 0, 3));
    assertThat(answer(solver, empty, Outcome.PRIMAL_INFEASIBLE).y()[0]).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csdp", "sdpa", "ojAlgo"})
  void givesAPrimalRay(String solver) {
    ConicProgram program = Programs.of(Cone.NONNEGATIVE, 2, vector(-1, 0), vector(1, -1, 1));
    double[] x = answer(solver, program, Outcome.DUAL_INFEASIBLE).x();
    assertThat(x[0]).isPositive();
    assertThat(x[1] / x[0]).isCloseTo(1, CLOSE);
  }

  @Test
  void ojAlgoRefusesOtherCones() {
    ConicProgram program = Programs.of(Cone.SECOND_ORDER, 2, vector(1, 0));
    assertThatThrownBy(() -> ConicSolvers.ojAlgo().solve(program, 1, () -> false))
        .isInstanceOf(SolverException.class)
        .hasMessage("ojAlgo solves linear programs only, and this one has a second-order cone");
  }

  @Test
  void aConeTooLargeForAMatrixIsRefused() {
    ConicProgram program = Programs.of(Cone.SECOND_ORDER, 50_000, new double[50_000]);
    assertThatThrownBy(() -> ConicSolvers.csdp().solve(program, 1, () -> false))
        .hasMessageStartingWith("CSDP cannot take this problem");
  }
}
