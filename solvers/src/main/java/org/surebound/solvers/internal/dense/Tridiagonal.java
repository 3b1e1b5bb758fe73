package org.surebound.solvers.internal.dense;

import java.util.Arrays;

/** A symmetric tridiagonal matrix, with its eigenvalues and a way to each eigenvector. */
final class Tridiagonal {
  private static final int MOST_SWEEPS = 60;
  private static final double EPSILON = Math.ulp(1.0);

  final double[] diagonal;

  /** Entry i couples i and i + 1. */
  final double[] beside;

  /** The three diagonals of U, and the multipliers of L, in an elimination with row exchanges. */
  private final double[] inversePivot;

  private final double[] first;
  private final double[] second;
  private final double[] multiplier;
  private final boolean[] exchanged;

  Tridiagonal(int order) {
    diagonal = new double[order];
    beside = new double[order];
    inversePivot = new double[order];
    first = new double[order];
    second = new double[order];
    multiplier = new double[order];
    exchanged = new boolean[order];
  }

  /** In rising order, by the QL method without roots (Pal, Walker and Kahan). */
  double[] eigenvalues() {
    double[] d = diagonal.clone();
    double[] squares = new double[d.length];
    double norm = 0;
    for (int i = 0; i < d.length; i++) {
      if (i + 1 < d.length) squares[i] = beside[i] * beside[i];
      norm = Math.max(norm, d[i] * d[i] + squares[i]);
    }
    double negligible = EPSILON * EPSILON * norm;
    for (int top = 0; top < d.length; top++) {
      for (int sweep = 0; sweep < MOST_SWEEPS && squares[top] > negligible; sweep++) {
        int bottom = top + 1;
        while (squares[bottom] > negligible) bottom++;
        sweep(d, squares, top, bottom);
      }
    }
    Arrays.sort(d);
    return d;
  }

  private static void sweep(double[] d, double[] squares, int top, int bottom) {
    double root = Math.sqrt(squares[top]);
    double half = (d[top + 1] - d[top]) / (2 * root);
    double shift = d[top] - root / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double cosine = 1;
    double sine = 0;
    double gamma = d[bottom] - shift;
    double p = gamma * gamma;
    for (int i = bottom - 1; i >= top; i--) {
      double b = squares[i];
      double r = p + b;
      if (i + 1 < bottom) squares[i + 1] = sine * r;
      double oldCosine = cosine;
      cosine = p / r;
      sine = b / r;
      double oldGamma = gamma;
      gamma = cosine * (d[i] - shift) - sine * oldGamma;
      d[i + 1] = oldGamma + (d[i] - gamma);
      p = cosine != 0 ? gamma * gamma * (r / p) : oldCosine * b;
    }
    squares[top] = sine * p;
    d[top] = shift + gamma;
  }

  /** Factors the matrix less a shift. A pivot that vanishes is taken to be {@code tiny}. */
  void factor(double shift, double tiny) {
    int last = diagonal.length - 1;
    double pivot = diagonal[0] - shift;
    double next = beside[0];
    for (int i = 0; i < last; i++) {
      double below = beside[i];
      double corner = diagonal[i + 1] - shift;
      double beyond = i + 1 < last ? beside[i + 1] : 0;
      exchanged[i] = Math.abs(below) > Math.abs(pivot);
      double chosen = exchanged[i] ? below : pivot;
      inversePivot[i] = 1 / (Math.abs(chosen) < tiny ? tiny : chosen);
      multiplier[i] = (exchanged[i] ? pivot : below) * inversePivot[i];
      first[i] = exchanged[i] ? corner : next;
      second[i] = exchanged[i] ? beyond : 0;
      pivot = (exchanged[i] ? next : corner) - multiplier[i] * first[i];
      next = exchanged[i] ? -multiplier[i] * beyond : beyond;
    }
    inversePivot[last] = 1 / (Math.abs(pivot) < tiny ? tiny : pivot);
    first[last] = 0;
    second[last] = 0;
  }

  /** Overwrites b with the solution for the matrix that was factored last. */
  void solve(double[] b) {
    for (int i = 0; i + 1 < diagonal.length; i++) {
      double upper = exchanged[i] ? b[i + 1] : b[i];
      double lower = exchanged[i] ? b[i] : b[i + 1];
      b[i] = upper;
      b[i + 1] = lower - multiplier[i] * upper;
    }
    double near = 0;
    double far = 0;
    for (int i = diagonal.length - 1; i >= 0; i--) {
      b[i] = (b[i] - second[i] * far - first[i] * near) * inversePivot[i];
      far = near;
      near = b[i];
    }
  }
}
