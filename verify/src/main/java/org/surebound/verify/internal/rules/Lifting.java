package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.BoundOnlyVariables;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.columns.ShiftedSquare;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.presolve.Presolve;

/**
 * A minimisation problem as linear rows over columns: the rule of definition. Immutable, so all
 * workers share it.
 *
 * <p>The columns are, in order: the variables, their products, the objective, and completed
 * squares. The LP has the first two groups.
 */
public final class Lifting {
  private final Presolve presolve;
  private final Problem problem;
  private final Products products;
  private final BoundOnlyVariables boundOnly;
  private final Row objectiveRow;
  private final List<Row> rows = new ArrayList<>();
  private final List<Problem.Row> sources = new ArrayList<>();
  private final List<Row> allRows = new ArrayList<>();
  private final List<ShiftedSquare> completed;
  private final SortedMap<Integer, CallColumn> calls = new TreeMap<>();
  private final Map<Integer, Equation> equations;

  /** With no presolve. */
  public Lifting(Problem minimization) {
    this(Presolve.none(minimization), () -> {});
  }

  /** The caller may end the work by throwing from {@code poll}. */
  public Lifting(Presolve presolve, Runnable poll) {
    this.presolve = presolve;
    problem = presolve.problem();
    products = new Products(problem, poll);
    problem.calls().forEach(call -> calls.put(call.result(), new CallColumn(products, call)));
    equations =
        calls.isEmpty() ? Map.of() : Equation.allOf(problem, presolve.original().rows().size());
    CompletedSquares squares = new CompletedSquares(products, objectiveColumn() + 1);
    for (int i = 0; i < problem.rows().size(); i++) {
      poll.run();
      Problem.Row row = problem.rows().get(i);
      // A crossed range has already made the first box empty.
      if (row.range().isEmpty() || row.range().equals(Range.ALL)) continue;
      rows.add(addRow(Reason.ofModelRow(i), products.linearize(row.body()), row.range(), squares));
      sources.add(row);
    }
    poll.run();
    Polynomial t = Polynomial.variable(objectiveColumn());
    Polynomial definition = products.linearize(problem.objective()).negate().plus(t);
    poll.run();
    objectiveRow =
        addRow(
            Reason.ofDefinition(objectiveColumn()),
            definition,
            Range.exactly(BigFraction.ZERO),
            squares);
    completed = List.copyOf(squares.definitions());
    boundOnly =
        presolve.keepsTies()
            ? BoundOnlyVariables.none(problem)
            : new BoundOnlyVariables(problem, poll);
  }

  private Row addRow(Reason reason, Polynomial linear, Range range, CompletedSquares squares) {
    Row row = new Row(products, LinearConstraint.of(reason, linear, range));
    allRows.add(row);
    squares
        .complete(reason, linear, range)
        .ifPresent(other -> allRows.add(new Row(products, other)));
    return row;
  }

  /** Refuses whatever has been proved about the columns of another problem. */
  public void requireOwn(Products columns) {
    if (!columns.equals(products)) throw new IllegalArgumentException("this is of another problem");
  }

  public Presolve presolve() {
    return presolve;
  }

  public BoundOnlyVariables boundOnlyVariables() {
    return boundOnly;
  }

  /** As presolve has left it, and with fixed variables replaced by their values. */
  public Problem problem() {
    return problem;
  }

  public int variables() {
    return problem.columns().size();
  }

  public boolean hasIntegers() {
    return problem.columns().stream().anyMatch(Problem.Column::integer);
  }

  /** Whether it has neither a product nor a call. */
  public boolean isLinear() {
    return products.factorings().isEmpty() && calls.isEmpty();
  }

  public Products products() {
    return products;
  }

  /** The variables that are functions of others, by rising column. */
  public List<CallColumn> calls() {
    return List.copyOf(calls.values());
  }

  public @Nullable CallColumn callOf(int column) {
    return calls.get(column);
  }

  /** The row that defines an auxiliary variable, in a problem with calls. */
  public @Nullable Equation equationOf(int column) {
    return equations.get(column);
  }

  public int objectiveColumn() {
    return products.size();
  }

  public int columns() {
    return objectiveColumn() + 1 + completed.size();
  }

  /** The model's rows, over variables and products. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The row of the problem that one of {@link #rows} states. */
  public Problem.Row sourceOf(int row) {
    return sources.get(row);
  }

  /** The row {@code t - c'z = constant} that defines the objective's column t, its last. */
  public Row objectiveRow() {
    return objectiveRow;
  }

  /** The model's rows and the objective's, each followed by its form with completed squares. */
  public List<Row> allRows() {
    return Collections.unmodifiableList(allRows);
  }

  public List<ShiftedSquare> completedSquares() {
    return completed;
  }

  /** States the presolve and the columns beyond the variables, for a certificate. */
  public void define(Transcript out) {
    presolve.write(out);
    int next = variables();
    for (Products.Factoring f : products.factorings()) {
      if (f.result() != next) continue;
      out.word("monomial").column(f.left()).column(f.right()).endLine();
      next++;
    }
    out.word("objective").endLine();
    for (ShiftedSquare square : completed) {
      out.word("completed").column(square.base()).number(square.shift()).endLine();
    }
    // A root that is empty from the start is never processed, and so records no step of its own.
    IntStream.range(0, problem.rows().size())
        .filter(i -> problem.rows().get(i).range().isEmpty())
        .findFirst()
        .ifPresent(i -> out.word("sum ( L" + i + " + U" + i + " ) none ;").endLine());
  }

  /** Extends a point of {@link #problem} to all columns. */
  public BigFraction[] extend(BigFraction[] variables) {
    BigFraction[] z = Arrays.copyOf(variables, columns());
    for (Products.Factoring f : products.factorings()) {
      z[f.result()] = z[f.left()].multiply(z[f.right()]);
    }
    z[objectiveColumn()] = problem.objective().valueAt(variables);
    for (ShiftedSquare s : completed) z[s.result()] = z[s.base()].add(s.shift()).pow(2);
    return z;
  }
}
