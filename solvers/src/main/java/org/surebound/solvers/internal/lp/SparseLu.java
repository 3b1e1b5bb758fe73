package org.surebound.solvers.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.surebound.solvers.internal.lp.TriangularSolver.Solution;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * B = L U, with the update of Forrest and Tomlin. A column of B has the <em>place</em> of its pivot
 * row, and the factors are indexed by <em>position</em> in the order of the pivots.
 *
 * <p>To replace the column at position q by g, take the spike s = L^-1 g and v = U^-T e_q. The
 * combination v of the rows of U vanishes outside column q, so it can stand last in place of row q:
 *
 * <pre>
 *   L := |  L   0 |      U := | U   s  |
 *        | -v'  1 |           | 0  v's |
 * </pre>
 *
 * Row and column q of U are not taken out. An infinite pivot makes every solve pass over them. So
 * the factors only grow at their ends, and an update is undone by cutting it off.
 */
final class SparseLu {
  private static final int MOST_UPDATES = 150;

  /** The updates of a large basis seldom meet, so it has one more for every so many places. */
  private static final int PLACES_PER_UPDATE = 10;

  /** The work of a factorisation, and of the new values after it, for each place and entry. */
  private static final int FACTORIZATION_WORK = 10;

  /** From this order on, and below this density, a pass over a whole vector would show. */
  private static final int HYPERSPARSE_ORDER = 1000;

  private static final double HYPERSPARSE_DENSITY = 0.03;

  /** The weight of the latest solve in the density. */
  private static final double LEARNING_RATE = 0.02;

  record Mark(long factorizations, int order, int addedEntries, double wear) {}

  private final LinearProgram program;
  private final WorkClock clock;
  private final int places;

  private final PackedLines lowerColumns;
  private final PackedLines lowerRows;
  private final PackedLines upperColumns;
  private final PackedLines upperRows;
  private final double[] pivots;
  private int order;

  private final int[] placeAt;
  private final int[] positionOfRow;
  private final int[] positionOfPlace;

  // By the position that an update has added: the one that it has replaced, and its pivot.
  private final int[] replaced;
  private final double[] replacedPivot;

  private final TriangularSolver solver;
  private final Solution spike;
  private final Solution combination;
  private final Solution scratch;

  private long factorizations;
  private long factorizationWork;
  private int entries;
  private int addedEntries;

  /** About the work that the updates have added to the solves. */
  private double wear;

  private double density;

  SparseLu(LinearProgram program, WorkClock clock) {
    this.program = program;
    this.clock = clock;
    places = program.columns;
    order = places;
    int positions = places + MOST_UPDATES + places / PLACES_PER_UPDATE;
    lowerColumns = new PackedLines(positions);
    lowerRows = new PackedLines(positions);
    upperColumns = new PackedLines(positions);
    upperRows = new PackedLines(positions);
    pivots = new double[positions];
    placeAt = new int[positions];
    positionOfRow = new int[places];
    positionOfPlace = new int[places];
    replaced = new int[positions];
    replacedPivot = new double[positions];
    solver = new TriangularSolver(positions);
    spike = new Solution(positions);
    combination = new Solution(positions);
    scratch = new Solution(positions);
  }

  /**
   * Takes the factors from a complete order of pivots.
   *
   * @param active the constraint in each place
   * @param size that of the kernel
   * @param searchWork what the order has cost
   */
  void load(int[] active, PivotOrder pivotOrder, int size, long searchWork) {
    int bounds = 0;
    for (int p = 0; p < places; p++) {
      if (active[p] < places) placeAt[bounds++] = p;
    }
    for (int s = 0; s < size; s++) {
      placeAt[bounds + s] = pivotOrder.pivotRowOf[pivotOrder.sequence[s]];
    }
    for (int q = 0; q < places; q++) positionOfRow[placeAt[q]] = q;
    System.arraycopy(positionOfRow, 0, positionOfPlace, 0, places);
    Arrays.fill(pivots, 0, bounds, 1);
    lowerColumns.clear();
    upperColumns.clear();
    Markowitz nucleus = pivotOrder.nucleus;
    for (int s = 0; s < size; s++) {
      int q = bounds + s;
      if (s >= pivotOrder.nucleusStart) {
        int c = pivotOrder.sequence[s];
        pivots[q] = nucleus.pivots[c];
        copy(nucleus.columns, c, lowerColumns, q);
        copy(nucleus.finished, c, upperColumns, q);
      } else {
        loadSingleton(program.row(active[placeAt[q]]), q);
      }
    }
    entries =
        places
            + lowerRows.transpose(lowerColumns, bounds, places)
            + upperRows.transpose(upperColumns, bounds, places);
    order = places;
    addedEntries = 0;
    wear = 0;
    factorizations++;
    factorizationWork = searchWork + FACTORIZATION_WORK * ((long) entries + program.constraints());
    clock.add(8L * entries);
  }

  private void copy(SparseLines source, int line, PackedLines target, int q) {
    target.open(q, source.size[line]);
    for (int t = 0; t < source.size[line]; t++) {
      double entry = source.value[line][t];
      if (entry != 0) target.add(q, positionOfRow[source.index[line][t]], entry);
    }
  }

