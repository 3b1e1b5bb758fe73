package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * The positive eigenvalues of a symmetric matrix H, and their eigenvectors.
 *
 * <p>Let Q L Q' be any guess at its decomposition, and {@code e >= |Q'Q - I|}. An orthogonal U lies
 * within e of Q, so U M U' is within (2 e + e^2) |M| of Q M Q' for any M. That bounds the distance
 * d from H to U L U'. By Weyl's theorem the eigenvalues of H are within d of L. By Davis and
 * Kahan's, the two projectors differ by at most d over the least positive entry of L.
 *
 * @param trace the sum of those eigenvalues
 * @param projector the orthogonal projector onto their eigenvectors
 */
public record PositivePart(Interval trace, IntervalMatrix projector) {
  /** Of a matrix with exactly so many zero eigenvalues, if all others can be told from zero. */
  public static Optional<PositivePart> of(IntervalMatrix h, int nullity) {
    int order = h.rows();
    if (order == 0) return Optional.of(new PositivePart(Interval.ZERO, h));
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, true, true);
    if (!Double.isFinite(h.norm()) || !eigen.decompose(h.midpoint())) return Optional.empty();
    double[] values =
        IntStream.range(0, order).mapToDouble(k -> eigen.getEigenvalue(k).real).toArray();
    DMatrixRMaj vectors = EigenOps_DDRM.createMatrixV(eigen);
    if (MatrixFeatures_DDRM.hasUncountable(vectors)
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return of(h, nullity, values, IntervalMatrix.of(vectors).transposed());
  }

  /** The same from a guess, which is finite. */
  static Optional<PositivePart> of(
      IntervalMatrix h, int nullity, double[] values, IntervalMatrix vectorsByRow) {
    int order = h.rows();
    double e =
        vectorsByRow.times(vectorsByRow.transposed()).minus(IntervalMatrix.identity(order)).norm();
    double skew = multiplyUp(e, addUp(2, e));
    IntervalMatrix spectrum = IntervalMatrix.diagonal(order, k -> Interval.of(values[k]));
    double d =
        addUp(h.minus(spectrum.congruence(vectorsByRow)).norm(), multiplyUp(skew, spectrum.norm()));
    long doubtful = Arrays.stream(values).filter(value -> Math.abs(value) <= d).count();
    if (!(e < 1) || doubtful != nullity) return Optional.empty();

    Interval trace = Interval.ZERO;
    double turn = 0;
    for (double value : values) {
      if (value <= d) continue;
      trace = trace.plus(Interval.of(value).widen(d));
      turn = Math.max(turn, addUp(skew, divideUp(d, value)));
    }
    double radius = turn;
    IntervalMatrix guess =
        IntervalMatrix.diagonal(order, k -> Interval.of(values[k] > d ? 1 : 0))
            .congruence(vectorsByRow);
    return Optional.of(
        new PositivePart(
            trace, new IntervalMatrix(order, order, (i, j) -> guess.get(i, j).widen(radius))));
  }
}
