package org.surebound.bnb.internal.tree;

import org.surebound.verify.internal.arithmetic.Gap;

/**
 * A box is <em>parked</em> if it cannot beat an unproved candidate, or cannot raise the lower bound
 * past an unresolved node. It waits behind all others, and no plunge enters it. When only parked
 * boxes are left they are searched after all, for a limited time, to prove the candidate or refute
 * it. Either outcome puts them back in play.
 *
 * <p>Both outcomes are unlikely once the model {@linkplain Incumbent#looksIllPosed looks
 * ill-posed}. The patience is then short, and a box that comes near the candidate is parked too:
 * with no incumbent to cut off by, the last digits of the bound would take far longer than the
 * rest.
 */
final class Parking {
  /** Parked boxes get this many nodes, or as many as all others had if that is more. */
  private static final long LEAST_PATIENCE = 10_000;

  /** The same for an ill-posed model, where they get the others' nodes divided by a number. */
  private static final long SHORT_PATIENCE = 1_000;

  private static final long SHORT_SHARE = 4;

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
    return (!gap.hasTarget() || gap.isRefutedBy(level))
        && (gap.holds(bound, level) || (Incumbent.NEAR.holds(bound, level) && isHopeless()));
  }

  /** Whether one more parked box may be searched, after so many nodes in all. */
  boolean hasPatience(long nodes) {
    long others = nodes - parkedInARow;
    return isHopeless()
        ? parkedInARow < Math.max(SHORT_PATIENCE, others / SHORT_SHARE)
        : parkedInARow < Math.max(LEAST_PATIENCE, others);
  }

  /** A proved point near the candidate may yet close the gap. */
  private boolean isHopeless() {
    return incumbent.looksIllPosed()
        && !Incumbent.NEAR.holds(incumbent.primal().hopedFor(), incumbent.upper());
  }

  void noteNode(boolean parked) {
    parkedInARow = parked ? parkedInARow + 1 : 0;
  }
}
