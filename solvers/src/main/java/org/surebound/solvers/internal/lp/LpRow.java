package org.surebound.solvers.internal.lp;

/**
 * The row {@code lower <= sum of values[k] * x[columns[k]] <= upper}. Columns are distinct, a
 * missing side is infinite, and nobody changes the arrays afterwards.
 */
public record LpRow(int[] columns, double[] values, double lower, double upper) {
  /** One that shares no array with this. */
  public LpRow copy() {
    return new LpRow(columns.clone(), values.clone(), lower, upper);
  }
}
