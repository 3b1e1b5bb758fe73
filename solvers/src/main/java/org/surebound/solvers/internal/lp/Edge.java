package org.surebound.solvers.internal.lp;

import org.surebound.solvers.internal.work.WorkClock;

/**
 * A direction z with B'z = r, and the rate g_k'z at which every constraint changes along it. For r
 * = e_p it is the edge on which all active constraints but the p-th stay put.
 */
final class Edge {
  /** The rates, by constraint. The first n are z itself, and those of active rows are left out. */
  final IndexedVector rate;

  private final LinearProgram program;
  private final Basis basis;
  private final WorkClock clock;

  /** A bit for each row whose rate has been written. */
  private long[] touched = new long[0];

  Edge(LinearProgram program, Basis basis, WorkClock clock) {
    this.program = program;
    this.basis = basis;
    this.clock = clock;
    rate = new IndexedVector(program.columns);
  }

  /** Returns r, all zero, to be filled in before {@link #solve}. */
  IndexedVector start() {
    rate.clear();
    rate.reserve(program.constraints());
    if (touched.length <= (program.capacity() >> 6)) {
      touched = new long[(program.capacity() >> 6) + 1];
    }
    return rate;
  }

  void release(int p) {
    basis.factors.solveLeaving(p, start());
    addRows();
  }

  void solve() {
    basis.factors.solveTransposed(rate);
    addRows();
  }

  private void addRows() {
    SparseLines columns = program.byColumn();
    long work = 0;
    for (int s = 0; s < rate.count; s++) work += columns.size[rate.index[s]];
    if (work > program.rowCount()) {
      addToAllRows(columns);
    } else {
      addToTouchedRows(columns);
      listInactiveRows();
    }
    clock.add(work + 2L * rate.count + (touched.length >> 2));
  }

  /** With more entries than rows, a pass over all rows is cheaper than marking them. */
  private void addToAllRows(SparseLines columns) {
    double[] value = rate.value;
    int[] index = rate.index;
    int count = rate.count;
    for (int s = 0; s < count; s++) {
      int j = index[s];
      double z = value[j];
      int[] rows = columns.index[j];
      double[] entries = columns.value[j];
      for (int t = 0, length = columns.size[j]; t < length; t++) value[rows[t]] += entries[t] * z;
    }
    byte[] side = basis.side;
    for (int k = program.columns, end = program.constraints(); k < end; k++) {
      long bits = Double.doubleToRawLongBits(value[k]) & (((side[k] & 0xff) - 1) >> 31);
      value[k] = Double.longBitsToDouble(bits);
      index[count] = k;
      count += (int) ((bits | -bits) >>> 63);
    }
    rate.count = count;
  }

  private void addToTouchedRows(SparseLines columns) {
    double[] value = rate.value;
    long[] marks = touched;
    for (int s = 0; s < rate.count; s++) {
      int j = rate.index[s];
      double z = value[j];
      int[] rows = columns.index[j];
      double[] entries = columns.value[j];
      for (int t = 0, length = columns.size[j]; t < length; t++) {
        int k = rows[t];
        value[k] += entries[t] * z;
        marks[k >> 6] |= 1L << k;
      }
    }
  }

  private void listInactiveRows() {
    double[] value = rate.value;
    byte[] side = basis.side;
    for (int word = program.columns >> 6; word < touched.length; word++) {
      for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
        int k = (word << 6) | Bits.lowest(bits);
        // Active rows are too irregular for a branch.
        int inactive = ((side[k] & 0xff) - 1) >>> 31;
        value[k] = Double.longBitsToDouble(Double.doubleToRawLongBits(value[k]) & -inactive);
        rate.index[rate.count] = k;
        rate.count += inactive;
      }
      touched[word] = 0;
    }
  }
}
