package org.surebound.solvers.internal.sparse;

/** A greatest set of rows of a matrix that look independent. Each has a largest entry of 1 or 0. */
public interface IndependentRows {
  /** A row with a smaller multiplier takes no part in a dependency. */
  double LEAST_MULTIPLIER = 1e-9;

  boolean contains(int row);

  /** The independent rows of which this other one is about a combination. */
  int[] supportOf(int dependent);
}
