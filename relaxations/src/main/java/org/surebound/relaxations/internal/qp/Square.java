package org.surebound.relaxations.internal.qp;

import java.util.ArrayList;
import java.util.List;
import org.surebound.model.internal.Monomial;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.ConvexSplit;

/** A term d x^2 that a split has left beside its convex forms, with d rounded towards 0. */
record Square(Products.Factoring factoring, double d) {
  static List<Square> leftBy(ConvexSplit split, Products products) {
    List<Square> squares = new ArrayList<>();
    LinearConstraint remainder = split.remainder();
    for (int k = 0; k < remainder.size() - 1; k++) {
      Monomial term = products.monomial(remainder.column(k));
      if (term.degree() != 2 || term.factor(0) != term.factor(1)) continue;
      Products.Factoring square = products.factoringOf(term.factor(0), term.factor(0));
      double d = remainder.high(k) < 0 ? -remainder.high(k) : -remainder.low(k);
      if (square != null) squares.add(new Square(square, d));
    }
    return squares;
  }

  /** How far below a concave term its secant lies at x. */
  double secantLoss(double x, Box box) {
    return d >= 0 ? 0 : d * (x - box.lower(variable())) * (x - box.upper(variable()));
  }

  int variable() {
    return factoring.left();
  }
}
