package org.surebound.model.internal.tolerance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.DeclaredCone;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.Layout;

/**
 * Loosens the rows of a model as it is written. The rows that state the cones of a conic file are
 * our own, and stay exact: there the slack column of each head gains E. A cone on the file's own
 * variables is first moved to such columns, which come after all others.
 */
final class LoosenedRows {
  private final Problem given;
  private final BigFraction gain;
  private final List<Problem.Column> columns;
  private final List<Problem.Row> rows;
  private final List<ConeColumns.Slack> slacks;
  private final List<ConeColumns.Factor> factors = new ArrayList<>();
  private final Map<String, DeclaredCone> declared = new HashMap<>();
  private final BitSet own = new BitSet();

  LoosenedRows(Problem given, Tolerance tolerance) {
    this.given = given;
    gain = tolerance.exact();
    columns = new ArrayList<>(given.columns());
    rows = new ArrayList<>(given.rows());
    slacks = new ArrayList<>(given.cones().slacks());

    given.cones().loneHeads().forEach(this::lowerHead);
    given.cones().factors().forEach(this::keepMatrix);
    for (int i = 0; i < given.rows().size(); i++) {
      DeclaredCone cone = given.coneOf(i);
      if (cone != null) keepCone(i, cone);
    }
    slacks.forEach(this::addGain);
    for (int i = own.nextClearBit(0); i < rows.size(); i = own.nextClearBit(i + 1)) {
      Problem.Row row = rows.get(i).withoutConstant();
      rows.set(i, new Problem.Row(row.name(), row.body(), tolerance.loosen(row.range())));
    }
  }

  Problem problem() {
    return given.withColumns(columns).with(rows, given.objective()).withCones(cones());
  }

  /** The added columns count as ours only while they are consecutive. */
  private ConeColumns cones() {
    ConeColumns before = given.cones();
    int end = given.columns().size();
    if (columns.size() == end) return before;
    if (!before.isEmpty() && before.to() != end) return ConeColumns.of(declared);
    int from = before.isEmpty() ? end : before.from();
    return new ConeColumns(from, columns.size(), slacks, factors, declared, List.of());
  }

  private void keepCone(int row, DeclaredCone cone) {
    int y = onSlack(cone.y(), true);
    int z = cone.isRotated() ? onSlack(cone.z(), true) : y;
    DeclaredCone moved = new DeclaredCone(y, z, cone.weight(), cone.from(), cone.to());
    String name = rows.get(row).name();
    declared.put(name, moved);
    rows.set(row, moved.asRow(name));
    own.set(row);
  }

  private void keepMatrix(ConeColumns.Factor matrix) {
    int first = matrix.firstOfX();
    int moved = onSlack(first, true);
    for (int k = 1; k < matrix.entries(); k++) {
      onSlack(first + k, Layout.rowOf(k) == Layout.columnOf(k));
    }
    for (int k = 0; k < matrix.entries(); k++) {
      Problem.Row row = rows.get(matrix.firstRow() + k);
      Polynomial entry =
          Polynomial.variable(first + k).plus(Polynomial.variable(moved + k).negate());
      rows.set(
          matrix.firstRow() + k, new Problem.Row(row.name(), row.body().plus(entry), row.range()));
      own.set(matrix.firstRow() + k);
    }
    factors.add(
        new ConeColumns.Factor(matrix.order(), moved, matrix.firstOfL(), matrix.firstRow()));
  }

  /** The column itself if it is a slack, and otherwise a new slack that equals it. */
  private int onSlack(int j, boolean head) {
    if (given.cones().contains(j)) return j;
    if (head) lowerHead(j);
    int slack = columns.size();
    String name = "cone(" + columns.get(j).name() + ")";
    columns.add(new Problem.Column(name, head ? Range.NOT_NEGATIVE : Range.ALL, false));
    slacks.add(new ConeColumns.Slack(slack, rows.size()));
    Polynomial body = Polynomial.variable(j).plus(Polynomial.variable(slack).negate());
    rows.add(new Problem.Row(name, body, Range.ZERO));
    return slack;
  }

  /** A head's lower bound of 0 is its cone's, and so gives way by E. */
  private void lowerHead(int j) {
    Problem.Column variable = columns.get(j);
    if (!BigFraction.ZERO.equals(variable.bounds().lower())) return;
    Range bounds = new Range(gain.negate(), variable.bounds().upper());
    columns.set(j, new Problem.Column(variable.name(), bounds, variable.integer()));
  }

  /** The row is {@code body - slack = side}, and only the heads' slacks have a sign. */
  private void addGain(ConeColumns.Slack slack) {
    own.set(slack.row());
    if (!columns.get(slack.column()).isNonnegative()) return;
    Problem.Row row = rows.get(slack.row());
    rows.set(slack.row(), new Problem.Row(row.name(), row.body(), row.range().plus(gain.negate())));
  }
}
