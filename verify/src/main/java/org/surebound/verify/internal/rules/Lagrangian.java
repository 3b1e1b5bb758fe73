package org.surebound.verify.internal.rules;

import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.forms.Combination;

/**
 * The objective less multiples of rows, with b_i the lower side where y_i is positive and else the
 * upper one. At every feasible point the objective's column t satisfies
 *
 * <pre>  t >= L(x) = f(x) - sum of y_i (g_i(x) - b_i)  </pre>
 */
public final class Lagrangian {
  final Lifting lifting;

  /** Why t - L is not negative. */
  final Combination reason = new Combination();

  private final Polynomial polynomial;

  /** The objective itself. */
  public Lagrangian(Lifting lifting) {
    this(lifting, new double[lifting.rows().size()]);
  }

  /** There is a multiplier for each of the lifting's rows. One that has no side counts as 0. */
  public Lagrangian(Lifting lifting, double[] multipliers) {
    this.lifting = lifting;
    reason.add(lifting.objectiveRow(), 1);
    Polynomial.Builder sum = new Polynomial.Builder();
    for (int i = 0; i < lifting.rows().size(); i++) {
      double y = multipliers[i];
      Inference.requireFinite(y);
      Problem.Row row = lifting.sourceOf(i);
      BigFraction side = y > 0 ? row.range().lower() : row.range().upper();
      if (y == 0 || side == null) continue;
      BigFraction exact = BigFraction.from(y);
      sum.add(row.body().times(exact.negate())).add(side.multiply(exact), Monomial.ONE);
      reason.add(lifting.rows().get(i), y);
    }
    polynomial = lifting.problem().objective().plus(sum.build());
  }

  /** L, in the variables. */
  public Polynomial polynomial() {
    return polynomial;
  }
}
