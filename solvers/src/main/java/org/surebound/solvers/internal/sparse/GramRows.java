package org.surebound.solvers.internal.sparse;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds independent rows by factorising A A'. Each pivot is the squared distance of a row from the
 * span of the earlier ones, so no columns are chosen, and none can be chosen badly.
 */
public final class GramRows implements IndependentRows {
  private static final double LEAST_PIVOT = 1e-12;

  /** As a pivot, it leaves its row out of all that follows. */
  private static final double DROPPED = 1e200;

  private static final int WORK_PER_PRODUCT = 20;

  private final List<SparseVector> rows;
  private final int columns;
  private final SparseLdl gram;
  private final BitSet dependent = new BitSet();

  private GramRows(List<SparseVector> rows, int columns, SparseLdl gram) {
    this.rows = rows;
    this.columns = columns;
    this.gram = gram;
  }

  /**
   * Null if the work is refused.
   *
   * @param affords is told of all work, and says whether to go on
   */
  public static @Nullable GramRows of(List<SparseVector> rows, int columns, LongPredicate affords) {
    SparseMatrix byColumn = SparseMatrix.of(rows).transposed(columns);
    Pattern.Builder entries = new Pattern.Builder(rows.size());
    DoubleArrayList products = new DoubleArrayList();
    for (int j = 0; j < columns; j++) {
      SparseVector column = byColumn.row(j);
      if (!affords.test((long) WORK_PER_PRODUCT * column.size() * column.size() / 2)) return null;
      for (int a = 0; a < column.size(); a++) {
        for (int b = 0; b <= a; b++) {
          entries.add(column.indices()[a], column.indices()[b]);
          products.add(column.values()[a] * column.values()[b]);
        }
      }
    }
    for (int i = 0; i < rows.size(); i++) entries.add(i, i);
    Pattern triangle = entries.build();
    int[] slots = entries.slotsIn(triangle);
    double[] values = new double[triangle.size()];
    for (int k = 0; k < products.size(); k++) values[slots[k]] += products.getDouble(k);
    SparseLdl gram = LeastNormStep.analyse(triangle, affords);
    if (gram == null) return null;
    GramRows found = new GramRows(rows, columns, gram);
    boolean done =
        gram.factor(
            values,
            (row, pivot, work) -> {
              if (!affords.test(work)) return Double.NaN;
              if (pivot > LEAST_PIVOT) return pivot;
              found.dependent.set(row);
              return DROPPED;
            });
    return done ? found : null;
  }

  @Override
  public boolean contains(int row) {
    return !dependent.get(row);
  }

  /** By least squares. The second solve removes the error that the normal equations make. */
  @Override
  public int[] supportOf(int row) {
    double[] multipliers = new double[rows.size()];
    double[] rest = new double[columns];
    rows.get(row).addTo(rest, 1);
    for (int round = 0; round < 2; round++) {
      double[] step = new double[multipliers.length];
      Arrays.setAll(step, i -> rows.get(i).dot(rest));
      gram.solve(step);
      for (int i = 0; i < step.length; i++) {
        multipliers[i] += step[i];
        rows.get(i).addTo(rest, -step[i]);
      }
    }
    return IntStream.range(0, multipliers.length)
        .filter(i -> Math.abs(multipliers[i]) > LEAST_MULTIPLIER)
        .toArray();
  }
}
