package org.surebound.solvers.internal.lp;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Random;

/**
 * Spatial branching on the McCormick relaxation of a random bilinear program. It dives, jumps to
 * other open boxes, and adds and drops tangents as a search does.
 */
final class McCormickTree {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int ENVELOPE_ROWS = 4;

  private record Box(double[] lower, double[] upper) {
    Box copy() {
      return new Box(lower.clone(), upper.clone());
    }
  }

  private final LpSolver solver;
  private final Random random;
  private final int variables;
  private final int[][] factors;
  private final double[] size;
  private final Box root;
  private final Deque<Box> open = new ArrayDeque<>();
  private final int fixedRows;
  private int cuts;
  private Box box;

  /**
   * Loads the root into a solver with a column for each variable and each product.
   *
   * @param decades the variables' ranges lie between 10^-decades and 10^decades
   */
  McCormickTree(LpSolver solver, int variables, int products, double decades, long seed) {
    this.solver = solver;
    this.variables = variables;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    root = new Box(new double[variables], new double[variables]);
    size = new double[variables + products];
    double[] feasible = new double[size.length];
    for (int j = 0; j < variables; j++) {
      size[j] = Math.pow(10, decades * (2 * random.nextDouble() - 1));
      root.lower[j] = size[j] * (random.nextInt(3) - 1) / 2;
      root.upper[j] = root.lower[j] + size[j];
      feasible[j] = root.lower[j] + size[j] * random.nextDouble();
      solver.setBounds(j, root.lower[j], root.upper[j]);
    }
    box = root;
    factors = new int[products][];
    for (int q = 0; q < products; q++) {
      factors[q] = random.ints(2, 0, variables).toArray();
      size[variables + q] = size[factors[q][0]] * size[factors[q][1]];
      feasible[variables + q] = feasible[factors[q][0]] * feasible[factors[q][1]];
      boundProduct(q);
      for (int corner = 0; corner < ENVELOPE_ROWS; corner++) solver.addRow(envelope(q, corner));
    }
    for (int i = 0; i < variables / 2; i++) solver.addRow(constraintThrough(feasible));
    fixedRows = ENVELOPE_ROWS * products + variables / 2;
    double[] costs = new double[size.length];
    for (int j = 0; j < costs.length; j++) {
      if (random.nextBoolean()) costs[j] = (random.nextInt(21) - 10) / size[j];
    }
    solver.setCosts(costs);
  }

  private LpRow constraintThrough(double[] point) {
    int[] columns = random.ints(6, 0, size.length).distinct().toArray();
    double[] values = new double[columns.length];
    double sum = 0;
    for (int t = 0; t < columns.length; t++) {
      values[t] = (random.nextInt(9) - 4) * size[columns[0]] / size[columns[t]];
      sum += values[t] * point[columns[t]];
    }
    return new LpRow(columns, values, random.nextBoolean() ? sum : -INFINITY, sum);
  }

  private double end(int j, int which) {
    return which == 0 ? box.lower[j] : box.upper[j];
  }

  private void boundProduct(int q) {
    double lower = INFINITY;
    double upper = -INFINITY;
    for (int corner = 0; corner < ENVELOPE_ROWS; corner++) {
      double product = end(factors[q][0], corner / 2) * end(factors[q][1], corner % 2);
      lower = Math.min(lower, product);
      upper = Math.max(upper, product);
    }
    solver.setBounds(variables + q, lower, upper);
  }

  private LpRow envelope(int q, int corner) {
    boolean below = corner / 2 == corner % 2;
    return plane(q, end(factors[q][0], corner / 2), end(factors[q][1], corner % 2), below);
  }

  /** The row (x - a)(y - b) >= 0 if it lies below the product, and <= 0 otherwise. */
  private LpRow plane(int q, double a, double b, boolean below) {
    int x = factors[q][0];
    int y = factors[q][1];
    int[] columns = x == y ? new int[] {variables + q, x} : new int[] {variables + q, x, y};
    double[] values = x == y ? new double[] {1, -a - b} : new double[] {1, -b, -a};
    return new LpRow(columns, values, below ? -a * b : -INFINITY, below ? INFINITY : -a * b);
  }

  /** Adds the tangents of squares that cut off this point, and tells whether there were any. */
  boolean separate(double[] point) {
    int before = cuts;
    for (int q = 0; q < factors.length; q++) {
      double x = point[factors[q][0]];
      boolean square = factors[q][0] == factors[q][1];
      if (square && x * x - point[variables + q] > 1e-6 * size[variables + q]) {
        solver.addRow(plane(q, x, x, true));
        cuts++;
      }
    }
    return cuts > before;
  }

  /** Splits the box at the worst product and enters a child, or jumps if there is none. */
  void advance(LpSolution solution) {
    if (cuts > variables) {
      BitSet older = new BitSet();
      older.set(fixedRows, fixedRows + cuts / 2);
      solver.removeRows(older);
      cuts -= cuts / 2;
    }
    int j = solution.status() == LpSolution.Status.OPTIMAL ? worstVariable(solution.point()) : -1;
    if (j < 0) {
      if (open.isEmpty()) open.add(root);
      enter(random.nextInt(4) == 0 ? open.removeFirst() : open.removeLast());
      return;
    }
    double split = 0.6 * solution.point()[j] + 0.2 * (box.lower[j] + box.upper[j]);
    split = Math.min(Math.max(split, box.lower[j]), box.upper[j]);
    Box left = box.copy();
    Box right = box.copy();
    left.upper[j] = split;
    right.lower[j] = split;
    boolean goLeft = random.nextBoolean();
    open.add(goLeft ? right : left);
    enter(goLeft ? left : right);
  }

  private int worstVariable(double[] point) {
    int worst = -1;
    double worstError = 1e-12;
    for (int q = 0; q < factors.length; q++) {
      int x = factors[q][0];
      int y = factors[q][1];
      double error = Math.abs(point[variables + q] - point[x] * point[y]) / size[variables + q];
      if (error > worstError) {
        worstError = error;
        worst = (end(x, 1) - end(x, 0)) / size[x] > (end(y, 1) - end(y, 0)) / size[y] ? x : y;
      }
    }
    return worst;
  }

  private void enter(Box next) {
    boolean[] changed = new boolean[variables];
    for (int j = 0; j < variables; j++) {
      changed[j] = next.lower[j] != box.lower[j] || next.upper[j] != box.upper[j];
      if (changed[j]) solver.setBounds(j, next.lower[j], next.upper[j]);
    }
    box = next;
    for (int q = 0; q < factors.length; q++) {
      if (!changed[factors[q][0]] && !changed[factors[q][1]]) continue;
      boundProduct(q);
      for (int corner = 0; corner < ENVELOPE_ROWS; corner++) {
        solver.replaceRow(ENVELOPE_ROWS * q + corner, envelope(q, corner));
      }
    }
  }
}
