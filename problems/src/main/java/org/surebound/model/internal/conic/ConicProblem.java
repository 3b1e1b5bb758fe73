package org.surebound.model.internal.conic;

import java.util.List;
import org.surebound.model.Sense;

/**
 * An immutable conic problem, or a family of them in which each interval coefficient takes any of
 * its values, whatever the others take:
 *
 * <pre>  minimise or maximise  c'x + constant  over x in variables, with A x + b in rows  </pre>
 *
 * <p>All products here are plain sums over coordinates. So the cost of a matrix variable's entry
 * (i, j) off the diagonal is twice the entry of C in tr(C X). No position is listed twice, no
 * listed coefficient is zero, and the order is free. Its size in memory is that of its lists.
 *
 * @param matrix A
 * @param offsets b
 * @param costs c
 */
public record ConicProblem(
    Layout variables,
    Layout rows,
    List<Entry> matrix,
    List<Term> offsets,
    List<Term> costs,
    Coefficient constant,
    Sense sense) {
  /** One coefficient of a sparse matrix. */
  public record Entry(int row, int column, Coefficient value) {}

  /** One coefficient of a sparse vector. */
  public record Term(int index, Coefficient value) {}

  public ConicProblem {
    matrix = List.copyOf(matrix);
    offsets = List.copyOf(offsets);
    costs = List.copyOf(costs);
  }

  /** The same problem, with the objective negated if it was to be maximised. */
  public ConicProblem asMinimization() {
    if (sense == Sense.MINIMIZE) return this;
    List<Term> negated = costs.stream().map(c -> new Term(c.index, c.value.negate())).toList();
    return new ConicProblem(
        variables, rows, matrix, offsets, negated, constant.negate(), Sense.MINIMIZE);
  }

  /** Whether it is one problem and not a family. */
  public boolean isExact() {
    return constant.isExact()
        && matrix.stream().allMatch(a -> a.value.isExact())
        && offsets.stream().allMatch(b -> b.value.isExact())
        && costs.stream().allMatch(c -> c.value.isExact());
  }
}
