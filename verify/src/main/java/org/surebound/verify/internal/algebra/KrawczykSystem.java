package org.surebound.verify.internal.algebra;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * Encloses the solutions of square interval equations A x + b = 0. Take any centre c and any matrix
 * R. If
 *
 * <pre>  K(E) := -R (A c + b) + (I - R A) E  </pre>
 *
 * lies in the interior of a box E, then every A is regular, and every solution is in c + K(E).
 * Unlike {@link UnderdeterminedSystem}, this is dense, and bounds each unknown on its own.
 */
public final class KrawczykSystem {
  private static final int ROUNDS = 30;
  private static final double INFLATION = 0.1;

  private KrawczykSystem() {}

  /** A box that holds the solution for every A and b, if they are all proved to have just one. */
  public static Optional<IntervalVector> solve(AffineMap equations) {
    int order = equations.rows();
    if (order == 0) return Optional.of(IntervalVector.zeros(0));
    IntervalMatrix transposed = transposed(equations);
    DMatrixRMaj guess = transposed.midpoint();
    if (!CommonOps_DDRM.invert(guess) || MatrixFeatures_DDRM.hasUncountable(guess)) {
      return Optional.empty();
    }
    IntervalMatrix inverse = IntervalMatrix.of(guess).transposed();
    double[] centre =
        Arrays.stream(inverse.times(equations.offsets()).midpoints()).map(v -> -v).toArray();
    if (!Arrays.stream(centre).allMatch(Double::isFinite)) return Optional.empty();
    IntervalVector step = inverse.times(equations.apply(IntervalVector.of(centre)));
    IntervalMatrix contraction =
        IntervalMatrix.identity(order).minus(transposed.times(inverse.transposed()).transposed());
    IntervalVector image = image(step, contraction, IntervalVector.zeros(order));
    for (int round = 0; round < ROUNDS; round++) {
      IntervalVector box = inflate(image);
      image = image(step, contraction, box);
      if (isInside(image, box)) {
        IntervalVector error = image(step, contraction, image);
        return Optional.of(
            IntervalVector.of(order, j -> error.get(j).plus(Interval.of(centre[j]))));
      }
    }
    return Optional.empty();
  }

  private static IntervalMatrix transposed(AffineMap equations) {
    int order = equations.rows();
    Interval[][] columns = new Interval[order][order];
    for (int i = 0; i < order; i++) {
      for (int slot = equations.start()[i]; slot < equations.start()[i + 1]; slot++) {
        columns[equations.column()[slot]][i] = equations.values().get(slot);
      }
    }
    return new IntervalMatrix(
        order, order, (j, i) -> Objects.requireNonNullElse(columns[j][i], Interval.ZERO));
  }

  private static IntervalVector image(
      IntervalVector step, IntervalMatrix contraction, IntervalVector box) {
    IntervalVector product = contraction.times(box);
    return IntervalVector.of(box.length(), j -> product.get(j).minus(step.get(j)));
  }

  private static IntervalVector inflate(IntervalVector box) {
    return IntervalVector.of(
        box.length(), j -> box.get(j).widen(INFLATION * box.magnitude(j) + Double.MIN_NORMAL));
  }

  static boolean isInside(IntervalVector inner, IntervalVector outer) {
    return IntStream.range(0, inner.length())
        .allMatch(
            j ->
                outer.magnitude(j) < POSITIVE_INFINITY
                    && outer.lower()[j] < inner.lower()[j]
                    && inner.upper()[j] < outer.upper()[j]);
  }
}
