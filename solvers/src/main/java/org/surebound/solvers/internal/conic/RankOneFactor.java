package org.surebound.solvers.internal.conic;

/**
 * The factor F in Goldfarb and Scheinberg's product form, D + w p p' = F E F', with D and E
 * diagonal. It has ones on its diagonal and p_i beta_j below. Unlike the formula of Sherman and
 * Morrison, it stays accurate when D is nearly singular.
 */
final class RankOneFactor {
  private final double[] p;
  private final double[] beta;

  /** Keeps p, and overwrites D with E. */
  RankOneFactor(double[] diagonal, double weight, double[] p) {
    this.p = p;
    beta = new double[p.length];
    double t = 1 / weight;
    // With a negative weight t rises, and only rounding can take it up to zero.
    double ceiling = weight < 0 ? Math.ulp(1.0) * t : Double.POSITIVE_INFINITY;
    for (int j = 0; j < p.length; j++) {
      double next = Math.min(ceiling, t + p[j] * p[j] / diagonal[j]);
      beta[j] = p[j] / (diagonal[j] * next);
      diagonal[j] *= next / t;
      t = next;
    }
  }

  /** Overwrites b with F^-1 b. */
  void solveLower(double[] b) {
    double sum = 0;
    for (int j = 0; j < p.length; j++) {
      b[j] -= p[j] * sum;
      sum += beta[j] * b[j];
    }
  }

  /** Overwrites b with F'^-1 b. */
  void solveUpper(double[] b) {
    double sum = 0;
    for (int j = p.length - 1; j >= 0; j--) {
      b[j] -= beta[j] * sum;
      sum += p[j] * b[j];
    }
  }
}
