package org.surebound.solvers.internal.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.linear.IntegerRow;

/**
 * Rows and columns, both in rising order, that meet in a regular matrix. It is a largest one unless
 * the prime is unlucky.
 */
public record ModularRank(int[] rows, int[] columns) {
  /** It is empty if the stop signal ends the elimination. */
  public static ModularRank of(List<IntegerRow> matrix, int columns, BooleanSupplier stop) {
    try {
      List<ModularLu.Pivot> pivots =
          ModularElimination.factorize(matrix, columns, PrimeField.FIRST, stop).pivots;
      return new ModularRank(
          pivots.stream().mapToInt(ModularLu.Pivot::row).sorted().toArray(),
          pivots.stream().mapToInt(ModularLu.Pivot::column).sorted().toArray());
    } catch (Stopped stopped) {
      return new ModularRank(new int[0], new int[0]);
    }
  }
}
