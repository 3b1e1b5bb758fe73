package org.surebound.verify.internal.conic;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addDown;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.divideDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.sqrtUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

import java.util.Arrays;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.SymmetricEnclosure;
import org.surebound.verify.internal.arithmetic.Budget;

/** Tests of interval vectors against cones. */
public final class Cones {
  private Cones() {}

  /** Where all these vectors lie in a product of cones, leaving its zero cones aside. */
  static Membership membership(Layout layout, IntervalVector vector, Budget budget) {
    Membership all = Membership.INTERIOR;
    for (int k = 0; k < layout.count() && all != Membership.UNKNOWN; k++) {
      all =
          all.and(
              membership(layout.block(k), vector.slice(layout.start(k), layout.end(k)), budget));
    }
    return all;
  }

  private static Membership membership(Block block, IntervalVector v, Budget budget) {
    return switch (block.cone()) {
      case FREE, ZERO, NONNEGATIVE, SECOND_ORDER -> Membership.bySign(margin(block, v));
      case ROTATED -> {
        double product = multiplyDown(2, multiplyDown(v.lower()[0], v.lower()[1]));
        // Rounding cannot change the sign of a difference.
        yield Membership.bySign(Math.min(v.lower()[0], v.lower()[1]))
            .and(Membership.bySign(product - v.sumOfSquares(2, v.length())));
      }
      case SEMIDEFINITE -> {
        if (new SymmetricEnclosure(block.size(), v).isPositiveDefinite(budget)) {
          yield Membership.INTERIOR;
        }
        yield v.sumOfSquares(0, v.length()) == 0 ? Membership.MEMBER : Membership.UNKNOWN;
      }
    };
  }

  /**
   * A number t such that v - t e is in the block's cone for all these v, where e is 1 on the signed
   * coordinates and 0 elsewhere. For a matrix that is a lower bound on its eigenvalues. Free and
   * zero blocks are left aside.
   */
  public static double margin(Block block, IntervalVector v) {
    return switch (block.cone()) {
      case FREE, ZERO -> POSITIVE_INFINITY;
      case NONNEGATIVE -> Arrays.stream(v.lower()).min().orElseThrow();
      case SECOND_ORDER -> subtractDown(v.lower()[0], sqrtUp(v.sumOfSquares(1, v.length())));
      case ROTATED -> rotatedMargin(v.lower()[0], v.lower()[1], v.sumOfSquares(2, v.length()));
      case SEMIDEFINITE -> new SymmetricEnclosure(block.size(), v).leastEigenvalue();
    };
  }

  /** An upper bound on how far these vectors miss their worst cone, zero cones included. */
  static double violation(Layout layout, IntervalVector vector) {
    double worst = 0;
    for (int k = 0; k < layout.count(); k++) {
      IntervalVector part = vector.slice(layout.start(k), layout.end(k));
      // Seeing that a matrix is inside is much quicker than bounding its eigenvalues.
      if (membership(layout.block(k), part, Budget.unlimited()) != Membership.UNKNOWN) continue;
      worst = Math.max(worst, -margin(layout.block(k), part));
    }
    return layout.coordinatesIn(Cone.ZERO).stream()
        .mapToDouble(vector::magnitude)
        .reduce(worst, Math::max);
  }

  /** The lesser root t of {@code 2 (a - t) (b - t) = squares}. */
  private static double rotatedMargin(double a, double b, double squares) {
    double difference = Math.max(subtractUp(a, b), subtractUp(b, a));
    double root = sqrtUp(addUp(multiplyUp(difference, difference), multiplyUp(2, squares)));
    return divideDown(subtractDown(addDown(a, b), root), 2);
  }
}
