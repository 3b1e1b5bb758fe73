package org.surebound.solvers.internal.dense;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * All eigenvalues of a symmetric matrix, and only those eigenvectors that are asked for:
 * Householder's reduction, and then inverse iteration. A projection on the semidefinite cone needs
 * few of them.
 */
public final class Spectrum {
  /** Eigenvectors are made orthogonal if their values are within this share of the norm. */
  private static final double CLUSTER = 1e-4;

  /** Row k takes the matrix, and then the vector v of the k-th reflection I - v v'. */
  private final double[][] a;

  private final Tridiagonal tridiagonal;
  private final SplittableRandom random = new SplittableRandom(0);
  private double[] values = {};

  /** The order of the tridiagonal matrix. */
  private final int dimension;

  /** The reflection of the first k coordinates, at each k from 1 on. */
  private final double[][] reflections;

  public Spectrum(int order) {
    this(order, List.of());
  }

  /**
   * For the restriction of each matrix to the vectors that are normal to these independent ones.
   */
  public Spectrum(int order, List<double[]> normals) {
    a = new double[order][order];
    dimension = order - normals.size();
    tridiagonal = new Tridiagonal(dimension);
    reflections = Arrays.copyOf(a, order + 1);
    // Reflecting the normals onto the last axes leaves the restriction as the leading block.
    reflections[dimension] = new double[order];
    for (int k = order; k > dimension; k--) {
      reflections[k] = normals.get(order - k).clone();
      for (int earlier = order; earlier > k; earlier--) apply(earlier, reflections[k]);
      reflect(reflections[k], k);
    }
  }

  public boolean isRestricted() {
    return dimension < a.length;
  }

  /** The eigenvalues, in rising order, of the matrix with this lower triangle. */
  public double[] decompose(double[][] lower) {
    Matrices.copy(lower, a);
    Matrices.mirrorLower(a);
    double[] w = new double[a.length];
    double[] image = new double[a.length];
    double[] v = new double[a.length];
    for (int k = lastReflection(); k >= 0; k--) {
      // The reflection of step k + 1 is still to be applied, as A - v w' - w v'. Doing so while the
      // next image is summed takes one pass over the matrix in place of two.
      double[] row = reflections[k];
      if (k < dimension) {
        Vectors.add(row, -v[k], w, 0, k + 1);
        Vectors.add(row, -w[k], v, 0, k + 1);
        tridiagonal.diagonal[k] = row[k];
        if (k == 0) break;
        tridiagonal.beside[k - 1] = reflect(row, k);
      }
      Arrays.fill(image, 0);
      for (int i = 0; i < k; i++) updateAndSum(a[i], -v[i], w, -w[i], v, row[i], image, k);
      v = row;
      System.arraycopy(image, 0, w, 0, k);
      Vectors.add(w, -Vectors.dot(v, image, 0, k) / 2, v, 0, k);
    }
    values = tridiagonal.eigenvalues();
    return values;
  }

  private int lastReflection() {
    return isRestricted() ? a.length : a.length - 1;
  }

  private void apply(int k, double[] vector) {
    Vectors.add(vector, -Vectors.dot(reflections[k], vector, 0, k), reflections[k], 0, k);
  }

  private static void updateAndSum(
      double[] row,
      double p,
      double[] w,
      double q,
      double[] v,
      double weight,
      double[] sum,
      int length) {
    for (int j = 0; j < length; j++) {
      double entry = Math.fma(p, w[j], Math.fma(q, v[j], row[j]));
      row[j] = entry;
      sum[j] = Math.fma(weight, entry, sum[j]);
    }
  }

  /**
   * Turns the first k entries into the v that maps them on their last axis, and returns the image.
   */
  private static double reflect(double[] x, int k) {
    double norm = Math.sqrt(Vectors.dot(x, x, 0, k));
    if (norm < Math.sqrt(Double.MIN_NORMAL)) {
      Arrays.fill(x, 0, k, 0);
      return 0;
    }
    double image = -Math.copySign(norm, x[k - 1]);
    x[k - 1] -= image;
    Vectors.scale(x, 1 / Math.sqrt(norm * Math.abs(x[k - 1])), 0, k);
    return image;
  }

  /** Unit eigenvectors for a range of the last eigenvalues. */
  public double[][] vectors(int from, int to) {
    double norm = Math.max(Double.MIN_NORMAL, Math.max(-values[0], values[dimension - 1]));
    double[][] vectors = new double[to - from][a.length];
    for (int k = 0, cluster = 0; k < vectors.length; k++) {
      while (values[from + k] - values[from + cluster] > CLUSTER * norm) cluster++;
      double[] vector = vectors[k];
      for (int i = 0; i < dimension; i++) vector[i] = random.nextDouble() - 0.5;
      tridiagonal.factor(values[from + k], Math.max(Math.ulp(norm), 1e-140));
      for (int step = 0; step < 2; step++) {
        tridiagonal.solve(vector);
        for (int j = cluster; j < k; j++) {
          Vectors.add(vector, -Vectors.dot(vector, vectors[j]), vectors[j]);
        }
        Vectors.scale(vector, 1 / Vectors.norm(vector), 0, vector.length);
      }
    }
    for (int k = 1; k <= lastReflection(); k++) {
      for (double[] vector : vectors) apply(k, vector);
    }
    return vectors;
  }

  /** The vectors w, largest last, whose w w' add up to the part with eigenvalues of one sign. */
  public double[][] factorOfPart(int sign, int most) {
    int count = Math.min(most, count(sign));
    int from = sign > 0 ? dimension - count : 0;
    double[][] factor = vectors(from, from + count);
    for (int k = 0; k < count; k++) {
      Vectors.scale(factor[k], Math.sqrt(Math.abs(values[from + k])), 0, a.length);
    }
    return factor;
  }

  /** How many eigenvalues have this sign. */
  public int count(int sign) {
    int count = 0;
    for (double value : values) count += sign * value > 0 ? 1 : 0;
    return count;
  }
}
