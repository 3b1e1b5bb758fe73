package org.surebound.solvers.internal.moments;

import java.util.Arrays;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.Pattern;

/**
 * One semidefinite block of a {@link MomentIpm}: the matrix S of unknowns, its multiplier Z, and
 * the direction of Helmberg, Kojima, Monteiro and others,
 *
 * <pre>  dZ = mu S^-1 - Z - symmetric part of S^-1 (dS Z + dS_p dZ_p)  </pre>
 *
 * where p marks the predictor's. There are thousands of small blocks, so each matrix is one array.
 */
final class MinorCone {
  private static final int BISECTIONS = 5;
  private static final double SHRINKING = 0.7;
  private static final double NO_STEP = 1e-10;

  private final int n;

  /** The unknown at each place. */
  private final int[] unknown;

  private final double[] s;
  private final double[] z;
  private final double[] ds;
  private final double[] dz;
  private final double[] inverse;

  /** The part of dZ that does not depend on dS. */
  private final double[] aim;

  private final double[] scratch;

  MinorCone(int[][] entries) {
    n = entries.length;
    unknown = new int[n * n];
    for (int i = 0; i < n; i++) System.arraycopy(entries[i], 0, unknown, i * n, n);
    s = new double[n * n];
    z = new double[n * n];
    ds = new double[n * n];
    dz = new double[n * n];
    inverse = new double[n * n];
    aim = new double[n * n];
    scratch = new double[n * n];
  }

  int order() {
    return n;
  }

  /** Gives the squares among the unknowns one value, and makes S Z = mu I there. */
  void start(double[] u, double square, double mu) {
    Arrays.fill(z, 0);
    for (int i = 0; i < n; i++) {
      if (i > 0) u[unknown[i * n + i]] = square;
      z[i * n + i] = i > 0 ? mu / square : mu;
    }
  }

