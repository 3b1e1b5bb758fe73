package org.surebound.solvers.internal.nlp;

import org.jspecify.annotations.Nullable;

/**
 * Where a local search ended.
 *
 * @param values one finite value a variable, inside the bounds that were given
 * @param objective the objective there, in floating point
 * @param violation the most by which a row is missed, each miss divided by the larger of 1 and the
 *     magnitude of that row's largest term at the point. It is infinite where a call is undefined.
 * @param multipliers at a local minimum, y such that f + sum y_i row_i is stationary within the
 *     bounds: one for each row of the problem, and then some for its calls. A row that is left with
 *     one free variable counts as a bound, and has 0.
 */
public record LocalPoint(
    double[] values, double objective, double violation, double @Nullable [] multipliers) {
  public LocalPoint(double[] values, double objective, double violation) {
    this(values, objective, violation, null);
  }

  LocalPoint with(double @Nullable [] newMultipliers) {
    return new LocalPoint(values, objective, violation, newMultipliers);
  }
}
