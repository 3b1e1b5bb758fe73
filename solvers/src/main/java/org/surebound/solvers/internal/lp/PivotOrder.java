package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * Orders the matrix B, whose columns are the normals of the active constraints, so that it is
 * triangular but for a nucleus, which {@link Markowitz} factorises:
 *
 * <pre>
 *   | I  *  *  * |   the active bounds
 *   |    U  *  * |   column singletons
 *   |       L    |   row singletons
 *   |       *  N |   the nucleus
 * </pre>
 *
 * All but the first block is the <em>kernel</em>: the active rows on the other columns of A.
 */
final class PivotOrder {
  static final int NO_PIVOT = -1;

  /** A scaled pivot below this counts as zero. */
  private static final double SINGULAR = 1e-13;

  final Markowitz nucleus;

  /** The columns of the kernel in order. */
  final int[] sequence;

  int nucleusStart;

  /** The pivot row of each column of the kernel, or {@link #NO_PIVOT}. */
  final int[] pivotRowOf;

  private final LinearProgram program;
  private final SimplexScaling scaling;
  private final WorkClock clock;

  // The kernel's pattern by rows.
  private final int[] rowStart;
  private int[] rowEntries = new int[0];

  private final int[] columnCount;
  private final int[] rowCount;
  private final int[] pending;

  PivotOrder(LinearProgram program, SimplexScaling scaling, WorkClock clock) {
    this.program = program;
    this.scaling = scaling;
    this.clock = clock;
    int n = program.columns;
    nucleus = new Markowitz(n, clock);
    sequence = new int[n];
    pivotRowOf = new int[n];
    rowStart = new int[n + 1];
    columnCount = new int[n];
    rowCount = new int[n];
    pending = new int[n];
  }

  /**
   * Finds the pivots, and tells whether every column of the kernel has one.
   *
   * @param kernel the active rows of the program, in its first {@code size} entries
   * @param open true for the rows of B that belong to the kernel; used up
   */
  boolean find(int[] kernel, int size, boolean[] open) {
    Arrays.fill(pivotRowOf, 0, size, NO_PIVOT);
    listByRows(kernel, size, open);
    nucleusStart = peelRowSingletons(kernel, peelColumnSingletons(kernel, size, open), open);
    if (nucleusStart == size) return true;
    nucleus.clear(scaling.unit);
    for (int c = 0; c < size; c++) {
      if (pivotRowOf[c] == NO_PIVOT) {
        nucleus.addColumn(c, program.row(kernel[c]), open, SINGULAR * scaling.unit[kernel[c]]);
      }
    }
    return nucleus.factorize(sequence, nucleusStart, pivotRowOf) == size;
  }

  private void listByRows(int[] kernel, int size, boolean[] open) {
    Arrays.fill(rowCount, 0);
    for (int c = 0; c < size; c++) {
      int[] pattern = program.row(kernel[c]).columns();
      double[] values = program.row(kernel[c]).values();
      int count = 0;
      for (int t = 0; t < pattern.length; t++) {
        if (open[pattern[t]] && values[t] != 0) {
          rowCount[pattern[t]]++;
          count++;
        }
      }
      columnCount[c] = count;
    }
    int entries = 0;
    for (int i = 0; i < rowCount.length; i++) {
      entries += rowCount[i];
      rowStart[i] = entries;
    }
    rowStart[rowCount.length] = entries;
    if (rowEntries.length < entries) rowEntries = new int[2 * entries];
    for (int c = 0; c < size; c++) {
      int[] pattern = program.row(kernel[c]).columns();
      double[] values = program.row(kernel[c]).values();
      for (int t = 0; t < pattern.length; t++) {
        if (open[pattern[t]] && values[t] != 0) rowEntries[--rowStart[pattern[t]]] = c;
      }
    }
    clock.add(3L * entries);
  }

  /** Pivots on columns with one open entry, and returns where they end in the sequence. */
  private int peelColumnSingletons(int[] kernel, int size, boolean[] open) {
    int waiting = 0;
    for (int c = 0; c < size; c++) {
      if (columnCount[c] == 1) pending[waiting++] = c;
    }
    int end = 0;
    for (int next = 0; next < waiting; next++) {
      int c = pending[next];
      if (columnCount[c] != 1) continue;
      int[] pattern = program.row(kernel[c]).columns();
      double[] values = program.row(kernel[c]).values();
      int t = 0;
      while (!open[pattern[t]] || values[t] == 0) t++;
      int i = pattern[t];
      if (isNegligible(values[t], i, kernel[c])) continue;
      open[i] = false;
      pivotRowOf[c] = i;
      sequence[end++] = c;
      for (int s = rowStart[i]; s < rowStart[i + 1]; s++) {
        if (--columnCount[rowEntries[s]] == 1) pending[waiting++] = rowEntries[s];
      }
    }
    return end;
  }

  /** Pivots on rows with one entry left, and returns where they end in the sequence. */
  private int peelRowSingletons(int[] kernel, int start, boolean[] open) {
    int waiting = 0;
    for (int i = 0; i < open.length; i++) {
      if (open[i] && rowCount[i] == 1) pending[waiting++] = i;
    }
    int end = start;
    for (int next = 0; next < waiting; next++) {
      int i = pending[next];
      if (rowCount[i] != 1) continue;
      int s = rowStart[i];
      while (pivotRowOf[rowEntries[s]] != NO_PIVOT) s++;
      int c = rowEntries[s];
      int[] pattern = program.row(kernel[c]).columns();
      double[] values = program.row(kernel[c]).values();
      int own = 0;
      while (pattern[own] != i) own++;
      if (isNegligible(values[own], i, kernel[c])) continue;
      open[i] = false;
      pivotRowOf[c] = i;
      sequence[end++] = c;
      for (int t = 0; t < pattern.length; t++) {
        int other = pattern[t];
        if (open[other] && values[t] != 0 && --rowCount[other] == 1) pending[waiting++] = other;
      }
    }
    return end;
  }

  private boolean isNegligible(double entry, int i, int k) {
    return Math.abs(entry) * scaling.unit[i] <= SINGULAR * scaling.unit[k];
  }
}
