package org.surebound.solvers.internal.conic;

import org.surebound.solvers.internal.dense.Cholesky;
import org.surebound.solvers.internal.dense.Lanczos;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Team;

/** A point inside the semidefinite cone, kept as its Cholesky factor U. */
final class DefiniteMatrix {
  /** The relative error allowed in a distance to the boundary. */
  private static final double TOLERANCE = 3e-3;

  private final Cholesky factor;
  private final Lanczos lanczos;
  private final double[] solved;

  DefiniteMatrix(int order, Team team) {
    factor = new Cholesky(order, team);
    lanczos = new Lanczos(order);
    solved = new double[order];
  }

  /** Becomes the matrix packed at an offset, and tells whether that is positive definite. */
  boolean moveTo(double[] packed, int offset) {
    Matrices.unpack(packed, offset, factor.rows());
    return factor.factor();
  }

  void invert(double[][] inverse, double[][] scratch) {
    factor.invert(inverse, scratch);
  }

  /** Along D, given by its lower triangle, it is -1 over the least eigenvalue of U'^-1 D U^-1. */
  double distanceToBoundary(double[][] direction) {
    Lanczos.Operator scaled =
        (v, product) -> {
          System.arraycopy(v, 0, solved, 0, v.length);
          factor.solveUpper(solved);
          Matrices.multiplySymmetric(direction, solved, product);
          factor.solveLower(product);
        };
    double least = lanczos.leastEigenvalue(scaled, TOLERANCE);
    return least < 0 ? -1 / least : Double.POSITIVE_INFINITY;
  }
}
