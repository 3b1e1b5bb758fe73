package org.surebound.relaxations.internal.qp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.McCormick;
import org.surebound.verify.internal.rules.Row;
import org.surebound.verify.internal.rules.Tangent;

/**
 * Proves one bound from a point and multipliers: the tangent plane of the convex forms, a bound on
 * each square that is left, and the linear rows are summed by {@link SafeBound}. At an optimum of a
 * convex problem that sum is exact.
 */
final class QuadraticBound {
  /** A value is at a bound if it is this near, relative to its size or to 1. */
  private static final double NEAR = 1e-6;

  /** On a half-line this share of a square is kept, should the reduced cost have the wrong sign. */
  private static final double KEPT_SHARE = 0x1p-30;

  private final Lifting lifting;
  private final Inference inference;
  private final SafeBound sum;

  QuadraticBound(Lifting lifting) {
    this.lifting = lifting;
    inference = new Inference(lifting);
    sum = new SafeBound(lifting);
  }

  void add(Cut cut, double multiplier, Box box) {
    Row row = inference.apply(cut, box);
    if (row != null) sum.add(row, multiplier);
  }

  /**
   * Takes the secant of a concave square, and the tangent of a convex one at a bound. Between the
   * bounds a convex square is completed, so that an error in the point costs only its square.
   */
  void addSquare(Square square, double x, Box box) {
    if (square.d() < 0) {
      add(new McCormick(square.factoring(), 1, -1), -square.d(), box);
      return;
    }
    int j = square.variable();
    boolean inside = Math.min(x - box.lower(j), box.upper(j) - x) > NEAR * Math.max(1, Math.abs(x));
    boolean unbounded = box.width(j) == POSITIVE_INFINITY;
    if (inside || unbounded) sum.allowCompleting(square.factoring());
    // At 0 the tangent is the square's own lower bound.
    if (inside || x == 0) return;
    add(new Tangent(square.factoring(), x, x), square.d() * (unbounded ? 1 - KEPT_SHARE : 1), box);
  }

  /** Adds multiples of the lifting's rows to what has been taken, and narrows by the sum. */
  void narrow(Domain domain, double[] multipliers, int target, Budget repair) {
    List<Row> rows = lifting.rows();
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] != 0) sum.add(rows.get(i), multipliers[i]);
    }
    sum.narrow(domain, target, repair);
  }
}
