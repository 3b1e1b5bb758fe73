package org.surebound.relaxations.internal.integer;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.rules.Row;

/**
 * For each continuous column, the rows {@code x <= u y + c} and {@code x >= l y + c} in one integer
 * y that are nearest to a vertex.
 */
final class VariableBounds {
  static final int NONE = -1;

  private final int[] rows;
  private final double[] coefficients;
  private final double[] distances;

  VariableBounds(LpVertex lp) {
    rows = new int[2 * lp.point.length];
    coefficients = new double[rows.length];
    distances = new double[rows.length];
    Arrays.fill(rows, NONE);
    Arrays.fill(distances, POSITIVE_INFINITY);
    for (int i = 0; i < lp.rowCount(); i++) {
      Row row = lp.row(i);
      if (row == null || row.size() != 2) continue;
      if (lp.isInteger(row.column(0)) == lp.isInteger(row.column(1))) continue;
      int k = lp.isInteger(row.column(0)) ? 1 : 0;
      int sign = row.low(k) > 0 ? lp.nearerSide(i) : -lp.nearerSide(i);
      offer(i, row.column(k), sign, row.low(k), lp.slack(i));
      if (Range.isNarrow(row.lower(), row.upper())) offer(i, row.column(k), -sign, row.low(k), 0);
    }
  }

  private void offer(int row, int column, int sign, double coefficient, double slack) {
    int end = end(column, sign);
    double distance = slack / Math.abs(coefficient);
    if (!(distance < distances[end])) return;
    rows[end] = row;
    coefficients[end] = coefficient;
    distances[end] = distance;
  }

  /** The row that bounds a column from below (1) or above (-1), or {@link #NONE}. */
  int row(int column, int sign) {
    return rows[end(column, sign)];
  }

  /** That of the column in that row. */
  double coefficient(int column, int sign) {
    return coefficients[end(column, sign)];
  }

  /** It is infinite if there is no such row. */
  double distance(int column, int sign) {
    return distances[end(column, sign)];
  }

  private static int end(int column, int sign) {
    return 2 * column + (sign > 0 ? 0 : 1);
  }
}
