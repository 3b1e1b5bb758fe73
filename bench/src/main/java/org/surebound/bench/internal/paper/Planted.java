package org.surebound.bench.internal.paper;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.conic.ConicModel;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * A conic program in small integers that is built around an optimal pair, so its value is exact.
 *
 * @param program has one block
 */
record Planted(ConicProgram program, long value) {
  private static final int LARGEST_ENTRY = 9;

  /**
   * An LP in m variables, with {@code b = A x} and {@code c = A'y + s} for complementary x and s.
   */
  static Planted linear(int m, Random random) {
    int rows = (m + 1) / 2;
    double[] x = IntStream.range(0, m).mapToDouble(j -> j < rows ? positive(random) : 0).toArray();
    double[] c = IntStream.range(0, m).mapToDouble(j -> j < rows ? 0 : positive(random)).toArray();
    double[][] a = new double[rows][];
    double[] b = new double[rows];
    for (int i = 0; i < rows; i++) {
      a[i] = IntStream.range(0, m).mapToDouble(j -> positive(random) * sign(random)).toArray();
      b[i] = Vectors.dot(a[i], x);
      Vectors.add(c, positive(random) * sign(random), a[i]);
    }
    int[][] all = Collections.nCopies(rows, IntStream.range(0, m).toArray()).toArray(int[][]::new);
    return new Planted(
        new ConicProgram(List.of(new Block(Cone.NONNEGATIVE, m)), all, a, b, c),
        (long) Vectors.dot(c, x));
  }

  /**
   * Shor's relaxation of a QP in m variables that are 1 or -1. With v = (1, x) the objective is
   * {@code |B v|^2 - sum of d_j v_j^2}, where B v = 0 at one point. So both have the value {@code
   * -sum of d_j}.
   */
  static Planted quadratic(int m, Random random) {
    Block block = new Block(Cone.SEMIDEFINITE, m + 1);
    double[] v = IntStream.rangeClosed(0, m).mapToDouble(j -> j == 0 ? 1 : sign(random)).toArray();
    double[] c = new double[block.dimension()];
    for (int row = 0; row < (m + 1) / 2; row++) {
      double[] b = IntStream.rangeClosed(0, m).mapToDouble(j -> random.nextInt(-1, 2)).toArray();
      b[0] -= Vectors.dot(b, v);
      for (int i = 0; i <= m; i++) {
        for (int j = 0; j <= i; j++) c[Block.coordinate(i, j)] += b[i] * b[j];
      }
    }
    int[][] diagonal = new int[m + 1][];
    long value = 0;
    for (int j = 0; j <= m; j++) {
      int d = positive(random);
      diagonal[j] = new int[] {Block.coordinate(j, j)};
      c[Block.coordinate(j, j)] -= d;
      value -= d;
    }
    double[][] ones = Collections.nCopies(m + 1, new double[] {1}).toArray(double[][]::new);
    double[] sides = DoubleStream.generate(() -> 1).limit(m + 1).toArray();
    return new Planted(new ConicProgram(List.of(block), diagonal, ones, sides, c), value);
  }

  private static int positive(Random random) {
    return random.nextInt(1, LARGEST_ENTRY + 1);
  }

  private static int sign(Random random) {
    return random.nextBoolean() ? 1 : -1;
  }

  /** The objective at a solver's primal point. */
  double primalValue(Iterate answer) {
    return Vectors.dot(weighted(program.costs()), answer.x());
  }

  double dualValue(Iterate answer) {
    return Vectors.dot(program.rightSides(), answer.y());
  }

  /** The same program, for Surebound to prove. */
  ConicModel model() {
    ConicModel model = new ConicModel();
    Block block = program.blocks().get(0);
    Affine[] x =
        block.cone() == Cone.NONNEGATIVE
            ? model.nonnegative("x", block.size())
            : lowerTriangle(model.semidefinite("X", block.size()));
    model.minimize(Affine.dot(weighted(program.costs()), x));
    for (int i = 0; i < program.equations(); i++) {
      Affine[] terms = Arrays.stream(program.indices(i)).mapToObj(j -> x[j]).toArray(Affine[]::new);
      model.add("row" + i, Affine.dot(program.values(i), terms).eq(program.rightSides()[i]));
    }
    return model;
  }

  private static Affine[] lowerTriangle(AffineMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .boxed()
        .flatMap(i -> IntStream.rangeClosed(0, i).mapToObj(j -> matrix.get(i, j)))
        .toArray(Affine[]::new);
  }

  /** A coordinate off the diagonal stands for two entries. */
  private double[] weighted(double[] costs) {
    Block block = program.blocks().get(0);
    double[] weighted = costs.clone();
    for (int i = 0; block.cone() == Cone.SEMIDEFINITE && i < block.size(); i++) {
      for (int j = 0; j < i; j++) weighted[Block.coordinate(i, j)] *= 2;
    }
    return weighted;
  }
}
