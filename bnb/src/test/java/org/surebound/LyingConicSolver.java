package org.surebound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;
import org.surebound.solvers.Iterate;

/** Solves, and then spoils most of its answers: their outcome, their numbers, or their size. */
final class LyingConicSolver implements ConicSolver {
  private static final double[] ODD = {Double.NaN, POSITIVE_INFINITY, -1e150, 1e-300};

  private final Random random;

  LyingConicSolver(long seed) {
    random = new Random(seed);
  }

  @Override
  public Approximation solve(ConicProgram program, int threads, BooleanSupplier stop) {
    Approximation truth = ConicSolvers.interiorPoint().solve(program, threads, stop);
    Approximation.Outcome[] outcomes = Approximation.Outcome.values();
    return new Approximation(
        outcomes[random.nextInt(outcomes.length)],
        truth.iterates().stream().map(i -> new Iterate(spoil(i.x()), spoil(i.y()))).toList());
  }

  private double[] spoil(double[] values) {
    double[] spoilt = values.clone();
    double noise = Math.pow(10, -random.nextInt(8));
    switch (random.nextInt(10)) {
      case 0 -> spoilt = Arrays.copyOf(values, values.length + 1);
      case 1, 2 -> spoilt[random.nextInt(values.length)] = ODD[random.nextInt(ODD.length)];
      case 3 -> Arrays.setAll(spoilt, j -> -values[j]);
      default -> Arrays.setAll(spoilt, j -> values[j] + noise * random.nextGaussian());
    }
    return spoilt;
  }
}
