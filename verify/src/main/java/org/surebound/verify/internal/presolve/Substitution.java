package org.surebound.verify.internal.presolve;

import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Solves an equation for a variable, and puts that value in its place: in the other rows, in the
 * objective, and between its own bounds, which become the row. An integer's value must be integral.
 * That of a factor of products must be linear. The column stays, fixed at 0.
 *
 * <p>A row {@code l <= a x + r <= u} is solved for a continuous x too. Its value is then {@code (l
 * - r) / a + s}, and its column stays as that s, which lies between 0 and {@code (u - l) / a}.
 */
public final class Substitution extends Reduction {
  private final int variable;
  private final int row;

  public Substitution(int variable, int row) {
    this.variable = variable;
    this.row = row;
  }

  @Override
  public boolean keepsEveryPoint() {
    return true;
  }

  @Override
  boolean applyTo(MutableProblem problem) {
    BigFraction lower = problem.range(row).lower();
    BigFraction upper = problem.range(row).upper();
    if (!problem.isReplaceable(variable) || lower == null || upper == null) return false;
    BigFraction width = upper.subtract(lower);
    if (problem.isInteger(variable) && !width.isZero()) return false;
    Polynomial value = problem.solve(new RowSide(row, 1), variable);
    if (value == null || (value.degree() > 1 && !problem.isMovable(variable))) return false;
    if (problem.isInteger(variable) && !Activity.isIntegral(value, problem)) return false;
    Polynomial body = problem.body(row);
    BigFraction reach = width.divide(body.coefficient(body.indexOf(Monomial.of(variable))));
    problem.replace(variable, value, reach, row);
    return true;
  }

  @Override
  void write(Transcript out) {
    out.word("substitute").column(variable).integer(row);
  }
}
