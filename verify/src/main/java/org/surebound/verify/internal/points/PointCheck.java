package org.surebound.verify.internal.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/** The gate that every proved point passes: all conditions of the model, with no tolerance. */
final class PointCheck {
  private static final int WORK_PER_TERM = 50;

  private final Problem problem;
  private final List<Condition> conditions;
  private final Budget budget;

  /** The conditions are all of the problem's. A check that runs out of budget fails. */
  PointCheck(Problem problem, List<Condition> conditions, Budget budget) {
    this.problem = problem;
    this.conditions = conditions;
    this.budget = budget;
  }

  /**
   * Checks a point that is known to exist.
   *
   * @param enclosure holds all its columns
   * @param tight what is proved to be zero at the point, or null if it has no unknowns
   */
  Optional<ProvedPoint> check(
      DerivedValues point, Interval[] enclosure, @Nullable Consequences tight) {
    @Nullable BigFraction[] exact = point.exact;
    for (int j = 0; j < exact.length; j++) {
      BigFraction value = exact[j];
      boolean integral = value != null && Fractions.isInteger(value);
      if (problem.columns().get(j).integer() && !integral) return Optional.empty();
    }
    // Intervals settle most conditions, and most failures, before any exact arithmetic is spent.
    List<Condition> close = new ArrayList<>();
    for (Condition condition : conditions) {
      if (tight != null && tight.holds(condition)) continue;
      budget.spend((long) WORK_PER_TERM * condition.enclosed().terms());
      Interval values = condition.enclosed().over(enclosure);
      if (condition.admitsNone(values)) return Optional.empty();
      if (!condition.admitsAll(values) && !point.meets(condition)) close.add(condition);
    }
    for (Condition condition : close) {
      if (budget.isExhausted()) return Optional.empty();
      Condition rest = condition.substitute(exact, budget);
      boolean holds =
          rest.exact().degree() == 0
              ? rest.admits(rest.exact().constantTerm())
              : rest.admitsAll(rest.enclosed().over(enclosure))
                  || (tight != null && tight.vanishes(rest.exact()));
      if (!holds) return Optional.empty();
    }
    Interval objective = point.tapeOf(problem.objective()).over(enclosure);
    return Optional.of(new ProvedPoint(problem, point, enclosure, objective));
  }
}
