package org.surebound.solvers.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static void addSquares(double[][] matrix, int sign, double[][] vectors) {
    for (double[] v : vectors) {
      for (int i = 0; i < v.length; i++) Vectors.add(matrix[i], sign * v[i], v);
    }
  }
}
