package org.surebound.model.internal.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;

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
  private static final BigFraction TWO = BigFraction.of(2);
  private static final BigFraction HALF = BigFraction.of(1, 2);

  /** One coefficient of a sparse matrix. */
  public record Entry(int row, int column, Coefficient value) {}

  /** One coefficient of a sparse vector. */
  public record Term(int index, Coefficient value) {}

  public ConicProblem {
    matrix = List.copyOf(matrix);
    offsets = List.copyOf(offsets);
    costs = List.copyOf(costs);
  }

  /** The form c'x + constant. */
  public LinearForm objective() {
    LinearForm.Builder sum = new LinearForm.Builder().add(LinearForm.of(constant));
    for (Term cost : costs) sum.add(cost.index, cost.value);
    return sum.build();
  }

  /** The member of a family that has every coefficient in the middle of its interval. */
  public ConicProblem midpoint() {
    return new ConicProblem(
        variables,
        rows,
        matrix.stream()
            .map(a -> new Entry(a.row, a.column, a.value.middle()))
            .filter(a -> !a.value.isZero())
            .toList(),
        middles(offsets),
        middles(costs),
        constant.middle(),
        sense);
  }

  private static List<Term> middles(List<Term> terms) {
    return terms.stream()
        .map(t -> new Term(t.index, t.value.middle()))
        .filter(t -> !t.value.isZero())
        .toList();
  }

  /** The same problem, with the objective negated if it was to be maximised. */
  public ConicProblem asMinimization() {
    if (sense == Sense.MINIMIZE) return this;
    List<Term> negated = costs.stream().map(c -> new Term(c.index, c.value.negate())).toList();
    return new ConicProblem(
        variables, rows, matrix, offsets, negated, constant.negate(), Sense.MINIMIZE);
  }

  /**
   * The dual of a minimisation, negated so that it is a minimisation too:
   *
   * <pre>  minimise (b, y) - constant  over y in the dual of rows,  with s in the dual of variables
   *   where  (s, x) = c'x - (y, A x)  for all x  </pre>
   *
   * <p>Here ( , ) counts a coordinate off the diagonal twice, so that y and s hold plain matrix
   * entries. For feasible x and y the two objectives add up to (s, x) + (y, A x + b), which is not
   * negative. The dual of the dual is this problem.
   */
  public ConicProblem dual() {
    List<Entry> transposed = new ArrayList<>(matrix.size());
    for (Entry a : matrix) {
      int doublings = doublings(rows, a.row) - doublings(variables, a.column);
      Coefficient value = scaled(a.value, doublings).negate();
      transposed.add(new Entry(/* row= */ a.column, /* column= */ a.row, value));
    }
    return new ConicProblem(
        rows.dual(),
        variables.dual(),
        transposed,
        costs.stream()
            .map(c -> new Term(c.index, scaled(c.value, -doublings(variables, c.index))))
            .toList(),
        offsets.stream()
            .map(b -> new Term(b.index, scaled(b.value, doublings(rows, b.index))))
            .toList(),
        constant.negate(),
        Sense.MINIMIZE);
  }

  private static int doublings(Layout layout, int coordinate) {
    return layout.isOffDiagonal(coordinate) ? 1 : 0;
  }

  private static Coefficient scaled(Coefficient value, int doublings) {
    return doublings == 0 ? value : value.times(doublings > 0 ? TWO : HALF);
  }

  /** Whether all its cones are polyhedral. */
  public boolean isLinear() {
    return Stream.concat(variables.blocks().stream(), rows.blocks().stream())
        .map(Block::cone)
        .allMatch(cone -> cone == Cone.FREE || cone == Cone.ZERO || cone == Cone.NONNEGATIVE);
  }

  /** Whether it is one problem and not a family. */
  public boolean isExact() {
    return constant.isExact()
        && matrix.stream().allMatch(a -> a.value.isExact())
        && offsets.stream().allMatch(b -> b.value.isExact())
        && costs.stream().allMatch(c -> c.value.isExact());
  }
}
