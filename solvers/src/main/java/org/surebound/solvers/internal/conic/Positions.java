package org.surebound.solvers.internal.conic;

import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;

/**
 * Entries of a lower triangle: number k is in row {@code rows[k]} and column {@code columns[k]}.
 */
record Positions(int[] rows, int[] columns) {
  /** The entries at the first so many of these coordinates. */
  static Positions of(int[] coordinates, int count) {
    int[] rows = new int[count];
    int[] columns = new int[count];
    for (int k = 0; k < count; k++) {
      rows[k] = Layout.rowOf(coordinates[k]);
      columns[k] = coordinates[k] - Block.coordinate(rows[k], 0);
    }
    return new Positions(rows, columns);
  }

  int count() {
    return rows.length;
  }
}
