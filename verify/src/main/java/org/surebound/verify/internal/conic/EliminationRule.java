package org.surebound.verify.internal.conic;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.RationalSystem;

/**
 * Eliminates the equations in exact arithmetic. That finds those that follow from the others or
 * contradict them, and the signed coordinates that they force to be zero or negative.
 */
final class EliminationRule implements ReductionRule {
  private final Budget budget;

  EliminationRule(Budget budget) {
    this.budget = budget;
  }

  @Override
  public void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found) {
    RationalSystem system = new RationalSystem(monomial -> 1, budget);
    for (int i : problem.rows().coordinatesIn(Cone.ZERO).stream().toArray()) {
      LinearForm row = rows.get(i);
      if (!isAffordable(row)) continue;
      switch (system.add(row.asPolynomial())) {
        case IMPLIED -> found.dropEquation(i);
        case CONTRADICTED -> found.contradict();
        case INDEPENDENT, UNDECIDED -> {}
      }
    }

    for (int i : problem.rows().signedCoordinates().stream().toArray()) {
      LinearForm row = rows.get(i);
      if (isAffordable(row) && isZero(system, row.asPolynomial(), found)) found.forceRow(i);
    }
    for (int j : problem.variables().signedCoordinates().stream().toArray()) {
      if (isZero(system, Polynomial.variable(j), found)) found.forceVariable(j);
    }
  }

  private boolean isAffordable(LinearForm row) {
    budget.spend(row.terms().size() * Budget.workFor(BigFraction.ONE));
    return !budget.isExhausted() && row.isExact();
  }

  private static boolean isZero(RationalSystem system, Polynomial signed, Restriction found) {
    BigFraction value = system.forcedValue(signed);
    if (value != null && value.signum() < 0) found.contradict();
    return value != null && value.isZero();
  }
}
