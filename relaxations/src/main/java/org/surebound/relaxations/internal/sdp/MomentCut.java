package org.surebound.relaxations.internal.sdp;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.bounds.Row;

/** A recipe for a valid row over the moments of any box. Recipes are equal if they agree. */
sealed interface MomentCut permits Triangle, RowTimesBound {
  /** The row for this relaxation, or null if that lacks one of its unknowns. */
  @Nullable Row on(Shor shor);
}
