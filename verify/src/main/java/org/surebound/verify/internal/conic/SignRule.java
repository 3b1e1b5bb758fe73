package org.surebound.verify.internal.conic;

import java.util.BitSet;
import java.util.List;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;

/**
 * If {@code b - sum a_j x_j >= 0} with every {@code a_j > 0} and {@code x_j >= 0}, then a negative
 * b is a contradiction, and b = 0 makes the row and every x_j zero. An equation is two such rows.
 */
final class SignRule implements ReductionRule {
  @Override
  public void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found) {
    BitSet signed = problem.variables().signedCoordinates();
    for (int i : problem.rows().signedCoordinates().stream().toArray()) {
      if (vanishes(rows.get(i), 1, signed, found)) found.forceRow(i);
    }
    for (int i : problem.rows().coordinatesIn(Cone.ZERO).stream().toArray()) {
      LinearForm row = rows.get(i);
      if (vanishes(row, 1, signed, found) || vanishes(row, -1, signed, found)) {
        found.dropEquation(i);
      }
    }
  }

  /** Applies the rule to {@code sign * row >= 0}, and tells whether the row is zero. */
  private static boolean vanishes(LinearForm row, int sign, BitSet signed, Restriction found) {
    for (ConicProblem.Term term : row.terms()) {
      if (!signed.get(term.index()) || term.value().sign() != -sign) return false;
    }
    if (row.constant().sign() == -sign) found.contradict();
    if (!row.constant().isZero()) return false;
    for (ConicProblem.Term term : row.terms()) found.forceVariable(term.index());
    return true;
  }
}
