package org.surebound.bnb.internal.verdict;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.surebound.Status;
import org.surebound.verify.internal.arithmetic.Gap;

/** Reads the status off two proved bounds on a minimum. This is trusted code. */
final class ProvedStatus {
  private ProvedStatus() {}

  /**
   * Only a ray gives the upper bound minus infinity, and only a feasible point a finite one.
   *
   * @return nothing while the gap is open
   */
  static Optional<Status> of(double lower, double upper, Gap gap) {
    if (upper == NEGATIVE_INFINITY) return Optional.of(Status.UNBOUNDED);
    if (lower == POSITIVE_INFINITY) return Optional.of(Status.INFEASIBLE);
    return gap.holds(lower, upper) ? Optional.of(Status.OPTIMAL) : Optional.empty();
  }
}
