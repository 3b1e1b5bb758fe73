package org.surebound.verify.internal.rules;

import static org.surebound.verify.internal.Written.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Written;

/** Adds free auxiliary variables to a problem, as the expression graph does for its nodes. */
public final class Auxiliaries {
  private Problem problem;

  /** The objective may name the variables that are still to come. */
  public Auxiliaries(String columns, String objective, String... rows) {
    problem = Written.problem(columns, objective, rows);
  }

  /** The next variable is this polynomial, by a row of its name. */
  public Auxiliaries sum(String value) {
    return sum(value, "x" + problem.columns().size() + " = 0", polynomial(value));
  }

  /** The same, where presolve has since turned that row into another. */
  public Auxiliaries sumRestatedAs(String value, String row) {
    return sum(value, row, Polynomial.ZERO);
  }

  /** The next variable is a function of an earlier one. */
  public Auxiliaries call(Univariate function, int argument) {
    List<Problem.Call> calls = new ArrayList<>(problem.calls());
    calls.add(new Problem.Call(function, argument, addColumn()));
    problem = problem.withCalls(calls);
    return this;
  }

  public Problem problem() {
    return problem;
  }

  public Lifting lifted() {
    return new Lifting(problem);
  }

  private Auxiliaries sum(String value, String text, Polynomial subtracted) {
    int column = addColumn();
    Problem.Row row = Written.row(text);
    List<Problem.Row> rows = new ArrayList<>(problem.rows());
    rows.add(new Problem.Row("x" + column, row.body().plus(subtracted.negate()), row.range()));
    SortedMap<Integer, Polynomial> definitions = new TreeMap<>(problem.definitions());
    definitions.put(column, polynomial(value));
    problem = problem.with(rows, problem.objective()).withDefinitions(definitions);
    return this;
  }

  private int addColumn() {
    List<Problem.Column> columns = new ArrayList<>(problem.columns());
    columns.add(new Problem.Column("x" + columns.size(), Range.ALL, false));
    problem = problem.withColumns(columns);
    return columns.size() - 1;
  }
}
