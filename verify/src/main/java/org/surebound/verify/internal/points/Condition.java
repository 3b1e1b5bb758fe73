package org.surebound.verify.internal.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * One side of a row or of a variable's bounds, as {@code g >= 0}, or an equation {@code g = 0}. A
 * search may read these, but no proof accepts one from outside.
 *
 * @param index that of the row or the variable
 * @param side 1 for the lower one and -1 for the upper one
 */
public record Condition(
    Kind kind, boolean isOfRow, int index, int side, Polynomial exact, IntervalTape enclosed) {
  /** The work of substituting into one term. */
  private static final int WORK_PER_TERM = 300;

  /** What a condition states, in the order in which they are made to hold. */
  public enum Kind {
    BOUND,
    EQUATION,
    INEQUALITY
  }

  public Condition(Kind kind, int index, int side, Polynomial exact) {
    this(kind, kind != Kind.BOUND, index, side, exact);
  }

  private Condition(Kind kind, boolean isOfRow, int index, int side, Polynomial exact) {
    this(kind, isOfRow, index, side, exact, new IntervalTape(exact));
  }

  /** All that feasibility demands but integrality, sorted by kind. */
  static List<Condition> allOf(Problem problem) {
    List<Condition> conditions = new ArrayList<>();
    for (int j = 0; j < problem.columns().size(); j++) {
      add(conditions, Kind.BOUND, j, Polynomial.variable(j), problem.columns().get(j).bounds());
    }
    for (int i = 0; i < problem.rows().size(); i++) conditions.addAll(ofRow(problem, i));
    conditions.sort(Comparator.comparing(Condition::kind));
    return List.copyOf(conditions);
  }

  /** The sides that a row has. An equation has only its lower one. */
  static List<Condition> ofRow(Problem problem, int index) {
    List<Condition> sides = new ArrayList<>();
    Problem.Row row = problem.rows().get(index);
    add(sides, Kind.INEQUALITY, index, row.body(), row.range());
    return sides;
  }

  private static void add(
      List<Condition> conditions, Kind kind, int index, Polynomial body, Range range) {
    if (range.lower() != null) {
      Polynomial excess = body.plus(Polynomial.constant(range.lower().negate()));
      Kind stated = range.isPoint() ? Kind.EQUATION : kind;
      conditions.add(new Condition(stated, kind != Kind.BOUND, index, 1, excess));
    }
    if (range.upper() != null && !range.isPoint()) {
      conditions.add(
          new Condition(kind, index, -1, body.negate().plus(Polynomial.constant(range.upper()))));
    }
  }

  /** The condition on the other variables, when those with a non-null entry take that value. */
  public Condition substitute(@Nullable BigFraction[] values, Budget budget) {
    for (int k = 0; k < enclosed.size(); k++) {
      int variable = enclosed.variable(k);
      if (values[variable] != null) {
        budget.spend(enclosed.terms() * (WORK_PER_TERM + Budget.workFor(values[variable])));
        return new Condition(kind, isOfRow, index, side, exact.substitute(values));
      }
    }
    return this;
  }

  public boolean isEquation() {
    return kind == Kind.EQUATION;
  }

  /** Whether a value of g satisfies the condition. */
  public boolean admits(BigFraction value) {
    return isEquation() ? value.isZero() : value.signum() >= 0;
  }

  /** Whether all these values of g satisfy the condition. */
  boolean admitsAll(Interval values) {
    return values.lower() >= 0 && (!isEquation() || values.upper() <= 0);
  }

  /** Whether none of these values of g satisfies the condition. */
  boolean admitsNone(Interval values) {
    return values.upper() < 0 || (isEquation() && values.lower() > 0);
  }
}
