package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A program restated with equations and bounds only, and so that it always has an interior:
 *
 * <pre>
 *   minimise   weight * f(x) + penalty * sum (p_i + q_i)
 *   such that  c_i(x) - s_i - p_i + q_i = 0,   p, q >= 0,   x and s within their bounds
 * </pre>
 *
 * <p>Its rows are independent and their multipliers stay below the penalty, however degenerate the
 * program is. An equation has a constant for s_i, and a one-sided row only one of p_i and q_i. The
 * variables are numbered with x first; the others, each in a single row, are called auxiliary. A
 * row that is followed always holds, and has neither p_i nor q_i.
 */
final class ElasticProgram {
  final Program program;
  final double penalty;

  /** One, or zero in a restoration phase. */
  final double weight;

  /** The number of variables, auxiliary ones included. */
  final int size;

  /** For an auxiliary variable, its row and its coefficient there. */
  final int[] row;

  final double[] sign;

  /** The cost of a variable beside f: the penalty for p and q, otherwise zero. */
  final double[] cost;

  final double[] lower;
  final double[] upper;

  /** Bound k reads {@code side[k] * (v[bounded[k]] - bound) >= 0}. */
  final int[] bounded;

  final double[] side;

  /** The definitions of free variables that hold at every iterate. */
  final List<Definition> followed;

  /** The share of a shift of the Hessian that each x_j gets. */
  final double[] shiftShare;

  ElasticProgram(Program program, Phase phase) {
    weight = phase.weight();
    penalty = phase.penalty();
    this.program = program;
    int n = program.variables();
    int capacity = n + 3 * program.rows();
    row = new int[capacity];
    sign = new double[capacity];
    cost = new double[capacity];
    lower = Arrays.copyOf(program.lower(), capacity);
    upper = Arrays.copyOf(program.upper(), capacity);
    int next = n;
    followed = program.definitions().stream().filter(d -> isFree(d.variable())).toList();
    BitSet solvable = new BitSet();
    shiftShare = new double[n];
    Arrays.fill(shiftShare, 1);
    for (Definition definition : followed) {
      solvable.set(definition.row());
      shiftShare[definition.variable()] = phase.followedShift();
    }
    for (int i = 0; i < program.rows(); i++) {
      if (solvable.get(i)) continue;
      if (!isEquation(i)) addSlack(next++, i);
      if (Double.isFinite(program.rowUpper()[i])) addElastic(next++, i, -1);
      if (Double.isFinite(program.rowLower()[i])) addElastic(next++, i, 1);
    }
    size = next;
    int[] variables = new int[2 * size];
    side = new double[2 * size];
    int bounds = 0;
    for (int v = 0; v < size; v++) {
      for (int direction = 1; direction >= -1; direction -= 2) {
        if (Double.isInfinite(direction > 0 ? lower[v] : upper[v])) continue;
        variables[bounds] = v;
        side[bounds++] = direction;
      }
    }
    bounded = Arrays.copyOf(variables, bounds);
  }

  private void addSlack(int v, int i) {
    row[v] = i;
    sign[v] = -1;
    lower[v] = program.rowLower()[i];
    upper[v] = program.rowUpper()[i];
  }

  private void addElastic(int v, int i, double coefficient) {
    row[v] = i;
    sign[v] = coefficient;
    cost[v] = penalty;
    upper[v] = Double.POSITIVE_INFINITY;
  }

  private boolean isEquation(int i) {
    return program.rowLower()[i] == program.rowUpper()[i];
  }

  private boolean isFree(int v) {
    return Double.isInfinite(lower[v]) && Double.isInfinite(upper[v]);
  }

  boolean isElastic(int v) {
    return cost[v] > 0;
  }

  double bound(int k) {
    return side[k] > 0 ? lower[bounded[k]] : upper[bounded[k]];
  }

  double objective(double[] values) {
    double sum = weight * program.functions().value(program.rows(), values);
    for (int v = program.variables(); v < size; v++) sum += cost[v] * values[v];
    return sum;
  }

  void residuals(double[] values, double[] residuals) {
    for (int i = 0; i < program.rows(); i++) {
      double constant = isEquation(i) ? program.rowLower()[i] : 0;
      residuals[i] = program.functions().value(i, values) - constant;
    }
    for (int v = program.variables(); v < size; v++) residuals[row[v]] += sign[v] * values[v];
  }
}
