package org.surebound.solvers.internal.nlp;

import java.util.function.BooleanSupplier;

/**
 * Local search on one minimisation problem, for one thread. Integrality is ignored: a caller fixes
 * an integer variable by giving it equal bounds. Arrays that are passed in are not changed.
 *
 * <p>In a problem with calls the derived columns are evaluated from the others in every answer, and
 * bounds on them are ignored.
 */
public interface LocalSolver {
  /** Measures a point without moving its variables. */
  LocalPoint evaluate(double[] point);

  /**
   * Looks for a local minimum inside the bounds. On success the violation is about 1e-12 or less,
   * active rows hold with equality to that accuracy, and active bounds hold exactly.
   *
   * @param stop polled at each iteration; true ends the search
   */
  LocalPoint minimize(double[] start, double[] lower, double[] upper, BooleanSupplier stop);

  /**
   * The same from a minimum within slightly different bounds. Its multipliers, if it has any, give
   * a warm start, which takes fewer steps and stays nearer.
   */
  default LocalPoint reoptimize(
      LocalPoint start, double[] lower, double[] upper, BooleanSupplier stop) {
    return minimize(start.values(), lower, upper, stop);
  }

  /**
   * Moves a nearly feasible point a short way onto the rows and bounds that it misses or almost
   * touches, to the accuracy of {@link #minimize}, at the price of a few Newton steps.
   */
  LocalPoint project(double[] start, double[] lower, double[] upper, BooleanSupplier stop);

  /** A reproducible clock: about one unit for each nonzero that all calls so far have touched. */
  long work();
}
