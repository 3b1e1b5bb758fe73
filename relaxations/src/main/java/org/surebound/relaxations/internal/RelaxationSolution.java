package org.surebound.relaxations.internal;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.forms.Box;

/**
 * What a relaxation believes about a box. It steers heuristics and branching, and proves nothing.
 *
 * @param point a finite value for each variable and product
 * @param solved false if it gave no optimum, and the point is only some point of the box
 * @param covariance null for an LP
 * @param multipliers of the model's rows, and maybe of cuts after them. Empty if there are none.
 */
public record RelaxationSolution(
    double[] point, boolean solved, @Nullable Covariance covariance, double[] multipliers) {
  private static final double INTEGRALITY = 1e-6;

  public RelaxationSolution(double[] point, boolean solved, @Nullable Covariance covariance) {
    this(point, solved, covariance, new double[0]);
  }

  /** The same guess, moved into a box that has shrunk since. */
  public RelaxationSolution inside(Box box) {
    double[] moved = new double[point.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = point[j] < box.lower(j) ? box.lower(j) : Math.min(box.upper(j), point[j]);
    }
    return new RelaxationSolution(moved, solved, covariance, multipliers);
  }

  /** Whether a column is an integer whose value is clearly not one. */
  public boolean isFractional(int column, Box box) {
    return box.isInteger(column)
        && Math.abs(point[column] - Math.rint(point[column])) > INTEGRALITY;
  }

  /**
   * Whether a column is fractional and inside its range, so that a split there leaves two halves.
   */
  public boolean isSplittable(int column, Box box) {
    return isFractional(column, box)
        && box.lower(column) < point[column]
        && point[column] < box.upper(column);
  }

  public boolean hasFractional(Box box) {
    for (int column = 0; column < point.length; column++) {
      if (isFractional(column, box)) return true;
    }
    return false;
  }

  public boolean hasExcluded(Box box) {
    for (int column = 0; column < point.length; column++) {
      if (isExcluded(column, box)) return true;
    }
    return false;
  }

  /** Whether a column is an integer whose value the box has since lost. */
  public boolean isExcluded(int column, Box box) {
    return box.isInteger(column)
        && (point[column] < box.lower(column) - INTEGRALITY
            || point[column] > box.upper(column) + INTEGRALITY);
  }
}
