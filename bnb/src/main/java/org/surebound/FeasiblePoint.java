package org.surebound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.results.VariableColumns;
import org.surebound.model.Expression;
import org.surebound.model.Variable;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.IntervalTape;
import org.surebound.verify.internal.points.PointValue;
import org.surebound.verify.internal.points.ProvedPoint;

/** A point that is proved to satisfy every row, bound and integrality condition. Immutable. */
public sealed class FeasiblePoint permits NearbyPoint {
  private final VariableColumns columns;
  private final double[] values;
  private final IntervalVector enclosures;
  private final IntFunction<@Nullable BigFraction> exact;
  private final Enclosure objective;

  FeasiblePoint(VariableColumns columns, ProvedPoint point) {
    this(
        columns,
        point.approximation(),
        IntervalVector.of(point.size(), point::enclosure),
        point::exact,
        objectiveAt(columns, point));
  }

  FeasiblePoint(
      VariableColumns columns,
      double[] values,
      IntervalVector enclosures,
      IntFunction<@Nullable BigFraction> exact) {
    this(columns, values, enclosures, exact, new IntervalTape(columns.problem().objective()));
  }

  private FeasiblePoint(
      VariableColumns columns,
      double[] values,
      IntervalVector enclosures,
      IntFunction<@Nullable BigFraction> exact,
      IntervalTape goal) {
    this.exact = exact;
    this.columns = columns;
    this.values = values;
    this.enclosures = enclosures;
    Interval[] box = new Interval[values.length];
    Arrays.setAll(box, enclosures::get);
    objective = Enclosures.of(goal.over(box));
  }

  /** Bounds on the objective's value at this point. */
  public Enclosure objective() {
    return objective;
  }

  /** A variable's value, rounded to a double. The rounded point need not be feasible. */
  public double value(Variable variable) {
    return values[columns.columnOf(variable)] + 0.0;
  }

  /** Bounds on a variable's value. */
  public Enclosure enclosure(Variable variable) {
    return Enclosures.of(enclosures.get(columns.columnOf(variable)));
  }

  /**
   * Bounds on an expression's value, such as a row's.
   *
   * @throws ArithmeticException if one of its functions is not shown to be defined at this point
   */
  public Enclosure enclosure(Expression expression) {
    return Enclosures.of(valueOf(expression).enclosure());
  }

  /**
   * The exact value of a variable or an expression. There is none if it is known only by its
   * enclosure, as an irrational one is. Where all variables have one, those values satisfy the
   * model in exact arithmetic.
   *
   * @throws ArithmeticException if one of its functions is not shown to be defined at this point
   */
  public Optional<Fraction> exactValue(Expression expression) {
    return Optional.ofNullable(valueOf(expression).exact())
        .map(value -> new Fraction(value.getNumerator(), value.getDenominator()));
  }

  private PointValue valueOf(Expression expression) {
    if (expression instanceof Variable variable) return valueOf(columns.columnOf(variable));
    return expression
        .formulaIn(columns.variables())
        .fold(j -> valueOf(columns.problem().columnOf(j)), PointValue::sum, PointValue::call);
  }

  private PointValue valueOf(int column) {
    return new PointValue(enclosures.get(column), exact.apply(column));
  }

  private static IntervalTape objectiveAt(VariableColumns columns, ProvedPoint point) {
    @Nullable BigFraction[] exact = new BigFraction[point.size()];
    for (int j = 0; j < exact.length; j++) exact[j] = point.exact(j);
    return IntervalTape.at(columns.problem().objective(), exact);
  }
}
