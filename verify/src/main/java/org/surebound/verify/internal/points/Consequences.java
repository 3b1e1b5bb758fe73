package org.surebound.verify.internal.points;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.RationalSystem;

/**
 * The conditions that are tight at the solution of a system. An equation outside the system is
 * never dropped for looking dependent. It is met only through an {@link Implication}, or as an
 * exact linear combination of the system's equations and the rows of the derived sums.
 */
final class Consequences {
  private final Problem problem;
  private final ExistenceProof system;
  private final boolean withCombinations;
  private final Budget budget;

  /** The slacks that are known to be zero, with the exact values put in. */
  private final Map<TightRow, Polynomial> zeros = new HashMap<>();

  private @Nullable Set<Polynomial> solved;
  private @Nullable RationalSystem span;

  Consequences(Problem problem, ExistenceProof system, boolean withCombinations, Budget budget) {
    this.problem = problem;
    this.system = system;
    this.withCombinations = withCombinations;
    this.budget = budget;
    for (Condition equation : system.equations) zeros.put(TightRow.of(equation), equation.exact());
  }

  /** Checks the implication on a box that holds the whole point, and counts its row as tight. */
  boolean add(Implication implication, Interval[] box) {
    Condition row = implication.row().in(problem).orElse(null);
    if (row == null) return false;
    Polynomial g = row.substitute(system.point.exact, budget).exact();
    Polynomial.Builder h = new Polynomial.Builder();
    Polynomial.Builder sum = new Polynomial.Builder();
    for (Implication.Multiple term : implication.terms()) {
      boolean own = term.of().equals(implication.row());
      Polynomial slack = own ? g : zeroSlack(term.of());
      if (slack == null || budget.isExhausted()) return false;
      for (int j : term.monomial().factors()) {
        if (j < 0 || j >= box.length) return false;
      }
      if (own) h.add(term.coefficient(), term.monomial());
      budget.spend(slack.size() * Budget.workFor(term.coefficient()));
      for (Polynomial.Term part : slack.terms()) {
        sum.add(
            part.coefficient().multiply(term.coefficient()),
            part.monomial().times(term.monomial()));
      }
    }
    if (sum.build().size() > 0 || !(new IntervalTape(h.build()).over(box).lower() >= 1)) {
      return false;
    }
    zeros.put(implication.row(), g);
    return true;
  }

  private @Nullable Polynomial zeroSlack(TightRow row) {
    Polynomial known = zeros.get(row);
    if (known != null) return known;
    return row.in(problem)
        .filter(system.point::meets)
        .map(definition -> definition.substitute(system.point.exact, budget).exact())
        .orElse(null);
  }

  /** Whether it is a side of a row that is known to be tight. */
  boolean holds(Condition condition) {
    return condition.isOfRow() && zeros.containsKey(TightRow.of(condition));
  }

  /** Whether a polynomial in the columns with no exact value is shown to be zero. */
  boolean vanishes(Polynomial polynomial) {
    if (solved == null) {
      solved = new HashSet<>();
      for (Condition equation : system.equations) solved.add(equation.exact());
    }
    if (solved.contains(polynomial)) return true;
    if (!withCombinations) return false;
    if (span == null) {
      span = new RationalSystem(monomial -> 1, budget);
      for (Condition equation : system.equations) span.add(equation.exact());
      system.point.identities().forEach(span::add);
    }
    return BigFraction.ZERO.equals(span.forcedValue(polynomial));
  }
}
