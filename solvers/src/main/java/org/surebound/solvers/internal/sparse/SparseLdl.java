package org.surebound.solvers.internal.sparse;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * P A P' = L D L' for symmetric matrices of one pattern, with D diagonal and P chosen for sparsity
 * alone. The factors exist for every P if A is quasi-definite, and the signs in D are those of the
 * eigenvalues of A.
 *
 * <p>Column j of L is column j of A less the updates of the {@link Supernodes} to its left. The
 * columns of one supernode share their indices, so their sum is a dense loop that the JIT
 * vectorises, and is scattered only once.
 */
public final class SparseLdl {
  /** Has the last word on each entry of D. */
  @FunctionalInterface
  public interface PivotRule {
    /**
     * The pivot to use, or NaN to give up.
     *
     * @param row the row of A that is being eliminated
     * @param pivot what the elimination has left on its diagonal
     * @param work what this row has cost, in multiplications of sparse entries
     */
    double choose(int row, double pivot, long work);
  }

  /** So many multiplications in a dense loop take as long as one through an index. */
  private static final int DENSE_SPEED = 4;

  private static final int NONE = -1;

  private final int size;
  private final int[] position;
  private final int[] rowAt;

  /** The lower triangle of P A P' by columns, and for each of its slots the slot of A. */
  private final Pattern permuted;

  private final int[] source;
  private final Supernodes supernodes;

  /** The columns of L, each indexed as the rows of its supernode are. */
  private final double[][] columns;

  private final double[] pivots;

  /** For each supernode, the index of the row that it updates next. */
  private final int[] next;

  private final double[] scratch;
  private final double[] update;

  /** Analyses the pattern of one triangle. */
  public SparseLdl(Pattern triangle) {
    this(triangle, () -> {});
  }

  /** The same, for a caller that may end it by throwing from {@code poll}. */
  public SparseLdl(Pattern triangle, Runnable poll) {
    this(triangle, poll, entries -> {});
  }

  /** The same, and {@code admit} hears of L's entries before they take any memory. */
  public SparseLdl(Pattern triangle, Runnable poll, LongConsumer admit) {
    size = triangle.rows();
    position = MinimumDegree.positions(triangle, poll);
    rowAt = new int[size];
    for (int i = 0; i < size; i++) rowAt[position[i]] = i;
    Pattern.Builder byRow = new Pattern.Builder(size);
    Pattern.Builder byColumn = new Pattern.Builder(size);
    for (int i = 0; i < size; i++) {
      for (int k = triangle.start()[i]; k < triangle.start()[i + 1]; k++) {
        int other = position[triangle.column()[k]];
        byRow.add(Math.max(position[i], other), Math.min(position[i], other));
        byColumn.add(Math.min(position[i], other), Math.max(position[i], other));
      }
    }
    permuted = byColumn.build();
    source = new int[permuted.size()];
    int[] slots = byColumn.slotsIn(permuted);
    for (int k = 0; k < slots.length; k++) source[slots[k]] = k;
    poll.run();
    supernodes = new Supernodes(byRow.build(), poll);
    admit.accept(supernodes.entries);
    columns = new double[size][];
    for (int j = 0; j < size; j++) columns[j] = new double[rowsOf(j).length];
    pivots = new double[size];
    next = new int[supernodes.rows.length];
    scratch = new double[size];
    update = new double[size];
  }

  /** The number of entries of L below its diagonal. */
  public int entries() {
    return (int) Math.min(Integer.MAX_VALUE, supernodes.entries);
  }

  private int[] rowsOf(int column) {
    return supernodes.rows[supernodes.of[column]];
  }

  /** The index of a column's first entry below the diagonal. */
  private int belowDiagonal(int column) {
    return column - supernodes.first[supernodes.of[column]] + 1;
  }

  /**
   * Factors the matrix with these values in the slots of its pattern.
   *
   * @return false if the rule gave up
   */
  public boolean factor(double[] values, PivotRule rule) {
    Arrays.fill(scratch, 0);
    Arrays.fill(next, 1);
    for (int j = 0; j < size; j++) {
      long work = updateColumn(j, values);
      pivots[j] = rule.choose(rowAt[j], scratch[j], work);
      if (Double.isNaN(pivots[j])) return false;
      storeColumn(j);
    }
    return true;
  }

