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
import org.surebound.model.conic.ConicConstraint;
import org.surebound.model.conic.ConicModel;

/**
 * A conic problem with no interior and a known optimum. A chain of equations forces the last rows
 * of a matrix to zero, one after another, and a second-order cone onto a ray. A congruence and
 * combinations of the equations hide that.
 */
final class DegenerateCones {
  /** The coefficients of the matrix and of the cone's three coordinates. */
  private record Form(double[][] matrix, double[] cone) {}

  private static final double[] RAY = {5, 3, -4};

  private final Random random;
  private final int order;
  private final int rank;
  private final double[][] congruence;
  private final List<Form> equations = new ArrayList<>();
  private final Form costs;

  /** With wild costs on the rows that vanish, the dual may fall short of the optimum. */
  DegenerateCones(long seed, boolean wildCosts) {
    random = new Random(seed);
    order = random.nextInt(4, 11);
    int exposed = random.nextInt(1, Math.min(4, order - 1));
    rank = random.nextInt(1, order - exposed);
    for (int k = order - 1; k >= order - exposed; k--) {
      double[][] step = randomFrom(random.nextBoolean() ? k + 1 : order);
      step[k][k] = 1;
      equations.add(new Form(step, new double[3]));
    }
    equations.add(new Form(new double[order][order], new double[] {5, -3, 4}));
    for (int k = random.nextInt(1, order + 2); k > 0; k--) {
      equations.add(new Form(randomFrom(0), random.ints(3, -3, 4).asDoubleStream().toArray()));
    }
    costs = new Form(randomFrom(wildCosts ? order - exposed : order), new double[3]);
    for (int k = rank; k < order; k++) costs.matrix[k][k] += random.nextInt(1, 4);
    for (Form equation : equations) addTo(costs, equation);
    for (int k = 0; k < 3 * equations.size(); k++) {
      int i = random.nextInt(equations.size());
      int j = random.nextInt(equations.size());
      if (i != j) addTo(equations.get(i), equations.get(j));
    }
    congruence = new double[order][order];
    for (int i = 0; i < order; i++) congruence[i][i] = 1;
    for (int k = 0; k < 2 * order; k++) {
      int i = random.nextInt(order);
      int j = random.nextInt(order);
      if (i != j) addTo(congruence[i], random.nextInt(-1, 2), congruence[j]);
    }
  }

  BigFraction optimum() {
    return BigFraction.of((long) planted(costs));
  }

  /** The cones hold either the variables or the rows. */
  ConicModel model(boolean inRows) {
    ConicModel model = new ConicModel();
    AffineMatrix x = inRows ? model.symmetric("X", order) : model.semidefinite("X", order);
    Affine[] u = inRows ? model.free("u", 3) : model.secondOrder("u", 3);
    if (inRows) {
      model.add("X", x.positiveSemidefinite());
      model.add("u", ConicConstraint.secondOrder(u[0], u[1], u[2]));
    }
    AffineMatrix t = AffineMatrix.of(congruence);
    AffineMatrix plain = t.times(x).times(t.transpose());
    Function<Form, Affine> value =
        form -> AffineMatrix.of(form.matrix).dot(plain).plus(Affine.dot(form.cone, u));
    for (Form equation : equations) {
      model.add("row" + model.constraints().size(), value.apply(equation).eq(planted(equation)));
    }
    model.minimize(value.apply(costs));
    return model;
  }

  /** At the optimal point: the ray, and a matrix that starts with the diagonal 1, 2, .... */
  private double planted(Form form) {
    return IntStream.range(0, rank).mapToDouble(k -> (k + 1) * form.matrix[k][k]).sum()
        + IntStream.range(0, RAY.length).mapToDouble(k -> RAY[k] * form.cone[k]).sum();
  }

  /** A symmetric matrix with entries in the rows and columns from this one on. */
  private double[][] randomFrom(int first) {
    double[][] matrix = new double[order][order];
    for (int i = first; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.nextInt(-3, 4);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private void addTo(Form sum, Form addend) {
    int factor = random.nextInt(-1, 2);
    for (int i = 0; i < order; i++) addTo(sum.matrix[i], factor, addend.matrix[i]);
    addTo(sum.cone, factor, addend.cone);
  }

  private static void addTo(double[] sum, int factor, double[] addend) {
    Arrays.setAll(sum, j -> sum[j] + factor * addend[j]);
  }
}
