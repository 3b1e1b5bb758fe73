package org.surebound.bnb.internal.verdict;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.Enclosure;
import org.surebound.bnb.internal.audit.ColumnValues;
import org.surebound.bnb.internal.audit.Violations;
import org.surebound.bnb.internal.io.Decimals;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.Condition;

/**
 * What can be said of a point that only looks feasible. Its objective and its miss are proved, both
 * for its doubles and for the decimals that are printed. The cause is a guess.
 */
final class UnprovedPoint {
  /** This comes after the time limit, so it has to be quick. */
  private static final long MOST_TERMS = 100_000;

  private static final long WORK_FOR_CAUSE = 50_000_000;
  private static final int OBJECTIVE_DIGITS = 10;

  private final Problem problem;
  private final LocalPoint point;
  private final BoundQuestion question;
  private final boolean small;
  private final List<Condition> dependent;

  UnprovedPoint(Problem minimization, LocalPoint point, BoundQuestion question) {
    this.problem = minimization;
    this.point = point;
    this.question = question;
    long terms = (long) problem.columns().size() + problem.objective().size();
    for (Problem.Row row : problem.rows()) terms += row.body().size();
    small = terms <= MOST_TERMS && Arrays.stream(point.values()).allMatch(Double::isFinite);
    Budget budget = new Budget(WORK_FOR_CAUSE, () -> false);
    dependent =
        small ? new FeasibilityProof(problem).dependentAt(point.values(), budget) : List.of();
  }

  double objective() {
    return point.objective();
  }

  boolean isIllPosed() {
    return !dependent.isEmpty();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (small) measures().ifPresent(sentences::add);
    List<String> names = names();
    if (names.isEmpty()) {
      sentences.add("With --feasibility-tolerance it would have room for a proof.");
      return sentences;
    }
    boolean equations = dependent.stream().allMatch(Condition::isEquation);
    sentences.add(
        "The problem is ill-posed there: "
            + (names.size() == 1
                ? names.get(0) + " is singular."
                : (equations ? "the equations " : "the tight conditions ")
                    + Advice.list(names)
                    + " are dependent, so the least change of their data may leave no feasible point nearby."));
    sentences.add(
        equations && names.size() > 1
            ? "Remove a redundant equation, or solve with --feasibility-tolerance."
            : "Give the rows some room, as --feasibility-tolerance does.");
    return sentences;
  }

  /** The rows that define auxiliary columns have no names that the user knows. */
  private List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    int usersRows = problem.rows().size() - problem.definitions().size();
    for (Condition condition : dependent) {
      int k = condition.index();
      if (condition.isOfRow() && k < usersRows) {
        names.add("'" + problem.rows().get(k).name() + "'");
      } else if (!condition.isOfRow() && !problem.isAuxiliary(k)) {
        names.add("the bound on " + problem.columns().get(k).name());
      }
    }
    return List.copyOf(names);
  }

  private Optional<String> measures() {
    double least = POSITIVE_INFINITY;
    double most = NEGATIVE_INFINITY;
    double miss = 0;
    List<DoubleFunction<BigDecimal>> readings = List.of(BigDecimal::new, BigDecimal::valueOf);
    for (DoubleFunction<BigDecimal> reading : readings) {
      BigFraction[] x = new BigFraction[point.values().length];
      Arrays.setAll(x, j -> Fractions.of(reading.apply(point.values()[j])));
      Violations check =
          Violations.whereDefined(problem, new ColumnValues(problem, x)).orElse(null);
      if (check == null) return Optional.empty();
      Interval objective = Interval.of(check.objective());
      least = Math.min(least, objective.lower());
      most = Math.max(most, objective.upper());
      miss = Math.max(miss, check.greatestMiss());
    }
    if (miss == POSITIVE_INFINITY) return Optional.empty();
    Enclosure value = question.enclose(least, most);
    return Optional.of(
        "Its objective lies in [%s, %s], and it misses no row or bound by more than %s."
            .formatted(
                Decimals.rounded(value.lower(), OBJECTIVE_DIGITS, RoundingMode.FLOOR),
                Decimals.rounded(value.upper(), OBJECTIVE_DIGITS, RoundingMode.CEILING),
                Decimals.rounded(miss, 2, RoundingMode.CEILING)));
  }
}
