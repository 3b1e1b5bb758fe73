package org.surebound.verify.internal.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Rows {@code X = L L'} whose triangle L serves nothing else. They say only that X is semidefinite,
 * so along a ray they can be met by a new L for each step, as long as X moves by a semidefinite
 * matrix.
 */
final class FactoredMatrix {
  private final ConeColumns.Factor at;

  private FactoredMatrix(ConeColumns.Factor at) {
    this.at = at;
  }

  /** Those that a problem lists, and that are found to be just so. */
  static List<FactoredMatrix> allOf(Problem problem) {
    return problem.cones().factors().stream()
        .map(FactoredMatrix::new)
        .filter(matrix -> matrix.isIn(problem))
        .toList();
  }

  boolean hasRow(int row) {
    return row >= at.firstRow() && row < at.firstRow() + at.entries();
  }

  /** Whether X changes by t times a semidefinite matrix, given each column's change. */
  boolean admits(Polynomial[] motion, Budget budget) {
    BigFraction[][] step = new BigFraction[at.order()][];
    for (int i = 0; i < step.length; i++) {
      step[i] = new BigFraction[i + 1];
      for (int j = 0; j <= i; j++) {
        Polynomial change = motion[at.firstOfX() + Block.coordinate(i, j)];
        if (change.degree() > 1) return false;
        step[i][j] = change.size() == 0 ? BigFraction.ZERO : change.coefficient(0);
      }
    }
    return RationalLdl.of(step, budget::affords).isPresent();
  }

  void write(Transcript out) {
    out.word("factored")
        .integer(at.order())
        .integer(at.firstOfX())
        .integer(at.firstOfL())
        .integer(at.firstRow());
    out.word("exact").endLine();
  }

  private boolean isIn(Problem problem) {
    List<Problem.Row> rows = problem.rows();
    if (at.firstRow() + at.entries() > rows.size()
        || Math.abs(at.firstOfX() - at.firstOfL()) < at.entries()
        || !problem.calls().isEmpty()
        || holdsL(problem.objective())) {
      return false;
    }
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> hasRow(i) ? statesEntry(problem, i - at.firstRow()) : !holdsL(rows.get(i).body()));
  }

  private boolean statesEntry(Problem problem, int entry) {
    int i = Layout.rowOf(entry);
    int j = Layout.columnOf(entry);
    Polynomial.Builder body =
        new Polynomial.Builder().add(BigFraction.ONE.negate(), Monomial.of(at.firstOfX() + entry));
    for (int k = 0; k <= j; k++) {
      body.add(
          BigFraction.ONE,
          Monomial.of(
              at.firstOfL() + Block.coordinate(i, k), at.firstOfL() + Block.coordinate(j, k)));
    }
    Problem.Row row = problem.rows().get(at.firstRow() + entry);
    Problem.Column l = problem.columns().get(at.firstOfL() + entry);
    return row.body().equals(body.build())
        && row.range().equals(Range.ZERO)
        && !l.integer()
        && l.bounds().equals(i == j ? Range.NOT_NEGATIVE : Range.ALL);
  }

  private boolean holdsL(Polynomial polynomial) {
    return polynomial.terms().stream()
        .flatMapToInt(term -> Arrays.stream(term.monomial().factors()))
        .anyMatch(j -> j >= at.firstOfL() && j < at.firstOfL() + at.entries());
  }
}
