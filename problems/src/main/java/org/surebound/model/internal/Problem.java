package org.surebound.model.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;

/**
 * An immutable, exact optimisation problem. Polynomials refer to columns by their position.
 *
 * <p>Columns, rows, objective, calls and conditions state the whole problem. The other parts only
 * describe it.
 *
 * @param calls by rising result
 * @param definitions by column, what each auxiliary variable stands for, in terms of earlier
 *     columns. A row of the column's name says the same.
 * @param start by column, the values from which to look for a point
 * @param cones those of a conic file, and their auxiliary columns
 * @param conditions only a model as written has these. The view that is solved states them as rows.
 */
public record Problem(
    List<Column> columns,
    List<Row> rows,
    Sense sense,
    Polynomial objective,
    List<Call> calls,
    SortedMap<Integer, Polynomial> definitions,
    Map<Integer, Double> start,
    ConeColumns cones,
    List<LogicalCondition> conditions) {
  private static final Comparator<Call> BY_RESULT = Comparator.comparingInt(Call::result);

  /** A variable. A binary one is an integer with bounds inside [0, 1]. */
  public record Column(String name, Range bounds, boolean integer) {
    public boolean isNonnegative() {
      BigFraction lower = bounds.lower();
      return lower != null && lower.signum() >= 0;
    }

    public boolean isBinary() {
      if (!integer) return false;
      Range values = bounds.roundedInward();
      return values.lower() != null
          && values.upper() != null
          && values.lower().signum() >= 0
          && values.upper().compareTo(BigFraction.ONE) <= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Column that
          && name.equals(that.name)
          && bounds.equals(that.bounds)
          && integer == that.integer;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * name.hashCode() + bounds.hashCode()) + Boolean.hashCode(integer);
    }
  }

  /** The constraint that {@code body} lies in {@code range}. */
  public record Row(String name, Polynomial body, Range range) {
    /** The same constraint, with the constant term of its body moved into the range. */
    public Row withoutConstant() {
      BigFraction shift = body.constantTerm().negate();
      return shift.isZero()
          ? this
          : new Row(name, body.plus(Polynomial.constant(shift)), range.plus(shift));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row that
          && name.equals(that.name)
          && body.equals(that.body)
          && range.equals(that.range);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * name.hashCode() + body.hashCode()) + range.hashCode();
    }
  }

  /**
   * The constraint that a function is defined at one column, and that a later one is its value.
   * That result is continuous and free, and is the result of no other call.
   */
  public record Call(Univariate function, int argument, int result) {}

  public Problem {
    calls = List.copyOf(calls);
    requireInOrder(calls);
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    definitions = Collections.unmodifiableSortedMap(new TreeMap<>(definitions));
    start = Map.copyOf(start);
    conditions = List.copyOf(conditions);
  }

  /** One with no logical condition. */
  public Problem(
      List<Column> columns,
      List<Row> rows,
      Sense sense,
      Polynomial objective,
      List<Call> calls,
      SortedMap<Integer, Polynomial> definitions,
      Map<Integer, Double> start,
      ConeColumns cones) {
    this(columns, rows, sense, objective, calls, definitions, start, cones, List.of());
  }

  /** One with no call and no cone columns. */
  public Problem(
      List<Column> columns,
      List<Row> rows,
      Sense sense,
      Polynomial objective,
      SortedMap<Integer, Polynomial> definitions,
      Map<Integer, Double> start) {
    this(columns, rows, sense, objective, List.of(), definitions, start, ConeColumns.NONE);
  }

  /** One with no call, no auxiliary variable and no start. */
  public Problem(List<Column> columns, List<Row> rows, Sense sense, Polynomial objective) {
    this(columns, rows, sense, objective, Collections.emptySortedMap(), Map.of());
  }

  /** Proofs derive the results in one pass, each from columns that are settled by then. */
  private static void requireInOrder(List<Call> calls) {
    int last = -1;
    for (Call call : calls) {
      if (call.result <= last || call.result <= call.argument) {
        throw new IllegalArgumentException("the calls are out of order");
      }
      last = call.result;
    }
  }

  /** For a proof that reads only columns, rows and calls. */
  public void requireNoConditions() {
    if (!conditions.isEmpty()) throw new IllegalArgumentException("conditions must be rows by now");
  }

  /** The same problem, with the objective negated if it was to be maximised. */
  public Problem asMinimization() {
    return sense == Sense.MINIMIZE
        ? this
        : new Problem(
            columns,
            rows,
            Sense.MINIMIZE,
            objective.negate(),
            calls,
            definitions,
            start,
            cones,
            conditions);
  }

  /** The same variables under other rows and another objective. */
  public Problem with(List<Row> otherRows, Polynomial otherObjective) {
    return new Problem(
        columns, otherRows, sense, otherObjective, calls, definitions, start, cones, conditions);
  }

  /** The same rows, objective and calls, over variables with other bounds or integrality. */
  public Problem withColumns(List<Column> others) {
    return new Problem(
        others, rows, sense, objective, calls, definitions, start, cones, conditions);
  }

  public Problem withCalls(List<Call> others) {
    return new Problem(
        columns, rows, sense, objective, others, definitions, start, cones, conditions);
  }

  public Problem withDefinitions(SortedMap<Integer, Polynomial> others) {
    return new Problem(columns, rows, sense, objective, calls, others, start, cones, conditions);
  }

  public Problem withStart(Map<Integer, Double> values) {
    return new Problem(
        columns, rows, sense, objective, calls, definitions, values, cones, conditions);
  }

  public Problem withCones(ConeColumns added) {
    return new Problem(
        columns, rows, sense, objective, calls, definitions, start, added, conditions);
  }

  public Problem withConditions(List<LogicalCondition> others) {
    return new Problem(columns, rows, sense, objective, calls, definitions, start, cones, others);
  }

  /** Whether no row has a product. */
  public boolean hasLinearRows() {
    return rows.stream().allMatch(row -> row.body().degree() <= 1);
  }

  /** The conditions on rows, by the name of the row. */
  public Map<String, LogicalCondition.OnRow> conditionsByRow() {
    Map<String, LogicalCondition.OnRow> byRow = new HashMap<>();
    for (LogicalCondition condition : conditions) {
      if (condition instanceof LogicalCondition.OnRow onRow) byRow.put(onRow.row(), onRow);
    }
    return byRow;
  }

  /** The column of the model's variable with this index. The nodes' columns are consecutive. */
  public int columnOf(int variable) {
    return definitions.isEmpty() || variable < definitions.firstKey()
        ? variable
        : variable + definitions.size();
  }

  /** Whether the column has been added, so that the user's variables settle its value. */
  public boolean isAuxiliary(int column) {
    return definitions.containsKey(column) || cones.contains(column) || callOf(column) != null;
  }

  /**
   * The cone that was declared with this row, unless an edit has changed the row or let one of the
   * cone's heads be negative.
   */
  public @Nullable DeclaredCone coneOf(int index) {
    Row row = rows.get(index);
    DeclaredCone cone = cones.declared().get(row.name());
    if (cone == null || !row.equals(cone.asRow(row.name()))) return null;
    return columns.get(cone.y()).isNonnegative() && columns.get(cone.z()).isNonnegative()
        ? cone
        : null;
  }

  /** The call whose result is this column, if there is one. */
  public @Nullable Call callOf(int column) {
    int at = Collections.binarySearch(calls, new Call(Univariate.ABS, 0, column), BY_RESULT);
    return at < 0 ? null : calls.get(at);
  }

  /** A copy of the point in which each variable that stands for a sum has that value. */
  public BigFraction[] completed(BigFraction[] point) {
    BigFraction[] whole = point.clone();
    definitions.forEach((j, sum) -> whole[j] = sum.valueAt(whole));
    return whole;
  }
}
