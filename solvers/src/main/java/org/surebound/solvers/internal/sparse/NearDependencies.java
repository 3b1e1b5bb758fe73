package org.surebound.solvers.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * Finds the sparse rows that doubles cannot tell from combinations of others, by the pivots of
 * their Gram matrix.
 */
public final class NearDependencies {
  /**
   * A row of length 1 with a lesser pivot counts as dependent, and gets a pivot that removes it.
   */
  private static final double LEAST_PIVOT = 1e-9;

  private static final double REMOVING_PIVOT = 1e40;
  private static final int REFINEMENTS = 3;

  /** Each combination may be a dense row. */
  private static final int MOST_ROWS = 50;

  /** More products than this make a Gram matrix too dense to form. */
  private static final double MOST_PRODUCTS = 5e7;

  private static final int SIMPLE_DENOMINATOR = 10_000;
  private static final double SIMPLE_ERROR = 1e-11;

  /** The rows, each scaled to length 1. */
  private final SparseMatrix matrix;

  private final double[] lengths;
  private final int columns;

  private NearDependencies(List<Polynomial> linear, int columns) {
    this.columns = columns;
    lengths = new double[linear.size()];
    List<SparseVector> rows = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      List<ConicProblem.Term> terms = LinearForm.of(linear.get(i)).terms();
      int[] indices = terms.stream().mapToInt(ConicProblem.Term::index).toArray();
      double[] values = terms.stream().mapToDouble(term -> term.value().approximate()).toArray();
      lengths[i] = Math.max(Double.MIN_NORMAL, lengthOf(values));
      Vectors.scale(values, 1 / lengths[i], 0, values.length);
      rows.add(new SparseVector(indices, values));
    }
    matrix = SparseMatrix.of(rows);
  }

  /** The Euclidean norm, also where the squares would overflow or underflow. */
  private static double lengthOf(double[] values) {
    double unit = Math.scalb(1.0, Math.getExponent(Vectors.maxNorm(values)));
    double sum = 0;
    for (double value : values) sum += (value / unit) * (value / unit);
    return unit * Math.sqrt(sum);
  }

  /** For each such row, weights of all rows under which their terms of degree one nearly cancel. */
  public static List<RationalVector> among(
      List<Polynomial> linear, int columns, BooleanSupplier stop) {
    NearDependencies rows = new NearDependencies(linear, columns);
    double[] counts = new double[columns];
    for (int j : rows.matrix.pattern().column()) counts[j]++;
    if (Vectors.dot(counts, counts) > MOST_PRODUCTS) return List.of();
    Pattern triangle = rows.gramPattern();
    SparseLdl factors = new SparseLdl(triangle);
    List<Integer> dependent = new ArrayList<>();
    boolean factored =
        factors.factor(
            rows.gram(triangle),
            (row, pivot, work) -> {
              if (pivot < LEAST_PIVOT) dependent.add(row);
              if (dependent.size() > MOST_ROWS || stop.getAsBoolean()) return Double.NaN;
              return pivot < LEAST_PIVOT ? REMOVING_PIVOT : pivot;
            });
    if (!factored) return List.of();
    return dependent.stream()
        .map(row -> rows.weights(row, dependent, factors))
        .filter(NearDependencies::areUsable)
        .map(NearDependencies::asFractions)
        .toList();
  }

  /** A length that has overflowed makes its row's weight 0, and one that has underflowed huge. */
  private static boolean areUsable(double[] weights) {
    return Arrays.stream(weights).allMatch(Double::isFinite) && Vectors.maxNorm(weights) > 0;
  }

  /**
   * A dependency that rounded data have spoilt has simple weights, and they leave the least rest.
   */
  private static RationalVector asFractions(double[] weights) {
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    List<BigFraction> simple = new ArrayList<>();
    for (double weight : weights) {
      BigFraction near = BigFraction.from(weight / largest, SIMPLE_DENOMINATOR);
      if (Math.abs(near.doubleValue() - weight / largest) > SIMPLE_ERROR) {
        return RationalVector.of(Arrays.stream(weights).mapToObj(BigFraction::from).toList());
      }
      simple.add(near);
    }
    return RationalVector.of(simple);
  }

  private Pattern gramPattern() {
    Pattern byColumn = matrix.transposed(columns).pattern();
    Pattern.Builder triangle = new Pattern.Builder(matrix.rows());
    BitSet partners = new BitSet();
    for (int i = 0; i < matrix.rows(); i++) {
      partners.set(i);
      for (int j : matrix.row(i).indices()) {
        for (int p = byColumn.start()[j]; p < byColumn.start()[j + 1]; p++) {
          partners.set(byColumn.column()[p]);
        }
      }
      for (int k = i; k >= 0; k = partners.nextSetBit(k + 1)) triangle.add(i, k);
      partners.clear();
    }
    return triangle.build();
  }

  private double[] gram(Pattern triangle) {
    double[] gram = new double[triangle.size()];
    double[] row = new double[columns];
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.addRowTo(row, i, 1);
      for (int p = triangle.start()[i]; p < triangle.start()[i + 1]; p++) {
        gram[p] = matrix.dotRow(triangle.column()[p], row);
      }
      matrix.addRowTo(row, i, -1);
    }
    return gram;
  }

  /** The row less its projection on the independent ones. */
  private double[] weights(int row, List<Integer> dependent, SparseLdl factors) {
    double[] weights = new double[matrix.rows()];
    weights[row] = 1;
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] rest = new double[columns];
      for (int i = 0; i < weights.length; i++) matrix.addRowTo(rest, i, weights[i]);
      double[] step =
          IntStream.range(0, weights.length).mapToDouble(i -> matrix.dotRow(i, rest)).toArray();
      factors.solve(step);
      for (int i : dependent) step[i] = 0;
      Vectors.add(weights, -1, step);
    }
    Arrays.setAll(weights, i -> weights[i] / lengths[i]);
    return weights;
  }
}
