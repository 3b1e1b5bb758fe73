package org.surebound;

import java.util.List;

/**
 * Shows that an answer hinges on rounded data. The model with its rows loosened by a small
 * tolerance has a proved point, although the exact model has none, or none that is nearly as good.
 *
 * @param tolerance the {@linkplain Options#withFeasibilityTolerance(double) feasibility tolerance}
 *     under which the point is feasible
 * @param objective the point's objective, rounded to its worse side. A better one may exist.
 * @param rows those that the point misses in the exact model, worst first
 */
public record RoundingFinding(double tolerance, double objective, List<Violation> rows) {
  /** Copies the list. */
  public RoundingFinding {
    rows = List.copyOf(rows);
  }
}
