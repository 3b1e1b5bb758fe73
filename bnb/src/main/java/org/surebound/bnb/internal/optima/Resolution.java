package org.surebound.bnb.internal.optima;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.ledger.Cover;

/** Measures boxes in the user's variables, each relative to its size. */
final class Resolution {
  /**
   * A smooth objective rises with the square of the distance from a minimiser, so doubles place
   * that to about half their digits.
   */
  private static final double OF_OPTIMA = 1e-5;

  private static final double OF_SOLUTIONS = 1e-7;

  /** The width at which a box is small. */
  final double width;

  /** The columns of the user's variables. */
  final int[] variables;

  private final BitSet integers = new BitSet();

  /** The least size of each column: 1, or its range in the model if that is less. */
  private final double[] units;

  Resolution(Problem problem, int[] variables) {
    this.variables = variables;
    width = problem.objective().degree() == 0 ? OF_SOLUTIONS : OF_OPTIMA;
    units = new double[problem.columns().size()];
    for (int j = 0; j < units.length; j++) {
      Problem.Column column = problem.columns().get(j);
      double range = column.bounds().approximateUpper() - column.bounds().approximateLower();
      units[j] = range > 0 ? Math.min(1, range) : 1;
      integers.set(j, column.integer());
    }
  }

  int columns() {
    return units.length;
  }

  /** Whether the model declares it one. */
  boolean isInteger(int column) {
    return integers.get(column);
  }

  double sizeAt(int column, double value) {
    return Math.max(units[column], Math.abs(value));
  }

  /** From one value up to another. Two different integers are never near. */
  double distance(int column, double from, double to) {
    if (to <= from) return 0;
    if (isInteger(column) || to - from == POSITIVE_INFINITY) return POSITIVE_INFINITY;
    return (to - from) / sizeAt(column, Math.max(-from, to));
  }

  double width(Box box, int column) {
    return distance(column, box.lower(column), box.upper(column));
  }

  double extent(Cover.Cluster cluster) {
    double extent = 0;
    for (int j : variables) {
      extent = Math.max(extent, distance(j, cluster.lower(j), cluster.upper(j)));
    }
    return extent;
  }

  /** Whether a cluster comes within a distance of the box with these bounds. */
  boolean isNear(
      Cover.Cluster cluster, IntToDoubleFunction lower, IntToDoubleFunction upper, double reach) {
    for (int j : variables) {
      if (distance(j, cluster.upper(j), lower.applyAsDouble(j)) > reach
          || distance(j, upper.applyAsDouble(j), cluster.lower(j)) > reach) {
        return false;
      }
    }
    return true;
  }

  /** Equal for clusters whose integers have the same values, and 0 if one of them is not fixed. */
  long keyOf(Cover.Cluster cluster) {
    long key = 1;
    for (int j : variables) {
      if (!isInteger(j)) continue;
      if (cluster.lower(j) < cluster.upper(j)) return 0;
      key = 1_000_003 * key + (long) cluster.lower(j);
    }
    return key;
  }

  boolean holds(Cover.Cluster cluster, Box box) {
    for (int j : variables) {
      if (box.lower(j) < cluster.lower(j) || box.upper(j) > cluster.upper(j)) return false;
    }
    return true;
  }
}
