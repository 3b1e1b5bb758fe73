package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import org.surebound.solvers.internal.sparse.CountBuckets;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * Gaussian elimination on the part of a basis that is not triangular. Each pivot a_ij has, among
 * the few lines searched, the least
 *
 * <pre>  (nonzeros in row i - 1) (nonzeros in column j - 1)  </pre>
 *
 * of the entries that are, once scaled, at least {@link #THRESHOLD} times the largest in their
 * column. A column with nothing but negligible entries left gets no pivot.
 */
final class Markowitz {
  private static final double THRESHOLD = 0.1;
  private static final int LINES_SEARCHED = 4;
  private static final int WORK_PER_PIVOT = 60;

  /** A basis that is left half factorised is lost, so only this much work is worth stopping. */
  private static final long PATIENCE = 5_000_000;

  /** What is left of each column. Once that has a pivot, it is its column of L. */
  final SparseLines columns;

  private final SparseLines rowPatterns;

  /** The entries of each column that lie in rows eliminated before it. */
  final SparseLines finished;

  /** By column. */
  final double[] pivots;

  private final CountBuckets columnBuckets;
  private final CountBuckets rowBuckets;
  private final double[] negligible;

  /** The largest scaled entry of each column, or a negative number if it has to be found again. */
  private final double[] largest;

  private final int[] slotOfRow;
  private final WorkClock clock;

  private double[] rowUnit = new double[0];
  private int bestRow;
  private int bestColumn;
  private long bestCost;

  Markowitz(int order, WorkClock clock) {
    this.clock = clock;
    columns = new SparseLines(order);
    rowPatterns = new SparseLines(order);
    finished = new SparseLines(order);
    columnBuckets = new CountBuckets(order);
    rowBuckets = new CountBuckets(order);
    negligible = new double[order];
    largest = new double[order];
    slotOfRow = new int[order];
    pivots = new double[order];
  }

  /** Starts an empty matrix whose row i is scaled by {@code rowUnit[i]}. */
  void clear(double[] rowUnit) {
    this.rowUnit = rowUnit;
    columnBuckets.clear();
    rowBuckets.clear();
    Arrays.fill(rowPatterns.size, 0);
  }

  /** Adds a column. Its entries in rows that are not {@code open} go straight to U. */
  void addColumn(int j, LpRow entries, boolean[] open, double negligibleSize) {
    columns.size[j] = 0;
    finished.size[j] = 0;
    for (int t = 0; t < entries.columns().length; t++) {
      int i = entries.columns()[t];
      double entry = entries.values()[t];
      if (entry == 0) continue;
      if (open[i]) {
        columns.add(j, i, entry);
        rowPatterns.add(i, j, 0);
      } else {
        finished.add(j, i, entry);
      }
    }
    negligible[j] = negligibleSize;
    largest[j] = -1;
    columnBuckets.insert(j, columns.size[j]);
  }

  /**
   * Writes the columns into a sequence as they get their pivot rows, and returns where they end. If
   * the clock stops it, the remaining columns get no pivot.
   */
  int factorize(int[] sequence, int start, int[] pivotRowOf) {
    for (int i = 0; i < slotOfRow.length; i++) {
      if (rowPatterns.size[i] > 0) rowBuckets.insert(i, rowPatterns.size[i]);
    }
    long patientUntil = clock.work() + PATIENCE;
    int end = start;
    while ((clock.work() < patientUntil || !clock.isStopped()) && findPivot()) {
      sequence[end++] = bestColumn;
      pivotRowOf[bestColumn] = bestRow;
      pivots[bestColumn] = eliminate(bestRow, bestColumn);
      clock.add(WORK_PER_PIVOT);
    }
    return end;
  }

  private boolean findPivot() {
    bestCost = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= slotOfRow.length; count++) {
      long unbeatable = (long) (count - 1) * (count - 1);
      for (int j = columnBuckets.first(count); j != CountBuckets.END; j = columnBuckets.next(j)) {
        for (int t = 0; t < count; t++) consider(columns.index[j][t], j, columns.value[j][t]);
        if (isGoodEnough(++searched, unbeatable)) return true;
      }
      for (int i = rowBuckets.first(count); i != CountBuckets.END; i = rowBuckets.next(i)) {
        for (int t = 0; t < count; t++) {
          int j = rowPatterns.index[i][t];
          if (cost(i, j) < bestCost) consider(i, j, columns.value[j][columns.find(j, i)]);
        }
        if (isGoodEnough(++searched, unbeatable)) return true;
      }
    }
    return bestCost < Long.MAX_VALUE;
  }

  private boolean isGoodEnough(int searched, long unbeatable) {
    return bestCost <= unbeatable || (searched >= LINES_SEARCHED && bestCost < Long.MAX_VALUE);
  }

  private long cost(int i, int j) {
    return (long) (rowPatterns.size[i] - 1) * (columns.size[j] - 1);
  }

  private void consider(int i, int j, double entry) {
    if (cost(i, j) >= bestCost) return;
    double size = Math.abs(entry) * rowUnit[i];
    if (size > negligible[j] && size >= THRESHOLD * largestIn(j)) {
      bestCost = cost(i, j);
      bestRow = i;
      bestColumn = j;
    }
  }

  private double largestIn(int j) {
    if (largest[j] < 0) {
      for (int t = 0; t < columns.size[j]; t++) {
        double size = Math.abs(columns.value[j][t]) * rowUnit[columns.index[j][t]];
        if (size > largest[j]) largest[j] = size;
      }
    }
    return largest[j];
  }

  /** Takes row p and column q out of the matrix and returns their pivot. */
  private double eliminate(int p, int q) {
    double pivot = columns.remove(q, p);
    rowPatterns.remove(p, q);
    columnBuckets.remove(q);
    rowBuckets.remove(p);
    int[] rows = columns.index[q];
    double[] multipliers = columns.value[q];
    int length = columns.size[q];
    for (int t = 0; t < length; t++) {
      multipliers[t] /= pivot;
      rowPatterns.remove(rows[t], q);
    }
    for (int t = 0; t < rowPatterns.size[p]; t++) {
      int j = rowPatterns.index[p][t];
      double entry = columns.remove(j, p);
      if (entry != 0) {
        finished.add(j, p, entry);
        subtractColumn(j, entry, q);
      }
      largest[j] = -1;
      columnBuckets.move(j, columns.size[j]);
    }
    for (int t = 0; t < length; t++) rowBuckets.move(rows[t], rowPatterns.size[rows[t]]);
    return pivot;
  }

  /** Subtracts {@code factor} times column q from column j. */
  private void subtractColumn(int j, double factor, int q) {
    int length = columns.size[j];
    for (int t = 0; t < length; t++) slotOfRow[columns.index[j][t]] = t;
    for (int t = 0; t < columns.size[q]; t++) {
      int i = columns.index[q][t];
      double change = factor * columns.value[q][t];
      int slot = slotOfRow[i];
      if (slot < length && columns.index[j][slot] == i) {
        columns.value[j][slot] = IndexedVector.subtract(columns.value[j][slot], change);
      } else if (change != 0) {
        columns.add(j, i, -change);
        rowPatterns.add(i, j, 0);
      }
    }
    clock.add(2L * length + columns.size[q]);
  }
}
