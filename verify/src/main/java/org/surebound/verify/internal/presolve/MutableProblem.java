package org.surebound.verify.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Sense;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/**
 * A minimisation as the reductions so far have left it. Only a {@link Reduction} changes it.
 *
 * <p>Columns and rows keep their indices: a column that is removed is fixed, and a row is emptied.
 * Rows and the objective are always read with each fixed variable replaced by its value, since a
 * box could only enclose a value such as 0.1, and what depends on it would not cancel.
 */
public final class MutableProblem {
  private final Problem start;
  private final PresolveLog log;
  private final List<Problem.Column> columns;

  /** The bounds of the columns, rounded inward for an integer. */
  private final Range[] box;

  /** Null for a variable that is not fixed. */
  private final @Nullable BigFraction[] values;

  private final List<MutablePolynomial> bodies = new ArrayList<>();
  private final List<Range> ranges = new ArrayList<>();
  private final MutablePolynomial objective;
  private final Incidence incidence;

  private boolean crossed;

  /** One with no reduction yet. */
  public MutableProblem(Problem minimization) {
    this(minimization, PresolveLog.empty(minimization, false));
  }

  /** The same for a search that {@linkplain Presolve#keepsTies keeps ties}. */
  public static MutableProblem keepingTies(Problem minimization) {
    return new MutableProblem(minimization, PresolveLog.empty(minimization, true));
  }

  MutableProblem(Problem start, PresolveLog log) {
    if (start.sense() != Sense.MINIMIZE) throw new IllegalArgumentException("not a minimisation");
    start.requireNoConditions();
    this.start = start;
    this.log = log;
    columns = new ArrayList<>(start.columns());
    box = new Range[columns.size()];
    values = new BigFraction[box.length];
    incidence = new Incidence(box.length);
    objective = new MutablePolynomial(start.objective());
    for (Problem.Row row : start.rows()) addRow(row.body(), row.range());
    for (int j = 0; j < box.length; j++) setColumn(j, columns.get(j));
  }

  /** Makes and logs the reduction if it is proved, and returns whether it is. */
  public boolean apply(Reduction reduction) {
    boolean keepsFeasibleSet = reduction.keepsEveryPoint() && !(reduction instanceof Substitution);
    if (log.keepsTies && !keepsFeasibleSet) return false;
    if (crossed || !reduction.applyTo(this)) return false;
    log.steps.add(reduction);
    return true;
  }

  /** What has been done so far. Later reductions do not change it. */
  public Presolve result() {
    List<Problem.Row> rows = new ArrayList<>(rows());
    for (int i = 0; i < rows(); i++) {
      String name = i < start.rows().size() ? start.rows().get(i).name() : "added" + i;
      rows.add(new Problem.Row(name, body(i), range(i)));
    }
    Problem reduced = start.withColumns(columns).with(rows, objective());
    return new Presolve(start.calls().isEmpty() ? reduced : withSumsRestated(reduced), log.copy());
  }

  /** The local solver derives a sum only if its definition reads as its row does. */
  private Problem withSumsRestated(Problem reduced) {
    SortedMap<Integer, Polynomial> sums = new TreeMap<>();
    for (Map.Entry<Integer, Polynomial> sum : reduced.definitions().entrySet()) {
      sums.put(sum.getKey(), sum.getValue().substitute(values));
    }
    return reduced.withDefinitions(sums);
  }

  /** The problem before any reduction. */
  public Problem original() {
    return log.original;
  }

  /** Whether two bounds or two sides have crossed. No further reduction is then made. */
  public boolean isCrossed() {
    return crossed;
  }

  public int columns() {
    return box.length;
  }

  public int rows() {
    return ranges.size();
  }

  /** A variable's lower (1) or upper (-1) bound, if it has one. */
  public @Nullable BigFraction end(int variable, int sign) {
    return sign > 0 ? box[variable].lower() : box[variable].upper();
  }

  public boolean isInteger(int variable) {
    return columns.get(variable).integer();
  }

  public boolean isFixed(int variable) {
    return values[variable] != null;
  }

  /** Whether it is not fixed, and only linear terms hold it. No other is moved. */
  public boolean isMovable(int variable) {
    return !isFixed(variable) && !log.inProducts.get(variable) && !log.inCalls.get(variable);
  }

  /** Whether it is not fixed and no call holds it, so that a linear form can take its place. */
  public boolean isReplaceable(int variable) {
    return !isFixed(variable) && !log.inCalls.get(variable);
  }

  public Polynomial objective() {
    return objective.read(values);
  }

  public Polynomial body(int row) {
    return bodies.get(row).read(values);
  }

  public Range range(int row) {
    return ranges.get(row);
  }

  public @Nullable BigFraction side(RowSide side) {
    return side.sign() > 0 ? range(side.row()).lower() : range(side.row()).upper();
  }

  /** Null if the row has no such side. */
  public @Nullable Polynomial slack(RowSide side) {
    BigFraction value = side(side);
    if (value == null) return null;
    Polynomial excess = body(side.row()).plus(Polynomial.constant(value.negate()));
    return side.sign() > 0 ? excess : excess.negate();
  }

  /** Of a variable that is {@linkplain #isMovable movable}. */
  public BigFraction coefficient(int row, int variable) {
    return bodies.get(row).coefficient(variable);
  }

  /** The same in the objective. */
  BigFraction cost(int variable) {
    return objective.coefficient(variable);
  }

