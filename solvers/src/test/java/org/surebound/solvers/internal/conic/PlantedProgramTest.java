package org.surebound.solvers.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.Approximation.Outcome;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.internal.dense.Vectors;

class PlantedProgramTest {
  private static final Block FREE = new Block(Cone.FREE, 3);

  @Property(tries = 120, seed = "1")
  void findsTheOptimumInEachCone(@ForAll("cones") Cone cone, @ForAll long seed) {
    Random random = new Random(seed);
    List<Block> blocks = List.of(block(cone, random), block(cone, random), block(cone, random));
    assertSolved(new Planted(blocks, random.nextInt(1, 7), 0.7, seed));
  }

  @Property(tries = 120, seed = "2")
  void findsTheOptimumInAMixture(@ForAll long seed) {
    assertSolved(new Planted(mixture(seed), 10, 0.5, seed));
  }

  @Property(tries = 30, seed = "3")
  void copesWithRepeatedAndEmptyEquations(@ForAll long seed) {
    Planted planted = new Planted(mixture(seed), 10, 0.5, seed);
    planted.rows()[3] = planted.rows()[7].clone();
    Arrays.fill(planted.rows()[5], 0);
    assertSolved(planted);
  }

  /** The large cone and the full columns couple most equations, and the rest is sparse. */
  @Property(tries = 8, seed = "4")
  void solvesASparseProgramWithLongColumns(@ForAll long seed) {
    List<Block> blocks =
        List.of(
            FREE,
            new Block(Cone.NONNEGATIVE, 500),
            new Block(Cone.SECOND_ORDER, 400),
            new Block(Cone.SEMIDEFINITE, 3));
    Planted planted = new Planted(blocks, 300, 0.005, seed);
    Random random = new Random(seed);
    for (double[] row : planted.rows()) {
      row[0] = random.nextGaussian();
      row[10] = random.nextGaussian();
    }
    assertSolved(planted);
  }

  @Property(tries = 40, seed = "5")
  void endsFarAlongADualRayIfThereIsNoFeasiblePoint(@ForAll long seed) {
    Planted planted = new Planted(mixture(seed), 10, 0.5, seed);
    ConicProgram program = planted.primalInfeasible();

    Approximation result = solve(program, 1);

    double[] y = answer(result).y();
    double[] ray = planted.plusAdjoint(new double[program.costs().length], negated(y));
    assertThat(result.outcome()).isEqualTo(Outcome.PRIMAL_INFEASIBLE);
    assertThat(Vectors.dot(program.rightSides(), y)).isPositive();
    assertThat(Margins.least(program.blocks(), ray)).isPositive();
    assertThat(Vectors.norm(Arrays.copyOf(ray, FREE.size()))).isLessThan(1e-6 * Vectors.norm(ray));
  }

  @Property(tries = 40, seed = "6")
  void endsFarAlongAPrimalRayIfTheValueIsUnbounded(@ForAll long seed) {
    Planted planted = new Planted(mixture(seed), 10, 0.5, seed);
    ConicProgram program = planted.dualInfeasible();

    Approximation result = solve(program, 1);

    double[] x = answer(result).x();
    assertThat(result.outcome()).isEqualTo(Outcome.DUAL_INFEASIBLE);
    assertThat(Vectors.norm(planted.image(x))).isLessThan(-1e-6 * planted.dot(program.costs(), x));
    assertThat(Margins.least(program.blocks(), x)).isPositive();
  }

  @Test
  void givesTheSameBitsWithAnyNumberOfThreads() {
    ConicProgram program = large();

    Iterate alone = answer(solve(program, 1));
    Iterate shared = answer(solve(program, 3));

    assertThat(shared.x()).isEqualTo(alone.x());
    assertThat(shared.y()).isEqualTo(alone.y());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 40})
  void stopsWhenToldAndLeavesNoThread(int polls) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    AtomicInteger left = new AtomicInteger(polls);

    Approximation result =
        new InteriorPointSolver().solve(large(), 3, () -> left.getAndDecrement() <= 0);

    assertThat(result.outcome()).isEqualTo(Outcome.STOPPED);
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Provide
  Arbitrary<Cone> cones() {
    return Arbitraries.of(Cone.NONNEGATIVE, Cone.SECOND_ORDER, Cone.ROTATED, Cone.SEMIDEFINITE);
  }

  private static ConicProgram large() {
    return new Planted(List.of(new Block(Cone.SEMIDEFINITE, 90)), 40, 0.01, 1).solvable();
  }

  private static List<Block> mixture(long seed) {
    Random random = new Random(seed);
    return List.of(
        FREE,
        block(Cone.SEMIDEFINITE, random),
        block(Cone.NONNEGATIVE, random),
        block(Cone.ROTATED, random),
        block(Cone.SECOND_ORDER, random));
  }

  private static Block block(Cone cone, Random random) {
    return new Block(cone, random.nextInt(3, 9));
  }

  private static void assertSolved(Planted planted) {
    ConicProgram program = planted.solvable();
    double optimum = planted.optimum(program);

    Approximation result = solve(program, 1);

    Iterate answer = answer(result);
    var tolerance = within(1e-8 * Math.max(1, Math.abs(optimum)));
    assertThat(result.outcome()).isEqualTo(Outcome.SOLVED);
    assertThat(planted.dot(program.costs(), answer.x())).isCloseTo(optimum, tolerance);
    assertThat(Vectors.dot(program.rightSides(), answer.y())).isCloseTo(optimum, tolerance);
    assertThat(planted.image(answer.x())).containsExactly(program.rightSides(), within(1e-8));
    assertThat(result.iterates()).anyMatch(iterate -> isWellInside(planted, program, iterate));
  }

  private static boolean isWellInside(Planted planted, ConicProgram program, Iterate iterate) {
    double[] residual = Vectors.sum(program.rightSides(), -1, planted.image(iterate.x()));
    double[] slack = planted.plusAdjoint(program.costs(), negated(iterate.y()));
    return Margins.least(program.blocks(), iterate.x()) > 1e4 * Vectors.norm(residual)
        && Margins.least(program.blocks(), slack) > 1e-10;
  }

  private static double[] negated(double[] v) {
    return Arrays.stream(v).map(t -> -t).toArray();
  }

  private static Approximation solve(ConicProgram program, int threads) {
    return new InteriorPointSolver().solve(program, threads, () -> false);
  }

  private static Iterate answer(Approximation result) {
    return result.iterates().get(result.iterates().size() - 1);
  }
}
