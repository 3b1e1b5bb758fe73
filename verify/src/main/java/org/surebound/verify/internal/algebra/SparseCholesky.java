package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * L L' for a sparse symmetric matrix with entries of about 1 or less, computed row by row.
 *
 * <p>With at most k entries in a row of L, L L' = A + E with {@code |E| <= gamma(k + 1) |L| |L'|}
 * (Higham's Theorem 10.3, counting only the products that are formed).
 */
final class SparseCholesky {
  private static final int NONE = -1;

  private final SparseRows triangle;
  private final int[] position;
  private final int order;

  /** The elimination tree: the first row below the diagonal in each column of L. */
  private final int[] parent;

  /** The columns of L, each with its diagonal entry first, and how much of each is filled. */
  private final int[][] index;

  private final double[][] value;
  private final int[] filled;

  private final int[] visitedBy;
  private final int[] pattern;

  /** Works out where L has entries, for the matrix with this lower triangle. */
  SparseCholesky(SparseRows lowerTriangle, Ordering ordering) {
    order = lowerTriangle.rows();
    position = ordering.positions(lowerTriangle.index());
    int[] sorted = Arrays.stream(position).sorted().toArray();
    if (!Arrays.equals(sorted, IntStream.range(0, order).toArray())) {
      throw new IllegalArgumentException("the ordering is no permutation");
    }
    triangle = lowerTriangle.permuteTriangle(position);
    parent = new int[order];
    visitedBy = new int[order];
    pattern = new int[order];
    filled = new int[order];
    Arrays.fill(parent, NONE);
    for (int i = 0; i < order; i++) {
      for (int k = findPattern(i); k < order; k++) filled[pattern[k]]++;
    }
    index = new int[order][];
    value = new double[order][];
    Arrays.setAll(index, j -> new int[1 + filled[j]]);
    Arrays.setAll(value, j -> new double[1 + filled[j]]);
  }

  /** Another factor of the same matrix, which is yet to be computed. */
  SparseCholesky(SparseCholesky other) {
    order = other.order;
    position = other.position;
    triangle = other.triangle;
    parent = other.parent;
    index = other.index;
    visitedBy = new int[order];
    pattern = new int[order];
    filled = new int[order];
    value = new double[order][];
    Arrays.setAll(value, j -> new double[index[j].length]);
  }

  /**
   * Factorises A - shift I, with its diagonal rounded down. Any overflow or NaN ends up in a pivot.
   *
   * @return whether every pivot was positive
   */
  boolean factorise(double shift, Budget budget) {
    double[] row = new double[order];
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < triangle.index()[i].length; k++) {
        row[triangle.index()[i][k]] = triangle.value()[i][k];
      }
      double pivot = subtractDown(row[i], shift);
      row[i] = 0;
      for (int k = findPattern(i); k < order; k++) {
        double entry = eliminate(pattern[k], i, row);
        pivot -= entry * entry;
        budget.spend(filled[pattern[k]]);
      }
      if (!(pivot > 0) || budget.isExhausted()) return false;
      index[i][0] = i;
      value[i][0] = Math.sqrt(pivot);
      filled[i] = 1;
    }
    return true;
  }

  /** After a success, no eigenvalue of A is less than the shift minus this. */
  double error() {
    SparseRows factor = new SparseRows(order, index, value).transpose();
    double gamma = RoundingErrors.gamma(factor.longestRow() + 1);
    return addUp(multiplyUp(gamma, factor.absoluteGramNorm()), RoundingErrors.UNDERFLOW);
  }

  /** After a success, an approximate solution of L L' u = v. */
  double[] solve(double[] v) {
    double[] u = new double[order];
    for (int i = 0; i < order; i++) u[position[i]] = v[i];
    for (int j = 0; j < order; j++) {
      u[j] /= value[j][0];
      subtractColumn(j, u[j], u);
    }
    for (int j = order - 1; j >= 0; j--) {
      for (int k = 1; k < filled[j]; k++) u[j] -= value[j][k] * u[index[j][k]];
      u[j] /= value[j][0];
    }
    return Arrays.stream(position).mapToDouble(p -> u[p]).toArray();
  }

  /** Computes and stores the entry (i, j) of L, and takes its part out of the rest of row i. */
  private double eliminate(int j, int i, double[] row) {
    double entry = row[j] / value[j][0];
    row[j] = 0;
    subtractColumn(j, entry, row);
    index[j][filled[j]] = i;
    value[j][filled[j]++] = entry;
    return entry;
  }

  private void subtractColumn(int j, double factor, double[] target) {
    int[] rows = index[j];
    double[] entries = value[j];
    for (int k = 1, end = filled[j]; k < end; k++) target[rows[k]] -= factor * entries[k];
  }

  /**
   * Puts the columns of row i of L at the end of {@code pattern}, each before its ancestors, and
   * returns where they start. They are the paths up the tree from the entries of row i of A.
   */
  private int findPattern(int i) {
    int top = order;
    visitedBy[i] = i;
    for (int entry : triangle.index()[i]) {
      int length = 0;
      for (int j = entry; visitedBy[j] != i; j = parent[j]) {
        if (parent[j] == NONE) parent[j] = i;
        visitedBy[j] = i;
        pattern[length++] = j;
      }
      while (length > 0) pattern[--top] = pattern[--length];
    }
    return top;
  }
}
