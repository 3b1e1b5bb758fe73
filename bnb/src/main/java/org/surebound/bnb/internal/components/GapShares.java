package org.surebound.bnb.internal.components;

import java.util.List;
import org.surebound.verify.internal.arithmetic.Gap;

/**
 * Divides the gap that the sum of the parts may have, as things stand. The open parts share, by
 * size, what the finished ones have left. A part's relative gap is measured against the whole sum.
 * These shares only steer: the status is read off the sum's own bounds.
 */
final class GapShares {
  /** The rest is for what the proof of the whole point may lose, and for a sum that still moves. */
  private static final double HANDED_OUT = 0.95;

  private final Gap gap;
  private final double sum;
  private final double allowed;

  /** Whether the sum has only to reach a target, and all parts have a point. */
  private final boolean aims;

  /** What no refinement can win back. */
  private final double lost;

  private double spent;
  private double openSize;
  private double totalSize;

  /**
   * Reads the parts between two rounds.
   *
   * @param upper the objective at the last point that was assembled, or else infinity
   */
  GapShares(Gap gap, List<Part> parts, double constant, double upper) {
    this.gap = gap;
    double estimate = constant;
    double stuck = 0;
    for (Part part : parts) {
      estimate += part.estimate();
      totalSize += part.size;
      if (part.isClosed()) {
        spent += Math.max(0, part.width());
      } else if (part.isFinished()) {
        stuck += part.width();
      } else {
        openSize += part.size;
      }
    }
    sum = estimate;
    aims = gap.hasTarget() && parts.stream().allMatch(part -> part.primal().point() != null);
    allowed =
        aims
            ? Math.abs(sum - gap.target())
            : gap.allowedAt(Math.min(Math.abs(sum), Math.abs(sum - spent)));
    lost = stuck + (aims ? 0 : Math.max(0, upper - sum));
  }

  /** For an open part. It never gets less than its size's share of the whole gap. */
  Gap of(Part part) {
    double left = spent < allowed ? 1 - spent / allowed : 0;
    double share =
        HANDED_OUT * part.tightness * part.size * Math.max(left / openSize, 1 / totalSize);
    if (aims && allowed == 0) return new Gap(0, 0).withTarget(part.primal().upper());
    if (gap.hasTarget()) return new Gap(share * allowed, 0);
    return new Gap(share * gap.absolute(), share * gap.relative(), sum - part.estimate());
  }

  /** Once all have finished: whether a smaller gap of this part would help to close the sum's. */
  boolean isTooWide(Part part) {
    // With no room at all, each part has to prove the value of its own point.
    if (aims && allowed == 0) return part.isClosed() && part.width() > 0 && !part.hasMissedTarget();
    return part.isClosed()
        && lost < allowed
        && part.width() > (allowed - lost) * part.size / totalSize / 2;
  }
}
