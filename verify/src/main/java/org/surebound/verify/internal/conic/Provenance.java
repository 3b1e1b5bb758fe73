package org.surebound.verify.internal.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;

/**
 * How the variables and rows of a reduced problem stand to those before any reduction. A variable
 * that has gone is zero, or tied to others that outlasted it. Immutable.
 */
final class Provenance {
  private static final int NEW_ROW = -1;

  /** The variables that one reduction has removed, as homogeneous forms in those that it kept. */
  private record Ties(int[] variables, List<LinearForm> forms) {}

  private final int dimension;
  private final int rowDimension;

  /** The first index of each variable and each row. */
  private final int[] variables;

  private final int[] rows;

  /** The latest first. These and the kernels use the first indices. */
  private final List<Ties> ties = new ArrayList<>();

  private final List<Kernel> variableKernels = new ArrayList<>();
  private final List<Kernel> rowKernels = new ArrayList<>();

  /** For a problem that no reduction has touched. */
  Provenance(ConicProblem problem) {
    dimension = problem.variables().dimension();
    variables = IntStream.range(0, dimension).toArray();
    rowDimension = problem.rows().dimension();
    rows = IntStream.range(0, rowDimension).toArray();
  }

  /** After one more reduction. All arguments use the indices from just before it. */
  Provenance(
      Provenance before,
      int[] keptVariables,
      int[] keptRows,
      Map<Integer, LinearForm> tied,
      List<Kernel> ofVariables,
      List<Kernel> ofRows) {
    IntUnaryOperator variable = j -> before.variables[j];
    IntUnaryOperator row = i -> i < before.rows.length ? before.rows[i] : NEW_ROW;
    dimension = before.dimension;
    rowDimension = before.rowDimension;
    variables = Arrays.stream(keptVariables).map(variable).toArray();
    rows = Arrays.stream(keptRows).map(row).toArray();
    if (!tied.isEmpty()) {
      ties.add(
          new Ties(
              tied.keySet().stream().mapToInt(variable::applyAsInt).toArray(),
              tied.values().stream().map(form -> renumbered(form, variable)).toList()));
    }
    ties.addAll(before.ties);
    variableKernels.addAll(before.variableKernels);
    ofVariables.forEach(kernel -> variableKernels.add(kernel.renumbered(variable)));
    rowKernels.addAll(before.rowKernels);
    ofRows.forEach(kernel -> rowKernels.add(kernel.renumbered(row)));
  }

  List<Kernel> variableKernels() {
    return variableKernels;
  }

  List<Kernel> rowKernels() {
    return rowKernels;
  }

  double[] restrict(double[] original) {
    return Arrays.stream(variables).mapToDouble(j -> original[j]).toArray();
  }

  /** Rounded. */
  double[] expand(double[] values) {
    double[] original = scattered(values);
    for (Ties step : ties) {
      for (int k = 0; k < step.variables.length; k++) {
        for (ConicProblem.Term term : step.forms.get(k).terms()) {
          original[step.variables[k]] += term.value().approximate() * original[term.index()];
        }
      }
    }
    return original;
  }

  IntervalVector expand(IntervalVector box) {
    IntervalVector original = new IntervalVector(scattered(box.lower()), scattered(box.upper()));
    for (Ties step : ties) {
      IntervalVector values = AffineMap.of(dimension, step.forms).apply(original);
      for (int k = 0; k < step.variables.length; k++) {
        original.lower()[step.variables[k]] = values.lower()[k];
        original.upper()[step.variables[k]] = values.upper()[k];
      }
    }
    return original;
  }

  RationalVector expand(RationalVector point) {
    BigInteger[] numerators = RationalVector.zeros(dimension);
    for (int j = 0; j < variables.length; j++) numerators[variables[j]] = point.numerator(j);
    RationalVector original = new RationalVector(numerators, point.denominator());
    for (Ties step : ties) {
      RationalVector values = new ExactRows(step.forms).values(original);
      BigInteger[] added = RationalVector.zeros(dimension);
      for (int k = 0; k < step.variables.length; k++) {
        added[step.variables[k]] = values.numerator(k);
      }
      original = original.plus(new RationalVector(added, values.denominator()));
    }
    return original;
  }

  RationalVector expandMultipliers(RationalVector y) {
    BigInteger[] numerators = RationalVector.zeros(rowDimension);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] != NEW_ROW) numerators[rows[i]] = y.numerator(i);
    }
    return new RationalVector(numerators, y.denominator());
  }

  private double[] scattered(double[] values) {
    double[] original = new double[dimension];
    for (int j = 0; j < variables.length; j++) original[variables[j]] = values[j];
    return original;
  }

  private static LinearForm renumbered(LinearForm form, IntUnaryOperator variable) {
    LinearForm.Builder moved = new LinearForm.Builder();
    form.terms().forEach(term -> moved.add(variable.applyAsInt(term.index()), term.value()));
    return moved.build();
  }
}
