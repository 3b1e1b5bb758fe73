package org.surebound.model.internal;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.Sense;

/** An immutable, exact optimisation problem. Polynomials refer to columns by their position. */
public record Problem(List<Column> columns, List<Row> rows, Sense sense, Polynomial objective) {
  /** A variable. A binary one is an integer with bounds inside [0, 1]. */
  public record Column(String name, Range bounds, boolean integer) {}

  /** The constraint that {@code body} lies in {@code range}. */
  public record Row(String name, Polynomial body, Range range) {
    /** The same constraint, with the constant term of its body moved into the range. */
    public Row withoutConstant() {
      BigFraction shift = body.constantTerm().negate();
      return shift.isZero()
          ? this
          : new Row(name, body.plus(Polynomial.constant(shift)), range.plus(shift));
    }
  }

  public Problem {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** The same problem, with the objective negated if it was to be maximised. */
  public Problem asMinimization() {
    return sense == Sense.MINIMIZE
        ? this
        : new Problem(columns, rows, Sense.MINIMIZE, objective.negate());
  }
}
