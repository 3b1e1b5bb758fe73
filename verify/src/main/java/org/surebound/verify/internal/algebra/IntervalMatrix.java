package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.arithmetic.Interval;

/** A dense matrix of intervals, for small problems. Immutable. */
public final class IntervalMatrix {
  /** Gives the entry in row i and column j. */
  @FunctionalInterface
  public interface Entries {
    Interval at(int i, int j);
  }

  private final int columns;
  private final Interval[][] entries;

  public IntervalMatrix(int rows, int columns, Entries entry) {
    this.columns = columns;
    entries = new Interval[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) entries[i][j] = entry.at(i, j);
    }
  }

  /** The matrix of these doubles, which must be finite. */
  public static IntervalMatrix of(DMatrixRMaj matrix) {
    return new IntervalMatrix(
        matrix.numRows, matrix.numCols, (i, j) -> Interval.of(matrix.get(i, j)));
  }

  public static IntervalMatrix diagonal(int order, IntFunction<Interval> entry) {
    return new IntervalMatrix(order, order, (i, j) -> i == j ? entry.apply(i) : Interval.ZERO);
  }

  public static IntervalMatrix identity(int order) {
    return diagonal(order, i -> Interval.ONE);
  }

  public int rows() {
    return entries.length;
  }

  public Interval get(int i, int j) {
    return entries[i][j];
  }

  public IntervalMatrix transposed() {
    return new IntervalMatrix(columns, rows(), (i, j) -> entries[j][i]);
  }

  public IntervalMatrix plus(IntervalMatrix other) {
    return new IntervalMatrix(rows(), columns, (i, j) -> entries[i][j].plus(other.entries[i][j]));
  }

  public IntervalMatrix minus(IntervalMatrix other) {
    return new IntervalMatrix(rows(), columns, (i, j) -> entries[i][j].minus(other.entries[i][j]));
  }

  /** Zeros in this matrix cost nothing, so a sparse factor belongs on the left. */
  public IntervalMatrix times(IntervalMatrix other) {
    int[][] nonzero = new int[rows()][];
    Arrays.setAll(
        nonzero,
        i -> IntStream.range(0, columns).filter(k -> entries[i][k].magnitude() > 0).toArray());
    return new IntervalMatrix(
        rows(),
        other.columns,
        (i, j) -> {
          Interval sum = Interval.ZERO;
          for (int k : nonzero[i]) sum = sum.plus(entries[i][k].times(other.entries[k][j]));
          return sum;
        });
  }

  public IntervalVector times(IntervalVector vector) {
    IntervalMatrix product = times(new IntervalMatrix(columns, 1, (i, j) -> vector.get(i)));
    return IntervalVector.of(rows(), i -> product.get(i, 0));
  }

  /** K' M K, for this matrix M. */
  public IntervalMatrix congruence(IntervalMatrix k) {
    return k.transposed().times(times(k));
  }

  /** Bounds the spectral norm, whose square is at most the 1-norm times the infinity norm. */
  public double norm() {
    return Math.max(greatestRowSum(), transposed().greatestRowSum());
  }

  private double greatestRowSum() {
    double greatest = 0;
    for (Interval[] row : entries) {
      double sum = 0;
      for (Interval entry : row) sum = addUp(sum, entry.magnitude());
      greatest = Math.max(greatest, sum);
    }
    return greatest;
  }

  public DMatrixRMaj midpoint() {
    DMatrixRMaj midpoint = new DMatrixRMaj(rows(), columns);
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns; j++) midpoint.set(i, j, entries[i][j].midpoint());
    }
    return midpoint;
  }

  /** The lower triangle, row by row. */
  public IntervalVector triangle() {
    return IntervalVector.of(
        Block.coordinate(rows(), 0), p -> entries[Layout.rowOf(p)][Layout.columnOf(p)]);
  }
}
