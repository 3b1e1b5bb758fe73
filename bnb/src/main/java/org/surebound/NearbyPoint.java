package org.surebound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.Variable;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.ProvedPoint;

/** A point that is proved exactly feasible, near one that is not. Immutable. */
public final class NearbyPoint {
  private final List<Variable> variables;
  private final ProvedPoint point;
  private final double[] values;
  private final BigDecimal distance;
  private final Enclosure objective;

  NearbyPoint(List<Variable> variables, Polynomial goal, ProvedPoint point, BigDecimal distance) {
    this.variables = List.copyOf(variables);
    this.point = point;
    this.values = point.approximation();
    this.distance = distance;
    this.objective = Enclosure.of(valueOf(goal, point));
  }

  /** No variable differs from its given value by more than this. */
  public BigDecimal distance() {
    return distance;
  }

  /** Bounds on the objective's value at this point. */
  public Enclosure objective() {
    return objective;
  }

  /** A variable's value, rounded to a double. The rounded point need not be feasible. */
  public double value(Variable variable) {
    return values[indexOf(variable)] + 0.0;
  }

  /** Bounds on a variable's value. */
  public Enclosure enclosure(Variable variable) {
    return Enclosure.of(point.enclosure(indexOf(variable)));
  }

  /** Exact arithmetic where the point is known exactly, and intervals for the rest. */
  private static Interval valueOf(Polynomial polynomial, ProvedPoint point) {
    int[] used = polynomial.variables();
    @Nullable BigFraction[] exact = new BigFraction[Arrays.stream(used).max().orElse(-1) + 1];
    for (int j : used) exact[j] = point.exact(j);
    Interval sum = Interval.ZERO;
    for (Polynomial.Term term : polynomial.substitute(exact).terms()) {
      Interval product = Interval.of(term.coefficient());
      for (int j : term.monomial().factors()) product = product.times(point.enclosure(j));
      sum = sum.plus(product);
    }
    return sum;
  }

  private int indexOf(Variable variable) {
    return Result.indexIn(variables, variable);
  }
}
