package org.surebound.solvers.internal.lp;

import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A linear program {@code min c'x} over a fixed number of bounded columns, changed and solved again
 * many times by one thread. It starts with zero costs, free columns and no rows.
 */
public interface LpSolver {
  /** Sets all costs. The array is not kept. */
  void setCosts(double[] costs);

  /** Sets one column's bounds, which may be infinite or equal but never cross. */
  void setBounds(int column, double lower, double upper);

  /** Appends a row. */
  void addRow(LpRow row);

  /** Puts a similar row in the place of an old one, which keeps its status in the basis. */
  void replaceRow(int index, LpRow row);

  /** Drops the rows with these indices. The others keep their order. */
  void removeRows(BitSet indices);

  /**
   * Solves from the last basis. Fresh arrays are returned, and numerical trouble is a status.
   *
   * @param cutoff the solver may stop once it believes that the minimum is above this
   * @param stop polled about once a millisecond or more often; true ends the solve
   */
  LpSolution solve(double cutoff, BooleanSupplier stop);

  /** The same, after which a solver that keeps a basis is back at the one that it had. */
  default LpSolution solveAndGoBack(double cutoff, BooleanSupplier stop) {
    return solve(cutoff, stop);
  }

  /**
   * After an optimal solve: a multiplier for each row, such that their combination is this column
   * plus columns that are at a bound. A solver that keeps no basis returns none.
   */
  default double[] tableauRow(int column) {
    return new double[0];
  }

  /**
   * Has the next solve start from the crossover of an interior optimum, and tells whether one was
   * found within so much work. If not, the basis stays.
   */
  default boolean startFromInterior(long allowance, BooleanSupplier stop) {
    return false;
  }

  /** Whether the basis holds this row at one of its sides, so that it would be hurt by its loss. */
  default boolean isActive(int row) {
    return false;
  }

  /** A reproducible clock: about one unit for each nonzero that all solves so far have touched. */
  long work();
}
