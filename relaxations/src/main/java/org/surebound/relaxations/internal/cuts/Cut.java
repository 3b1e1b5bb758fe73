package org.surebound.relaxations.internal.cuts;

import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.RowBuilder;

/**
 * A recipe for a valid row. One that uses bounds is followed again on each new box, so it keeps its
 * place in the LP and tightens as the box shrinks. Recipes are immutable, and equal if they agree.
 */
public interface Cut {
  /** The row for this box, or null if a bound that it needs is infinite. */
  @Nullable Row on(Box box, RowBuilder builder);
}
