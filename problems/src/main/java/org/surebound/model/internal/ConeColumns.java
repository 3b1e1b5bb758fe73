package org.surebound.model.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The cones of a conic file, as conditions on columns. Those in {@code [from, to)} were added for
 * them, and are no variables of the user's.
 *
 * @param declared the second-order cones, by the name of the row that states each
 * @param loneHeads the user's variables in cones that have only heads, and so are stated as bounds
 */
public record ConeColumns(
    int from,
    int to,
    List<Slack> slacks,
    List<Factor> factors,
    Map<String, DeclaredCone> declared,
    List<Integer> loneHeads) {
  public static final ConeColumns NONE = of(Map.of());

  /** A coordinate of a cone. The equation {@code body - column = side} gives its value. */
  public record Slack(int column, int row) {}

  /**
   * The equations {@code X = L L'}, which say that X is semidefinite. The entries of X, those of L
   * and the equations each follow the rows of a lower triangle.
   */
  public record Factor(int order, int firstOfX, int firstOfL, int firstRow) {
    public int entries() {
      return order * (order + 1) / 2;
    }
  }

  public ConeColumns {
    slacks = List.copyOf(slacks);
    factors = List.copyOf(factors);
    declared = Map.copyOf(declared);
    loneHeads = List.copyOf(loneHeads);
  }

  /** These cones, on ordinary columns. */
  public static ConeColumns of(Map<String, DeclaredCone> declared) {
    return new ConeColumns(0, 0, List.of(), List.of(), declared, List.of());
  }

  /** The same cones, with the added columns as variables like any other. */
  public ConeColumns withOrdinaryColumns() {
    return new ConeColumns(0, 0, List.of(), List.of(), declared, loneHeads);
  }

  /**
   * The same cones, once the row with this position and name is gone. If it helped to state one,
   * the added columns become ordinary.
   */
  public ConeColumns withoutRow(int row, String name) {
    boolean statesCone =
        declared.containsKey(name)
            || slacks.stream().anyMatch(slack -> slack.row == row)
            || factors.stream().anyMatch(f -> row >= f.firstRow && row < f.firstRow + f.entries());
    if (statesCone) return withOrdinaryColumns();
    IntUnaryOperator moved = i -> i > row ? i - 1 : i;
    return new ConeColumns(
        from,
        to,
        slacks.stream().map(slack -> new Slack(slack.column, moved.applyAsInt(slack.row))).toList(),
        factors.stream()
            .map(f -> new Factor(f.order, f.firstOfX, f.firstOfL, moved.applyAsInt(f.firstRow)))
            .toList(),
        declared,
        loneHeads);
  }

  public boolean contains(int column) {
    return column >= from && column < to;
  }

  public boolean isEmpty() {
    return from == to;
  }
}