  /** Starts from a multiple of an earlier {@link #multiplier}. */
  void restart(double[][] multiplier, double factor) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) z[i * n + j] = factor * multiplier[i][j];
    }
  }

  /** Reads S off the unknowns, takes Z off the residual, and returns (S, Z). */
  double moveTo(double[] u, double[] residual) {
    double product = 0;
    for (int p = 0; p < s.length; p++) {
      s[p] = u[unknown[p]];
      residual[unknown[p]] -= z[p];
      product += s[p] * z[p];
    }
    return product;
  }

  /** Announces each pair of unknowns, in the order of {@link #linearise}. */
  void describe(Pattern.Builder pairs) {
    for (int i = 1; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        int p = unknown[i * n + j];
        for (int k = 1; k <= i; k++) {
          for (int l = 0; l <= (k < i ? k : j); l++) {
            pairs.add(Math.max(p, unknown[k * n + l]), Math.min(p, unknown[k * n + l]));
          }
        }
      }
    }
  }

  /**
   * Adds tr(E_p S^-1 E_q Z) for each pair of unknowns, where E_p is 1 at the places of p.
   *
   * @return the next slot, or -1 if rounding has made S singular
   */
  int linearise(double[] values, int[] slots, int firstSlot) {
    if (!invert()) return -1;
    int next = firstSlot;
    for (int i = 1; i < n; i++) {
      for (int j = 0; j <= i; j++) next = addPairsOf(i * n, j * n, values, slots, next);
    }
    return next;
  }

  private int addPairsOf(int rowI, int rowJ, double[] values, int[] slots, int firstSlot) {
    int next = firstSlot;
    double weight = rowI == rowJ ? 0.5 : 1;
    for (int k = 1, i = rowI / n; k <= i; k++) {
      double a = weight * inverse[rowJ + k];
      double b = weight * z[rowI + k];
      double c = weight * inverse[rowI + k];
      double d = weight * z[rowJ + k];
      for (int l = 0, last = k < i ? k : rowJ / n; l <= last; l++) {
        double entry =
            a * z[rowI + l] + b * inverse[rowJ + l] + c * z[rowJ + l] + d * inverse[rowI + l];
        values[slots[next++]] += l == k ? entry / 2 : entry;
      }
    }
    return next;
  }

  /** S^-1 = V'V, where V is the inverse of S's Cholesky factor and takes its place. */
  private boolean invert() {
    if (!isDefinite(s, 0, s)) return false;
    double[] v = scratch;
    for (int i = 0; i < n; i++) {
      double reciprocal = 1 / v[i * n + i];
      for (int j = 0; j < i; j++) {
        double sum = 0;
        for (int k = j; k < i; k++) sum += v[i * n + k] * v[k * n + j];
        v[i * n + j] = -sum * reciprocal;
      }
      v[i * n + i] = reciprocal;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = i; k < n; k++) sum += v[k * n + i] * v[k * n + j];
        inverse[i * n + j] = sum;
        inverse[j * n + i] = sum;
      }
    }
    return true;
  }

  /** Aims at S Z = mu I, and adds that part of dZ to the right side of Newton's equations. */
  void aimAt(double mu, boolean afterPredictor, double[] rightSide) {
    for (int p = 0; p < aim.length; p++) aim[p] = mu * inverse[p] - z[p];
    if (afterPredictor) subtractResponse(dz, aim);
    for (int p = 0; p < aim.length; p++) rightSide[unknown[p]] += aim[p];
  }

  /** Completes the direction, given that of the unknowns. */
  void follow(double[] du) {
    for (int p = 0; p < ds.length; p++) ds[p] = du[unknown[p]];
    System.arraycopy(aim, 0, dz, 0, dz.length);
    subtractResponse(z, dz);
  }

  /** Subtracts the symmetric part of S^-1 dS M. */
  private void subtractResponse(double[] m, double[] from) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) scratch[i * n + j] = dot(inverse, i * n, ds, j * n, n);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        from[i * n + j] -=
            (dot(scratch, i * n, m, j * n, n) + dot(scratch, j * n, m, i * n, n)) / 2;
        from[j * n + i] = from[i * n + j];
      }
    }
  }

  /** Nearly the longest step, up to a limit, that keeps S definite. */
  double primalStep(double limit) {
    return longestStep(s, ds, limit);
  }

  /** The same for Z. */
  double dualStep(double limit) {
    return longestStep(z, dz, limit);
  }

  /** Most blocks allow the step that those before them have left, which one factorisation shows. */
  private double longestStep(double[] matrix, double[] direction, double limit) {
    double inside = limit;
    double outside = limit;
    while (!isDefinite(matrix, inside, direction)) {
      if (inside < NO_STEP) return 0;
      outside = inside;
      inside *= SHRINKING;
    }
    for (int k = 0; k < BISECTIONS && inside < outside; k++) {
      double middle = (inside + outside) / 2;
      if (isDefinite(matrix, middle, direction)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Leaves the Cholesky factor of {@code matrix + step direction} in the scratch. */
  private boolean isDefinite(double[] matrix, double step, double[] direction) {
    double[] l = scratch;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i * n + j] + step * direction[i * n + j] - dot(l, i * n, l, j * n, j);
        if (j == i && !(rest > 0)) return false;
        l[i * n + j] = j < i ? rest / l[j * n + j] : Math.sqrt(rest);
      }
    }
    return true;
  }

  /** (S, Z) after steps of these lengths. */
  double productAfter(double primal, double dual) {
    double sum = 0;
    for (int p = 0; p < s.length; p++) sum += (s[p] + primal * ds[p]) * (z[p] + dual * dz[p]);
    return sum;
  }

  void advanceDual(double step) {
    Vectors.add(z, step, dz);
  }

  /** A multiple of Z. */
  double[][] multiplier(double factor) {
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) rows[i][j] = factor * z[i * n + j];
    }
    return rows;
  }

  private static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) sum += a[fromA + k] * b[fromB + k];
    return sum;
  }
}
