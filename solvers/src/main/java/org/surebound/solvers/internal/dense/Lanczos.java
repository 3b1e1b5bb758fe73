package org.surebound.solvers.internal.dense;

import java.util.SplittableRandom;

/**
 * Estimates the least eigenvalue of a symmetric operator, from above, by that of its tridiagonal
 * projection on a Krylov space.
 */
public final class Lanczos {
  /** A symmetric matrix, known by its products. */
  @FunctionalInterface
  public interface Operator {
    /** Writes the product with v, and leaves v as it is. */
    void multiply(double[] v, double[] product);
  }

  private static final int MOST_STEPS = 60;
  private static final int STEPS_BETWEEN_ESTIMATES = 4;

  /** A new direction this much shorter than the product that it came from is rounding error. */
  private static final double EXHAUSTED = 1e-12;

  private final double[][] basis;
  private final double[] diagonal;
  private final double[] offDiagonal;

  public Lanczos(int order) {
    int steps = Math.min(order, MOST_STEPS);
    basis = new double[steps + 1][order];
    diagonal = new double[steps];
    offDiagonal = new double[steps + 1];
    SplittableRandom random = new SplittableRandom(order);
    for (int i = 0; i < order; i++) basis[0][i] = random.nextDouble() - 0.5;
    Vectors.scale(basis[0], 1 / Vectors.norm(basis[0]), 0, order);
  }

  /** Iterates until the estimate e moves by less than {@code tolerance * max(1, |e|)}. */
  public double leastEigenvalue(Operator operator, double tolerance) {
    double estimate = Double.POSITIVE_INFINITY;
    for (int steps = 1; ; steps++) {
      boolean last = !extend(operator, steps - 1) || steps == diagonal.length;
      if (last || steps % STEPS_BETWEEN_ESTIMATES == 0) {
        double previous = estimate;
        estimate = leastRitzValue(steps, tolerance / 16);
        if (last || isNarrow(estimate, previous, tolerance)) return estimate;
      }
    }
  }

  /** Finds basis vector k + 1, and tells whether there is one. */
  private boolean extend(Operator operator, int k) {
    double[] next = basis[k + 1];
    operator.multiply(basis[k], next);
    double length = Vectors.norm(next);
    diagonal[k] = Vectors.dot(next, basis[k]);
    for (int j = k; j >= 0; j--) Vectors.add(next, -Vectors.dot(next, basis[j]), basis[j]);
    offDiagonal[k + 1] = Vectors.norm(next);
    Vectors.scale(next, 1 / offDiagonal[k + 1], 0, next.length);
    return offDiagonal[k + 1] > EXHAUSTED * length;
  }

  /** Bisects between Gershgorin's bound and the least diagonal entry. */
  private double leastRitzValue(int size, double tolerance) {
    double below = Double.POSITIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      below = Math.min(below, diagonal[k] - offDiagonal[k] - offDiagonal[k + 1]);
      above = Math.min(above, diagonal[k]);
    }
    while (Double.isFinite(above - below) && !isNarrow(below, above, tolerance)) {
      double middle = below + (above - below) / 2;
      if (isDefinite(size, middle)) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }

  private static boolean isNarrow(double below, double above, double tolerance) {
    return above - below <= tolerance * Math.max(1, Math.abs(below));
  }

  private boolean isDefinite(int size, double shift) {
    double pivot = 1;
    for (int k = 0; k < size && pivot > 0; k++) {
      pivot = diagonal[k] - shift - offDiagonal[k] * offDiagonal[k] / pivot;
    }
    return pivot > 0;
  }
}