  /** All that hold the variable, and perhaps others. */
  int[] rowsOf(int variable) {
    return incidence.rowsOf(variable);
  }

  /** The sides whose slack falls as a movable variable rises (1) or falls (-1). */
  List<RowSide> locks(int variable, int direction) {
    List<RowSide> locks = new ArrayList<>();
    for (int i : rowsOf(variable)) {
      int sign = -direction * coefficient(i, variable).signum();
      if (sign != 0 && side(new RowSide(i, sign)) != null) locks.add(new RowSide(i, sign));
    }
    return locks;
  }

  /** The value of a variable at which a side is tight, if the side has a linear term in it. */
  @Nullable Polynomial solve(RowSide side, int variable) {
    Polynomial slack = slack(side);
    int k = slack == null ? -1 : slack.indexOf(Monomial.of(variable));
    if (slack == null || k < 0) return null;
    BigFraction scale = slack.coefficient(k).reciprocal().negate();
    return slack.times(scale).plus(Polynomial.variable(variable));
  }

  void tighten(VariableBound bound) {
    int j = bound.column();
    BigFraction end = end(j, bound.sign());
    if (end != null && bound.sign() * end.compareTo(bound.value()) >= 0) return;
    setColumn(j, with(box[j], bound.sign(), bound.value()), isInteger(j));
  }

  void makeInteger(int variable) {
    setColumn(variable, box[variable], true);
  }

  private void setColumn(int j, Range bounds, boolean integer) {
    String name = columns.get(j).name();
    setColumn(j, new Problem.Column(name, integer ? bounds.roundedInward() : bounds, integer));
  }

  private void setColumn(int j, Problem.Column column) {
    columns.set(j, column);
    box[j] = column.integer() ? column.bounds().roundedInward() : column.bounds();
    crossed |= box[j].isEmpty();
    if (!column.bounds().isPoint()) return;
    values[j] = column.bounds().lower();
    objective.noteFixedVariable();
    for (int i : rowsOf(j)) bodies.get(i).noteFixedVariable();
  }

  /** Null is no side. */
  void setSide(RowSide side, @Nullable BigFraction value) {
    setRange(side.row(), with(range(side.row()), side.sign(), value));
  }

  private void setRange(int row, Range range) {
    ranges.set(row, range);
    crossed |= range.isEmpty();
    boolean hasSide = range.lower() != null || range.upper() != null;
    if (!hasSide) bodies.set(row, new MutablePolynomial(Polynomial.ZERO));
  }

  private static Range with(Range range, int sign, @Nullable BigFraction end) {
    return sign > 0 ? new Range(end, range.upper()) : new Range(range.lower(), end);
  }

  /** It comes after all others. */
  void addRow(Polynomial body, Range range) {
    incidence.add(rows(), body);
    bodies.add(new MutablePolynomial(body));
    ranges.add(range);
    setRange(rows() - 1, range);
  }

  /** The terms hold no fixed variable. */
  void addTo(int row, Polynomial terms) {
    if (terms.size() == 0) return;
    bodies.get(row).add(terms);
    incidence.add(row, terms);
  }

  /**
   * Puts a value in a variable's place, plus a slack between 0 and {@code reach} that takes over
   * its column. This row then keeps that sum within the bounds.
   */
  void replace(int variable, Polynomial value, BigFraction reach, int row) {
    Polynomial sum = reach.isZero() ? value : value.plus(Polynomial.variable(variable));
    for (int i : rowsOf(variable)) {
      if (i != row) addTo(i, termsFor(bodies.get(i), variable, value));
    }
    objective.add(termsFor(objective, variable, value));
    if (log.inProducts.get(variable)) {
      for (int j : value.variables()) log.inProducts.set(j);
    }
    bodies.set(row, new MutablePolynomial(sum));
    setRange(row, box[variable]);
    setColumn(variable, with(Range.ZERO, reach.signum() < 0 ? 1 : -1, reach), false);
    log.definitions.add(new Presolve.Definition(variable, sum));
    onPoints(
        point ->
            point[variable] =
                reach.isZero() ? reach : point[variable].subtract(value.valueAt(point)));
  }

  /** What the variable's terms gain as the value is added to it. They themselves stay. */
  private Polynomial termsFor(MutablePolynomial body, int variable, Polynomial value) {
    if (!log.inProducts.get(variable)) return value.times(body.coefficient(variable));
    Polynomial terms = body.read(values);
    Polynomial shifted = value.plus(Polynomial.variable(variable));
    Polynomial.Builder sum = new Polynomial.Builder();
    for (int k = 0; k < terms.size(); k++) {
      if (!holds(terms, k, variable)) continue;
      Polynomial product = Polynomial.constant(terms.coefficient(k));
      for (int j : terms.monomial(k).factors()) {
        product = product.times(j == variable ? shifted : Polynomial.variable(j));
      }
      sum.add(product).add(terms.coefficient(k).negate(), terms.monomial(k));
    }
    return sum.build();
  }

  private static boolean holds(Polynomial terms, int k, int variable) {
    for (int position = 0; position < terms.degree(k); position++) {
      if (terms.factor(k, position) == variable) return true;
    }
    return false;
  }

  /** Notes how the reduction that is being made moves a feasible point. */
  void onPoints(Consumer<BigFraction[]> move) {
    keepIf(
        point -> {
          move.accept(point);
          return true;
        });
  }

  /** Notes which points it keeps, if it does not move the others onto those. */
  void keepIf(Predicate<BigFraction[]> kept) {
    log.moves.add(kept);
  }
}
