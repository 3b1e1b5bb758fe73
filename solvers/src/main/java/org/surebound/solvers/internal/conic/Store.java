package org.surebound.solvers.internal.conic;

import org.surebound.solvers.internal.dense.Cholesky;

/** A positive semidefinite matrix that is summed from its entries and then factored as L L'. */
sealed interface Store permits DenseStore, SparseStore {
  void clear();

  /** Adds to the entry with i <= j. Threads may add to different entries at once. */
  void add(int i, int j, double value);

  double diagonal(int i);

  /** Factors with the rule's pivots, and tells whether they were all positive and finite. */
  boolean factor(Cholesky.PivotRule rule);

  /** Overwrites b with L^-1 b. */
  void solveLower(double[] b);

  /** Overwrites b with L'^-1 b. */
  void solveUpper(double[] b);
}
