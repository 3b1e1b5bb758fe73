package org.surebound.verify.internal.bounds;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * Decides in rationals the rows whose variables a box has all fixed. Intervals cannot, when such a
 * row is missed by less than rounding, and no further split would change it.
 */
public final class FixedRows {
  private final Problem problem;
  private final int[][] variablesOfRow;

  public FixedRows(Problem problem) {
    this.problem = problem;
    this.variablesOfRow =
        problem.rows().stream().map(row -> row.body().variables()).toArray(int[][]::new);
  }

  /** Empties the box if a fixed row fails, and evaluates the objective if that is fixed. */
  public void narrow(Box box) {
    @Nullable BigFraction[] values = new BigFraction[problem.columns().size()];
    for (int j = 0; j < values.length; j++) {
      if (box.lower(j) == box.upper(j)) values[j] = BigFraction.from(box.lower(j));
    }
    for (int i = 0; i < variablesOfRow.length; i++) {
      Problem.Row row = problem.rows().get(i);
      if (areFixed(variablesOfRow[i], values)
          && !row.range().contains(row.body().substitute(values).constantTerm())) {
        box.markEmpty(row);
      }
    }
    if (areFixed(problem.objective().variables(), values)) {
      Interval objective = Interval.of(problem.objective().substitute(values).constantTerm());
      box.intersect(box.objectiveColumn(), objective.lower(), objective.upper(), "the objective");
    }
  }

  private static boolean areFixed(int[] variables, @Nullable BigFraction[] values) {
    return Arrays.stream(variables).allMatch(j -> values[j] != null);
  }
}
