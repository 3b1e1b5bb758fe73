package org.surebound.bnb.internal.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.tolerance.Tolerance;

/** The model whose optimum is the least feasibility tolerance at which a set of rows can hold. */
final class LeastTolerance {
  private static final Tolerance UNIT = new Tolerance(BigDecimal.ONE);

  private LeastTolerance() {}

  /**
   * Each side b gives way by {@code e max(1, |b|)}, for a last variable e. A row with a logical
   * condition stays as it is, and so does a cone.
   *
   * @param infeasible has an objective of 0
   */
  static Problem of(Problem infeasible) {
    List<Problem.Column> columns = new ArrayList<>();
    for (Problem.Column column : infeasible.columns()) {
      columns.add(new Problem.Column("x" + columns.size(), column.bounds(), column.integer()));
    }
    Polynomial e = Polynomial.variable(columns.size());
    columns.add(new Problem.Column("e", Range.NOT_NEGATIVE, false));

    Set<String> exact = new HashSet<>(infeasible.conditionsByRow().keySet());
    exact.addAll(infeasible.cones().declared().keySet());
    List<Problem.Row> rows = new ArrayList<>();
    for (Problem.Row row : infeasible.rows()) {
      BigFraction lower = row.range().lower();
      BigFraction upper = row.range().upper();
      if (exact.contains(row.name()) || row.range().equals(Range.ALL)) {
        rows.add(row);
        continue;
      }
      if (lower != null) {
        Polynomial body = row.body().plus(e.times(UNIT.marginOf(lower)));
        rows.add(new Problem.Row(row.name() + " from below", body, Range.atLeast(lower)));
      }
      if (upper != null) {
        Polynomial body = row.body().plus(e.times(UNIT.marginOf(upper).negate()));
        rows.add(new Problem.Row(row.name() + " from above", body, Range.atMost(upper)));
      }
    }
    return infeasible.withColumns(columns).with(rows, infeasible.objective().plus(e));
  }
}
