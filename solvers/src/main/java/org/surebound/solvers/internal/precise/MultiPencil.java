package org.surebound.solvers.internal.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;

/** A symmetric matrix {@code F(x) = F_0 + sum x_j F_j} with sparse F_j, in multiple precision. */
final class MultiPencil {
  /** An entry of the lower triangle. */
  private record Entry(int row, int column, MultiDouble value) {}

  private final int order;
  private final MultiArithmetic arithmetic;
  private final MultiMatrix constant;
  private final int[] variables;
  private final Entry[][] coefficients;

  /** The matrix, where its coordinates are these forms. */
  MultiPencil(ConeMatrix matrix, List<LinearForm> forms, MultiArithmetic arithmetic) {
    this.order = matrix.order();
    this.arithmetic = arithmetic;
    constant = zero();
    Map<Integer, List<Entry>> byVariable = new TreeMap<>();
    for (ConeMatrix.Cell cell : matrix.cells()) {
      LinearForm form = forms.get(cell.coordinate());
      MultiDouble offset = arithmetic.of(form.constant().lower().multiply(cell.factor()));
      constant.rows[cell.row()][cell.column()] = offset;
      constant.rows[cell.column()][cell.row()] = offset;
      for (ConicProblem.Term term : form.terms()) {
        MultiDouble value =
            arithmetic.times(arithmetic.of(term.value().lower()), MultiDouble.of(cell.factor()));
        byVariable
            .computeIfAbsent(term.index(), j -> new ArrayList<>())
            .add(new Entry(cell.row(), cell.column(), value));
      }
    }
    variables = byVariable.keySet().stream().mapToInt(j -> j).toArray();
    coefficients =
        byVariable.values().stream()
            .map(list -> list.toArray(Entry[]::new))
            .toArray(Entry[][]::new);
  }

  MultiMatrix zero() {
    return new MultiMatrix(order, arithmetic);
  }

  MultiMatrix constant() {
    return constant;
  }

  /** Raises the size of each variable to that of its largest coefficient here. */
  void measure(double[] sizes) {
    for (int k = 0; k < variables.length; k++) {
      for (Entry a : coefficients[k]) {
        sizes[variables[k]] = Math.max(sizes[variables[k]], Math.abs(a.value.head()));
      }
    }
  }

  /** {@code sum x_j F_j} */
  MultiMatrix linearPart(MultiDouble[] x) {
    MultiMatrix sum = zero();
    for (int k = 0; k < variables.length; k++) {
      for (Entry a : coefficients[k]) {
        MultiDouble entry = arithmetic.plus(sum.rows[a.row][a.column], x[variables[k]], a.value);
        sum.rows[a.row][a.column] = entry;
        sum.rows[a.column][a.row] = entry;
      }
    }
    return sum;
  }

  /** Adds {@code tr(F_j H)} to entry j. */
  void addAdjoint(MultiMatrix h, MultiDouble[] sums) {
    addTraces(folded(h), variables.length, sums);
  }

  /** Adds {@code tr(F_i S^-1 F_j Y)} to entry (j, i), for each i up to j. */
  void addSchurComplement(MultiMatrix inverse, MultiMatrix y, MultiDouble[][] schur) {
    for (int k = 0; k < variables.length; k++) {
      MultiDouble[][] left = new MultiDouble[order][];
      for (Entry a : coefficients[k]) {
        entriesOf(left, a.row)[a.column] = a.value;
        entriesOf(left, a.column)[a.row] = a.value;
      }
      int[] support = IntStream.range(0, order).filter(i -> left[i] != null).toArray();
      MultiDouble[][] image = new MultiDouble[order][support.length];
      MultiDouble[][] near = new MultiDouble[order][support.length];
      for (int s = 0; s < support.length; s++) {
        MultiDouble[] row = left[support[s]];
        int[] used = IntStream.range(0, order).filter(j -> row[j].head() != 0).toArray();
        for (int i = 0; i < order; i++) {
          for (int j : used) arithmetic.addProduct(row[j], y.rows[i][j]);
          image[i][s] = arithmetic.take();
          near[i][s] = inverse.rows[i][support[s]];
        }
      }
      MultiDouble[][] folded = new MultiDouble[order][order];
      for (int i = 0; i < order; i++) {
        for (int j = 0; j <= i; j++) {
          for (int s = 0; s < support.length && j < i; s++) {
            arithmetic.addProduct(near[j][s], image[i][s]);
          }
          folded[i][j] = arithmetic.dot(near[i], image[j], support.length);
        }
      }
      addTraces(folded, k + 1, schur[variables[k]]);
    }
  }

  private MultiDouble[] entriesOf(MultiDouble[][] rows, int i) {
    if (rows[i] == null) rows[i] = MultiDouble.zeros(order);
    return rows[i];
  }

  /** The lower triangle, with the upper one added to it. */
  private MultiDouble[][] folded(MultiMatrix h) {
    MultiDouble[][] folded = new MultiDouble[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        folded[i][j] = arithmetic.plus(h.rows[i][j], MultiDouble.ONE, h.rows[j][i]);
      }
      folded[i][i] = h.rows[i][i];
    }
    return folded;
  }

  private void addTraces(MultiDouble[][] folded, int count, MultiDouble[] sums) {
    for (int k = 0; k < count; k++) {
      arithmetic.add(sums[variables[k]]);
      for (Entry a : coefficients[k]) arithmetic.addProduct(a.value, folded[a.row][a.column]);
      sums[variables[k]] = arithmetic.take();
    }
  }
}
