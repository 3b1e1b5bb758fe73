package org.surebound.solvers.internal.precise;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Spectrum;

/** A small square matrix in multiple precision. No operation changes one. */
final class MultiMatrix {
  final MultiDouble[][] rows;
  private final MultiArithmetic arithmetic;

  /** A zero matrix, to be filled. */
  MultiMatrix(int order, MultiArithmetic arithmetic) {
    this.arithmetic = arithmetic;
    rows = new MultiDouble[order][];
    for (int i = 0; i < order; i++) rows[i] = MultiDouble.zeros(order);
  }

  int order() {
    return rows.length;
  }

  /** {@code this + t I} */
  MultiMatrix shifted(double t) {
    MultiMatrix sum = zero();
    for (int i = 0; i < order(); i++) {
      sum.rows[i] = rows[i].clone();
      sum.rows[i][i] = arithmetic.plus(rows[i][i], MultiDouble.of(t), MultiDouble.ONE);
    }
    return sum;
  }

  /** {@code this + t other} */
  MultiMatrix plus(double t, MultiMatrix other) {
    MultiDouble factor = MultiDouble.of(t);
    MultiMatrix sum = zero();
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        sum.rows[i][j] = arithmetic.plus(rows[i][j], factor, other.rows[i][j]);
      }
    }
    return sum;
  }

  MultiMatrix timesTransposeOf(MultiMatrix other) {
    MultiMatrix product = zero();
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        product.rows[i][j] = arithmetic.dot(rows[i], other.rows[j], order());
      }
    }
    return product;
  }

  MultiMatrix transpose() {
    MultiMatrix transpose = zero();
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) transpose.rows[i][j] = rows[j][i];
    }
    return transpose;
  }

  MultiMatrix symmetricPart() {
    MultiDouble half = MultiDouble.of(0.5);
    MultiMatrix part = zero();
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j <= i; j++) {
        arithmetic.addProduct(half, rows[i][j]);
        arithmetic.addProduct(half, rows[j][i]);
        part.rows[i][j] = arithmetic.take();
        part.rows[j][i] = part.rows[i][j];
      }
    }
    return part;
  }

  /** {@code tr(this' other)} */
  double dot(MultiMatrix other) {
    accumulateDot(other);
    return arithmetic.take().head();
  }

  /** Adds the same to the sum that is under way. */
  void accumulateDot(MultiMatrix other) {
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) arithmetic.addProduct(rows[i][j], other.rows[i][j]);
    }
  }

  /** The inverse of Cholesky's factor L, or null if the matrix does not look positive definite. */
  @Nullable MultiMatrix inverseFactor() {
    MultiDouble[][] l = zero().rows;
    MultiDouble[][] columns = zero().rows;
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < i; j++) {
        l[i][j] = arithmetic.times(arithmetic.rest(rows[i][j], l[i], l[j], j), columns[j][j]);
      }
      MultiDouble pivot = arithmetic.rest(rows[i][i], l[i], l[i], i);
      if (!(pivot.head() > 0 && pivot.head() < POSITIVE_INFINITY)) return null;
      columns[i][i] = arithmetic.reciprocalRoot(pivot);
      for (int j = 0; j < i; j++) {
        columns[j][i] =
            arithmetic.times(arithmetic.dot(l[i], columns[j], i).negate(), columns[i][i]);
      }
    }
    MultiMatrix transpose = zero();
    System.arraycopy(columns, 0, transpose.rows, 0, order());
    return transpose.transpose();
  }

  /**
   * For the inverse of a factor L, the longest t with {@code L L' + t direction} semidefinite. That
   * is a matter of {@code L^-1 direction L^-T}, for which doubles are enough.
   */
  double longestStep(MultiMatrix direction) {
    MultiMatrix scaled = timesTransposeOf(timesTransposeOf(direction));
    double[][] heads = new double[order()][order()];
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        heads[i][j] = scaled.rows[i][j].head();
        if (!Double.isFinite(heads[i][j] * heads[i][j])) return 0;
      }
    }
    double least = order() == 1 ? heads[0][0] : new Spectrum(order()).decompose(heads)[0];
    return least < 0 ? -1 / least : POSITIVE_INFINITY;
  }

  private MultiMatrix zero() {
    return new MultiMatrix(order(), arithmetic);
  }
}
