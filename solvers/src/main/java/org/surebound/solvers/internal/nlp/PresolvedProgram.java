package org.surebound.solvers.internal.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * A program without its fixed variables. A row that is left linear in one variable becomes a bound,
 * which may fix another variable; a row that is left constant is checked and dropped.
 */
final class PresolvedProgram {
  /** Bounds this close, relative to their size, fix a variable. */
  private static final double FIXED_WIDTH = 1e-14;

  /** A dropped row that is missed by more than this shows that searching is useless. */
  private static final double HOPELESS_MISS = 1e-9;

  private final Program full;
  private final double[] lower;
  private final double[] upper;
  private final double[] point;
  private final boolean[] dropped;
  private final int[] free;
  private final int[] kept;
  private int freeCount;
  private boolean hopeless;
  private final Program reduced;

  PresolvedProgram(Program full, double[] start, WorkClock clock) {
    this.full = full;
    lower = full.lower().clone();
    upper = full.upper().clone();
    point = full.clamp(start);
    dropped = new boolean[full.rows()];
    free = new int[full.variables()];
    kept = new int[full.rows() + 1];
    boolean fixedMore = true;
    while (fixedMore && !clock.spend(full.functions().factors())) {
      fixedMore = false;
      for (int i = 0; i < full.rows(); i++) fixedMore |= !dropped[i] && dropIfSimple(i);
    }
    reduced = remainder();
  }

  Program program() {
    return reduced;
  }

  /** The start, moved inside the bounds, in the variables of the reduced program. */
  double[] start() {
    return Vectors.select(point, free, freeCount);
  }

  boolean isHopeless() {
    return hopeless;
  }

  /** The point of the full program that goes with a point of the reduced one. */
  double[] expand(double[] x) {
    double[] expanded = point.clone();
    for (int k = 0; k < freeCount; k++) expanded[free[k]] = x[k];
    return expanded;
  }

  /** The multipliers of the rows that are kept. */
  double @Nullable [] reduceMultipliers(double @Nullable [] y) {
    return y == null ? null : Vectors.select(y, kept, reduced.rows());
  }

  /** The multipliers of all rows, with 0 for those that were dropped. */
  double @Nullable [] expandMultipliers(double @Nullable [] y) {
    if (y == null) return null;
    double[] expanded = new double[full.rows()];
    for (int k = 0; k < y.length; k++) expanded[kept[k]] = y[k];
    return expanded;
  }

  private boolean isFixed(int j) {
    return upper[j] - lower[j] <= FIXED_WIDTH * Math.abs(point[j]);
  }

  /** Drops row i if it reads slope * x_j + constant, and tells whether that fixed x_j. */
  private boolean dropIfSimple(int i) {
    Tape.Line line = full.functions().asLine(i, this::isFixed, point);
    if (line == null) return false;
    dropped[i] = true;
    if (line.slope() != 0) {
      double first = (full.rowLower()[i] - line.constant()) / line.slope();
      double second = (full.rowUpper()[i] - line.constant()) / line.slope();
      tighten(line.variable(), Math.min(first, second), Math.max(first, second));
    }
    hopeless |= full.miss(i, point) > HOPELESS_MISS;
    return line.slope() != 0 && isFixed(line.variable());
  }

  private void tighten(int j, double least, double most) {
    // Adding zero turns -0.0 into 0.0.
    if (Double.isFinite(least)) lower[j] = Vectors.clamp(least + 0.0, lower[j], upper[j]);
    if (Double.isFinite(most)) upper[j] = Vectors.clamp(most + 0.0, lower[j], upper[j]);
    point[j] = Vectors.clamp(point[j], lower[j], upper[j]);
  }

  private Program remainder() {
    int[] newIndex = new int[full.variables()];
    for (int j = 0; j < newIndex.length; j++) {
      newIndex[j] = isFixed(j) ? Tape.NONE : freeCount;
      if (!isFixed(j)) free[freeCount++] = j;
    }
    int rows = 0;
    for (int i = 0; i < full.rows(); i++) {
      boolean binds = Double.isFinite(full.rowLower()[i]) || Double.isFinite(full.rowUpper()[i]);
      if (binds && !dropped[i]) kept[rows++] = i;
      hopeless |= full.rowLower()[i] > full.rowUpper()[i];
    }
    kept[rows] = full.rows();
    List<Definition> definitions = new ArrayList<>();
    for (Definition definition : full.definitions()) {
      int variable = newIndex[definition.variable()];
      int row = Arrays.binarySearch(kept, 0, rows, definition.row());
      if (variable != Tape.NONE && row >= 0) definitions.add(definition.renumbered(variable, row));
    }
    return new Program(
        full.functions().restricted(Arrays.copyOf(kept, rows + 1), newIndex, point),
        Vectors.select(full.rowLower(), kept, rows),
        Vectors.select(full.rowUpper(), kept, rows),
        Vectors.select(lower, free, freeCount),
        Vectors.select(upper, free, freeCount),
        definitions);
  }
}
