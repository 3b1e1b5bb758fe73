package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.QuadraticCone;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.HarmonicRow;
import org.surebound.verify.internal.rules.Lifting;

/** Which of a model's quadratics are proved convex on the side on which they are bounded. */
public final class Convexity {
  private static final int SMALL_CONE = 3;

  private final Products products;
  private final Locks locks;
  private final List<ConvexForm> forms = new ArrayList<>();

  /** The columns of products that are terms of something that is not proved convex. */
  private final BitSet elsewhere = new BitSet();

  private final BitSet curved = new BitSet();
  private final BitSet settled = new BitSet();
  private final BitSet inSmallCones = new BitSet();
  private final BitSet outsideSmallCones = new BitSet();
  private final List<HarmonicRow> harmonicRows;
  private final boolean convex;
  private boolean hasHigherDegree;

  /** Whether a product outside the cones is not in a convex form, or has a binary factor. */
  private boolean hasOtherProducts;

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
    harmonicRows = HarmonicRow.allOf(lifting);
    BitSet harmonic = new BitSet();
    for (HarmonicRow row : harmonicRows) harmonic.set(row.row());
    for (int i = 0; i < lifting.problem().rows().size(); i++) {
      Problem.Row row = lifting.problem().rows().get(i);
      if (row.body().degree() < 2) continue;
      if (harmonic.get(i)) {
        row.body().terms().forEach(term -> inSmallCones.set(products.columnOf(term.monomial())));
        continue;
      }
      QuadraticCone cone = QuadraticCone.of(lifting.problem(), i).orElse(null);
      if (cone != null) {
        examine(row.body(), cone);
        continue;
      }
      if (row.range().upper() != null) examine(row.body(), poll);
      if (row.range().lower() != null) examine(row.body().negate(), poll);
    }
    convex = !hasHigherDegree && !hasOtherProducts && !skipsObjective && lifting.calls().isEmpty();
    inSmallCones.andNot(outsideSmallCones);
    // In a higher degree, a product may be a link of a chain without being a term.
    if (hasHigherDegree) {
      inSmallCones.clear();
      return;
    }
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
      int right = toBeSmall.factor(k, 1);
      int column = products.productOf(left, right);
      outsideSmallCones.set(column);
      hasOtherProducts |= parts.isEmpty() || products.isBinary(left) || products.isBinary(right);
      if (parts.isPresent()) {
        curved.set(left);
      } else {
        elsewhere.set(column);
      }
    }
  }

  /** In a large cone, the envelope of the heads lets the tangents of single squares act. */
  private void examine(Polynomial body, QuadraticCone cone) {
    BitSet heads = new BitSet();
    for (int k = 0; k < cone.heads(); k++) {
      heads.set(cone.coordinates().get(k).terms().get(0).index());
    }
    boolean small = body.variables().length <= SMALL_CONE;
    for (int k = body.firstOfDegree(2); k < body.size(); k++) {
      int column = products.productOf(body.factor(k, 0), body.factor(k, 1));
      (small ? inSmallCones : outsideSmallCones).set(column);
      if (!small && heads.get(body.factor(k, 0))) elsewhere.set(column);
    }
  }

  /** Whether the problem is a convex QCQP or an SOCP, but for integrality. */
  public boolean isConvex() {
    return convex;
  }

  /** Whether a product is only in cones that their own tangent planes approximate as well. */
  boolean leavesToCones(Products.Factoring product) {
    return inSmallCones.get(product.result());
  }

  public Locks locks() {
    return locks;
  }

  /** The most directions in which a term curves that gets only one plane in a round. */
  public int greatestDimension() {
    int greatest = 0;
    for (ConvexTerm term : locks.convexTerms()) greatest = Math.max(greatest, term.dimension());
    return greatest;
  }

  List<HarmonicRow> harmonicRows() {
    return harmonicRows;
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
    return settled.get(product.result())
        || leavesToCones(product)
        || !locks.matters(product.result());
  }
}
