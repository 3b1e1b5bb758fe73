package org.surebound.solvers.internal.moments;

import java.util.List;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * What a solver believes about a {@link MomentProgram}. It hopes that c - A'y is what the matrices
 * Z add up to at each unknown, and that they are semidefinite.
 *
 * @param y positive for a row's lower side, and negative for its upper one
 * @param z each given by its lower triangle
 * @param corners for members i > j of the first minor, the multiplier of the product of their lower
 *     bounds, which counts among the rows. It may have no entries.
 * @param ray whether y and Z are meant for c = 0, to show that there is no feasible point
 */
public record MomentEstimate(
    double[] u, double[] y, List<double[][]> z, double[][] corners, boolean ray) {
  public MomentEstimate(double[] u, double[] y, List<double[][]> z, boolean ray) {
    this(u, y, z, new double[0][], ray);
  }

  /** False if the solver has diverged. */
  public boolean isFinite() {
    double squares = Vectors.dot(y, y) + (ray ? 0 : Vectors.dot(u, u));
    for (double[][] matrix : z) {
      for (double[] row : matrix) squares += Vectors.dot(row, row);
    }
    return Double.isFinite(squares);
  }
}
