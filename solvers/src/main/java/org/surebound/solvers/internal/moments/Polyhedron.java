package org.surebound.solvers.internal.moments;

import java.util.Arrays;
import java.util.List;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseMatrix;

/**
 * Projects on linear rows in a diagonal metric, by Hildreth's method: each row in turn changes its
 * multiplier until it holds. From the last multipliers a few sweeps are enough, and since nothing
 * is factorised, rows come and go at no cost.
 */
final class Polyhedron {
  private final SparseMatrix normals;

  /** Each entry of a normal over its unknown's weight. */
  private final SparseMatrix steps;

  private final double[] lower;
  private final double[] upper;
  private final double[] inverseNorm;

  /** The multipliers of the last projection. */
  final double[] y;

  private final int[] nonnegative;

  /** How far the last projection has lifted each of those, to 0. */
  final double[] lifts;

  Polyhedron(List<LpRow> rows, int[] nonnegative, double[] weights) {
    this.nonnegative = nonnegative;
    lifts = new double[nonnegative.length];
    normals = SparseMatrix.of(rows.stream().map(LpRow::normal).toList());
    steps = SparseMatrix.zeros(normals.pattern());
    y = new double[rows.size()];
    lower = new double[y.length];
    upper = new double[y.length];
    inverseNorm = new double[y.length];
    for (int i = 0; i < y.length; i++) add(i, rows.get(i), weights);
  }

  private void add(int i, LpRow row, double[] weights) {
    double norm = 0;
    Pattern pattern = normals.pattern();
    for (int slot = pattern.start()[i]; slot < pattern.start()[i + 1]; slot++) {
      double value = normals.values()[slot];
      steps.values()[slot] = value / weights[pattern.column()[slot]];
      norm += value * steps.values()[slot];
    }
    lower[i] = row.lower();
    upper[i] = row.upper();
    inverseNorm[i] = norm > Double.MIN_NORMAL ? 1 / norm : 0;
  }

  int nonzeros() {
    return normals.pattern().size() + nonnegative.length;
  }

  void project(double[] u, int sweeps) {
    for (int i = 0; i < y.length; i++) move(u, i, y[i]);
    Arrays.fill(lifts, 0);
    enforceSigns(u);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 0; i < y.length; i++) enforce(u, i);
      enforceSigns(u);
    }
  }

  private void enforceSigns(double[] u) {
    for (int k = 0; k < nonnegative.length; k++) {
      double free = u[nonnegative[k]] - lifts[k];
      lifts[k] = (Math.abs(free) - free) / 2;
      u[nonnegative[k]] = free + lifts[k];
    }
  }

  private void enforce(double[] u, int i) {
    double activity = normals.dotRow(i, u);
    double atLower = y[i] + (lower[i] - activity) * inverseNorm[i];
    double atUpper = y[i] + (upper[i] - activity) * inverseNorm[i];
    double multiplier = atLower > 0 ? atLower : atUpper < 0 ? atUpper : 0;
    move(u, i, multiplier - y[i]);
    y[i] = multiplier;
  }

  private void move(double[] u, int i, double change) {
    if (change != 0) steps.addRowTo(u, i, change);
  }
}
