package org.surebound.verify.internal.conic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;

/**
 * If f and -t f are both nonnegative for some positive t, then both are zero. This is how an
 * equation looks in a format that has none, and how a split free variable looks from the dual. An
 * equation that is a multiple of another is dropped.
 */
final class ParallelRule implements ReductionRule {
  /** The same for rows that are multiples of each other, and seldom for others. */
  private record Fingerprint(List<Integer> variables, BigFraction last, BigFraction offset) {}

  @Override
  public void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found) {
    BitSet signed = problem.rows().signedCoordinates();
    BitSet equations = problem.rows().coordinatesIn(Cone.ZERO);
    Map<Fingerprint, Integer> seen = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      LinearForm row = rows.get(i);
      if (!(signed.get(i) || equations.get(i)) || row.isConstant() || !row.isExact()) continue;
      Integer k = seen.putIfAbsent(fingerprint(row), i);
      if (k == null) continue;
      BigFraction ratio = leading(row).divide(leading(rows.get(k)));
      if (!isMultiple(row, ratio, rows.get(k))) continue;
      if (equations.get(i) && equations.get(k)) {
        found.dropEquation(i);
      } else if (equations.get(i) || equations.get(k) || ratio.signum() < 0) {
        if (signed.get(i)) found.forceRow(i);
        if (signed.get(k)) found.forceRow(k);
      }
    }
  }

  private static Fingerprint fingerprint(LinearForm row) {
    BigFraction last = row.terms().get(row.terms().size() - 1).value().lower();
    return new Fingerprint(
        row.terms().stream().map(ConicProblem.Term::index).toList(),
        last.divide(leading(row)),
        row.constant().lower().divide(leading(row)));
  }

  private static BigFraction leading(LinearForm row) {
    return row.terms().get(0).value().lower();
  }

  /** For rows with the same fingerprint. */
  private static boolean isMultiple(LinearForm row, BigFraction ratio, LinearForm other) {
    return IntStream.range(0, row.terms().size())
        .allMatch(
            k -> row.terms().get(k).value().equals(other.terms().get(k).value().times(ratio)));
  }
}
