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

  private final int[][] indices;
  private final double[][] values;
  private final double[] lengths;
  private final int columns;

  private NearDependencies(List<Polynomial> linear, int columns) {
    this.columns = columns;
    indices = new int[linear.size()][];
    values = new double[linear.size()][];
    lengths = new double[linear.size()];
    for (int i = 0; i < indices.length; i++) {
      List<ConicProblem.Term> terms = LinearForm.of(linear.get(i)).terms();
      indices[i] = terms.stream().mapToInt(ConicProblem.Term::index).toArray();
      values[i] = terms.stream().mapToDouble(term -> term.value().approximate()).toArray();
      lengths[i] = Math.max(Double.MIN_NORMAL, Vectors.norm(values[i]));
      Vectors.scale(values[i], 1 / lengths[i], 0, values[i].length);
    }
  }

  /** For each such row, weights of all rows under which their terms of degree one nearly cancel. */
  public static List<RationalVector> among(
      List<Polynomial> linear, int columns, BooleanSupplier stop) {
    NearDependencies rows = new NearDependencies(linear, columns);
    double[] counts = new double[columns];
    Arrays.stream(rows.indices).flatMapToInt(Arrays::stream).forEach(j -> counts[j]++);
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
        .filter(weights -> Arrays.stream(weights).allMatch(Double::isFinite))
        .map(NearDependencies::asFractions)
        .toList();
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
    Pattern.Builder transposed = new Pattern.Builder(columns);
    for (int i = 0; i < indices.length; i++) {
      for (int j : indices[i]) transposed.add(j, i);
    }
    Pattern byColumn = transposed.build();
    Pattern.Builder triangle = new Pattern.Builder(indices.length);
    BitSet partners = new BitSet();
    for (int i = 0; i < indices.length; i++) {
      partners.set(i);
      for (int j : indices[i]) {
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
    for (int i = 0; i < indices.length; i++) {
      add(row, 1, i);
      for (int p = triangle.start()[i]; p < triangle.start()[i + 1]; p++) {
        gram[p] = dot(triangle.column()[p], row);
      }
      add(row, -1, i);
    }
    return gram;
  }

  /** The row less its projection on the independent ones. */
  private double[] weights(int row, List<Integer> dependent, SparseLdl factors) {
    double[] weights = new double[indices.length];
    weights[row] = 1;
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] rest = new double[columns];
      for (int i = 0; i < weights.length; i++) add(rest, weights[i], i);
      double[] step = IntStream.range(0, weights.length).mapToDouble(i -> dot(i, rest)).toArray();
      factors.solve(step);
      for (int i : dependent) step[i] = 0;
      Vectors.add(weights, -1, step);
    }
    Arrays.setAll(weights, i -> weights[i] / lengths[i]);
    return weights;
  }

  private void add(double[] dense, double factor, int i) {
    for (int k = 0; k < indices[i].length; k++) dense[indices[i][k]] += factor * values[i][k];
  }

  private double dot(int i, double[] dense) {
    double sum = 0;
    for (int k = 0; k < indices[i].length; k++) sum += values[i][k] * dense[indices[i][k]];
    return sum;
  }
}
