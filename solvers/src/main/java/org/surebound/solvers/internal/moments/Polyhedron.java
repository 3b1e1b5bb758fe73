package org.surebound.solvers.internal.moments;

import java.util.List;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * Projects on linear rows in a diagonal metric, by Hildreth's method: each row in turn changes its
 * multiplier until it holds. From the last multipliers a few sweeps are enough, and since nothing
 * is factorised, rows come and go at no cost.
 */
final class Polyhedron {
  private final int[] start;
  private final int[] unknown;
  private final double[] value;

  /** Each value over its unknown's weight. */
  private final double[] step;

  private final double[] lower;
  private final double[] upper;
  private final double[] inverseNorm;

  /** The multipliers of the last projection. */
  final double[] y;

  Polyhedron(List<LpRow> rows, double[] weights) {
    start = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) start[i + 1] = start[i] + rows.get(i).columns().length;
    unknown = new int[start[rows.size()]];
    value = new double[unknown.length];
    step = new double[unknown.length];
    y = new double[rows.size()];
    lower = new double[y.length];
    upper = new double[y.length];
    inverseNorm = new double[y.length];
    for (int i = 0; i < y.length; i++) add(i, rows.get(i), weights);
  }

  private void add(int i, LpRow row, double[] weights) {
    double norm = 0;
    for (int k = 0, slot = start[i]; slot < start[i + 1]; k++, slot++) {
      unknown[slot] = row.columns()[k];
      value[slot] = row.values()[k];
      step[slot] = value[slot] / weights[unknown[slot]];
      norm += value[slot] * step[slot];
    }
    lower[i] = row.lower();
    upper[i] = row.upper();
    inverseNorm[i] = norm > Double.MIN_NORMAL ? 1 / norm : 0;
  }

  int nonzeros() {
    return unknown.length;
  }

  void project(double[] u, int sweeps) {
    for (int i = 0; i < y.length; i++) move(u, i, y[i]);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 0; i < y.length; i++) enforce(u, i);
    }
  }

  private void enforce(double[] u, int i) {
    double activity = 0;
    for (int slot = start[i]; slot < start[i + 1]; slot++) {
      activity += value[slot] * u[unknown[slot]];
    }
    double atLower = y[i] + (lower[i] - activity) * inverseNorm[i];
    double atUpper = y[i] + (upper[i] - activity) * inverseNorm[i];
    double multiplier = atLower > 0 ? atLower : atUpper < 0 ? atUpper : 0;
    move(u, i, multiplier - y[i]);
    y[i] = multiplier;
  }

  private void move(double[] u, int i, double change) {
    if (change == 0) return;
    for (int slot = start[i]; slot < start[i + 1]; slot++) u[unknown[slot]] += change * step[slot];
  }
}
