package org.surebound.solvers.internal.sparse;

import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A greatest set of rows that look independent, and as many columns on which they are well
 * conditioned. Gaussian elimination takes the shortest row next, and among its large entries the
 * one in the shortest column. The rows have been scaled to a largest entry of 1. One that has
 * shrunk waits for the larger ones, since its rounding errors would grow in them and hide their
 * dependencies.
 */
public final class RowBasis implements IndependentRows {
  /** The pivot of a row that depends on the others. */
  public static final int NONE = -1;

  /** A row that elimination shrinks below this is taken to depend on the others. */
  private static final double LEAST_PIVOT = 1e-8;

  private static final double THRESHOLD = 0.8;
  private static final double NEGLIGIBLE = 1e-16;

  /** Rows are ranked by how often they have shrunk by a factor of 2 to this power. */
  private static final int BITS_PER_LEVEL = 9;

  private static final int LEVELS = 4;
  private static final int LENGTH_BITS = 24;
  private static final int WORK_PER_ENTRY = 20;

  private final Int2DoubleOpenHashMap[] rows;
  private final BitSet deferred;
  private final BitSet done = new BitSet();
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /** The rows that have had an entry in each column, and how many open ones have one now. */
  private final IntArrayList[] rowsOf;

  private final int[] count;
  private final int[] pivot;
  private final int[] level;

  /** The rows in the order of their pivots, and the multiples of those that each row has lost. */
  private final IntArrayList order = new IntArrayList();

  private final SparseVector.Builder[] multipliers;

  private RowBasis(List<SparseVector> matrix, int columns, BitSet deferred) {
    this.deferred = deferred;
    rows = new Int2DoubleOpenHashMap[matrix.size()];
    multipliers = new SparseVector.Builder[rows.length];
    pivot = new int[rows.length];
    level = new int[rows.length];
    count = new int[columns];
    rowsOf = new IntArrayList[columns];
    for (int j = 0; j < columns; j++) rowsOf[j] = new IntArrayList();
    for (int i = 0; i < rows.length; i++) {
      SparseVector row = matrix.get(i);
      rows[i] = new Int2DoubleOpenHashMap(row.size());
      multipliers[i] = new SparseVector.Builder();
      for (int k = 0; k < row.size(); k++) add(i, row.indices()[k], row.values()[k]);
      queue.enqueue(key(i));
    }
  }

  /**
   * Null if the work is refused.
   *
   * @param deferred the rows to leave out where there is a choice
   * @param affords is told of all work, and says whether to go on
   */
  public static @Nullable RowBasis of(
      List<SparseVector> matrix, int columns, BitSet deferred, LongPredicate affords) {
    RowBasis basis = new RowBasis(matrix, columns, deferred);
    while (!basis.queue.isEmpty()) {
      long key = basis.queue.dequeueLong();
      int i = (int) key;
      if (basis.done.get(i) || key != basis.key(i)) continue;
      if (!affords.test(WORK_PER_ENTRY * basis.eliminateWith(i))) return null;
    }
    return basis;
  }

  /** The column of a row's pivot, or {@link #NONE}. */
  public int pivotOf(int row) {
    return pivot[row];
  }

  @Override
  public boolean contains(int row) {
    return pivot[row] != NONE;
  }

  @Override
  public int[] supportOf(int dependent) {
    NavigableMap<Integer, Double> weights = new TreeMap<>();
    addMultipliers(weights, dependent, 1);
    IntArrayList support = new IntArrayList();
    while (!weights.isEmpty()) {
      Map.Entry<Integer, Double> last = weights.pollLastEntry();
      int row = order.getInt(last.getKey());
      if (Math.abs(last.getValue()) > LEAST_MULTIPLIER) support.add(row);
      if (Math.abs(last.getValue()) > NEGLIGIBLE) addMultipliers(weights, row, last.getValue());
    }
    return support.toIntArray();
  }

  private void addMultipliers(Map<Integer, Double> weights, int row, double factor) {
    SparseVector lost = multipliers[row].build();
    for (int k = 0; k < lost.size(); k++) {
      weights.merge(lost.indices()[k], -factor * lost.values()[k], Double::sum);
    }
  }

  /** Orders the rows: the deferred ones last, then by level, by length and by number. */
  private long key(int i) {
    long rank = level[i] + (deferred.get(i) ? LEVELS : 0L);
    long length = Math.min(rows[i].size(), (1 << LENGTH_BITS) - 1);
    return (((rank << LENGTH_BITS) | length) << Integer.SIZE) | i;
  }

  /** Takes its pivot, unless the row has to wait. Returns the number of entries that it touched. */
  private long eliminateWith(int i) {
    double largest = 0;
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(rows[i])) {
      largest = Math.max(largest, Math.abs(entry.getDoubleValue()));
    }
    int shrunk = Math.min(LEVELS - 1, -Math.getExponent(largest) / BITS_PER_LEVEL);
    if (shrunk > level[i]) {
      level[i] = shrunk;
      queue.enqueue(key(i));
      return rows[i].size();
    }
    done.set(i);
    int[] columns = new int[rows[i].size()];
    double[] values = new double[columns.length];
    int size = 0;
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(rows[i])) {
      count[entry.getIntKey()]--;
      columns[size] = entry.getIntKey();
      values[size++] = entry.getDoubleValue();
    }
    rows[i].clear();
    rows[i].trim();
    int chosen = choosePivot(columns, values, largest);
    pivot[i] = chosen == NONE ? NONE : columns[chosen];
    long work = size + 1L;
    if (chosen == NONE) return work;
    for (int other : rowsOf[pivot[i]].toIntArray()) {
      if (!rows[other].containsKey(pivot[i])) continue;
      double factor = rows[other].remove(pivot[i]) / values[chosen];
      for (int k = 0; k < size; k++) {
        if (k != chosen) add(other, columns[k], -factor * values[k]);
      }
      multipliers[other].add(order.size(), factor);
      queue.enqueue(key(other));
      work += size;
    }
    order.add(i);
    return work;
  }

  private int choosePivot(int[] columns, double[] values, double largest) {
    if (!(largest > LEAST_PIVOT)) return NONE;
    int best = NONE;
    double leastCost = POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      double share = Math.abs(values[k]) / largest;
      // The size decides between columns of one length.
      double cost = count[columns[k]] - share;
      if (share >= THRESHOLD && cost < leastCost) {
        best = k;
        leastCost = cost;
      }
    }
    return best;
  }

  private void add(int i, int j, double value) {
    int before = rows[i].size();
    if (Math.abs(value) > NEGLIGIBLE) rows[i].addTo(j, value);
    if (rows[i].size() > before) {
      rowsOf[j].add(i);
      count[j]++;
    }
  }
}
