package org.surebound.relaxations.internal.cuts;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.McCormick;

/** Finds the most violated McCormick or secant row of each product. */
public final class EnvelopeSeparator implements Separator {
  private final List<Products.Factoring> products;

  private final Locks locks;

  /** The positions of those that need an envelope. */
  private final int[] unsettled;

  public EnvelopeSeparator(Products all, Convexity convexity) {
    products = all.factorings();
    locks = convexity.locks();
    unsettled =
        IntStream.range(0, products.size())
            .filter(k -> needsEnvelope(products.get(k), convexity))
            .toArray();
  }

  /** Beside products that are not convex, even a convex square's secant tightens other cuts. */
  private static boolean needsEnvelope(Products.Factoring product, Convexity convexity) {
    if (convexity.leavesToCones(product)) return false;
    return !convexity.settles(product) || (product.isSquare() && !convexity.isConvex());
  }

  @Override
  public String name() {
    return "envelope cuts";
  }

  @Override
  public void separate(double[] point, Box box, Consumer<Cut> cuts) {
    for (int k : unsettled) {
      Products.Factoring product = products.get(k);
      double excess = product.excessAt(point);
      double least = LEAST_VIOLATION * locks.sizeOf(product.result(), point[product.result()]);
      if (Math.abs(excess) <= least) continue;
      // A row's value at the point is s (x - a) t (y - b) + s t excess, so s t opposes the excess.
      int sign = excess > 0 ? -1 : 1;
      if (!locks.matters(product.result(), sign)) continue;
      double fromLower = slack(point, box, product, 1, sign);
      double fromUpper = slack(point, box, product, -1, -sign);
      int leftSign = fromLower <= fromUpper || Double.isNaN(fromUpper) ? 1 : -1;
      if (Math.abs(excess) - (leftSign > 0 ? fromLower : fromUpper) > least) {
        boolean secant = product.isSquare() && sign < 0;
        cuts.accept(
            secant
                ? new McCormick(product, 1, -1)
                : new McCormick(product, leftSign, leftSign * sign));
      }
    }
  }

  private static double slack(double[] point, Box box, Products.Factoring product, int s, int t) {
    return s
        * (point[product.left()] - box.end(product.left(), s))
        * t
        * (point[product.right()] - box.end(product.right(), t));
  }
}