  /** Leaves column j of L D in the scratch vector, and returns the work. */
  private long updateColumn(int j, double[] values) {
    for (int p = permuted.start()[j]; p < permuted.start()[j + 1]; p++) {
      scratch[permuted.column()[p]] = values[source[p]];
    }
    long work = 1;
    for (int p = supernodes.inRow.start()[j]; p < supernodes.inRow.start()[j + 1]; p++) {
      int s = supernodes.inRow.column()[p];
      int from = supernodes.first[s];
      int to = Math.min(j, supernodes.first[s + 1]);
      int[] rows = supernodes.rows[s];
      int at = next[s]++;
      work += to - from == 1 ? subtract(from, rows, at) : subtract(from, to, rows, at);
    }
    return work;
  }

  /** Subtracts the update of column k, whose entry in the current row has this index. */
  private int subtract(int k, int[] rows, int at) {
    double[] column = columns[k];
    if (column[at] == 0) return 0;
    double factor = column[at] * pivots[k];
    for (int p = at; p < rows.length; p++) scratch[rows[p]] -= factor * column[p];
    return rows.length - at;
  }

  /** The same for a range of columns of one supernode, which are summed two at a time. */
  private long subtract(int from, int to, int[] rows, int at) {
    int waiting = NONE;
    long pairs = 0;
    for (int k = from; k < to; k++) {
      if (columns[k][at] == 0) continue;
      if (waiting != NONE) {
        addToUpdate(waiting, k, at);
        pairs++;
      }
      waiting = waiting == NONE ? k : NONE;
    }
    long work = waiting == NONE ? 0 : subtract(waiting, rows, at);
    if (pairs == 0) return work;
    for (int p = at; p < rows.length; p++) {
      scratch[rows[p]] -= update[p];
      update[p] = 0;
    }
    return work + (rows.length - at) * (DENSE_SPEED + 2 * pairs) / DENSE_SPEED + pairs;
  }

  private void addToUpdate(int k, int l, int at) {
    double[] sum = update;
    double[] u = columns[k];
    double[] v = columns[l];
    double a = u[at] * pivots[k];
    double b = v[at] * pivots[l];
    for (int p = at; p < u.length; p++) sum[p] += a * u[p] + b * v[p];
  }

  private void storeColumn(int j) {
    int[] rows = rowsOf(j);
    double[] column = columns[j];
    for (int p = belowDiagonal(j); p < rows.length; p++) {
      column[p] = scratch[rows[p]] / pivots[j];
      scratch[rows[p]] = 0;
    }
  }

  /** Overwrites b with the solution of A x = b. */
  public void solve(double[] b) {
    solveLower(b);
    for (int k = 0; k < size; k++) b[k] /= pivots[k];
    solveUpper(b);
  }

  /** Entry k of D. */
  public double pivot(int k) {
    return pivots[k];
  }

  /** Overwrites b with L^-1 P b. */
  public void solveLower(double[] b) {
    System.arraycopy(b, 0, scratch, 0, size);
    for (int k = 0; k < size; k++) b[k] = scratch[rowAt[k]];
    for (int j = 0; j < size; j++) {
      int[] rows = rowsOf(j);
      double[] column = columns[j];
      double entry = b[j];
      for (int p = belowDiagonal(j); p < rows.length; p++) b[rows[p]] -= column[p] * entry;
    }
  }

  /** Overwrites b with P' L'^-1 b. */
  public void solveUpper(double[] b) {
    for (int j = size - 1; j >= 0; j--) {
      int[] rows = rowsOf(j);
      double[] column = columns[j];
      double entry = b[j];
      for (int p = belowDiagonal(j); p < rows.length; p++) entry -= column[p] * scratch[rows[p]];
      scratch[j] = entry;
    }
    for (int i = 0; i < size; i++) b[i] = scratch[position[i]];
  }
}
