package org.surebound.verify.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * The maps from x to A x + b, for a sparse interval matrix A and an interval vector b.
 *
 * @param start the entries of row i take the slots from {@code start[i]} up to {@code start[i + 1]}
 * @param column the column of each slot, at most once in a row
 * @param values A, by slot
 * @param offsets b
 */
public record AffineMap(
    int columns, int[] start, int[] column, IntervalVector values, IntervalVector offsets) {

  public static AffineMap of(
      int rows, int columns, List<ConicProblem.Entry> matrix, List<ConicProblem.Term> offsets) {
    int[] start = new int[rows + 1];
    for (ConicProblem.Entry entry : matrix) start[entry.row() + 1]++;
    for (int i = 0; i < rows; i++) start[i + 1] += start[i];
    int[] next = start.clone();
    int[] column = new int[matrix.size()];
    IntervalVector values = IntervalVector.zeros(matrix.size());
    for (ConicProblem.Entry entry : matrix) {
      int slot = next[entry.row()]++;
      column[slot] = entry.column();
      values.set(slot, Interval.of(entry.value()));
    }
    IntervalVector b = IntervalVector.zeros(rows);
    for (ConicProblem.Term term : offsets) b.set(term.index(), Interval.of(term.value()));
    return new AffineMap(columns, start, column, values, b);
  }

  /** The map with these rows. */
  public static AffineMap of(int columns, List<LinearForm> rows) {
    List<ConicProblem.Entry> matrix = new ArrayList<>();
    List<ConicProblem.Term> offsets = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (ConicProblem.Term term : rows.get(i).terms()) {
        matrix.add(new ConicProblem.Entry(i, term.index(), term.value()));
      }
      offsets.add(new ConicProblem.Term(i, rows.get(i).constant()));
    }
    return of(rows.size(), columns, matrix, offsets);
  }

  /** The map with one row. */
  public static AffineMap ofRow(int columns, List<ConicProblem.Term> terms, Coefficient constant) {
    return of(columns, List.of(new LinearForm(terms, constant)));
  }

  public int rows() {
    return offsets.length();
  }

  /** Encloses A x + b. */
  public IntervalVector apply(IntervalVector x) {
    double[] lower = offsets.lower().clone();
    double[] upper = offsets.upper().clone();
    AccurateSum sum = new AccurateSum();
    for (int i = 0; i < lower.length; i++) {
      if (start[i] == start[i + 1]) continue;
      sum.clear();
      sum.addProduct(1, 1, lower[i], upper[i]);
      for (int slot = start[i]; slot < start[i + 1]; slot++) addTerm(sum, slot, x);
      lower[i] = sum.lower();
      upper[i] = sum.upper();
    }
    return new IntervalVector(lower, upper);
  }

  private void addTerm(AccurateSum sum, int slot, IntervalVector x) {
    int j = column[slot];
    sum.addProduct(values.lower()[slot], values.upper()[slot], x.lower()[j], x.upper()[j]);
  }

  /** The map with only these rows, in their order. */
  public AffineMap select(int[] chosen) {
    int[] newStart = new int[chosen.length + 1];
    for (int k = 0; k < chosen.length; k++) {
      newStart[k + 1] = newStart[k] + start[chosen[k] + 1] - start[chosen[k]];
    }
    int[] newColumn = new int[newStart[chosen.length]];
    IntervalVector newValues = IntervalVector.zeros(newColumn.length);
    IntervalVector newOffsets = IntervalVector.zeros(chosen.length);
    for (int k = 0; k < chosen.length; k++) {
      int from = start[chosen[k]];
      int count = newStart[k + 1] - newStart[k];
      System.arraycopy(column, from, newColumn, newStart[k], count);
      System.arraycopy(values.lower(), from, newValues.lower(), newStart[k], count);
      System.arraycopy(values.upper(), from, newValues.upper(), newStart[k], count);
      newOffsets.set(k, offsets.get(chosen[k]));
    }
    return new AffineMap(columns, newStart, newColumn, newValues, newOffsets);
  }
}
