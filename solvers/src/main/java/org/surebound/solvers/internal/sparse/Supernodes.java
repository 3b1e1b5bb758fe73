package org.surebound.solvers.internal.sparse;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The pattern of a Cholesky factor L. A supernode is a run of columns that have the same rows below
 * the run, so that one list of rows serves them all.
 */
final class Supernodes {
  /** The supernode of each column. */
  final int[] of;

  /** Supernode s has the columns from {@code first[s]} up to {@code first[s + 1]}. */
  final int[] first;

  /** The rows of each supernode's first column, in rising order from the diagonal on. */
  final int[][] rows;

  /** For each row of L, the supernodes that have an entry in it left of the diagonal. */
  final Pattern inRow;

  /** The number of entries of L below its diagonal. */
  final long entries;

  private final int[] parent;

  /** For the matrix with this lower triangle. The caller may end it by throwing from the poll. */
  Supernodes(Pattern lower, Runnable poll) {
    int size = lower.rows();
    parent = new int[size];
    int[] below = countColumns(lower);
    poll.run();
    of = new int[size];
    IntArrayList firsts = new IntArrayList();
    long sum = 0;
    for (int j = 0; j < size; j++) {
      if (j == 0 || parent[j - 1] != j || below[j - 1] != below[j] + 1) firsts.add(j);
      of[j] = firsts.size() - 1;
      sum += below[j];
    }
    entries = sum;
    rows = new int[firsts.size()][];
    firsts.add(size);
    first = firsts.toIntArray();
    for (int s = 0; s < rows.length; s++) rows[s] = new int[below[first[s]] + 1];
    inRow = listRows(lower);
  }

  /**
   * Builds the elimination tree, and counts the entries below the diagonal in each column. Row k of
   * L holds the tree's paths from the entries of row k of A up to k.
   */
  private int[] countColumns(Pattern lower) {
    int[] below = new int[lower.rows()];
    int[] visitedBy = new int[lower.rows()];
    for (int k = 0; k < lower.rows(); k++) {
      parent[k] = k;
      visitedBy[k] = k;
      for (int p = lower.start()[k]; p < lower.start()[k + 1]; p++) {
        for (int j = lower.column()[p]; visitedBy[j] != k; j = parent[j]) {
          if (parent[j] == j) parent[j] = k;
          visitedBy[j] = k;
          below[j]++;
        }
      }
    }
    return below;
  }

  /** Walks the same paths, a supernode at a time. */
  private Pattern listRows(Pattern lower) {
    int[] start = new int[lower.rows() + 1];
    IntArrayList met = new IntArrayList();
    int[] filled = new int[rows.length];
    for (int k = 0; k < lower.rows(); k++) {
      rows[of[k]][filled[of[k]]++] = k;
      for (int p = lower.start()[k]; p < lower.start()[k + 1]; p++) {
        int s = of[lower.column()[p]];
        for (; rows[s][filled[s] - 1] != k; s = of[parent[first[s + 1] - 1]]) {
          rows[s][filled[s]++] = k;
          met.add(s);
        }
      }
      if (k > first[of[k]]) met.add(of[k]);
      start[k + 1] = met.size();
    }
    return new Pattern(start, met.toIntArray());
  }
}
