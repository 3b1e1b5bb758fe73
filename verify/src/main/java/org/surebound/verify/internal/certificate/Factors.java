package org.surebound.verify.internal.certificate;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes the factors L by which a checker sees that a matrix is semidefinite. */
public final class Factors {
  /** Each row is written as integers whose norm has about this many bits. */
  private static final int BITS = 54;

  /** Up to this order exact elimination is quick, and needs no room for rounding errors. */
  private static final int SMALL_ORDER = 8;

  /** The shifts to try, in units of the room that a verified factorisation has had. */
  private static final double[] SHIFTS = {8, 1, 0.25};

  /** Below this a norm has underflowed. */
  private static final double TINY = 0x1p-500;

  private Factors() {}

  /**
   * The proof for an exact matrix, given the doubles nearest to its lower triangle. A shifted
   * factorisation leaves a residual that is diagonally dominant.
   */
  public static void writeProof(Transcript out, double[][] matrix) {
    int order = matrix.length;
    for (int k = 0; k < SHIFTS.length && order > SMALL_ORDER; k++) {
      double[][] factor = cholesky(matrix, SHIFTS[k] * room(order));
      if (factor != null) {
        write(out.word("factor"), factor);
        return;
      }
    }
    out.word("exact");
  }

  /** Whether a matrix needs a factor, and doubles leave little room for the errors of one. */
  public static boolean isTooNarrowFor(double[][] matrix) {
    return matrix.length > SMALL_ORDER && cholesky(matrix, SHIFTS[0] * room(matrix.length)) == null;
  }

  private static double room(int order) {
    return Math.ulp(0.25) * (order + 2) * order;
  }

  /** Writes L, up to an error of 2^-54 times the norm of each row. */
  public static void write(Transcript out, double[][] rows) {
    for (double[] row : rows) {
      double norm = Math.sqrt(dot(row, row, row.length));
      int exponent = Math.getExponent(Math.max(norm, TINY)) - BITS;
      int length = row.length;
      while (length > 0 && row[length - 1] == 0) length--;
      out.word("1p" + exponent).integer(length);
      for (int k = 0; k < length; k++) out.integer(Math.round(Math.scalb(row[k], -exponent)));
    }
  }

  /**
   * Of the matrix with this share taken off its diagonal; null if it fails. Zero rows stay zero.
   */
  public static double @Nullable [][] cholesky(double[][] matrix, double shift) {
    double[][] l = new double[matrix.length][];
    for (int i = 0; i < l.length; i++) {
      l[i] = Arrays.copyOf(matrix[i], i + 1);
      for (int j = 0; j < i; j++) {
        double rest = l[i][j] - dot(l[i], l[j], j);
        l[i][j] = rest == 0 ? 0 : rest / l[j][j];
      }
      double pivot = l[i][i] - shift * l[i][i] - dot(l[i], l[i], i);
      if (!(pivot >= 0 && pivot < POSITIVE_INFINITY)) return null;
      l[i][i] = Math.sqrt(pivot);
    }
    return l;
  }

  /** In four sums, which do not wait for each other. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 4 <= length; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < length; k++) first += a[k] * b[k];
    return first + second + (third + fourth);
  }
}
