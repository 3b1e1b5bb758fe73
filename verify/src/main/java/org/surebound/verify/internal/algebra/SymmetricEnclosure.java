package org.surebound.verify.internal.algebra;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;
import org.surebound.model.conic.Block;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * All symmetric matrices whose entries lie in these intervals, and bounds on their eigenvalues.
 *
 * @param entries the lower triangle, row by row
 */
public record SymmetricEnclosure(int order, IntervalVector entries) {
  /** How often, and by what factor, a shift below an estimated eigenvalue is widened. */
  private static final int ATTEMPTS = 12;

  private static final double WIDENING = 4;

  /** Whether every one of them is proved positive definite. */
  public boolean isPositiveDefinite() {
    return isPositiveDefinite(Budget.unlimited());
  }

  /** The same within a budget. */
  public boolean isPositiveDefinite(Budget budget) {
    return DenseCholesky.provesAbove(this, 0, budget);
  }

  /** Whether they have no eigenvalue that doubles can tell to be negative. This proves nothing. */
  public boolean looksSemidefinite() {
    return DenseCholesky.provesAbove(
        this, -WIDENING * resolution() - Double.MIN_NORMAL, Budget.unlimited());
  }

  /** A lower bound on all their eigenvalues. */
  public double leastEigenvalue() {
    double byDiscs = leastByDiscs();
    EigenDecomposition_F64<DMatrixRMaj> estimates = decompose(false);
    if (estimates == null) return byDiscs;
    double estimate = POSITIVE_INFINITY;
    for (int k = 0; k < order; k++) estimate = Math.min(estimate, estimates.getEigenvalue(k).real);
    double distance = resolution() / WIDENING;
    for (int attempt = 0; attempt < ATTEMPTS && estimate - distance > byDiscs; attempt++) {
      if (DenseCholesky.provesAbove(this, estimate - distance, Budget.unlimited())) {
        return estimate - distance;
      }
      distance *= WIDENING;
    }
    return byDiscs;
  }

  /**
   * An upper bound on the number of negative eigenvalues of any of them. If M + V V' is positive
   * definite, then so is M on the null space of V', and V's number of columns is such a bound.
   */
  public int negativeEigenvalues() {
    EigenDecomposition_F64<DMatrixRMaj> estimates = decompose(true);
    if (estimates == null) return order;
    double doubtful = WIDENING * resolution();
    double lift = Math.sqrt(2 * norm());
    List<double[]> vectors = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      if (estimates.getEigenvalue(k).real > doubtful) continue;
      double[] vector = estimates.getEigenVector(k).getData();
      vectors.add(Arrays.stream(vector, 0, order).map(v -> lift * v).toArray());
    }
    return plusSquares(vectors).isPositiveDefinite() ? vectors.size() : order;
  }

  /** M + V V', for these columns of V. */
  SymmetricEnclosure plusSquares(List<double[]> vectors) {
    IntervalVector sum = entries.slice(0, entries.length());
    for (double[] v : vectors) addSquare(sum, v);
    return new SymmetricEnclosure(order, sum);
  }

  /** An upper bound on the magnitude of all their eigenvalues: the greatest row sum. */
  public double norm() {
    double norm = 0;
    for (int i = 0; i < order; i++) {
      norm = Math.max(norm, addUp(entries.magnitude(Block.coordinate(i, i)), discRadius(i)));
    }
    return norm;
  }

  /** Gershgorin's bound, which is exact for a diagonal matrix. */
  private double leastByDiscs() {
    double least = POSITIVE_INFINITY;
    for (int i = 0; i < order; i++) {
      least = Math.min(least, subtractDown(entries.lower()[Block.coordinate(i, i)], discRadius(i)));
    }
    return least;
  }

  private double discRadius(int i) {
    double sum = 0;
    for (int j = 0; j < order; j++) {
      if (j != i) sum = addUp(sum, entries.magnitude(Block.coordinate(i, j)));
    }
    return sum;
  }

  /** About how far below an eigenvalue a shift must be for the proof to succeed. */
  private double resolution() {
    double widest = 0;
    for (int i = 0; i < order; i++) {
      double sum = 0;
      for (int j = 0; j < order; j++) sum += entries.radius(Block.coordinate(i, j));
      widest = Math.max(widest, sum);
    }
    return RoundingErrors.gamma(order + 2) * order * norm() + WIDENING * widest;
  }

  private @Nullable EigenDecomposition_F64<DMatrixRMaj> decompose(boolean withVectors) {
    if (!Double.isFinite(norm())) return null;
    DMatrixRMaj midpoint = new DMatrixRMaj(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) midpoint.set(i, j, entries.midpoint(Block.coordinate(i, j)));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(order, withVectors, true);
    return eigen.decompose(midpoint) ? eigen : null;
  }

  private static void addSquare(IntervalVector sum, double[] v) {
    for (int i = 0; i < v.length; i++) {
      for (int j = 0; j <= i; j++) {
        int at = Block.coordinate(i, j);
        sum.lower()[at] = addDown(sum.lower()[at], multiplyDown(v[i], v[j]));
        sum.upper()[at] = addUp(sum.upper()[at], multiplyUp(v[i], v[j]));
      }
    }
  }
}
