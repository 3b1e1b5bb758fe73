package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The data of
 *
 * <pre>  min c'x   subject to   lower[k] <= g_k'x <= upper[k]  </pre>
 *
 * Bounds and rows are both <em>constraints</em>. The normal g_k is the unit vector e_k for k < n,
 * and row k - n of A after that. A is held by rows and by columns.
 */
final class LinearProgram {
  /** A step to a side beyond this would wipe out the digits of the point. */
  private static final double FARTHEST_IMPLIED_SIDE = 1e13;

  final int columns;
  final double[] cost;
  double[] lower;
  double[] upper;

  private LpRow[] rows = new LpRow[0];
  private int rowCount;

  /** Column j lists the constraints k >= n in which x_j appears. */
  private final SparseLines byColumn;

  /** Where each entry of each row lies in its column. */
  private int[][] slots = new int[0][];

  private boolean byColumnIsStale;

  LinearProgram(int columns) {
    this.columns = columns;
    cost = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    byColumn = new SparseLines(columns);
  }

  int rowCount() {
    return rowCount;
  }

  int constraints() {
    return columns + rowCount;
  }

  long tableauSize() {
    return (long) rowCount * constraints();
  }

  /** The length that an array with one entry for each constraint should have. */
  int capacity() {
    return lower.length;
  }

  /** The row that is constraint {@code k >= n}. */
  LpRow row(int k) {
    return rows[k - columns];
  }

  void setBounds(int k, double low, double high) {
    lower[k] = low;
    upper[k] = high;
  }

  void addRow(LpRow row) {
    if (rowCount == rows.length) {
      int room = 2 * rowCount + 16;
      rows = Arrays.copyOf(rows, room);
      slots = Arrays.copyOf(slots, room);
      lower = Arrays.copyOf(lower, columns + room);
      upper = Arrays.copyOf(upper, columns + room);
    }
    int i = rowCount++;
    rows[i] = row;
    setBounds(columns + i, row.lower(), row.upper());
    if (!byColumnIsStale) enterInColumns(i);
  }

  /** Replaces row i and tells whether its normal changed. */
  boolean replaceRow(int i, LpRow row) {
    LpRow old = rows[i];
    rows[i] = row;
    setBounds(columns + i, row.lower(), row.upper());
    int[] pattern = row.columns();
    if (!Arrays.equals(old.columns(), pattern)) {
      byColumnIsStale = true;
      return true;
    }
    boolean changed = false;
    for (int t = 0; t < pattern.length; t++) {
      double entry = row.values()[t];
      changed |= entry != old.values()[t];
      if (!byColumnIsStale) byColumn.value[pattern[t]][slots[i][t]] = entry;
    }
    return changed;
  }

  void removeRows(BitSet removed) {
    compact(lower, removed);
    compact(upper, removed);
    compact(rows, removed, 0);
    rowCount -= removed.cardinality();
    byColumnIsStale = true;
  }

  /** Closes the gaps that rows about to be removed leave in an array indexed by constraint. */
  void compact(Object array, BitSet removed) {
    compact(array, removed, columns);
  }

  private void compact(Object array, BitSet removed, int offset) {
    int kept = 0;
    for (int from = removed.nextClearBit(0); from < rowCount; ) {
      int gap = removed.nextSetBit(from);
      int to = gap < 0 ? rowCount : gap;
      System.arraycopy(array, offset + from, array, offset + kept, to - from);
      kept += to - from;
      from = removed.nextClearBit(to);
    }
  }

  SparseLines byColumn() {
    if (byColumnIsStale) {
      Arrays.fill(byColumn.size, 0);
      for (int i = 0; i < rowCount; i++) enterInColumns(i);
      byColumnIsStale = false;
    }
    return byColumn;
  }

  private void enterInColumns(int i) {
    int[] pattern = rows[i].columns();
    double[] values = rows[i].values();
    if (slots[i] == null || slots[i].length < pattern.length) slots[i] = new int[pattern.length];
    for (int t = 0; t < pattern.length; t++) {
      slots[i][t] = byColumn.add(pattern[t], columns + i, values[t]);
    }
  }

  /**
   * Gives a one-sided row a second side that no point of the box reaches. The row can then flip
   * like a bounded column, so a changed basis becomes dual feasible without a shift of the costs.
   */
  void implyMissingSide(int k, double margin) {
    LpRow row = row(k);
    setBounds(k, row.lower(), row.upper());
    boolean lacksLower = Double.isInfinite(row.lower());
    if (lacksLower == Double.isInfinite(row.upper())) return;
    double sign = lacksLower ? -1 : 1;
    double extreme = 0;
    for (int t = 0; t < row.columns().length; t++) {
      double entry = sign * row.values()[t];
      int j = row.columns()[t];
      if (entry != 0) extreme += entry * (entry > 0 ? upper[j] : lower[j]);
    }
    if (!(Math.abs(extreme) < FARTHEST_IMPLIED_SIDE)) return;
    if (lacksLower) {
      lower[k] = Math.min(-extreme, row.upper()) - margin;
    } else {
      upper[k] = Math.max(extreme, row.lower()) + margin;
    }
  }

  /** Returns g_k'x. */
  double dot(int k, double[] x) {
    if (k < columns) return x[k];
    int[] pattern = row(k).columns();
    double[] values = row(k).values();
    double sum = 0;
    for (int t = 0; t < pattern.length; t++) sum += values[t] * x[pattern[t]];
    return sum;
  }

  /** Makes an empty vector g_k. */
  void putNormal(int k, IndexedVector x) {
    if (k < columns) {
      x.put(k, 1);
      return;
    }
    LpRow row = row(k);
    for (int t = 0; t < row.columns().length; t++) x.put(row.columns()[t], row.values()[t]);
  }

  /** Adds {@code factor * g_k} to x. */
  void addNormal(int k, double factor, double[] x) {
    if (k < columns) {
      x[k] += factor;
      return;
    }
    int[] pattern = row(k).columns();
    double[] values = row(k).values();
    for (int t = 0; t < pattern.length; t++) x[pattern[t]] += factor * values[t];
  }
}
