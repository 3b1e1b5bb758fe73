package org.surebound.relaxations.internal.qp;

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
 * Proves one bound from a point and multipliers: the tangent plane of the convex forms, a line
 * under each square that is left, and the linear rows are summed by {@link SafeBound}. At an
 * optimum of a convex problem that sum is exact.
 */
final class QuadraticBound {
  /** A variable whose range is so much wider than its value is treated as having no bounds. */
  private static final double WIDE = 1e3;

  /** Such a variable keeps this share of its square, to pay for the error of its reduced cost. */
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

  /** Takes the tangent at x under a convex square, and the secant under a concave one. */
  void addLineUnder(Square square, double x, Box box) {
    if (square.d() < 0) {
      add(new McCormick(square.factoring(), 1, -1), -square.d(), box);
      return;
    }
    boolean wide = box.width(square.variable()) > WIDE * Math.max(1, Math.abs(x));
    if (wide) sum.allowCompleting(square.factoring());
    // At 0 the tangent is the square's own lower bound.
    if (x == 0) return;
    add(new Tangent(square.factoring(), x, x), square.d() * (wide ? 1 - KEPT_SHARE : 1), box);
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
