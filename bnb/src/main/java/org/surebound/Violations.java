package org.surebound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.Violation.Kind;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** Checks a point against every condition of a model, in exact arithmetic. */
final class Violations {
  private static final MathContext UPWARD = new MathContext(6, RoundingMode.CEILING);

  private final BigFraction[] point;
  private final List<Violation> found = new ArrayList<>();

  private Violations(BigFraction[] point) {
    this.point = point;
  }

  /** All that the point misses, the greatest amount first. */
  static List<Violation> of(Problem problem, BigFraction[] point) {
    Violations check = new Violations(point);
    problem.rows().forEach(check::row);
    for (int j = 0; j < point.length; j++) check.column(problem.columns().get(j), point[j]);
    return check.found.stream().sorted(Comparator.comparing(Violation::amount).reversed()).toList();
  }

  /** A short decimal that is no less than an amount, and zero only if that is. */
  static BigDecimal roundedUp(BigFraction amount) {
    return new BigDecimal(amount.getNumerator())
        .divide(new BigDecimal(amount.getDenominator()), UPWARD);
  }

  private void row(Problem.Row row) {
    within(Kind.ROW, row.name(), row.range(), row.body().valueAt(point));
  }

  private void column(Problem.Column column, BigFraction value) {
    within(Kind.BOUND, column.name(), column.bounds(), value);
    if (column.integer()) {
      BigFraction nearest = Fractions.floor(value.add(BigFraction.of(1, 2)));
      note(Kind.INTEGRALITY, column.name(), value.subtract(nearest).abs());
    }
  }

  private void within(Kind kind, String name, Range range, BigFraction value) {
    if (range.lower() != null) note(kind, name, range.lower().subtract(value));
    if (range.upper() != null) note(kind, name, value.subtract(range.upper()));
  }

  private void note(Kind kind, String name, BigFraction excess) {
    if (excess.signum() > 0) found.add(new Violation(kind, name, roundedUp(excess)));
  }
}
