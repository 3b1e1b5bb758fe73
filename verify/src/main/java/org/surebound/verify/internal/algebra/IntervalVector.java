package org.surebound.verify.internal.algebra;

import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractUp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.verify.internal.arithmetic.Interval;

/** All vectors between two bounds, which are never NaN. The arrays are shared, not copied. */
public record IntervalVector(double[] lower, double[] upper) {
  /** All vectors within these radii of a finite centre. */
  public static IntervalVector around(double[] centre, double[] radius) {
    double[] lower = centre.clone();
    double[] upper = centre.clone();
    for (int j = 0; j < centre.length; j++) {
      if (radius[j] == 0) continue;
      lower[j] = subtractDown(centre[j], radius[j]);
      upper[j] = addUp(centre[j], radius[j]);
    }
    return new IntervalVector(lower, upper);
  }

  /** One finite vector. */
  public static IntervalVector of(double[] point) {
    return new IntervalVector(point, point);
  }

  /** The vector with these components. */
  public static IntervalVector of(int length, IntFunction<Interval> component) {
    IntervalVector vector = zeros(length);
    for (int j = 0; j < length; j++) vector.set(j, component.apply(j));
    return vector;
  }

  public static IntervalVector enclosing(List<BigFraction> values) {
    return of(values.size(), j -> Interval.of(values.get(j)));
  }

  public static IntervalVector zeros(int length) {
    return new IntervalVector(new double[length], new double[length]);
  }

  public int length() {
    return lower.length;
  }

  public Interval get(int j) {
    return new Interval(lower[j], upper[j]);
  }

  public void set(int j, Interval value) {
    lower[j] = value.lower();
    upper[j] = value.upper();
  }

  /** The greatest absolute value of one component. */
  public double magnitude(int j) {
    return Math.max(-lower[j], upper[j]);
  }

  /** A double near the middle of one component. */
  public double midpoint(int j) {
    return lower[j] == upper[j] ? lower[j] : lower[j] / 2 + upper[j] / 2;
  }

  public double[] midpoints() {
    return IntStream.range(0, length()).mapToDouble(this::midpoint).toArray();
  }

  /** No value of one component is farther than this from its {@link #midpoint}. */
  public double radius(int j) {
    if (lower[j] == upper[j]) return 0;
    double midpoint = midpoint(j);
    return Math.max(subtractUp(upper[j], midpoint), subtractUp(midpoint, lower[j]));
  }

  /** An upper bound on the sum of the squares of some components. */
  public double sumOfSquares(int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) sum = addUp(sum, multiplyUp(magnitude(j), magnitude(j)));
    return sum;
  }

  /** A copy of some components. */
  public IntervalVector slice(int from, int to) {
    return new IntervalVector(
        Arrays.copyOfRange(lower, from, to), Arrays.copyOfRange(upper, from, to));
  }
}
