package org.surebound.bnb.internal.audit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.Violation;
import org.surebound.Violation.Kind;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.LogicalCondition;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.ConePoints;
import org.surebound.model.internal.graph.ExpressionGraph;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * Checks a point against every condition of a model, in exact arithmetic where its values are
 * rational and otherwise in intervals. A condition is then met, missed or undecided.
 */
public final class Violations {
  private static final MathContext UPWARD = new MathContext(6, RoundingMode.CEILING);

  private final ColumnValues values;
  private final BigFraction[] point;
  private final List<Violation> found = new ArrayList<>();
  private final Set<String> undecided = new LinkedHashSet<>();
  private final Map<String, LogicalCondition.OnRow> conditions;
  private Range objective = Range.ALL;
  private double greatestMissOfRow;

  private Violations(ColumnValues values, Map<String, LogicalCondition.OnRow> conditions) {
    this.conditions = conditions;
    this.values = values;
    this.point = values.written();
  }

  /** Checks a point of the model's problem. The graph is asked for only to name a call's rows. */
  public static Violations of(
      Problem problem, Supplier<ExpressionGraph> graph, ColumnValues values) {
    Violations check = new Violations(values, problem.conditionsByRow());
    BigFraction[] point = check.point;
    if (values.defines(problem.objective())) {
      check.objective = values.quickRangeOf(problem.objective());
    }
    if (!values.undefined.isEmpty() || !values.doubtful.isEmpty()) {
      check.calls(graph.get(), problem);
    }
    ConeColumns cones = problem.cones();
    BitSet skippedRows = new BitSet();
    for (ConeColumns.Factor factor : cones.factors()) {
      skippedRows.set(factor.firstRow(), factor.firstRow() + factor.entries());
      check.matrix(factor, problem.rows());
    }
    for (DerivedColumns.Step step : values.derived().steps()) {
      if (step instanceof DerivedColumns.Sum sum) skippedRows.set(sum.row());
    }
    for (int i = 0; i < problem.rows().size(); i++) {
      if (!skippedRows.get(i)) check.row(problem.rows().get(i));
    }
    for (ConeColumns.Slack slack : cones.slacks()) {
      Range sign = problem.columns().get(slack.column()).bounds();
      check.within(Kind.ROW, problem.rows().get(slack.row()).name(), sign, point[slack.column()]);
    }
    for (int j = 0; j < point.length; j++) {
      if (!cones.contains(j)) check.column(problem.columns().get(j), point[j]);
    }
    problem.conditions().forEach(condition -> check.condition(condition, problem.columns()));
    return check;
  }

  /** The same, but nothing unless every function is shown to be defined at the point. */
  public static Optional<Violations> whereDefined(Problem problem, ColumnValues values) {
    if (!values.undefined.isEmpty() || !values.doubtful.isEmpty()) return Optional.empty();
    return Optional.of(of(problem, Optional.<ExpressionGraph>empty()::orElseThrow, values));
  }

  /** No condition is missed by more, be it decided or not. */
  public double greatestMiss() {
    double most = greatestMissOfRow;
    for (Violation violation : found) {
      most = Math.max(most, Interval.of(Fractions.of(violation.amount())).upper());
    }
    return most;
  }

  /** All that the point is proved to miss: undefined calls, and then the greatest amount first. */
  public List<Violation> missed() {
    return found.stream()
        .sorted(
            Comparator.comparing((Violation violation) -> violation.kind() == Kind.DOMAIN)
                .thenComparing(Violation::amount)
                .reversed())
        .toList();
  }

  /** The rows and calls that are proved neither met nor missed. */
  public List<String> undecided() {
    return List.copyOf(undecided);
  }

  /** Holds the objective's value, and is everything if that is not shown to be defined. */
  public Range objective() {
    return objective;
  }

  /** A short decimal that is no less than an amount, and zero only if that is. */
  public static BigDecimal roundedUp(BigFraction amount) {
    return new BigDecimal(amount.getNumerator())
        .divide(new BigDecimal(amount.getDenominator()), UPWARD);
  }

  private void row(Problem.Row row) {
    if (!values.defines(row.body())) return;
    Range value = values.quickRangeOf(row.body());
    if (!decide(row, value)) {
      value = values.rangeOf(row.body());
      if (!decide(row, value)) undecided.add("row " + row.name());
    }
    Range sides = sidesOf(row);
    if (sides.lower() != null) boundMiss(sides.lower(), value.lower());
    if (sides.upper() != null) boundMiss(value.upper(), sides.upper());
  }

