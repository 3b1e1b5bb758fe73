package org.surebound.solvers.internal.lp;

import java.util.Arrays;

/**
 * A direction z with B'z = r, and the rate g_k'z at which every constraint changes along it. For r
 * = e_p it is the edge on which all active constraints but the p-th stay put.
 */
final class Edge {
  /** The rates, by constraint. The first n are z itself. */
  final SparseVector rate;

  private final LinearProgram program;
  private final Basis basis;
  private final WorkClock clock;
  private boolean[] listed = new boolean[0];

  Edge(LinearProgram program, Basis basis, WorkClock clock) {
    this.program = program;
    this.basis = basis;
    this.clock = clock;
    rate = new SparseVector(program.columns);
  }

  /** Returns r, all zero, to be filled in before {@link #solve}. */
  double[] start() {
    rate.clear();
    rate.reserve(program.constraints());
    if (listed.length < rate.value.length) listed = Arrays.copyOf(listed, rate.value.length);
    return rate.value;
  }

  void release(int p) {
    start()[p] = 1;
    solve();
  }

  void solve() {
    double[] value = rate.value;
    int[] index = rate.index;
    basis.factors.solveTransposed(value);
    rate.listNonzeros(program.columns);
    SparseLines columns = program.byColumn();
    int moving = rate.count;
    int count = moving;
    long work = program.columns;
    for (int s = 0; s < moving; s++) {
      int j = index[s];
      double z = value[j];
      int[] rows = columns.index[j];
      double[] entries = columns.value[j];
      int length = columns.size[j];
      for (int t = 0; t < length; t++) {
        int k = rows[t];
        value[k] += entries[t] * z;
        if (!listed[k]) {
          listed[k] = true;
          index[count++] = k;
        }
      }
      work += length;
    }
    for (int s = moving; s < count; s++) listed[index[s]] = false;
    rate.count = count;
    clock.add(work + count);
  }
}
