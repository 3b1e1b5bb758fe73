package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.forms.Combination;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * The safe bound in rationals, for multipliers y of the model's rows. With b_i the lower side where
 * y_i is positive and else the upper one,
 *
 * <pre>  s(z) = sum of y_i (a_i'z - b_i) >= 0  </pre>
 *
 * at each feasible point. So the box is empty if s is negative all over it, and the objective is at
 * least the least value of {@code c'z - s(z)}. Nothing is rounded, not even the model's bounds, so
 * this sees a miss of 1e-25 that {@link SafeBound} cannot.
 */
public final class ExactBound {
  private final Domain domain;
  private final Combination reason = new Combination();
  private final Polynomial.Builder sum = new Polynomial.Builder();

  /** There is a multiplier for each of the lifting's rows. One that has no side counts as 0. */
  private ExactBound(Domain domain, RationalVector multipliers) {
    this.domain = domain;
    Lifting lifting = domain.lifting();
    for (int i = 0; i < lifting.rows().size(); i++) {
      BigFraction y = multipliers.get(i);
      Range sides = lifting.sourceOf(i).withoutConstant().range();
      BigFraction side = y.signum() > 0 ? sides.lower() : sides.upper();
      if (!y.isZero() && side != null) add(lifting.rows().get(i), y, side);
    }
  }

  /** Empties the domain if the multipliers are a Farkas ray. */
  public static void refute(Domain domain, RationalVector multipliers) {
    ExactBound bound = new ExactBound(domain, multipliers);
    Polynomial s = bound.sum.build();
    BigFraction most = bound.greatest(s);
    if (most != null && most.signum() < 0) domain.markEmpty(bound.step(s));
  }

  /** Raises the domain's bound to what the multipliers prove. */
  public static void raise(Domain domain, RationalVector multipliers) {
    Lifting lifting = domain.lifting();
    int t = domain.objectiveColumn();
    ExactBound bound = new ExactBound(domain, multipliers);
    // The row is t - c'z = constant, and its t is left out again: t + rest >= 0.
    bound.add(
        lifting.objectiveRow(), BigFraction.ONE, lifting.problem().objective().constantTerm());
    Polynomial rest = bound.sum.add(BigFraction.ONE.negate(), Monomial.of(t)).build();
    BigFraction most = bound.greatest(rest);
    if (most == null) return;
    domain.intersect(t, Interval.of(most.negate()).lower(), POSITIVE_INFINITY, bound.step(rest));
  }

  /** The tighter of the domain's lower (1) or upper (-1) end and the problem's, if there is one. */
  public static @Nullable BigFraction end(Domain domain, int column, int sign) {
    double inBox = domain.end(column, sign);
    BigFraction end = Double.isFinite(inBox) ? BigFraction.from(inBox) : null;
    if (column >= domain.lifting().variables()) return end;
    Range bounds = domain.lifting().problem().columns().get(column).bounds();
    BigFraction stated = sign > 0 ? bounds.lower() : bounds.upper();
    return end == null || (stated != null && sign * stated.subtract(end).signum() > 0)
        ? stated
        : end;
  }

  private void add(Row row, BigFraction y, BigFraction side) {
    reason.add(row, y);
    sum.add(side.multiply(y).negate(), Monomial.ONE);
    for (int k = 0; k < row.size(); k++) {
      BigFraction a = Objects.requireNonNull(row.exactCoefficient(k));
      sum.add(a.multiply(y), Monomial.of(row.column(k)));
    }
  }

  /** Null if the linear form has no upper bound on the box. */
  private @Nullable BigFraction greatest(Polynomial form) {
    BigFraction most = form.constantTerm();
    for (int k = form.firstOfDegree(1); k < form.size(); k++) {
      BigFraction end = end(domain, form.factor(k, 0), -form.signum(k));
      if (end == null) return null;
      most = most.add(form.coefficient(k).multiply(end));
    }
    return most;
  }

  private Step step(Polynomial form) {
    return out -> {
      reason.write(out.word("sum"), 1);
      for (int k = form.firstOfDegree(1); k < form.size(); k++) {
        out.need(form.factor(k, 0), -form.signum(k));
      }
    };
  }
}
