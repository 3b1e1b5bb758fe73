package org.surebound.bnb.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;

/**
 * The price of missing linear rows, and what a flip of each binary would add to it. Prices rise for
 * as long as rows are missed and fall while none is, so a walk swings about the feasible set.
 */
final class RowPenalties {
  /** A row is met within this share of its largest coefficient. */
  private static final double MET = 1e-9;

  private static final double RISE = 1.03;
  private static final double FALL = 0.8;

  /** Rows have a largest coefficient of 1. */
  private final SparseMatrix rows;

  private final SparseMatrix columns;
  private final double[] lower;
  private final double[] upper;
  private final double[] activity;

  /** What a flip would add to each variable. */
  private final double[] step;

  /** What a flip would add to the sum of the misses. */
  private final double[] rise;

  private double misses;
  private double price;
  private long work;

  RowPenalties(Problem problem) {
    int count = problem.rows().size();
    lower = new double[count];
    upper = new double[count];
    activity = new double[count];
    step = new double[problem.columns().size()];
    rise = new double[step.length];
    List<SparseVector> normals = new ArrayList<>();
    for (Problem.Row row : problem.rows()) {
      normals.add(scaled(normals.size(), row.withoutConstant()));
    }
    rows = SparseMatrix.of(normals);
    columns = rows.transposed(step.length);
  }

  private SparseVector scaled(int i, Problem.Row row) {
    Polynomial body = row.body();
    SparseVector normal = new SparseVector(new int[body.size()], new double[body.size()]);
    Arrays.setAll(normal.indices(), k -> body.factor(k, 0));
    Arrays.setAll(normal.values(), body::nearest);
    double scale = 1 / Math.max(Double.MIN_NORMAL, Vectors.maxNorm(normal.values()));
    Vectors.scale(normal.values(), scale, 0, normal.size());
    lower[i] = scale * row.range().approximateLower();
    upper[i] = scale * row.range().approximateUpper();
    return normal;
  }

  /** Starts from a point of zeros and ones, at this price for a unit of a miss. */
  void start(double[] x, double firstPrice) {
    price = firstPrice;
    misses = 0;
    Arrays.fill(rise, 0);
    Arrays.setAll(step, j -> 1 - 2 * x[j]);
    for (int i = 0; i < activity.length; i++) {
      activity[i] = rows.dotRow(i, x);
      count(i, 1);
    }
  }

  void flip(int j) {
    int from = columns.pattern().start()[j];
    int to = columns.pattern().start()[j + 1];
    for (int k = from; k < to; k++) count(columns.pattern().column()[k], -1);
    columns.addRowTo(activity, j, step[j]);
    step[j] = -step[j];
    for (int k = from; k < to; k++) count(columns.pattern().column()[k], 1);
    price *= areMet() ? FALL : RISE;
  }

  /** Adds a row's share to the sums, or takes it out of them. */
  private void count(int i, int sign) {
    // No flip moves a row by more than 1.
    if (activity[i] - 1 >= lower[i] && activity[i] + 1 <= upper[i]) return;
    double miss = miss(i, activity[i]);
    misses += sign * miss;
    int[] column = rows.pattern().column();
    for (int k = rows.pattern().start()[i], end = rows.pattern().start()[i + 1]; k < end; k++) {
      int j = column[k];
      rise[j] += sign * (miss(i, activity[i] + step[j] * rows.values()[k]) - miss);
    }
    work += 2L * rows.pattern().size(i);
  }

  private double miss(int i, double value) {
    return value < lower[i] ? lower[i] - value : value > upper[i] ? value - upper[i] : 0;
  }

  boolean areMet() {
    return misses <= MET;
  }

  boolean areMetAfter(int flipped) {
    return misses + rise[flipped] <= MET;
  }

  double priceOfFlip(int j) {
    return price * rise[j];
  }

  long work() {
    return work;
  }
}
