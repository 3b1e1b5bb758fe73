package org.surebound.solvers.internal.dense;

import java.util.Arrays;

/** Copying square matrices, to and from their lower triangles packed row by row. */
public final class Matrices {
  /** So many rows are read side by side, so that a write to a column fills a cache line. */
  private static final int BAND = 16;

  private static final int ROWS_BETWEEN_POLLS = 128;

  private Matrices() {}

  public static void clear(double[][] matrix) {
    for (double[] row : matrix) Arrays.fill(row, 0);
  }

  public static void copy(double[][] from, double[][] to) {
    for (int i = 0; i < from.length; i++) System.arraycopy(from[i], 0, to[i], 0, from.length);
  }

  /** Fills the lower triangle from a packed one that starts at an offset. */
  public static void unpackLower(double[] packed, int offset, double[][] matrix) {
    int next = offset;
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(packed, next, matrix[i], 0, i + 1);
      next += i + 1;
    }
  }

  /** Fills a symmetric matrix from a packed triangle that starts at an offset. */
  public static void unpack(double[] packed, int offset, double[][] matrix) {
    unpackLower(packed, offset, matrix);
    mirrorLower(matrix);
  }

  /** Copies the lower triangle onto the upper one. */
  public static void mirrorLower(double[][] matrix) {
    transposeLower(matrix, matrix);
  }

  /** Writes the transpose of one matrix into another. */
  public static void transpose(double[][] from, double[][] to) {
    int order = from.length;
    for (int top = 0; top < order; top += BAND) {
      int bottom = Math.min(order, top + BAND);
      for (int j = 0; j < order; j++) copyColumn(from, j, to[j], top, bottom);
    }
  }

  private static void transposeLower(double[][] from, double[][] to) {
    for (int top = 0; top < from.length; top += BAND) {
      int bottom = Math.min(from.length, top + BAND);
      for (int j = 0; j < bottom; j++) copyColumn(from, j, to[j], Math.max(top, j), bottom);
    }
  }

  private static void copyColumn(double[][] matrix, int j, double[] target, int from, int to) {
    for (int i = from; i < to; i++) target[i] = matrix[i][j];
  }

  /** Writes the product of v with the symmetric matrix whose lower triangle is given. */
  public static void multiplySymmetric(double[][] lower, double[] v, double[] product) {
    for (int i = 0; i < v.length; i++) {
      product[i] = Vectors.dot(lower[i], v, 0, i + 1);
      Vectors.add(product, v[i], lower[i], 0, i);
    }
  }

  /** A square matrix of zeros. Fresh memory can take seconds to get, so this polls. */
  public static double[][] zeros(int order, Team team) {
    double[][] rows = new double[order][];
    for (int i = 0; i < order; i++) {
      if ((i + 1) % ROWS_BETWEEN_POLLS == 0) team.poll();
      rows[i] = new double[order];
    }
    return rows;
  }
}
