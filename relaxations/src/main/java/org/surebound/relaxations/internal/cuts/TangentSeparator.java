package org.surebound.relaxations.internal.cuts;

import java.util.List;
import java.util.function.Consumer;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Tangent;

/** Lays a tangent under each square at the value that the LP has chosen for its base. */
public final class TangentSeparator implements Separator {
  /**
   * Each tangent costs a pivot. In a convex problem a round leaves out the squares whose errors are
   * below this share of the greatest.
   */
  private static final double SHARE_IF_CONVEX = 0.3;

  private final List<Products.Factoring> squares;

  private final Locks locks;
  private final double share;

  public TangentSeparator(Lifting lifting, Convexity convexity) {
    locks = convexity.locks();
    share = convexity.isConvex() ? SHARE_IF_CONVEX : 0;
    squares =
        lifting.products().factorings().stream()
            .filter(
                f -> f.isSquare() && locks.matters(f.result(), 1) && !convexity.leavesToCones(f))
            .toList();
  }

  @Override
  public String name() {
    return "tangent cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    double[] violations = new double[squares.size()];
    double most = 0;
    for (int k = 0; k < violations.length; k++) {
      violations[k] = violationAt(point, squares.get(k));
      if (violations[k] > most) most = violations[k];
    }
    for (int k = 0; k < violations.length; k++) {
      if (violations[k] == 0 || violations[k] < share * most) continue;
      cuts.accept(Tangent.at(squares.get(k), point[squares.get(k).left()]));
    }
  }

  /** That of the deepest tangent, or 0 if it is not worth a cut. */
  private double violationAt(double[] point, Products.Factoring square) {
    double x = point[square.left()];
    if (!Double.isFinite(x * x)) return 0;
    Tangent tangent = Tangent.at(square, x);
    double violation = -square.excessAt(point) - (x - tangent.a()) * (x - tangent.b());
    double least = LEAST_VIOLATION * locks.sizeOf(square.result(), point[square.result()]);
    return violation > least ? violation : 0;
  }
}
