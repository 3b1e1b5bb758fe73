package org.surebound.verify.internal.conic;

import java.util.function.Function;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** A box that holds a feasible point of every problem of a formulation. */
public final class FeasibleBox {
  private final Formulation formulation;
  private final IntervalVector box;
  private final Interval objective;
  private final boolean interior;
  private final Function<EquationOracle, RationalVector> point;

  FeasibleBox(
      Formulation formulation,
      IntervalVector box,
      Interval objective,
      Membership membership,
      Function<EquationOracle, RationalVector> point) {
    this.point = point;
    this.formulation = formulation;
    this.box = box;
    this.objective = objective;
    this.interior = membership == Membership.INTERIOR;
  }

  public Formulation formulation() {
    return formulation;
  }

  /** The box, in the variables before any reduction. */
  public IntervalVector box() {
    return formulation.expand(new IntervalVector(box.lower().clone(), box.upper().clone()));
  }

  /** The box's centre, in the variables before any reduction. */
  public double[] centre() {
    return formulation.expand(box.midpoints());
  }

  /** A feasible point in the box, in the variables before any reduction. The data must be exact. */
  RationalVector exactPoint(EquationOracle oracle) {
    return formulation.expand(point.apply(oracle));
  }

  /** Encloses the objective at the feasible point. */
  public Interval objective() {
    return objective;
  }

  /** Whether the point is in the interior of every cone of the formulation. */
  public boolean isInterior() {
    return interior;
  }
}
