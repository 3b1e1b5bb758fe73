package org.surebound.bnb.internal.tree;

import org.surebound.verify.internal.arithmetic.Gap;

/**
 * A box is <em>parked</em> if it cannot beat an unproved candidate, or cannot raise the lower bound
 * past an unresolved node. It waits behind all others, and no plunge enters it. When only parked
 * boxes are left they are searched after all, for a limited time, to prove the candidate or refute
 * it. Either outcome puts them back in play.
 */
final class Parking {
  /** Parked boxes get this many nodes, or as many as all others had if that is more. */
  private static final long LEAST_PATIENCE = 10_000;

  private final Incumbent incumbent;
  private final Gap gap;
  private long parkedInARow;

  Parking(Incumbent incumbent, Gap gap) {
    this.incumbent = incumbent;
    this.gap = gap;
  }

  boolean holds(double bound, UnresolvedNode unresolved) {
    boolean blocked = !gap.closes(unresolved.bound(), incumbent.upper());
    double level = incumbent.primal().hopedFor();
    if (blocked) level = Math.min(level, unresolved.bound());
    return (!gap.hasTarget() || gap.isRefutedBy(level)) && gap.holds(bound, level);
  }

  /** Whether one more parked box may be searched, after so many nodes in all. */
  boolean hasPatience(long nodes) {
    return parkedInARow < Math.max(LEAST_PATIENCE, nodes - parkedInARow);
  }

  void noteNode(boolean parked) {
    parkedInARow = parked ? parkedInARow + 1 : 0;
  }
}
