package org.surebound.solvers.internal.moments;

import java.util.Arrays;
import java.util.function.Consumer;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.sparse.SparseVector;

/**
 * Measures the members of one minor from their lower bounds, as t = (1 + s) / 2. Each unknown keeps
 * its number, and stands for the same product of the t as it did of the s.
 */
final class Corner {
  private final int[][] entries;

  /** For each unknown of the minor, the linear unknowns of which it is the product. */
  private final int[] left;

  private final int[] right;
  private final double[] sum;

  Corner(int[][] entries, int unknowns) {
    this.entries = entries;
    left = new int[unknowns];
    right = new int[unknowns];
    sum = new double[unknowns];
    for (int i = 1; i < entries.length; i++) {
      for (int j = 0; j <= i; j++) {
        left[entries[i][j]] = entries[i][0];
        right[entries[i][j]] = entries[j][0];
      }
    }
  }

  /** The same linear form of the t. Entry 0 takes its constant. */
  double[] form(double[] ofS) {
    double[] ofT = new double[ofS.length];
    for (int unknown = 0; unknown < ofS.length; unknown++) add(unknown, ofS[unknown], ofT);
    return ofT;
  }

  private void add(int unknown, double a, double[] form) {
    if (left[unknown] == 0) {
      form[unknown] += a;
    } else if (right[unknown] == 0) {
      form[unknown] += 2 * a;
      form[0] -= a;
    } else {
      form[unknown] += 4 * a;
      form[left[unknown]] -= 2 * a;
      form[right[unknown]] -= 2 * a;
      form[0] += a;
    }
  }

  LpRow row(LpRow ofS) {
    int[] columns = ofS.columns();
    for (int k = 0; k < columns.length; k++) add(columns[k], ofS.values()[k], sum);
    double constant = sum[0];
    sum[0] = 0;
    SparseVector.Builder normal = new SparseVector.Builder();
    for (int unknown : columns) {
      collect(unknown, normal);
      collect(left[unknown], normal);
      collect(right[unknown], normal);
    }
    return new LpRow(normal.build(), ofS.lower() - constant, ofS.upper() - constant);
  }

  private void collect(int unknown, SparseVector.Builder normal) {
    if (sum[unknown] != 0) normal.add(unknown, sum[unknown]);
    sum[unknown] = 0;
  }

  double[] pointOfS(double[] t) {
    double[] s = new double[t.length];
    Arrays.setAll(
        s,
        u ->
            left[u] == 0
                ? t[u]
                : right[u] == 0 ? 2 * t[u] - 1 : 4 * t[u] - 2 * (t[left[u]] + t[right[u]]) + 1);
    return s;
  }

  /** A linear equation among the members as a vector that is normal to (1, t). */
  double[] normalOf(LpRow ofS) {
    LpRow row = row(ofS);
    row.normal().addTo(sum, 1);
    double[] normal = new double[entries.length];
    Arrays.setAll(normal, i -> i == 0 ? -row.lower() : sum[entries[i][0]]);
    for (int unknown : row.columns()) sum[unknown] = 0;
    return normal;
  }

  /** Turns the coefficients of a form of (1, t) into those of (1, s). */
  static void formOfS(double[] form) {
    for (int i = 1; i < form.length; i++) {
      form[i] /= 2;
      form[0] += form[i];
    }
  }

  /** Turns the moments of some (1, x), given by their lower triangle, into those of a x + b. */
  static void moveMoments(double[][] matrix, double a, double b) {
    onBothSides(
        matrix,
        m -> {
          for (int i = 1; i < m.length; i++) {
            Vectors.scale(m[i], a, 0, m.length);
            Vectors.add(m[i], b, m[0]);
          }
        });
  }

  /** Substitutes a x + b in a quadratic form that is given by its lower triangle. */
  static void substitute(double[][] matrix, double a, double b) {
    onBothSides(
        matrix,
        m -> {
          for (int i = 1; i < m.length; i++) {
            Vectors.add(m[0], b, m[i]);
            Vectors.scale(m[i], a, 0, m.length);
          }
        });
  }

  private static void onBothSides(double[][] matrix, Consumer<double[][]> rows) {
    double[][] half = new double[matrix.length][matrix.length];
    Matrices.mirrorLower(matrix);
    rows.accept(matrix);
    Matrices.transpose(matrix, half);
    rows.accept(half);
    Matrices.copy(half, matrix);
  }
}
