package org.surebound.solvers.internal.lp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Passes a program on to a solver and keeps a copy, by which it judges answers exactly. */
final class MirroredProgram implements LpSolver {
  /** A reduced cost this small on a column without the bound it needs is rounding error. */
  private static final double REPAIRABLE = 1e-11;

  final double[] cost;
  final double[] lower;
  final double[] upper;
  final List<LpRow> rows = new ArrayList<>();
  private final LpSolver solver;

  MirroredProgram(int columns, IntFunction<LpSolver> backEnd) {
    solver = backEnd.apply(columns);
    cost = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  /** The same program in a new solver. */
  MirroredProgram copy(IntFunction<LpSolver> backEnd) {
    MirroredProgram copy = new MirroredProgram(cost.length, backEnd);
    copy.setCosts(cost);
    for (int j = 0; j < cost.length; j++) copy.setBounds(j, lower[j], upper[j]);
    rows.forEach(copy::addRow);
    return copy;
  }

  @Override
  public void setCosts(double[] costs) {
    System.arraycopy(costs, 0, cost, 0, cost.length);
    solver.setCosts(costs);
  }

  @Override
  public void setBounds(int column, double low, double high) {
    lower[column] = low;
    upper[column] = high;
    solver.setBounds(column, low, high);
  }

  @Override
  public void addRow(LpRow row) {
    rows.add(row);
    solver.addRow(row);
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    rows.set(index, row);
    solver.replaceRow(index, row);
  }

  @Override
  public void removeRows(BitSet indices) {
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (indices.get(i)) rows.remove(i);
    }
    solver.removeRows(indices);
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    return solver.solve(cutoff, stop);
  }

  @Override
  public LpSolution solveAndGoBack(double cutoff, BooleanSupplier stop) {
    return solver.solveAndGoBack(cutoff, stop);
  }

  @Override
  public boolean startFromInterior(long allowance, BooleanSupplier stop) {
    return solver.startFromInterior(allowance, stop);
  }

  LpSolution solve() {
    return solve(Double.POSITIVE_INFINITY, () -> false);
  }

  @Override
  public long work() {
    return solver.work();
  }

  /** The bound b'y + min over the box of (c - A'y)'x, rounded only at the end. */
  double bound(double[] y) {
    return bound(cost, y);
  }

  double rayBound(double[] y) {
    return bound(new double[cost.length], y);
  }

  private double bound(double[] c, double[] y) {
    BigDecimal[] reduced = Arrays.stream(c).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    BigDecimal bound = BigDecimal.ZERO;
    double largest = 1;
    for (int i = 0; i < y.length; i++) {
      if (y[i] == 0) continue;
      LpRow row = rows.get(i);
      BigDecimal multiplier = new BigDecimal(y[i]);
      bound = bound.add(times(multiplier, y[i] > 0 ? row.lower() : row.upper()));
      for (int t = 0; t < row.columns().length; t++) {
        int j = row.columns()[t];
        reduced[j] = reduced[j].subtract(times(multiplier, row.values()[t]));
        largest = Math.max(largest, Math.abs(y[i] * row.values()[t]));
      }
    }
    for (int j = 0; j < c.length; j++) {
      double x = reduced[j].signum() > 0 ? lower[j] : upper[j];
      if (Double.isFinite(x)) {
        bound = bound.add(times(reduced[j], x));
      } else if (Math.abs(reduced[j].doubleValue()) > REPAIRABLE * largest) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return bound.doubleValue();
  }

  private static BigDecimal times(BigDecimal a, double b) {
    return a.multiply(new BigDecimal(b));
  }

  /** The worst violation at x, each as a part of 1 plus the size of its terms. */
  double violation(double[] x) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      worst = Math.max(worst, Math.max(lower[j] - x[j], x[j] - upper[j]) / (1 + Math.abs(x[j])));
    }
    for (LpRow row : rows) {
      double sum = 0;
      double size = 1;
      for (int t = 0; t < row.columns().length; t++) {
        sum += row.values()[t] * x[row.columns()[t]];
        size += Math.abs(row.values()[t] * x[row.columns()[t]]);
      }
      worst = Math.max(worst, Math.max(row.lower() - sum, sum - row.upper()) / size);
    }
    return worst;
  }
}