  /** A singleton causes no elimination, so its normal is its column of U and of L. */
  private void loadSingleton(LpRow normal, int q) {
    int[] pattern = normal.columns();
    double[] values = normal.values();
    upperColumns.open(q, pattern.length - 1);
    lowerColumns.open(q, pattern.length - 1);
    for (int t = 0; t < pattern.length; t++) {
      int i = positionOfRow[pattern[t]];
      if (i == q) {
        pivots[q] = values[t];
      } else if (values[t] != 0) {
        (i < q ? upperColumns : lowerColumns).add(q, i, values[t]);
      }
    }
    for (int t = lowerColumns.start[q]; t < lowerColumns.end[q]; t++) {
      lowerColumns.value[t] /= pivots[q];
    }
  }

  /** Overwrites x with B^-1 x. */
  void solve(double[] x) {
    putDense(x, positionOfRow);
    substitute(scratch);
    for (int t = 0; t < scratch.count; t++) x[placeAt[scratch.index[t]]] = scratch.value[t];
  }

  /** Overwrites x with B^-T x. */
  void solveTransposed(double[] x) {
    putDense(x, positionOfPlace);
    substituteTransposed(scratch);
    for (int t = 0; t < scratch.count; t++) {
      if (scratch.index[t] < places) x[placeAt[scratch.index[t]]] = scratch.value[t];
    }
  }

  /** Overwrites g with B^-1 g, and keeps its spike for an update. */
  void solveEntering(IndexedVector g) {
    putSparse(g, positionOfRow);
    substitute(spike);
    take(g, order);
  }

  /** Overwrites x with B^-T x. */
  void solveTransposed(IndexedVector x) {
    putSparse(x, positionOfPlace);
    substituteTransposed(scratch);
    take(x, places);
  }

  /** Makes an empty vector B^-T e_p, and keeps what an update of place p needs. */
  void solveLeaving(int p, IndexedVector x) {
    solver.put(positionOfPlace[p], 1);
    substituteTransposed(combination);
    take(x, places);
  }

  private void putDense(double[] x, int[] positionOf) {
    for (int i = 0; i < places; i++) {
      if (x[i] != 0) solver.put(positionOf[i], x[i]);
      x[i] = 0;
    }
    clock.add(places);
  }

  private void putSparse(IndexedVector x, int[] positionOf) {
    for (int t = 0; t < x.count; t++) {
      int i = x.index[t];
      solver.put(positionOf[i], x.value[i]);
    }
    x.clear();
  }

  private void substitute(Solution halfway) {
    int work = solver.forward(lowerColumns, null, halfway);
    charge(work + solver.backward(upperColumns, pivots, scratch));
  }

  private void substituteTransposed(Solution halfway) {
    int work = solver.forward(upperRows, pivots, halfway);
    charge(work + solver.backward(lowerRows, null, scratch));
  }

  private void take(IndexedVector x, int positions) {
    int[] index = x.index;
    double[] value = x.value;
    int count = 0;
    for (int t = 0; t < scratch.count; t++) {
      int position = scratch.index[t];
      if (position >= positions) continue;
      int place = placeAt[position];
      index[count++] = place;
      value[place] = scratch.value[t];
    }
    x.count = count;
    density += LEARNING_RATE * ((double) x.count / places - density);
  }

  private void charge(int work) {
    wear += (double) work * addedEntries / (entries + addedEntries + 1);
    clock.add(work);
  }

  /**
   * Replaces the column of the last {@link #solveLeaving} by that of the last {@link
   * #solveEntering}. The factors must not be worn.
   *
   * @param pivot entry p of B^-1 g, which is v's
   */
  void update(int p, double pivot) {
    int q = positionOfPlace[p];
    int last = order++;
    replaced[last] = q;
    replacedPivot[last] = pivots[q];
    pivots[q] = POSITIVE_INFINITY;
    pivots[last] = pivot;
    placeAt[last] = p;
    positionOfPlace[p] = last;
    lowerRows.open(last, combination.count);
    for (int t = 0; t < combination.count; t++) {
      lowerRows.add(last, combination.index[t], -combination.value[t]);
      lowerColumns.add(combination.index[t], last, -combination.value[t]);
    }
    upperColumns.open(last, spike.count);
    for (int t = 0; t < spike.count; t++) {
      if (pivots[spike.index[t]] == POSITIVE_INFINITY) continue;
      upperColumns.add(last, spike.index[t], spike.value[t]);
      upperRows.add(spike.index[t], last, spike.value[t]);
    }
    addedEntries += combination.count + spike.count;
    clock.add(2L * (combination.count + spike.count));
  }

  Mark mark() {
    return new Mark(factorizations, order, addedEntries, wear);
  }

  /** Goes back to a mark, unless a factorisation has come between. */
  boolean undoUpdates(Mark mark) {
    if (mark.factorizations != factorizations) return false;
    while (order > mark.order) {
      int last = --order;
      lowerRows.withdraw(last, lowerColumns);
      upperColumns.withdraw(last, upperRows);
      pivots[replaced[last]] = replacedPivot[last];
      positionOfPlace[placeAt[last]] = replaced[last];
    }
    addedEntries = mark.addedEntries;
    wear = mark.wear;
    return true;
  }

  /** Whether the latest solutions were so sparse that a pass over a whole vector would show. */
  boolean isHypersparse() {
    return places >= HYPERSPARSE_ORDER && density < HYPERSPARSE_DENSITY;
  }

  boolean hasUpdates() {
    return order > places;
  }

  boolean isHalfWorn() {
    return order - places >= MOST_UPDATES / 4 || wear > factorizationWork / 2.0;
  }

  /** Whether the updates have no more room, or have cost more than a new factorisation would. */
  boolean isWorn() {
    return order == pivots.length || wear > factorizationWork;
  }
}
