package org.surebound.verify.internal.vertices;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.KrawczykSystem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.RationalSystem;

/** Encloses linear forms at the solution of as many equations as there are unknowns. */
final class SquareEquations {
  private SquareEquations() {}

  /**
   * The forms' values, if every member of the equations is proved to have one solution. Exact data
   * are solved exactly, so that a degenerate zero stays a zero.
   */
  static Optional<IntervalVector> evaluate(
      List<LinearForm> equations, List<LinearForm> forms, Budget budget) {
    int order = equations.size();
    if (!Stream.concat(equations.stream(), forms.stream()).allMatch(LinearForm::isExact)) {
      budget.spend((long) order * order * order);
      if (budget.isExhausted()) return Optional.empty();
      return KrawczykSystem.solve(AffineMap.of(order, equations))
          .map(AffineMap.of(order, forms)::apply);
    }
    RationalSystem system = new RationalSystem(monomial -> 1, budget);
    List<LinearForm> shortestFirst =
        equations.stream().sorted(Comparator.comparingInt(e -> e.terms().size())).toList();
    for (LinearForm equation : shortestFirst) {
      if (system.add(equation.asPolynomial()) != RationalSystem.Outcome.INDEPENDENT) {
        return Optional.empty();
      }
    }
    BigFraction[] x =
        system.solveNear(Collections.nCopies(order, BigFraction.ZERO).toArray(BigFraction[]::new));
    return Optional.of(
        IntervalVector.enclosing(
            forms.stream().map(form -> form.asPolynomial().valueAt(x)).toList()));
  }
}
