package org.surebound.relaxations.internal.cuts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.dense.Cholesky;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Team;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * A large diagonal D that leaves Q - D definite, for perspective cuts. It maximises
 *
 * <pre>  sum of w_j log d_j + mu log det(Q - D)  </pre>
 *
 * one coordinate at a time while mu falls. With V the inverse of Q - D, the best step in d_j is
 * {@code (w_j - mu d_j V_jj) / ((w_j + mu) V_jj)}, and V follows it by an update of rank one.
 */
final class LargestDiagonal {
  private static final double LAST_MU = 0.01;
  private static final int MOST_SWEEPS = 40;
  private static final int LEAST_SWEEPS = 3;
  private static final double WORK = 1e9;

  /** The other entries of D are this share of the least eigenvalue. */
  private static final double FIRST_SHARE = 0.1;

  private LargestDiagonal() {}

  /**
   * Empty if no weight is positive. The weights are about 1 or less.
   *
   * @param lower the lower triangle of Q
   * @param least about the least eigenvalue of Q, which is positive
   */
  static Optional<double[]> of(double[][] lower, double least, double[] w, Runnable poll) {
    int order = lower.length;
    int[] coordinates = IntStream.range(0, w.length).filter(j -> w[j] > 0).toArray();
    if (coordinates.length == 0) return Optional.empty();
    double[] d = new double[order];
    Arrays.fill(d, FIRST_SHARE * least);
    double[][] v = new double[order][order];
    try (Team team = new Team(1, () -> false)) {
      Cholesky cholesky = new Cholesky(order, team);
      Matrices.transpose(lower, cholesky.rows());
      for (int j = 0; j < order; j++) cholesky.rows()[j][j] -= d[j];
      if (!cholesky.factor()) return Optional.empty();
      cholesky.invert(v, new double[order][order]);
    }
    double affordable = WORK / order / order / coordinates.length;
    int sweeps = (int) Vectors.clamp(affordable, LEAST_SWEEPS, MOST_SWEEPS);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double mu = Math.pow(LAST_MU, sweep / (sweeps - 1.0));
      for (int j : coordinates) {
        poll.run();
        double[] column = v[j].clone();
        double step = (w[j] - mu * d[j] * column[j]) / ((w[j] + mu) * column[j]);
        d[j] += step;
        double factor = step / (1 - step * column[j]);
        for (int i = 0; i < order; i++) Vectors.add(v[i], factor * column[i], column);
      }
    }
    return Optional.of(d);
  }
}
