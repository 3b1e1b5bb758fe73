package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.Lifting;

/** Which of a model's quadratics are proved convex on the side on which they are bounded. */
public final class Convexity {
  private final Products products;
  private final Locks locks;
  private final List<ConvexForm> forms = new ArrayList<>();

  /** The columns of products that are terms of something that is not proved convex. */
  private final BitSet elsewhere = new BitSet();

  private final BitSet curved = new BitSet();
  private final BitSet settled = new BitSet();
  private boolean hasHigherDegree;

  public Convexity(Lifting lifting) {
    this(lifting, false, () -> {});
  }

  /**
   * The caller may end the work by throwing from {@code poll}.
   *
   * @param skipsObjective whether another relaxation takes care of the objective's products
   */
  public Convexity(Lifting lifting, boolean skipsObjective, Runnable poll) {
    products = lifting.products();
    locks = new Locks(lifting);
    if (!skipsObjective) examine(lifting.problem().objective(), poll);
    for (Problem.Row row : lifting.problem().rows()) {
      if (row.body().degree() < 2) continue;
      if (row.range().upper() != null) examine(row.body(), poll);
      if (row.range().lower() != null) examine(row.body().negate(), poll);
    }
    // In a higher degree, a product may be a link of a chain without being a term.
    if (hasHigherDegree) return;
    for (Products.Factoring product : products.factorings()) {
      boolean binary = products.isBinary(product.left()) || products.isBinary(product.right());
      if (!binary && !elsewhere.get(product.result())) {
        settled.set(product.result());
      }
    }
  }

  private void examine(Polynomial toBeSmall, Runnable poll) {
    hasHigherDegree |= toBeSmall.degree() > 2;
    if (toBeSmall.degree() != 2) return;
    Optional<List<ConvexForm>> parts =
        ConvexParts.hasPositiveDiagonal(toBeSmall)
            ? new ConvexParts(products).of(toBeSmall, poll)
            : Optional.empty();
    parts.ifPresent(forms::addAll);
    for (int k = toBeSmall.firstOfDegree(2); k < toBeSmall.size(); k++) {
      int left = toBeSmall.factor(k, 0);
      if (parts.isPresent()) {
        curved.set(left);
      } else {
        elsewhere.set(products.productOf(left, toBeSmall.factor(k, 1)));
      }
    }
  }

  public Locks locks() {
    return locks;
  }

  /** The variables of the convex quadratics. */
  int[] curved() {
    return curved.stream().toArray();
  }

  /** Their blocks of several variables, each less a diagonal. */
  List<ConvexForm> forms() {
    return forms;
  }

  /**
   * Whether tangents say all that is to be said of a product: it is in convex forms only, and has
   * no binary. Or else its value does not matter.
   */
  public boolean settles(Products.Factoring product) {
    return settled.get(product.result()) || !locks.matters(product.result());
  }
}
