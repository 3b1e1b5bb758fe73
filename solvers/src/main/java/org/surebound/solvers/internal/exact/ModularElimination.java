package org.surebound.solvers.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.solvers.internal.sparse.CountBuckets;

/**
 * Gaussian elimination modulo a prime, until nothing but zeros is left. Any nonzero is a stable
 * pivot, so Markowitz's count alone chooses it, from a shortest row and a shortest column.
 */
final class ModularElimination {
  private final PrimeField field;
  private final IntArrayList[] patterns;
  private final LongArrayList[] values;

  /** For each column, every row that has or once had an entry in it. */
  private final IntArrayList[] visitors;

  private final int[] columnCount;
  private final CountBuckets rowBuckets;
  private final CountBuckets columnBuckets;
  private final int longestLine;

  /** The pivot row, dense. */
  private final long[] source;

  private int bestRow;
  private int bestColumn;
  private long bestCost;

  private ModularElimination(List<IntegerRow> rows, int columns, PrimeField field) {
    this.field = field;
    patterns = new IntArrayList[rows.size()];
    values = new LongArrayList[rows.size()];
    visitors = new IntArrayList[columns];
    Arrays.setAll(visitors, j -> new IntArrayList());
    columnCount = new int[columns];
    source = new long[columns];
    longestLine = Math.max(rows.size(), columns);
    rowBuckets = new CountBuckets(longestLine);
    columnBuckets = new CountBuckets(longestLine);
    rowBuckets.clear();
    columnBuckets.clear();
    for (int i = 0; i < rows.size(); i++) {
      IntegerRow row = rows.get(i);
      patterns[i] = new IntArrayList(row.columns().length);
      values[i] = new LongArrayList(row.columns().length);
      for (int t = 0; t < row.columns().length; t++) {
        long entry = field.factor(row.values()[t]);
        if (entry != 0) append(i, row.columns()[t], entry);
      }
      rowBuckets.insert(i, patterns[i].size());
    }
    for (int j = 0; j < columns; j++) columnBuckets.insert(j, columnCount[j]);
  }

  static ModularLu factorize(
      List<IntegerRow> rows, int columns, PrimeField field, BooleanSupplier stop) {
    ModularElimination elimination = new ModularElimination(rows, columns, field);
    List<ModularLu.Pivot> pivots = new ArrayList<>();
    while (elimination.findPivot()) {
      Stopped.check(stop);
      pivots.add(elimination.eliminate(elimination.bestRow, elimination.bestColumn));
    }
    return new ModularLu(field, pivots);
  }

  private boolean findPivot() {
    int row = shortest(rowBuckets);
    if (row == CountBuckets.END) return false;
    bestCost = Long.MAX_VALUE;
    for (int t = 0; t < patterns[row].size(); t++) consider(row, patterns[row].getInt(t));
    int column = shortest(columnBuckets);
    for (int t = 0; t < visitors[column].size() && bestCost > 0; t++) {
      int i = visitors[column].getInt(t);
      if (patterns[i].contains(column)) consider(i, column);
    }
    return true;
  }

  private int shortest(CountBuckets lines) {
    for (int count = 1; count <= longestLine; count++) {
      if (lines.first(count) != CountBuckets.END) return lines.first(count);
    }
    return CountBuckets.END;
  }

  private void consider(int i, int j) {
    long cost = (long) (patterns[i].size() - 1) * (columnCount[j] - 1);
    if (cost < bestCost) {
      bestCost = cost;
      bestRow = i;
      bestColumn = j;
    }
  }

  private ModularLu.Pivot eliminate(int p, int q) {
    long reciprocal = field.reciprocal(remove(p, patterns[p].indexOf(q)));
    ModularLu.Line rest = new ModularLu.Line(patterns[p].toIntArray(), values[p].toLongArray());
    while (!patterns[p].isEmpty()) remove(p, 0);
    rowBuckets.remove(p);
    columnBuckets.remove(q);
    IntArrayList rows = new IntArrayList();
    LongArrayList multipliers = new LongArrayList();
    for (int t = 0; t < visitors[q].size(); t++) {
      int i = visitors[q].getInt(t);
      int slot = patterns[i].indexOf(q);
      if (slot < 0) continue;
      long multiplier = field.times(remove(i, slot), reciprocal);
      rows.add(i);
      multipliers.add(multiplier);
      subtract(i, multiplier, rest);
      rowBuckets.move(i, patterns[i].size());
    }
    for (int j : rest.index()) columnBuckets.move(j, columnCount[j]);
    ModularLu.Line lower = new ModularLu.Line(rows.toIntArray(), multipliers.toLongArray());
    return new ModularLu.Pivot(p, q, reciprocal, lower, rest);
  }

  /** Takes a multiple of the pivot row from row i. */
  private void subtract(int i, long multiplier, ModularLu.Line pivotRow) {
    int[] columns = pivotRow.index();
    for (int t = 0; t < columns.length; t++) source[columns[t]] = pivotRow.value()[t];
    int[] pattern = patterns[i].elements();
    long[] entries = values[i].elements();
    for (int slot = patterns[i].size() - 1; slot >= 0; slot--) {
      int j = pattern[slot];
      if (source[j] == 0) continue;
      entries[slot] = field.minusProduct(entries[slot], multiplier, source[j]);
      source[j] = 0;
      if (entries[slot] == 0) remove(i, slot);
    }
    for (int j : columns) {
      if (source[j] != 0) append(i, j, field.minusProduct(0, multiplier, source[j]));
      source[j] = 0;
    }
  }

  private void append(int i, int j, long entry) {
    patterns[i].add(j);
    values[i].add(entry);
    visitors[j].add(i);
    columnCount[j]++;
  }

  /** Removes an entry and returns it. The row's last entry takes its slot. */
  private long remove(int i, int slot) {
    int last = patterns[i].size() - 1;
    columnCount[patterns[i].set(slot, patterns[i].getInt(last))]--;
    long entry = values[i].set(slot, values[i].getLong(last));
    patterns[i].size(last);
    values[i].size(last);
    return entry;
  }
}
