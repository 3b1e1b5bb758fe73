package org.surebound.solvers.internal.extended;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** Dense square matrices of double-doubles, which have about 31 digits. */
final class DdMatrices {
  private DdMatrices() {}

  static DD[][] diagonal(int order, DD value) {
    DD[][] matrix = new DD[order][order];
    for (int i = 0; i < order; i++) {
      Arrays.fill(matrix[i], DD.ZERO);
      matrix[i][i] = value;
    }
    return matrix;
  }

  /** Over the first entries. Nearly all time is spent here, so it makes no object on the way. */
  static DD dot(DD[] u, DD[] v, int length) {
    double high = 0;
    double low = 0;
    for (int k = 0; k < length; k++) {
      double a = u[k].hi();
      double b = v[k].hi();
      double product = a * b;
      double sum = high + product;
      double part = sum - high;
      double lost = (high - (sum - part)) + (product - part);
      low += lost + (Math.fma(a, b, -product) + (a * v[k].lo() + u[k].lo() * b));
      high = sum;
    }
    return DD.ofSum(high, low);
  }

  /** The matrix A + t B. */
  static DD[][] sum(DD[][] a, double t, DD[][] b) {
    return sum(a, DD.of(t), b);
  }

  static DD[][] sum(DD[][] a, DD t, DD[][] b) {
    DD[][] sum = new DD[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) sum[i][j] = a[i][j].add(b[i][j].multiply(t));
    }
    return sum;
  }

  /** The matrix A + t I. */
  static DD[][] shifted(DD[][] a, DD t) {
    DD[][] sum = new DD[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i].clone();
      sum[i][i] = a[i][i].add(t);
    }
    return sum;
  }

  /** The product A B', which is A B for a symmetric B. */
  static DD[][] product(DD[][] a, DD[][] b) {
    DD[][] product = new DD[a.length][b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) product[i][j] = dot(a[i], b[j], a[i].length);
    }
    return product;
  }

  /** Replaces A by (A + A') / 2. */
  static DD[][] symmetrize(DD[][] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        a[i][j] = a[i][j].add(a[j][i]).scalb(-1);
        a[j][i] = a[i][j];
      }
    }
    return a;
  }

  /** The rows of L, up to the diagonal, for A = L L'. Null if A is not positive definite. */
  static DD @Nullable [][] cholesky(DD[][] a) {
    return cholesky(a, false);
  }

  /**
   * The same. If it is {@code lenient}, a pivot that is lost in rounding becomes huge, so that a
   * solve leaves its unknown at zero.
   */
  static DD @Nullable [][] cholesky(DD[][] a, boolean lenient) {
    DD[][] l = new DD[a.length][];
    DD[] reciprocals = new DD[a.length];
    for (int i = 0; i < a.length; i++) {
      DD[] row = new DD[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = a[i][j].subtract(dot(row, l[j], j)).multiply(reciprocals[j]);
      }
      DD pivot = a[i][i].subtract(dot(row, row, i));
      if (!(pivot.hi() > 1e-30 * a[i][i].hi() && pivot.hi() > 0)) {
        if (!lenient) return null;
        pivot = DD.of(1e200);
      }
      row[i] = pivot.sqrt();
      reciprocals[i] = row[i].reciprocal();
      l[i] = row;
    }
    return l;
  }

  /** Solves L L' x = b. */
  static DD[] solve(DD[][] l, DD[] b) {
    DD[] x = b.clone();
    for (int i = 0; i < x.length; i++) x[i] = x[i].subtract(dot(l[i], x, i)).divide(l[i][i]);
    DD[] column = new DD[x.length];
    DD[] found = new DD[x.length];
    for (int i = x.length - 1, count = 0; i >= 0; i--, count++) {
      for (int k = 0; k < count; k++) column[k] = l[x.length - 1 - k][i];
      x[i] = x[i].subtract(dot(column, found, count)).divide(l[i][i]);
      found[count] = x[i];
    }
    return x;
  }

  /** The inverse of L L'. */
  static DD[][] inverse(DD[][] l) {
    DD[][] inverse = diagonal(l.length, DD.ONE);
    for (int i = 0; i < l.length; i++) inverse[i] = solve(l, inverse[i]);
    return symmetrize(inverse);
  }
}
