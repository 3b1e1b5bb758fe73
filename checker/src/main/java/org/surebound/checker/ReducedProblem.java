package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.surebound.checker.Minimization.Row;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Span;
import org.surebound.model.internal.Monomial;

/**
 * Edits a minimisation for {@link Reductions}. A row is always read with each fixed variable
 * replaced by its value. A call still finds that in the bounds.
 */
final class ReducedProblem {
  private final Minimization problem;

  /** For each variable, all rows that hold it, and perhaps others. */
  private final List<Set<Integer>> rowsOf = new ArrayList<>();

  private final BitSet inProducts = new BitSet();
  private final BitSet inCalls = new BitSet();

  /** The rows that may still hold a fixed variable. */
  private final BitSet stale = new BitSet();

  ReducedProblem(Minimization problem) {
    this.problem = problem;
    for (int j = 0; j < problem.variables.size(); j++) rowsOf.add(new HashSet<>());
    for (int i = 0; i < problem.rows.size(); i++) {
      note(i, problem.rows.get(i).body());
      lockFactors(problem.rows.get(i).body());
    }
    lockFactors(problem.objective);
    for (Minimization.Call call : problem.calls.values()) {
      inCalls.set(call.argument());
      inCalls.set(call.result());
    }
    problem.fixed.stream().forEach(j -> rowsOf(j).forEach(stale::set));
  }

  private void note(int row, Form terms) {
    for (Monomial term : terms.terms.keySet()) {
      for (int factor : term.factors()) rowsOf(factor).add(row);
    }
  }

  private void lockFactors(Form body) {
    for (Monomial term : body.terms.keySet()) {
      if (term.degree() > 1) Arrays.stream(term.factors()).forEach(inProducts::set);
    }
  }

  Set<Integer> rowsOf(int variable) {
    return rowsOf.get(variable);
  }

  /** Only then is its coefficient in a row all that there is to it, even if the row is stale. */
  int movable(int variable) {
    require(!inProducts.get(replaceable(variable)), "a product holds the variable");
    return variable;
  }

  int replaceable(int variable) {
    require(!inCalls.get(variable), "a call holds the variable");
    require(!problem.fixed.get(variable), "the variable is fixed");
    return variable;
  }

  Row row(int index) {
    Row row = problem.rows.get(index);
    if (row.lower() == null && row.upper() == null) return new Row(new Form(), null, null);
    if (!stale.get(index)) return row;
    stale.clear(index);
    problem.rows.set(index, new Row(withValues(row.body()), row.lower(), row.upper()));
    return problem.rows.get(index);
  }

  private Form withValues(Form form) {
    return form.substitute(
        j ->
            problem.fixed.get(j)
                ? Form.constant(Objects.requireNonNull(problem.variables.get(j).lower()))
                : problem.variables.get(j).body());
  }

  /** Leaves no fixed variable in a row or in the objective. */
  void finish() {
    for (int i = 0; i < problem.rows.size(); i++) row(i);
    if (!problem.fixed.isEmpty()) problem.objective = withValues(problem.objective);
  }

  void addRow(Row row) {
    note(problem.rows.size(), row.body());
    problem.rows.add(row);
    stale.set(problem.rows.size() - 1);
  }

  void tighten(ColumnBound bound) {
    int j = bound.column();
    Row bounds = problem.variables.get(j);
    Rational end = bounds.side(bound.sign());
    if (end != null && bound.sign() * end.compareTo(bound.value()) >= 0) return;
    setBounds(j, bounds.with(bound.sign(), bound.value()));
  }

  /** They are rounded inward for an integer. */
  void setBounds(int j, Row bounds) {
    Row rounded = bounds;
    for (int sign = -1; sign <= 1 && problem.integers.get(j); sign += 2) {
      Rational end = bounds.side(sign);
      if (end != null) rounded = rounded.with(sign, end.rounded(sign));
    }
    problem.variables.set(j, rounded);
    if (!rounded.isEquation()) return;
    problem.fixed.set(j);
    rowsOf(j).forEach(stale::set);
  }

  /**
   * Puts a value in a variable's place. This row then keeps it within the bounds, and the column
   * lies between 0 and {@code reach}.
   */
  void replace(int j, Form value, Rational reach, int row) {
    for (Monomial term : value.terms.keySet()) {
      if (term.degree() > 1) movable(j);
      if (term.degree() == 1 && inProducts.get(j)) inProducts.set(term.factor(0));
    }
    for (int i : rowsOf(j)) {
      if (i == row) continue;
      replaceIn(problem.rows.get(i).body(), j, value);
      note(i, value);
    }
    replaceIn(problem.objective, j, value);
    Row bounds = problem.variables.get(j);
    problem.rows.set(row, new Row(value, bounds.lower(), bounds.upper()));
    problem.integers.clear(j);
    setBounds(
        j,
        new Row(bounds.body(), Rational.ZERO, Rational.ZERO)
            .with(reach.signum() < 0 ? 1 : -1, reach));
  }

  private void replaceIn(Form form, int j, Form value) {
    Form own = new Form();
    for (Monomial term : inProducts.get(j) ? form.terms.keySet() : Set.of(Monomial.of(j))) {
      if (Arrays.binarySearch(term.factors(), j) >= 0) own.add(form.coefficient(term), term);
    }
    own.terms.keySet().forEach(form.terms::remove);
    Form added = own.substitute(k -> k == j ? value : problem.variables.get(k).body());
    form.add(Rational.ONE, added);
    // A quotient is in lowest terms, so numbers do not grow along a chain of substitutions.
    for (Monomial term : added.terms.keySet()) {
      form.terms.computeIfPresent(term, (same, sum) -> sum.dividedBy(Rational.ONE));
    }
  }

  /** Holds the values of a product of variables on the box. */
  Span range(Monomial term) {
    Span product = Span.ONE;
    for (int j : term.factors()) {
      Span factor = new Span(problem.variables.get(j).lower(), problem.variables.get(j).upper());
      if (term.degree() == 1) return factor;
      if (term.equals(Monomial.of(j, j))) return factor.square();
      product = product.times(factor);
    }
    return product;
  }

  /** Term by term. */
  void requireNonnegative(Form form, String cause) {
    Rational least = Rational.ZERO;
    for (Map.Entry<Monomial, Rational> term : form.terms.entrySet()) {
      Span range = range(term.getKey());
      Rational end = term.getValue().signum() > 0 ? range.lower() : range.upper();
      require(end != null, cause);
      least = least.plus(term.getValue().times(Objects.requireNonNull(end)));
    }
    require(least.signum() >= 0, cause);
  }

  void requireIntegral(Form form) {
    form.terms.forEach(
        (term, coefficient) ->
            require(
                coefficient.isInteger()
                    && Arrays.stream(term.factors()).allMatch(problem.integers::get),
                "the value need not be an integer"));
  }
}
