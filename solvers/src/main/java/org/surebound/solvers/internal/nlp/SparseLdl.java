package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import org.surebound.solvers.internal.sparse.MinimumDegree;
import org.surebound.solvers.internal.sparse.Pattern;

/**
 * P A P' = L D L' for symmetric matrices of one pattern, with D diagonal and P chosen for sparsity
 * alone. The factors exist for every P if A is quasi-definite, and the signs in D are those of the
 * eigenvalues of A. Row k of L comes from a sparse triangular solve with the rows above it.
 */
final class SparseLdl {
  private final int size;
  private final Effort effort;
  private final int[] position;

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
  SparseLdl(Pattern triangle, Effort effort) {
    this.effort = effort;
    size = triangle.rows();
    position = MinimumDegree.positions(triangle);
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
    byColumn = columnsOfFactor(permuted);
    byRow = transpose(byColumn);
    factor = new double[byColumn.size()];
    pivots = new double[size];
    columnEnd = new int[size];
    scratch = new double[size];
    effort.spend(triangle.size() + (long) factor.length);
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
   * @return whether it is regular with just so many negative eigenvalues; false too when stopped
   */
  boolean factor(double[] values, int negativeEigenvalues) {
    Arrays.fill(scratch, 0);
    int negatives = 0;
    for (int k = 0; k < size; k++) {
      for (int p = permuted.start()[k]; p < permuted.start()[k + 1]; p++) {
        scratch[permuted.column()[p]] = values[source[p]];
      }
      boolean stopped = effort.spend(eliminateRow(k));
      if (pivots[k] < 0) negatives++;
      if (stopped || negatives > negativeEigenvalues) return false;
      if (pivots[k] == 0 || !Double.isFinite(pivots[k])) return false;
    }
    return negatives == negativeEigenvalues;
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
  void solve(double[] b) {
    int[] start = byColumn.start();
    int[] row = byColumn.column();
    for (int i = 0; i < size; i++) scratch[position[i]] = b[i];
    for (int j = 0; j < size; j++) {
      double entry = scratch[j];
      for (int q = start[j]; q < start[j + 1]; q++) scratch[row[q]] -= factor[q] * entry;
    }
    for (int j = size - 1; j >= 0; j--) {
      double entry = scratch[j] / pivots[j];
      for (int q = start[j]; q < start[j + 1]; q++) entry -= factor[q] * scratch[row[q]];
      scratch[j] = entry;
    }
    for (int i = 0; i < size; i++) b[i] = scratch[position[i]];
    effort.spend(2L * factor.length + size);
  }
}
