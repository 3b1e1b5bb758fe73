package org.surebound.verify.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.columns.ShiftedSquare;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * Lets propagation treat univariate quadratics exactly, through
 *
 * <pre>  a x^2 + b x = a (x + h)^2 - a h^2,  h = b / 2a.  </pre>
 *
 * On the right x occurs once, so intervals give the true range. Each (x + h)^2 gets a column of its
 * own, which the LP never sees.
 */
final class CompletedSquares {
  private record Shifted(int base, BigFraction shift) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shifted that && base == that.base && shift.equals(that.shift);
    }

    @Override
    public int hashCode() {
      return 31 * base + shift.hashCode();
    }
  }

  private final Map<Integer, Integer> baseOfSquare = new HashMap<>();
  private final Map<Shifted, ShiftedSquare> squares = new LinkedHashMap<>();
  private final int firstColumn;

  CompletedSquares(Products products, int firstColumn) {
    this.firstColumn = firstColumn;
    for (Products.Factoring factoring : products.factorings()) {
      if (factoring.isSquare()) baseOfSquare.put(factoring.result(), factoring.left());
    }
  }

  /** The same row in other columns, if it has a square to complete. */
  Optional<LinearConstraint> complete(Reason original, Polynomial linear, Range range) {
    Map<Integer, BigFraction> weights = new TreeMap<>();
    List<BigFraction> shifts = new ArrayList<>();
    BitSet paired = new BitSet();
    Polynomial.Builder completed = new Polynomial.Builder();
    for (int square = linear.firstOfDegree(1); square < linear.size(); square++) {
      Integer base = baseOfSquare.get(linear.factor(square, 0));
      int plain = base == null ? -1 : linear.indexOf(Monomial.of(base));
      if (base == null || plain < 0 || paired.get(plain)) continue;
      BigFraction a = linear.coefficient(square);
      BigFraction h = linear.coefficient(plain).divide(a.multiply(2));
      paired.set(square);
      paired.set(plain);
      int column = columnOf(new Shifted(base, h));
      weights.put(column, a);
      completed.add(a, Monomial.of(column));
      shifts.add(a.multiply(h.pow(2)));
    }
    if (paired.isEmpty()) return Optional.empty();
    Reason reason =
        (out, sign) -> {
          original.write(out.open(), sign);
          weights.forEach(
              (column, a) -> Reason.ofDefinition(column).write(out.term().number(a), sign));
          out.close();
        };
    Polynomial body = linear.without(paired).plus(completed.build());
    return Optional.of(LinearConstraint.of(reason, body, range.plusEnclosedSum(shifts)));
  }

  /** The identities that define the new columns, in their order. */
  Collection<ShiftedSquare> definitions() {
    return squares.values();
  }

  private int columnOf(Shifted shifted) {
    int next = firstColumn + squares.size();
    return squares
        .computeIfAbsent(shifted, s -> new ShiftedSquare(next, s.base(), s.shift()))
        .result();
  }
}
