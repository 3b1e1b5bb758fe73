package org.surebound.solvers.internal.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A guess at the basis that decides a linear program. It may be singular, or not even square.
 *
 * @param sides one for each column, and then one for each row
 * @param witness an inactive constraint that no pivot can satisfy, or an active one whose edge
 *     never ends, or {@link #NO_WITNESS}
 */
public record LpBasis(List<Side> sides, int witness) {
  public static final int NO_WITNESS = -1;

  public LpBasis {
    sides = List.copyOf(sides);
  }

  /** The basis of all slacks. */
  public static LpBasis slacks(int columns, int rows) {
    List<Side> sides = new ArrayList<>(Collections.nCopies(columns, Side.FREE));
    sides.addAll(Collections.nCopies(rows, Side.INACTIVE));
    return new LpBasis(sides, NO_WITNESS);
  }
}
