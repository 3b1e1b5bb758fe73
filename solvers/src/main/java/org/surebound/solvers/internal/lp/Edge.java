package org.surebound.solvers.internal.lp;

/**
 * A direction z with B'z = r, and the rate g_k'z at which every constraint changes along it. For r
 * = e_p it is the edge on which all active constraints but the p-th stay put.
 */
final class Edge {
  /** The rates, by constraint. The first n are z itself, and those of active rows are left out. */
  final SparseVector rate;

  private final LinearProgram program;
  private final Basis basis;
  private final WorkClock clock;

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

    return rate.value;
  }

  void release(int p) {
    start()[p] = 1;
    solve();
  }

  void solve() {
    int n = program.columns;
    double[] value = rate.value;
    basis.factors.solveTransposed(value);
    rate.listNonzeros(0, n);
    SparseLines columns = program.byColumn();
    long work = program.constraints();
    for (int s = 0; s < rate.count; s++) {
      int j = rate.index[s];
      double z = value[j];
      int[] rows = columns.index[j];
      double[] entries = columns.value[j];
      int length = columns.size[j];
      for (int t = 0; t < length; t++) value[rows[t]] += entries[t] * z;
      work += length;
    }
    for (int k : basis.active) value[k] = k < n ? value[k] : 0;
    rate.listNonzeros(n, program.constraints());
    clock.add(work + rate.count);
  }
}
