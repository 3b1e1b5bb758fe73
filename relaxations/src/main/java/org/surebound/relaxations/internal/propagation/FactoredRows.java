package org.surebound.relaxations.internal.propagation;

import static java.lang.Double.NEGATIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.McCormick;
import org.surebound.verify.internal.rules.Row;

/**
 * Propagates a row {@code y S(x) + rest >= b} in which one variable y is a factor of several terms.
 * Term by term, FBBT never sees their sum S. For {@code y >= l >= 0}, McCormick's rows at l replace
 * each product, and leave
 *
 * <pre>  y max S + rest >= b,  </pre>
 *
 * so {@link SafeBound} proves the new bound from rules that exist. For {@code y <= 0} it is min S.
 */
public final class FactoredRows {
  /** In a longer row the rest is too wide for this to gain. */
  private static final int LONGEST_ROW = 40;

  /** A bound is worth its proof if it removes this share of the range. */
  private static final double LEAST_GAIN = 0.1;

  /** A range that is this narrow beside its values is not worth narrowing. */
  private static final double NARROWEST = 1e-9;

  private static final long WORK_PER_TERM = 200;

  /** For each of the row's terms, the product that has the variable as one factor, or null. */
  private record Factored(Row row, int variable, Products.@Nullable Factoring[] products) {}

  private final List<Factored> factored = new ArrayList<>();
  private final Inference inference;
  private final SafeBound safeBound;
  private long work;

  public FactoredRows(Lifting lifting) {
    inference = new Inference(lifting);
    safeBound = new SafeBound(lifting);
    if (lifting.products().factorings().isEmpty()) return;
    for (Row row : lifting.rows()) {
      if (row.size() <= LONGEST_ROW) factor(row, lifting);
    }
  }

  private void factor(Row row, Lifting lifting) {
    Products all = lifting.products();
    IntArrayList variables = new IntArrayList();
    for (int k = 0; k < row.size(); k++) {
      if (row.column(k) < lifting.variables()) continue;
      for (int j : all.monomial(row.column(k)).factors()) {
        if (!all.isInteger(j) && !variables.contains(j)) variables.add(j);
      }
    }
    for (int y : variables) {
      Products.@Nullable Factoring[] products = new Products.Factoring[row.size()];
      int terms = 0;
      for (int k = 0; k < row.size(); k++) {
        products[k] = productWith(y, row.column(k), all);
        if (products[k] != null || row.column(k) == y) terms++;
      }
      if (terms > 1) factored.add(new Factored(row, y, products));
    }
  }

  private static Products.@Nullable Factoring productWith(int y, int column, Products all) {
    Monomial term = all.monomial(column);
    if (term.degree() != 2 || (term.factor(0) == y) == (term.factor(1) == y)) return null;
    return all.factoringOf(term.factor(0), term.factor(1));
  }

  /** Returns whether the domain has changed. */
  public boolean narrow(Domain domain) {
    int before = domain.trail().size();
    for (Factored next : factored) {
      int sign = domain.lower(next.variable) >= 0 ? 1 : -1;
      if (sign < 0 && domain.upper(next.variable) > 0) continue;
      work += next.row.size();
      for (int side = -1; side <= 1; side += 2) {
        if (gains(next, side, sign, domain)) prove(next, side, sign, domain);
        if (domain.isEmpty()) return true;
      }
    }
    return domain.trail().size() > before;
  }

  /** A reproducible clock. */
  public long work() {
    return work;
  }

  /** The side is 1 for the row's lower side, and the sign is that of y. */
  private static boolean gains(Factored next, int side, int sign, Box box) {
    Row row = next.row;
    int y = next.variable;
    double needed = side * row.side(side);
    if (needed == NEGATIVE_INFINITY) return false;
    double slope = 0;
    for (int k = 0; k < row.size(); k++) {
      double a = side * row.low(k);
      int cheap = a > 0 ? -1 : 1;
      Products.Factoring product = next.products[k];
      if (product != null) {
        slope += a * box.end(product.left() + product.right() - y, cheap * sign);
      } else if (row.column(k) == y) {
        slope += a;
      } else {
        needed -= a * box.end(row.column(k), cheap);
      }
    }
    if (!Double.isFinite(slope) || slope == 0) return false;
    double bound = needed / slope;
    double left = slope > 0 ? box.upper(y) - bound : bound - box.lower(y);
    return left < (1 - LEAST_GAIN) * box.width(y) && box.width(y) > NARROWEST * Math.abs(bound);
  }

  private void prove(Factored next, int side, int sign, Domain domain) {
    Row row = next.row;
    safeBound.add(row, side);
    for (int k = 0; k < row.size(); k++) {
      Products.Factoring product = next.products[k];
      if (product == null) continue;
      int other = side * row.low(k) > 0 ? -sign : sign;
      McCormick cut =
          product.left() == next.variable
              ? new McCormick(product, sign, other)
              : new McCormick(product, other, sign);
      Row envelope = inference.apply(cut, domain);
      if (envelope != null) safeBound.add(envelope, Math.abs(row.low(k)));
    }
    safeBound.narrow(domain, next.variable, new Budget(0, () -> false));
    work += WORK_PER_TERM * row.size();
  }
}
