package org.surebound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.conic.ConicConstraint;
import org.surebound.model.conic.ConicModel;

/**
 * A conic problem with integer data, built round a complementary pair (x, s), so that its optimum
 * is known exactly. Both it and its dual have interior points. Vectors hold a matrix in full.
 */
final class PlantedCones {
  /** Dividing the objective by this makes the optimum a number that no double equals. */
  private static final int DIVISOR = 3;

  /** A block, its parts of x and s, and a vector deep inside it. */
  private record Part(Block block, double[] x, double[] s, double[] inside) {}

  private final Random random;
  private final List<Part> parts = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final double[] x;
  private final double[] costs;

  PlantedCones(long seed) {
    random = new Random(seed);
    parts.add(new Part(new Block(Cone.FREE, 1), new double[1], new double[1], new double[1]));
    for (int k = random.nextInt(2, 5); k > 0; k--) parts.add(part());
    x = join(Part::x);
    costs = join(Part::s);
    double[] inside = join(Part::inside);
    // The first row lets s move inside. The free variable lets x move towards a multiple of it.
    double[] inward = new double[x.length];
    Arrays.setAll(inward, j -> dot(inside, x) * inside[j] - dot(inside, inside) * x[j]);
    rows.add(inside);
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      double[] row = join(this::randomLike);
      row[0] = 0;
      row[0] = -dot(row, inward);
      rows.add(row);
    }
    for (double[] row : rows) {
      int y = random.nextInt(-3, 4);
      Arrays.setAll(costs, j -> costs[j] + y * row[j]);
    }
  }

  BigFraction optimum() {
    return BigFraction.of((long) dot(costs, x), DIVISOR);
  }

  /** Minimise (c, x) with A x = b and x in the cones. */
  ConicModel primal() {
    return primal(Affine.constant(1));
  }

  /** The same, with each b and each cost multiplied by a number that may be an interval. */
  ConicModel primal(Affine factor) {
    ConicModel model = new ConicModel();
    Affine[] variables =
        parts.stream()
            .flatMap(part -> Arrays.stream(variables(model, part.block)))
            .toArray(Affine[]::new);
    for (double[] row : rows) {
      model.add(
          "row" + model.constraints().size(),
          Affine.dot(row, variables).eq(factor.times(dot(row, x))));
    }
    model.minimize(Affine.dot(costs, variables).times(factor).dividedBy(DIVISOR));
    return model;
  }

  /** Maximise b'y with c - A'y in the dual cones. */
  ConicModel dual() {
    ConicModel model = new ConicModel();
    Affine[] y = model.free("y", rows.size());
    Affine[] slack = new Affine[x.length];
    Arrays.setAll(
        slack,
        j -> Affine.dot(rows.stream().mapToDouble(row -> -row[j]).toArray(), y).plus(costs[j]));
    int start = 0;
    for (Part part : parts) {
      Affine[] s = Arrays.copyOfRange(slack, start, start + part.x.length);
      int n = part.block.size();
      model.add(
          "from" + start,
          part.block.cone() == Cone.SEMIDEFINITE
              ? AffineMatrix.of(n, n, (i, j) -> s[i * n + j]).positiveSemidefinite()
              : ConicConstraint.in(part.block.cone().dual(), s));
      start += s.length;
    }
    model.maximize(
        Affine.dot(rows.stream().mapToDouble(row -> dot(row, x)).toArray(), y).dividedBy(DIVISOR));
    return model;
  }

  private static Affine[] variables(ConicModel model, Block block) {
    String name = "x" + model.variables().size();
    return switch (block.cone()) {
      case FREE, ZERO -> model.free(name, block.size());
      case NONNEGATIVE -> model.nonnegative(name, block.size());
      case SECOND_ORDER -> model.secondOrder(name, block.size());
      case ROTATED -> model.rotated(name, block.size());
      case SEMIDEFINITE -> model.semidefinite(name, block.size()).entries();
    };
  }

  private Part part() {
    double k = random.nextInt(1, 4);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Part(
              new Block(Cone.NONNEGATIVE, 3),
              new double[] {k, 0, 1},
              new double[] {0, k, 0},
              new double[] {1, 1, 1});
      case 1 ->
          new Part(
              new Block(Cone.SECOND_ORDER, 3),
              new double[] {5 * k, 3 * k, -4 * k},
              new double[] {5, -3, 4},
              new double[] {1, 0, 0});
      case 2 ->
          new Part(
              new Block(Cone.ROTATED, 3),
              new double[] {k, 2 * k, 2 * k},
              new double[] {2, 1, -2},
              new double[] {1, 1, 0});
      default -> matrices(random.nextInt(2, 6));
    };
  }

  /** X and S share out the orthogonal columns of a multiple of a reflection. */
  private Part matrices(int n) {
    double[] v = random.ints(n, 1, 3).asDoubleStream().toArray();
    double[][] pair = new double[2][n * n];
    double[] identity = new double[n * n];
    int rank = random.nextInt(1, n);
    for (int k = 0; k < n; k++) {
      double[] column = new double[n];
      for (int i = 0; i < n; i++) column[i] = (i == k ? dot(v, v) : 0) - 2 * v[i] * v[k];
      for (int p = 0; p < n * n; p++) pair[k < rank ? 0 : 1][p] += column[p / n] * column[p % n];
      identity[k * n + k] = 1;
    }
    return new Part(new Block(Cone.SEMIDEFINITE, n), pair[0], pair[1], identity);
  }

  private double[] randomLike(Part part) {
    double[] v = random.ints(part.x.length, -3, 4).asDoubleStream().toArray();
    if (part.block.cone() != Cone.SEMIDEFINITE) return v;
    int n = part.block.size();
    return IntStream.range(0, v.length).mapToDouble(p -> v[p] + v[p % n * n + p / n]).toArray();
  }

  private double[] join(Function<Part, double[]> vector) {
    return parts.stream().flatMapToDouble(part -> Arrays.stream(vector.apply(part))).toArray();
  }

  private static double dot(double[] u, double[] v) {
    return IntStream.range(0, u.length).mapToDouble(j -> u[j] * v[j]).sum();
  }
}
