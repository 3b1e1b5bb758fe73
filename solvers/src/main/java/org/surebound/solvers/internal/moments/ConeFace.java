package org.surebound.solvers.internal.moments;

import java.util.ArrayList;
import java.util.List;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * The semidefinite matrices that vanish on the normals a of some equations a'v = 0. Each moment
 * matrix v v' is one of them, so it has no interior to offer but that of this face.
 */
final class ConeFace {
  /** An equation follows from the earlier ones if this share of its normal is left. */
  private static final double DEPENDENT = 1e-7;

  /** Orthonormal vectors q that span the normals. */
  private final List<double[]> basis = new ArrayList<>();

  /** For each q, its coefficient on each normal. */
  private final List<double[]> coefficients = new ArrayList<>();

  private final int equations;

  ConeFace(List<double[]> normals) {
    equations = normals.size();
    for (int k = 0; k < equations; k++) add(k, normals.get(k));
  }

  private void add(int index, double[] normal) {
    double[] q = normal.clone();
    double[] combination = new double[equations];
    combination[index] = 1;
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < basis.size(); k++) {
        double share = Vectors.dot(q, basis.get(k));
        Vectors.add(q, -share, basis.get(k));
        Vectors.add(combination, -share, coefficients.get(k));
      }
    }
    double norm = Vectors.norm(q);
    if (!(norm > DEPENDENT * Vectors.norm(normal)) || basis.size() + 1 == q.length) return;
    Vectors.scale(q, 1 / norm, 0, q.length);
    Vectors.scale(combination, 1 / norm, 0, equations);
    basis.add(q);
    coefficients.add(combination);
  }

  List<double[]> basis() {
    return basis;
  }

  /**
   * Takes from the form v'Z v all that is a multiple of the equations, and leaves {@code level}
   * times the identity across the face. Returns for each equation the l of its multiple (a'v)(l'v).
   *
   * @param z in full
   */
  double[][] clear(double[][] z, double level) {
    double[][] multiples = new double[equations][z.length];
    for (int k = 0; k < basis.size(); k++) {
      double[] q = basis.get(k);
      double[] b = new double[z.length];
      for (int i = 0; i < z.length; i++) Vectors.add(b, q[i], z[i]);
      Vectors.add(b, -(Vectors.dot(q, b) + level) / 2, q);
      for (int i = 0; i < z.length; i++) {
        Vectors.add(z[i], -q[i], b);
        Vectors.add(z[i], -b[i], q);
      }
      for (int e = 0; e < equations; e++) {
        double coefficient = coefficients.get(k)[e];
        if (coefficient != 0) Vectors.add(multiples[e], 2 * coefficient, b);
      }
    }
    return multiples;
  }
}
