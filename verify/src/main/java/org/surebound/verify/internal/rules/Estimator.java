package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.functions.Intercept;

/**
 * A line below (s = 1) or above (s = -1) a function, with w = f(x):
 *
 * <pre>  s (w - m x) >= b  </pre>
 *
 * Any slope m will do, since b is proved for it by {@link Intercept}. The line holds from the first
 * of some points to the last, which may be infinite.
 */
public final class Estimator implements Cut {
  private final CallColumn call;
  private final int sign;
  final double slope;
  private final double[] points;
  final double intercept;
  final List<Bound> scope = new ArrayList<>(2);

  public Estimator(CallColumn call, int sign, double slope, double... cellEnds) {
    points = cellEnds.clone();
    Bound.requireSigns(sign);
    Inference.requireFinite(slope);
    Inference.require(points.length > 1, "a range");
    this.call = call;
    this.sign = sign;
    this.slope = slope;
    intercept = new Intercept(call.function(), sign, slope).over(points);
    double last = points[points.length - 1];
    if (points[0] > call.function().leastArgument()) {
      scope.add(new Bound(call.argument(), 1, points[0]));
    }
    if (last < POSITIVE_INFINITY) scope.add(new Bound(call.argument(), -1, last));
  }

  @Override
  public Products products() {
    return call.products();
  }

  /** By how much a point misses it, approximately. */
  public double violationAt(double x, double w) {
    return intercept - sign * (w - slope * x);
  }

  @Override
  public boolean followsBox() {
    return false;
  }

  @Override
  public @Nullable LinearConstraint on(Box box, ConstraintBuilder builder) {
    if (!Double.isFinite(intercept)) return null;
    for (Bound bound : scope) {
      if (!bound.holdsOn(box)) return null;
    }
    return builder
        .add(call.result(), sign)
        .add(call.argument(), -sign * slope)
        .addConstant(Interval.of(-intercept))
        .nonnegative(this::write, scope);
  }

  /** Whether it is a line on this side of this very call. */
  boolean bounds(CallColumn other, int side) {
    return call.equals(other) && sign == side && Double.isFinite(intercept);
  }

  void write(Transcript out, int side) {
    out.word("line").column(call.result()).integer(sign).number(slope).number(intercept);
    out.integer(points.length);
    for (double point : points) {
      if (Double.isFinite(point)) {
        out.number(point);
      } else {
        out.word(point > 0 ? "inf" : "-inf");
      }
    }
    scope.forEach(bound -> out.need(bound.column(), bound.sign()));
  }
}
