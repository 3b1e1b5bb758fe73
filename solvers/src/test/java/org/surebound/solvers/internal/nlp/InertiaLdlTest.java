package org.surebound.solvers.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.MinimumDegree;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseLdl;
import org.surebound.solvers.internal.work.WorkClock;

class InertiaLdlTest {
  @Property(tries = 200, seed = "1")
  void solutionAndInertiaAgreeWithDenseAlgebra(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 30);
    DMatrixRMaj dense = indefinite(size, random);
    Pattern.Builder entries = new Pattern.Builder(size);
    double[] values = new double[size * size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (dense.get(i, j) == 0) continue;
        entries.add(i, j);
        values[count++] = dense.get(i, j);
      }
    }
    InertiaLdl factors = new InertiaLdl(entries.build(), new WorkClock(1));
    int negatives = negativeEigenvalues(dense);
    double[] b = random.doubles(size).toArray();
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(dense, new DMatrixRMaj(b), expected);

    assertThat(factors.factor(values, negatives - 1)).isFalse();
    assertThat(factors.factor(values, negatives + 1)).isFalse();
    assertThat(factors.factor(values, negatives)).isTrue();
    factors.solve(b);
    assertThat(b).containsExactly(expected.data, within(1e-8 * Vectors.maxNorm(expected.data)));
  }

  /** A tree has no fill just when each node goes before all but one of its neighbours. */
  @Property(tries = 50, seed = "2")
  void aTreeIsOrderedWithoutFill(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 60;
    int[] parent = new int[size];
    Pattern.Builder edges = new Pattern.Builder(size);
    for (int node = 1; node < size; node++) {
      parent[node] = random.nextInt(node);
      edges.add(node, parent[node]);
    }

    int[] position = MinimumDegree.positions(edges.build());

    int[] laterNeighbours = new int[size];
    for (int node = 1; node < size; node++) {
      laterNeighbours[position[node] < position[parent[node]] ? node : parent[node]]++;
    }
    assertThat(position).containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
    assertThat(Arrays.stream(laterNeighbours).max()).hasValue(1);
  }

  @Test
  void aHubOfAPathGoesLastAndCausesNoFill() {
    int size = 400;
    Pattern.Builder edges = new Pattern.Builder(size);
    for (int node = 1; node < size; node++) {
      edges.add(node, 0);
      edges.add(node, node - 1);
    }
    Pattern pattern = edges.build();

    assertThat(MinimumDegree.positions(pattern)[0]).isEqualTo(size - 1);
    assertThat(new SparseLdl(pattern).entries()).isEqualTo(pattern.size());
  }

  @Test
  void refusesASingularMatrixAndNaN() {
    Pattern.Builder entries = new Pattern.Builder(2);
    entries.add(0, 0);
    entries.add(1, 0);
    entries.add(1, 1);
    InertiaLdl factors = new InertiaLdl(entries.build(), new WorkClock(1));

    assertThat(factors.factor(new double[] {1, 2, 4}, 0)).isFalse();
    assertThat(factors.factor(new double[] {1, Double.NaN, 5}, 0)).isFalse();
    assertThat(factors.factor(new double[] {1, 2, 5}, 0)).isTrue();
  }

  private static DMatrixRMaj indefinite(int size, Random random) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    double density = random.nextDouble(0.5);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, random.nextDouble(1, 3) * (random.nextBoolean() ? 1 : -1));
      for (int j = 0; j < i; j++) {
        if (random.nextDouble() < density) matrix.set(i, j, random.nextGaussian());
        matrix.set(j, i, matrix.get(i, j));
      }
    }
    return matrix;
  }

  private static int negativeEigenvalues(DMatrixRMaj matrix) {
    var eigen = DecompositionFactory_DDRM.eig(false, true);
    eigen.decompose(matrix.copy());
    return (int)
        IntStream.range(0, matrix.numRows).filter(k -> eigen.getEigenvalue(k).real < 0).count();
  }
}
