package org.surebound.solvers.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpectrumTest {
  /**
   * Few distinct entries and a low rank give repeated eigenvalues, on which inverse iteration is
   * weakest.
   */
  @Property(seed = "1", tries = 200)
  void theTwoPartsAreOrthogonalAndAddUpToTheMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(1, 25);
    double[][] matrix = new double[order][order];
    for (int k = random.nextInt(2 * order); k > 0; k--) {
      double[] v = random.ints(order, -1, 2).asDoubleStream().toArray();
      addSquares(matrix, random.nextBoolean() ? 1 : -1, new double[][] {v});
    }
    int shift = random.nextInt(-1, 2);
    for (int i = 0; i < order; i++) matrix[i][i] += shift;
    Spectrum spectrum = new Spectrum(order);

    assertThat(spectrum.decompose(matrix)).isSorted();
    double[][] positive = spectrum.factorOfPart(1, order);
    double[][] negative = spectrum.factorOfPart(-1, order);
    addSquares(matrix, -1, positive);
    addSquares(matrix, 1, negative);
    for (double[] row : matrix) assertThat(Vectors.norm(row)).isLessThan(1e-8);
    for (double[] p : positive) {
      for (double[] n : negative) assertThat(Math.abs(Vectors.dot(p, n))).isLessThan(1e-8);
    }
  }

  @Property(seed = "1", tries = 100)
  void aRestrictionHasThePositivePartOfTheProjectedMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(2, 15);
    double[][] any = new double[order][];
    Arrays.setAll(any, i -> random.doubles(order, -1, 1).toArray());
    Spectrum whole = new Spectrum(order);
    whole.decompose(any);
    double[][] axes = whole.vectors(0, order);
    int normals = random.nextInt(1, order);
    int positives = random.nextInt(normals, order + 1) - normals;

    // The matrix is diagonal in these axes, but for terms that have a normal as a factor.
    double[][] matrix = new double[order][order];
    double[][] expected = Arrays.copyOfRange(axes, normals, normals + positives);
    addSquares(matrix, 1, expected);
    addSquares(matrix, -1, Arrays.copyOfRange(axes, normals + positives, order));
    for (int k = 0; k < normals; k++) {
      addSquares(matrix, 1, new double[][] {Vectors.sum(any[k], 1, axes[k])});
      addSquares(matrix, -1, new double[][] {any[k]});
    }
    Spectrum restricted = new Spectrum(order, Arrays.asList(axes).subList(0, normals));
    assertThat(restricted.decompose(matrix)).hasSize(order - normals);

    double[][] difference = new double[order][order];
    addSquares(difference, 1, restricted.factorOfPart(1, order));
    addSquares(difference, -1, expected);
    for (double[] row : difference) assertThat(Vectors.norm(row)).isLessThan(1e-8);
  }

  private static void addSquares(double[][] matrix, int sign, double[][] vectors) {
    for (double[] v : vectors) {
      for (int i = 0; i < v.length; i++) Vectors.add(matrix[i], sign * v[i], v);
    }
  }
}
