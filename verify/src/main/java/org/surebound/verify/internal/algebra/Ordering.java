package org.surebound.verify.internal.algebra;

/** Chooses an elimination order that keeps a factor sparse. It can cost only time and memory. */
@FunctionalInterface
public interface Ordering {
  /** The position of each row in the order, given the columns of each row of a lower triangle. */
  int[] positions(int[][] lowerTriangle);
}
