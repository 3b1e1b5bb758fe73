package org.surebound.relaxations.internal;

import java.util.Arrays;
import org.surebound.verify.internal.bounds.Box;

/**
 * What the LP believes about a box. It steers heuristics and branching, and proves nothing.
 *
 * @param point a finite value for each variable and product
 * @param solved false if the LP gave no optimum, and the point is only some point of the box
 */
public record Guess(double[] point, boolean solved) {
  private static final double WHOLE = 1e-6;

  /** The same guess, moved into a box that has shrunk since. */
  public Guess inside(Box box) {
    double[] moved = new double[point.length];
    Arrays.setAll(moved, j -> Math.max(box.lower(j), Math.min(box.upper(j), point[j])));
    return new Guess(moved, solved);
  }

  /** Whether a column is an integer whose value is clearly not one. */
  public boolean isFractional(int column, Box box) {
    return box.isInteger(column) && Math.abs(point[column] - Math.rint(point[column])) > WHOLE;
  }

  /** Whether a column is an integer whose value the box has since lost. */
  public boolean isExcluded(int column, Box box) {
    return box.isInteger(column)
        && (point[column] < box.lower(column) - WHOLE || point[column] > box.upper(column) + WHOLE);
  }
}