  /** The miss is at most the difference of two ends, where null is an infinite one. */
  private void boundMiss(@Nullable BigFraction from, @Nullable BigFraction less) {
    double miss =
        from == null || less == null ? POSITIVE_INFINITY : Interval.of(from.subtract(less)).upper();
    greatestMissOfRow = Math.max(greatestMissOfRow, miss);
  }

  private Range sidesOf(Problem.Row row) {
    LogicalCondition.OnRow condition = conditions.get(row.name());
    return condition == null
        ? row.range()
        : ConditionMisses.sidesInForce(condition, row.range(), point);
  }

  /** Notes a miss, and tells whether these bounds on the row's value settle the matter. */
  private boolean decide(Problem.Row row, Range value) {
    BigFraction least = value.lower();
    BigFraction most = value.upper();
    Range sides = sidesOf(row);
    BigFraction lower = sides.lower();
    BigFraction upper = sides.upper();
    int before = found.size();
    // The far end bounds the miss. Where that has overflowed, the near one has to do.
    if (lower != null && most != null && most.compareTo(lower) < 0) {
      noteRow(row.name(), -1, lower.subtract(least == null ? most : least));
    }
    if (upper != null && least != null && least.compareTo(upper) > 0) {
      noteRow(row.name(), 1, (most == null ? least : most).subtract(upper));
    }
    boolean meetsLower = lower == null || (least != null && least.compareTo(lower) >= 0);
    boolean meetsUpper = upper == null || (most != null && most.compareTo(upper) <= 0);
    return found.size() > before || (meetsLower && meetsUpper);
  }

  private void noteRow(String name, int sign, BigFraction miss) {
    if (conditions.get(name) instanceof LogicalCondition.Complementarity pair) {
      note(Kind.COMPLEMENTARITY, name, ConditionMisses.of(pair, sign, miss, point));
    } else {
      note(Kind.ROW, name, miss);
    }
  }

  private void condition(LogicalCondition condition, List<Problem.Column> columns) {
    if (condition instanceof LogicalCondition.Sos set) {
      note(Kind.SOS, set.name(), ConditionMisses.of(set, point));
    } else if (condition instanceof LogicalCondition.Semicontinuous semi) {
      Problem.Column column = columns.get(semi.variable());
      // Outside its bounds it has been noted already.
      if (!column.bounds().contains(point[semi.variable()])) return;
      note(Kind.SEMICONTINUITY, column.name(), ConditionMisses.of(semi, point));
    }
  }

  private void calls(ExpressionGraph graph, Problem problem) {
    IntPredicate failed = j -> values.undefined.containsKey(j) || values.doubtful.get(j);
    Map<String, BigFraction> worst = new LinkedHashMap<>();
    for (CallSites.Site site : CallSites.of(graph, problem, failed)) {
      BigFraction distance = values.undefined.get(site.result());
      if (distance == null) {
        undecided.add(site.name());
      } else {
        worst.merge(site.name(), distance, BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
      if (site.inObjective()) objective = Range.ALL;
    }
    worst.forEach(
        (name, distance) -> found.add(new Violation(Kind.DOMAIN, name, roundedUp(distance))));
  }

  /** L is only approximate, so X decides. The worst row of X = L L' then stands for all. */
  private void matrix(ConeColumns.Factor factor, List<Problem.Row> rows) {
    if (ConePoints.isSemidefinite(factor, point)) return;
    Violations entries = new Violations(values, Map.of());
    rows.subList(factor.firstRow(), factor.firstRow() + factor.entries()).forEach(entries::row);
    found.add(Collections.max(entries.found, Comparator.comparing(Violation::amount)));
  }

  private void column(Problem.Column column, BigFraction value) {
    within(Kind.BOUND, column.name(), column.bounds(), value);
    if (column.integer()) {
      BigFraction nearest = Fractions.floor(value.add(BigFraction.of(1, 2)));
      note(Kind.INTEGRALITY, column.name(), value.subtract(nearest).abs());
    }
  }

  private void within(Kind kind, String name, Range range, BigFraction value) {
    if (range.lower() != null) note(kind, name, range.lower().subtract(value));
    if (range.upper() != null) note(kind, name, value.subtract(range.upper()));
  }

  private void note(Kind kind, String name, BigFraction excess) {
    if (excess.signum() > 0) found.add(new Violation(kind, name, roundedUp(excess)));
  }
}
