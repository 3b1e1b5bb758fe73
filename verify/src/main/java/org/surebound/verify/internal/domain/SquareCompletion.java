package org.surebound.verify.internal.domain;

import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * Takes variables that need have no bounds out of a row {@code a'z >= lower}, together with their
 * squares. For e > 0 and any x,
 *
 * <pre>  r x - e x^2 <= r^2 / (4 e)  </pre>
 */
final class SquareCompletion {
  private final Map<Integer, Integer> squareOf = new HashMap<>();

  void allow(Products.Factoring square) {
    if (!square.isSquare() || square.result() == square.left()) {
      throw new IllegalArgumentException("this is no square with a column of its own");
    }
    squareOf.put(square.left(), square.result());
  }

  /** The variables that have been allowed. */
  Set<Integer> variables() {
    return squareOf.keySet();
  }

  void clear() {
    squareOf.clear();
  }

  /** The row without the allowed variables for which this says more than their bounds do. */
  LinearConstraint apply(LinearConstraint row, Box box, ConstraintBuilder sum) {
    if (squareOf.isEmpty()) return row;
    Map<Integer, Integer> places = new HashMap<>();
    for (int k = 0; k < row.size(); k++) places.put(row.column(k), k);
    sum.clear().addMultiple(row, row.lower(), 1, 1);
    List<Integer> completed = new ArrayList<>();
    BitSet gone = new BitSet();
    for (int k = 0; k < row.size(); k++) {
      int x = row.column(k);
      Integer w = places.get(squareOf.getOrDefault(x, Products.NONE));
      if (w == null || !(row.high(w) < 0) || gone.get(x) || gone.get(row.column(w))) continue;
      double r = row.coefficient(k).magnitude();
      double peak = divideUp(multiplyUp(r, r), multiplyDown(-4, row.high(w)));
      if (!(0 <= peak && peak < -row.termMinimum(box, -1, k))) continue;
      sum.addConstant(Interval.of(peak)).cancel(x);
      sum.cancel(row.column(w));
      gone.set(x);
      gone.set(row.column(w));
      completed.add(x);
    }
    if (completed.isEmpty()) return row;
    return sum.nonnegative(
        (out, sign) -> {
          out.word("peak");
          completed.forEach(out::column);
          row.reason().write(out.open(), 1);
          out.close();
        },
        row.scope());
  }
}
