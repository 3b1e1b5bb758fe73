package org.surebound.verify.internal.points;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Interval;

/** A feasible point, known exactly or to lie in a tiny box. */
public final class ProvedPoint {
  private final @Nullable BigFraction[] exact;
  private final Interval[] enclosure;
  private final Interval objective;

  ProvedPoint(@Nullable BigFraction[] exact, Interval[] enclosure, Interval objective) {
    this.exact = exact.clone();
    this.enclosure = enclosure.clone();
    this.objective = objective;
  }

  /** Holds the objective's value at the point. */
  public Interval objective() {
    return objective;
  }

  public Interval enclosure(int variable) {
    return enclosure[variable];
  }

  /** The value of a variable, or null if only its enclosure is known. */
  public @Nullable BigFraction exact(int variable) {
    return exact[variable];
  }

  /** The doubles nearest to the point, which themselves need not be feasible. */
  public double[] approximation() {
    double[] values = new double[exact.length];
    for (int j = 0; j < values.length; j++) {
      BigFraction value = exact[j];
      values[j] = value == null ? enclosure[j].midpoint() : value.doubleValue();
    }
    return values;
  }
}
