package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Random;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.internal.nlp.NewtonSolver;

/** Seeded ways for a solver to go wrong. */
final class Lies {
  private static final double[] ODD = {
    0, Double.NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY, -1e300, 1e-300
  };

  /** What a lying solver throws. */
  private static final class Crash extends RuntimeException {}

  private final Random random;

  Lies(long seed) {
    random = new Random(seed);
  }

  static Solvers ofAllSolvers(long seed) {
    Lies lies = new Lies(seed);
    ConicSolver conic = new LyingConicSolver(seed);
    return new Solvers(
        columns -> new LyingSolver(columns, lies),
        (program, threads, stop) -> {
          lies.mayThrow(10);
          return conic.solve(program, threads, stop);
        },
        problem -> new LyingLocalSolver(new NewtonSolver(problem), lies),
        fault -> {});
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  void mayThrow(int onceIn) {
    if (oneIn(onceIn)) throw new Crash();
  }

  <T> T anyOf(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  double spoil(double value) {
    return switch (random.nextInt(6)) {
      case 0 -> ODD[random.nextInt(ODD.length)];
      case 1 -> -value;
      case 2 -> value + random.nextGaussian() * Math.pow(10, -random.nextInt(12));
      default -> value;
    };
  }

  /** At times with one number too many. */
  double[] spoil(double[] values) {
    double[] spoilt = Arrays.stream(values).map(this::spoil).toArray();
    return oneIn(30) ? Arrays.copyOf(spoilt, spoilt.length + 1) : spoilt;
  }
}
