package org.surebound.verify.internal.conic;

import java.util.List;
import java.util.Optional;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.lp.Quotients;

/** A point of a formulation with exact data, and its rows, all in integers over one denominator. */
public final class RationalPoint {
  private final Formulation formulation;
  private final RationalVector x;
  private final RationalVector rows;

  public RationalPoint(Formulation formulation, RationalVector x) {
    if (!formulation.problem().isExact() || x.length() != formulation.dimension()) {
      throw new IllegalArgumentException("the point does not fit an exact problem");
    }
    this.formulation = formulation;
    this.x = x;
    rows = new ExactRows(LinearForm.rowsOf(formulation.problem())).values(x);
  }

  /** The proof that this very point is feasible, if it is and the budget lasts. */
  public Optional<FeasibleBox> prove(Budget budget) {
    ConicProblem problem = formulation.problem();
    Membership membership = ExactCones.membership(problem.variables(), x, budget);
    if (membership == Membership.UNKNOWN) return Optional.empty();
    membership = membership.and(ExactCones.membership(problem.rows(), rows, budget));
    if (membership == Membership.UNKNOWN) return Optional.empty();
    return Optional.of(
        new FeasibleBox(formulation, Quotients.enclose(x), objective(), membership, oracle -> x));
  }

  public Interval objective() {
    return Quotients.enclose(new ExactRows(List.of(formulation.problem().objective())).values(x))
        .get(0);
  }

  /** An upper bound on how far it misses its worst equation or cone. */
  public double violation() {
    ConicProblem problem = formulation.problem();
    return Math.max(
        Cones.violation(problem.variables(), Quotients.enclose(x)),
        Cones.violation(problem.rows(), Quotients.enclose(rows)));
  }
}
