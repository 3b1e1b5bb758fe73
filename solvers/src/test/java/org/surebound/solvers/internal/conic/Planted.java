package org.surebound.solvers.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Layout;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.internal.dense.Vectors;

/** A random program that is built around its own solution, or around a ray. */
final class Planted {
  private final List<Block> blocks;
  private final Random random;
  private final double[] multiplicity;
  private final double[][] rows;

  /** Complementary points of the cone and of its dual. */
  private final double[] x;

  private final double[] s;

  /** The central element, which is zero on free blocks. */
  private final double[] centre;

  /** With so many equations, each of which has about that share of the coordinates. */
  Planted(List<Block> blocks, int equations, double density, long seed) {
    this.blocks = blocks;
    random = new Random(seed);
    Layout layout = new Layout(blocks);
    int dimension = layout.dimension();
    multiplicity = new double[dimension];
    Arrays.setAll(multiplicity, j -> layout.isOffDiagonal(j) ? 2 : 1);
    x = new double[dimension];
    s = new double[dimension];
    centre = new double[dimension];
    for (int k = 0; k < layout.count(); k++) plant(layout.block(k), layout.start(k));
    rows = new double[equations][dimension];
    for (double[] row : rows) {
      Arrays.setAll(row, j -> random.nextDouble() < density ? random.nextGaussian() : 0);
    }
  }

  private void plant(Block block, int start) {
    int size = block.size();
    switch (block.cone()) {
      case FREE -> {
        for (int j = start; j < start + size; j++) x[j] = random.nextGaussian();
      }
      case NONNEGATIVE -> {
        for (int j = start; j < start + size; j++) {
          (random.nextBoolean() ? x : s)[j] = random.nextDouble(0.5, 2);
          centre[j] = 1;
        }
      }
      case SEMIDEFINITE -> plantMatrices(size, start);
      default -> plantOppositeRays(block, start);
    }
  }

  private void plantOppositeRays(Block block, int start) {
    int heads = block.cone() == Cone.ROTATED ? 2 : 1;
    double squares = 0;
    for (int j = start + heads; j < start + block.size(); j++) {
      x[j] = random.nextGaussian();
      s[j] = -x[j];
      squares += x[j] * x[j];
    }
    Arrays.fill(centre, start, start + heads, 1);
    x[start] = heads == 1 ? Math.sqrt(squares) : 1;
    s[start + heads - 1] = x[start];
    if (heads == 2) {
      x[start + 1] = squares / 2;
      s[start] = squares / 2;
    }
  }

  /** Shares the columns of a Householder reflection between X and S. */
  private void plantMatrices(int order, int start) {
    double[] v = random.doubles(order, 0.1, 1).toArray();
    double squares = Arrays.stream(v).map(t -> t * t).sum();
    for (int k = 0; k < order; k++) {
      double[] column = new double[order];
      for (int i = 0; i < order; i++) column[i] = (i == k ? 1 : 0) - 2 * v[i] * v[k] / squares;
      double[] owner = random.nextBoolean() ? x : s;
      for (int i = 0; i < order; i++) {
        for (int j = 0; j <= i; j++) owner[start + Block.coordinate(i, j)] += column[i] * column[j];
      }
      centre[start + Block.coordinate(k, k)] = 1;
    }
  }

  /** The equations, which a test may change before it asks for a program. */
  double[][] rows() {
    return rows;
  }

  /** The optimal value of a program from {@link #solvable}. */
  double optimum(ConicProgram program) {
    return dot(program.costs(), x);
  }

  /**
   * A program solved by x and s, with an interior on both sides: the first equation is the central
   * element, and the others cannot tell x from the multiple of it that has the same trace.
   */
  ConicProgram solvable() {
    rows[0] = centre;
    double[] inward = x.clone();
    double mean = dot(centre, x) / dot(centre, centre);
    Layout layout = new Layout(blocks);
    Arrays.setAll(inward, j -> layout.coneOf(j) == Cone.FREE ? 0 : mean * centre[j] - x[j]);
    for (int i = 1; i < rows.length; i++) makeOrthogonal(rows[i], inward);
    return program(image(x), plusAdjoint(s, random.doubles(rows.length, -1, 1).toArray()));
  }

  /** A program with -A'y = e and b'y = 1 for some y, and with a feasible dual. */
  ConicProgram primalInfeasible() {
    double[] y = random.doubles(rows.length, -1, 1).toArray();
    y[0] = 0;
    rows[0] = plusAdjoint(centre, y);
    double[] b = image(x);
    b[0] = Vectors.dot(b, y) - 1;
    return program(b, plusAdjoint(centre, random.doubles(rows.length, -1, 1).toArray()));
  }

  /** A feasible program with A e = 0 and (c, e) below zero. */
  ConicProgram dualInfeasible() {
    for (double[] row : rows) makeOrthogonal(row, centre);
    double[] c = random.doubles(x.length, -1, 1).toArray();
    makeOrthogonal(c, centre);
    Vectors.add(c, -1, centre);
    return program(image(Vectors.sum(x, 1, centre)), c);
  }

  /** Changes only the entries that the row has. */
  private void makeOrthogonal(double[] row, double[] v) {
    double[] part = new double[v.length];
    Arrays.setAll(part, j -> row[j] == 0 ? 0 : v[j]);
    if (dot(part, part) > 0) Vectors.add(row, -dot(row, part) / dot(part, part), part);
    Arrays.setAll(row, j -> Math.abs(row[j]) < 1e-14 ? 0 : row[j]);
  }

  double dot(double[] u, double[] v) {
    return IntStream.range(0, u.length).mapToDouble(j -> multiplicity[j] * u[j] * v[j]).sum();
  }

  double[] image(double[] v) {
    return Arrays.stream(rows).mapToDouble(row -> dot(row, v)).toArray();
  }

  /** The vector v + A'y. */
  double[] plusAdjoint(double[] v, double[] y) {
    double[] sum = v.clone();
    for (int i = 0; i < rows.length; i++) Vectors.add(sum, y[i], rows[i]);
    return sum;
  }

  private ConicProgram program(double[] b, double[] c) {
    return program(blocks, rows, b, c);
  }

  /** The program with these dense rows. */
  static ConicProgram program(List<Block> blocks, double[][] rows, double[] b, double[] c) {
    int[][] indices = new int[rows.length][];
    double[][] values = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      indices[i] = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
      values[i] = Arrays.stream(indices[i]).mapToDouble(j -> row[j]).toArray();
    }
    return new ConicProgram(blocks, indices, values, b, c);
  }
}
