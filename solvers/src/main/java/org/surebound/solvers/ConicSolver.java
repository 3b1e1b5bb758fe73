package org.surebound.solvers;

import java.util.function.BooleanSupplier;

/**
 * Solves conic programs approximately. A wrong answer, even one full of NaN, can only make the
 * proved bounds wider. Several solves may run at once.
 */
@FunctionalInterface
public interface ConicSolver {
  /**
   * Solves a program and its dual.
   *
   * @param threads how many threads it may keep busy
   * @param stop to be polled often; once it is true, the solver returns what it has
   * @throws SolverException if the solver cannot run, or cannot take this kind of program
   */
  Approximation solve(ConicProgram program, int threads, BooleanSupplier stop);
}
