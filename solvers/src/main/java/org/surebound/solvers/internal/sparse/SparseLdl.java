package org.surebound.solvers.internal.sparse;

import java.util.Arrays;

/**
 * P A P' = L D L' for symmetric matrices of one pattern, with D diagonal and P chosen for sparsity
 * alone. The factors exist for every P if A is quasi-definite, and the signs in D are those of the
 * eigenvalues of A. Row k of L comes from a sparse triangular solve with the rows above it.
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
     * @param work the multiplications spent on this row
     */
    double choose(int row, double pivot, long work);
  }

  private final int size;
  private final int[] position;
  private final int[] rowAt;

  /** The lower triangle of P A P', and for each of its slots the slot of A. */
  private final Pattern permuted;

  private final int[] source;

  /** L without its unit diagonal, by rows and by columns. The values follow the columns. */
  private final Pattern byRow;

  private final Pattern byColumn;
  private final double[] factor;
  private final double[] pivots;
  private final int[] columnEnd;
  private final double[] scratch;

  /** Analyses the pattern of one triangle. */
  public SparseLdl(Pattern triangle) {
    this(triangle, () -> {});
  }

  /** The same, for a caller that may end it by throwing from {@code poll}. */
  public SparseLdl(Pattern triangle, Runnable poll) {
    size = triangle.rows();
    position = MinimumDegree.positions(triangle, poll);
    rowAt = new int[size];
    for (int i = 0; i < size; i++) rowAt[position[i]] = i;
    Pattern.Builder entries = new Pattern.Builder(size);
    for (int i = 0; i < size; i++) {
      for (int k = triangle.start()[i]; k < triangle.start()[i + 1]; k++) {
        int other = position[triangle.column()[k]];
        entries.add(Math.max(position[i], other), Math.min(position[i], other));
      }
    }
    permuted = entries.build();
    source = new int[permuted.size()];
    for (int i = 0; i < size; i++) {
      for (int k = triangle.start()[i]; k < triangle.start()[i + 1]; k++) {
        int other = position[triangle.column()[k]];
        source[permuted.slot(Math.max(position[i], other), Math.min(position[i], other))] = k;
      }
    }
    poll.run();
    byColumn = columnsOfFactor(permuted);
    poll.run();
    byRow = transpose(byColumn);
    factor = new double[byColumn.size()];
    pivots = new double[size];
    columnEnd = new int[size];
    scratch = new double[size];
  }

  /** The number of entries of L below its diagonal. */
  public int entries() {
    return factor.length;
  }

  /** Row k of L holds the paths of the elimination tree from the entries of row k of A up to k. */
  private static Pattern columnsOfFactor(Pattern lower) {
    int[] parent = new int[lower.rows()];
    int[] visitedBy = new int[lower.rows()];
    Pattern.Builder columns = new Pattern.Builder(lower.rows());
    for (int k = 0; k < lower.rows(); k++) {
      parent[k] = k;
      visitedBy[k] = k;
      for (int p = lower.start()[k]; p < lower.start()[k + 1]; p++) {
        for (int j = lower.column()[p]; visitedBy[j] != k; j = parent[j]) {
          if (parent[j] == j) parent[j] = k;
          visitedBy[j] = k;
          columns.add(j, k);
        }
      }
    }
    return columns.build();
  }

  private static Pattern transpose(Pattern square) {
    Pattern.Builder transposed = new Pattern.Builder(square.rows());
    for (int i = 0; i < square.rows(); i++) {
      for (int k = square.start()[i]; k < square.start()[i + 1]; k++) {
        transposed.add(square.column()[k], i);
      }
    }
    return transposed.build();
  }

  /**
   * Factors the matrix with these values in the slots of its pattern.
   *
   * @return false if the rule gave up
   */
  public boolean factor(double[] values, PivotRule rule) {
    Arrays.fill(scratch, 0);
    for (int k = 0; k < size; k++) {
      for (int p = permuted.start()[k]; p < permuted.start()[k + 1]; p++) {
        scratch[permuted.column()[p]] = values[source[p]];
      }
      long work = eliminateRow(k);
      pivots[k] = rule.choose(rowAt[k], pivots[k], work);
      if (Double.isNaN(pivots[k])) return false;
    }
    return true;
  }

  /** Turns row k of A, in the scratch vector, into row k of L and D. Returns the work. */
  private long eliminateRow(int k) {
    int[] start = byColumn.start();
    int[] row = byColumn.column();
    double pivot = scratch[k];
    scratch[k] = 0;
    long work = 1;
    for (int p = byRow.start()[k]; p < byRow.start()[k + 1]; p++) {
      int j = byRow.column()[p];
      double entry = scratch[j];
      scratch[j] = 0;
      int end = columnEnd[j]++;
      if (entry != 0) {
        for (int q = start[j]; q < end; q++) scratch[row[q]] -= factor[q] * entry;
        work += end - start[j] + 1;
      }
      factor[end] = entry / pivots[j];
      pivot -= factor[end] * entry;
    }
    pivots[k] = pivot;
    columnEnd[k] = start[k];
    return work;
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
    int[] start = byColumn.start();
    int[] row = byColumn.column();
    System.arraycopy(b, 0, scratch, 0, size);
    for (int k = 0; k < size; k++) b[k] = scratch[rowAt[k]];
    for (int j = 0; j < size; j++) {
      double entry = b[j];
      for (int q = start[j]; q < start[j + 1]; q++) b[row[q]] -= factor[q] * entry;
    }
  }

  /** Overwrites b with P' L'^-1 b. */
  public void solveUpper(double[] b) {
    int[] start = byColumn.start();
    int[] row = byColumn.column();
    for (int j = size - 1; j >= 0; j--) {
      double entry = b[j];
      for (int q = start[j]; q < start[j + 1]; q++) entry -= factor[q] * scratch[row[q]];
      scratch[j] = entry;
    }
    for (int i = 0; i < size; i++) b[i] = scratch[position[i]];
  }
}
