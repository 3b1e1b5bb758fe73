package org.surebound.solvers.internal.moments;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.sparse.SparseVector;

/**
 * The rows of a {@link MomentIpm}, each scaled to a unit normal: equations a'u = b, and then sides
 * a'u - b = s >= 0. Each has a multiplier y, which is positive on a side.
 */
final class RowCone {
  /** The slacks and multipliers of one iterate. */
  record State(double[] s, double[] y) {}

  final SparseMatrix normals;
  private final int equations;
  private final int originals;

  /** The program's row behind each of these, and the factor by which that is multiplied. */
  private final IntArrayList origin = new IntArrayList();

  private final DoubleArrayList scale = new DoubleArrayList();
  private final DoubleArrayList b = new DoubleArrayList();
  private final double[] s;
  private final double[] y;
  private final double[] ds;
  private final double[] dy;

  /** b + s - a'u. */
  private final double[] residual;

  /** The part of ds that does not depend on dy. */
  private final double[] aim;

  RowCone(List<LpRow> rows) {
    originals = rows.size();
    List<SparseVector> scaled = new ArrayList<>();
    for (int i = 0; i < originals; i++) {
      LpRow row = rows.get(i);
      if (row.lower() == row.upper()) add(scaled, i, row, 1, row.lower());
    }
    equations = scaled.size();
    for (int i = 0; i < originals; i++) {
      LpRow row = rows.get(i);
      if (row.lower() == row.upper()) continue;
      add(scaled, i, row, 1, row.lower());
      add(scaled, i, row, -1, row.upper());
    }
    normals = SparseMatrix.of(scaled);
    s = new double[scaled.size()];
    y = new double[s.length];
    ds = new double[s.length];
    dy = new double[s.length];
    residual = new double[s.length];
    aim = new double[s.length];
  }

  private void add(List<SparseVector> scaled, int index, LpRow row, int sign, double side) {
    double factor = sign / Vectors.norm(row.values());
    if (!Double.isFinite(factor * side)) return;
    double[] values = row.values().clone();
    Vectors.scale(values, factor, 0, values.length);
    scaled.add(new SparseVector(row.columns(), values));
    origin.add(index);
    scale.add(factor);
    b.add(factor * side);
  }

  int sides() {
    return s.length - equations;
  }

  /** Makes s y = mu on each side, with no slack below the least. */
  void start(double[] u, double leastSlack, double mu) {
    Arrays.fill(y, 0);
    for (int i = equations; i < s.length; i++) {
      s[i] = Math.max(leastSlack, normals.dotRow(i, u) - b.getDouble(i));
      y[i] = mu / s[i];
    }
  }

  State state() {
    return new State(s.clone(), y.clone());
  }

  /** Starts from an earlier state, with its multipliers scaled. */
  void restart(State state, double factor) {
    System.arraycopy(state.s, 0, s, 0, s.length);
    for (int i = 0; i < y.length; i++) y[i] = factor * state.y[i];
  }

  /** Takes y (a'u - b) off the dual residual, whose entry 0 is the constant, and returns s'y. */
  double moveTo(double[] u, double[] dualResidual) {
    for (int i = 0; i < s.length; i++) {
      residual[i] = b.getDouble(i) + s[i] - normals.dotRow(i, u);
      normals.addRowTo(dualResidual, i, -y[i]);
      dualResidual[0] += y[i] * b.getDouble(i);
    }
    return Vectors.dot(s, y);
  }

  /** The greatest residual of a row. */
  double infeasibility() {
    double most = 0;
    for (double miss : residual) most = Math.max(most, Math.abs(miss));
    return most;
  }

  /** The d in a'du + d dy = right side. */
  double compliance(int i) {
    return i < equations ? 0 : s[i] / y[i];
  }

  /** Aims at s y = mu, and writes the rows' part of the right side of Newton's equations. */
  void aimAt(double mu, boolean afterPredictor, double[] rightSide, int offset) {
    for (int i = 0; i < s.length; i++) {
      if (i >= equations) aim[i] = (afterPredictor ? mu - ds[i] * dy[i] : mu) / y[i] - s[i];
      rightSide[offset + i] = residual[i] + aim[i];
    }
  }

  /** Completes the direction, given -dy. The errors go to the rows, on which no bound depends. */
  void follow(double[] solution, int offset) {
    for (int i = 0; i < s.length; i++) {
      dy[i] = -solution[offset + i];
      ds[i] = aim[i] - compliance(i) * dy[i];
    }
  }

  /** The longest step, up to a limit, that keeps s positive. */
  double primalStep(double limit) {
    return longestStep(s, ds, limit);
  }

  /** The same for y. */
  double dualStep(double limit) {
    return longestStep(y, dy, limit);
  }

  private double longestStep(double[] values, double[] direction, double limit) {
    double step = limit;
    for (int i = equations; i < values.length; i++) {
      if (values[i] + step * direction[i] < 0) step = -values[i] / direction[i];
    }
    return step;
  }

  /** s'y after steps of these lengths. */
  double productAfter(double primal, double dual) {
    double sum = 0;
    for (int i = equations; i < s.length; i++) {
      sum += (s[i] + primal * ds[i]) * (y[i] + dual * dy[i]);
    }
    return sum;
  }

  void advance(double primal, double dual) {
    Vectors.add(s, primal, ds);
    Vectors.add(y, dual, dy);
  }

  /** A multiple of the multipliers of the program's rows. */
  double[] multipliers(double factor) {
    double[] all = new double[originals];
    for (int i = 0; i < y.length; i++) all[origin.getInt(i)] += factor * scale.getDouble(i) * y[i];
    return all;
  }
}
