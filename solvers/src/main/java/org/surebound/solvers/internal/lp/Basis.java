package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * The n <em>active</em> constraints that define a vertex: the nonbasic columns, and the rows whose
 * slack is nonbasic. With their normals as the columns of B and their bounds in b,
 *
 * <pre>  B'x = b  gives the point,   B y = c  gives the multipliers.  </pre>
 *
 * B has order n however many rows there are, and an inactive row can be added, changed or dropped
 * without touching its factors.
 */
final class Basis {
  static final byte INACTIVE = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;

  /** A constraint without bounds, held at zero. Its multiplier has to vanish. */
  static final byte FREE = 2;

  /** With more changed rows than this, a factorisation is cheaper than their updates. */
  private static final int MOST_OUTDATED = 8;

  private static final double LEAST_RATIO = 0.01;

  record Saved(int[] active, byte[] side, SparseLu.Mark factors) {}

  /** The constraint in each place of B. */
  final int[] active;

  final SparseLu factors;
  byte[] side;

  private final LinearProgram program;
  private final int[] kernel;
  private final PivotOrder order;
  private final WorkClock clock;
  private final boolean[] open;
  private boolean factorized;

  /** The active rows that have changed since the factors took them in. */
  private BitSet outdated = new BitSet();

  Basis(LinearProgram program, SimplexScaling scaling, WorkClock clock) {
    this.program = program;
    int n = program.columns;
    factors = new SparseLu(program, clock);
    order = new PivotOrder(program, scaling, clock);
    this.clock = clock;
    active = new int[n];
    side = new byte[n];
    kernel = new int[n];
    open = new boolean[n];
    reset();
  }

  /** Goes back to the basis of all slacks. */
  void reset() {
    Arrays.fill(side, INACTIVE);
    Arrays.fill(side, 0, program.columns, FREE);
    factorized = false;
  }

  /** Takes these sides, with at most n active rows. The next factorisation mends the rest. */
  void load(List<Side> sides) {
    for (int k = 0; k < sides.size(); k++) {
      side[k] = sides.get(k) == Side.FREE ? FREE : (byte) sides.get(k).sign();
    }
    factorized = false;
  }

  /** Of a basis that is factorised. */
  Saved save() {
    return new Saved(active.clone(), side.clone(), factors.mark());
  }

  /** The rows are those of when it was saved. */
  void restore(Saved saved) {
    System.arraycopy(saved.active, 0, active, 0, active.length);
    side = saved.side;
    factorized = factors.undoUpdates(saved.factors);
  }

  Side sideOf(int k) {
    return switch (side[k]) {
      case INACTIVE -> Side.INACTIVE;
      case FREE -> Side.FREE;
      default -> Side.of(side[k]);
    };
  }

  void rowAdded() {
    if (side.length < program.capacity()) side = Arrays.copyOf(side, program.capacity());
    side[program.constraints() - 1] = INACTIVE;
  }

  void normalChanged(int k) {
    if (side[k] != INACTIVE) outdated.set(k);
  }

  /** To be called before the program drops these rows. */
  void removeRows(BitSet removed) {
    int n = program.columns;
    for (int i = removed.nextSetBit(0); i >= 0; i = removed.nextSetBit(i + 1)) {
      if (side[n + i] != INACTIVE) factorized = false;
    }
    if (factorized && !outdated.isEmpty()) outdated = renumbered(outdated, removed);
    if (factorized) {
      int[] gaps = removed.stream().toArray();
      for (int p = 0; p < n; p++) active[p] -= ~Arrays.binarySearch(gaps, active[p] - n);
    }
    program.compact(side, removed);
  }

  private BitSet renumbered(BitSet constraints, BitSet removedRows) {
    BitSet moved = new BitSet();
    for (int k = constraints.nextSetBit(0); k >= 0; k = constraints.nextSetBit(k + 1)) {
      moved.set(k - removedRows.get(0, k - program.columns).cardinality());
    }
    return moved;
  }

  boolean isFactorized() {
    return factorized && outdated.isEmpty();
  }

  /**
   * Brings the factors up to date without a factorisation, if few active rows have changed, and
   * each only a little. Tells whether they now are.
   *
   * @param scratch any vector with an entry for each place
   */
  boolean catchUp(IndexedVector scratch) {
    if (!factorized || outdated.isEmpty()) return factorized;
    factorized = outdated.cardinality() <= MOST_OUTDATED;
    for (int p = 0; p < active.length && factorized; p++) {
      if (!outdated.get(active[p])) continue;
      express(active[p], scratch);
      // This is the ratio of the new determinant to the old.
      double pivot = scratch.value[p];
      scratch.clear();
      factors.solveLeaving(p, scratch);
      factors.update(p, pivot);
      factorized = Math.abs(pivot) > LEAST_RATIO && !factors.isWorn();
    }
    outdated.clear();
    return factorized;
  }

  /**
   * Factorises B. If it is singular, bounds of columns take the place of the dependent rows.
   *
   * @return whether it was singular
   */
  boolean factorize() {
    int n = program.columns;
    long start = clock.work();
    int attempts = 0;
    int size;
    do {
      attempts++;
      size = 0;
      for (int k = n; k < program.constraints(); k++) {
        if (side[k] != INACTIVE) kernel[size++] = k;
      }
      for (int j = 0; j < n; j++) {
        open[j] = side[j] == INACTIVE;
        active[j] = j;
      }
      factorized = order.find(kernel, size, open);
      int[] pivotRowOf = order.pivotRowOf;
      for (int c = 0; c < size; c++) {
        if (pivotRowOf[c] == PivotOrder.NO_PIVOT) {
          side[kernel[c]] = INACTIVE;
        } else {
          active[pivotRowOf[c]] = kernel[c];
        }
      }
      for (int j = 0; j < n; j++) {
        if (side[active[j]] == INACTIVE) {
          side[j] = FREE;
          factorized = false;
        }
      }
    } while (!factorized);
    factors.load(active, order, size, clock.work() - start);
    outdated.clear();
    return attempts > 1;
  }

  /** Sets {@code alpha} to B^-1 g_k: how constraint k depends on the active ones. */
  void express(int k, IndexedVector alpha) {
    alpha.clear();
    program.putNormal(k, alpha);
    factors.solveEntering(alpha);
  }

  /** Makes constraint k active in place p, after {@link #express} for k and an edge from p. */
  void exchange(int p, int k, byte newSide, IndexedVector alpha) {
    factors.update(p, alpha.value[p]);
    side[active[p]] = INACTIVE;
    active[p] = k;
    side[k] = newSide;
  }
}
