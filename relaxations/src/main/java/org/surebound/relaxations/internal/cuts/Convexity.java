package org.surebound.relaxations.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.lifting.Products;

/** Which of a model's quadratics are proved convex on the side on which they are bounded. */
public final class Convexity {
  private final Products products;
  private final List<ConvexForm> forms = new ArrayList<>();
  private final Set<Monomial> elsewhere = new HashSet<>();
  private final BitSet settled = new BitSet();

  public Convexity(Lifting lifting) {
    products = lifting.products();
    examine(lifting.problem().objective());
    for (Problem.Row row : lifting.problem().rows()) {
      if (row.body().degree() < 2) continue;
      if (row.range().upper() != null) examine(row.body());
      if (row.range().lower() != null) examine(row.body().negate());
    }
    // In a higher degree, a product may be a link of a chain without being a term.
    if (elsewhere.stream().anyMatch(monomial -> monomial.degree() > 2)) return;
    for (Products.Factoring product : products.factorings()) {
      boolean binary = products.isBinary(product.left()) || products.isBinary(product.right());
      if (!binary && !elsewhere.contains(products.monomial(product.result()))) {
        settled.set(product.result());
      }
    }
  }

  private void examine(Polynomial toBeSmall) {
    List<ConvexForm> parts = ConvexForm.partsOf(toBeSmall, products);
    forms.addAll(parts);
    if (parts.isEmpty()) toBeSmall.terms().forEach(term -> elsewhere.add(term.monomial()));
  }

  List<ConvexForm> forms() {
    return forms;
  }

  /**
   * Whether tangents say all that is to be said of a product: it is in convex forms only, and has
   * no binary.
   */
  public boolean settles(Products.Factoring product) {
    return settled.get(product.result());
  }
}
