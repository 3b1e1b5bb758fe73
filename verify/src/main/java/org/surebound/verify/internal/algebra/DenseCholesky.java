package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import org.surebound.model.conic.Block;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * Proves matrices positive definite by a Cholesky factorisation that rounds to nearest.
 *
 * <p>If that runs to its end on a matrix A of order n, then R'R = A + E with {@code |E| <= gamma(n
 * + 1) |R'| |R|} (Demmel; Higham's Theorem 10.3). The norm of |R'| |R| is at most its trace, and
 * that is at most {@code tr(A) / (1 - gamma(n + 1))}. So for n below 10^7,
 *
 * <pre>  A + gamma(n + 2) tr(A) I  is positive definite.  </pre>
 */
final class DenseCholesky {
  private DenseCholesky() {}

  /** Whether all eigenvalues of all these symmetric matrices are proved to exceed the shift. */
  static boolean provesAbove(SymmetricEnclosure matrix, double shift, Budget budget) {
    int order = matrix.order();
    // Scaling rows and columns alike keeps the signs of the eigenvalues, and by powers of 2 it is
    // exact. With a diagonal near 1, the bound on E is small beside every entry of it.
    double[] diagonal = new double[order];
    double[] scale = new double[order];
    double trace = 0;
    for (int i = 0; i < order; i++) {
      double least = subtractDown(matrix.entries().lower()[Block.coordinate(i, i)], shift);
      if (!(least >= Double.MIN_NORMAL && least <= Double.MAX_VALUE)) return false;
      scale[i] = Math.scalb(1.0, -Math.getExponent(least) / 2);
      diagonal[i] = least * scale[i] * scale[i];
      trace = addUp(trace, diagonal[i]);
    }
    double[][] upper = new double[order][order];
    double[] radii = new double[order];
    for (int i = 0; i < order; i++) scaleColumn(matrix.entries(), i, scale, upper, radii);
    // A symmetric change within the radii is no less than minus the diagonal of their row sums.
    double margin = multiplyUp(RoundingErrors.gamma(order + 2), trace);
    for (int i = 0; i < order; i++) {
      double spread = RoundingErrors.inflate(radii[i], order);
      upper[i][i] = subtractDown(diagonal[i], addUp(margin, spread));
    }
    return factorise(upper, budget);
  }

  /** Fills in the scaled midpoints above diagonal entry i, and adds up their radii. */
  private static void scaleColumn(
      IntervalVector entries, int i, double[] scale, double[][] upper, double[] radii) {
    int first = Block.coordinate(i, 0);
    for (int j = 0; j < i; j++) {
      upper[j][i] = entries.midpoint(first + j) * scale[i] * scale[j];
      double radius = entries.radius(first + j) * scale[i] * scale[j];
      radii[i] += radius;
      radii[j] += radius;
    }
  }

  /** Overwrites the upper triangle with R. Any overflow or NaN ends up in a pivot, and fails. */
  private static boolean factorise(double[][] a, Budget budget) {
    for (int i = 0; i < a.length; i++) {
      double[] row = a[i];
      int k = 0;
      for (; k + 4 <= i; k += 4) eliminate(row, i, a[k], a[k + 1], a[k + 2], a[k + 3]);
      for (; k < i; k++) eliminate(row, i, a[k]);
      budget.spend((long) i * (a.length - i));
      if (!(row[i] > 0) || budget.isExhausted()) return false;
      divideByRoot(row, i);
    }
    return true;
  }

  private static void divideByRoot(double[] row, int i) {
    double root = Math.sqrt(row[i]);
    row[i] = root;
    for (int j = i + 1; j < row.length; j++) row[j] /= root;
  }

  private static void eliminate(double[] row, int i, double[] p) {
    double a = -p[i];
    for (int j = i; j < row.length; j++) row[j] = Math.fma(a, p[j], row[j]);
  }

  /** The same for four rows at once, which spares three passes over memory. */
  private static void eliminate(
      double[] row, int i, double[] p, double[] q, double[] r, double[] s) {
    double a = -p[i];
    double b = -q[i];
    double c = -r[i];
    double d = -s[i];
    for (int j = i; j < row.length; j++) {
      row[j] = Math.fma(d, s[j], Math.fma(c, r[j], Math.fma(b, q[j], Math.fma(a, p[j], row[j]))));
    }
  }
}
