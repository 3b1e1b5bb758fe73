package org.surebound.solvers.internal.moments;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;

/** On a cycle of unit vectors, whose least sum of neighbours' products is -n cos(pi / n). */
class MomentIpmTest {
  private static final int N = 31;
  private static final double OPTIMUM = -N * Math.cos(Math.PI / N);
  private static final MomentIpm.Goal ALL_DIGITS = new MomentIpm.Goal(POSITIVE_INFINITY, 1, 0);

  private final Map<Integer, Integer> unknowns = new HashMap<>(Map.of(0, 0));
  private final List<int[][]> minors = new ArrayList<>();
  private final List<LpRow> rows = new ArrayList<>();
  private final double[] costs;

  /** The vertices are 1 to N, and a fan of triangles from the first makes the cycle chordal. */
  MomentIpmTest() {
    for (int k = 2; k < N; k++) {
      int[] members = {0, 1, k, k + 1};
      int[][] entries = new int[4][4];
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) entries[i][j] = product(members[i], members[j]);
      }
      minors.add(entries);
    }
    costs = new double[unknowns.size()];
    for (int k = 1; k <= N; k++) {
      costs[product(k, k % N + 1)] = 1;
      rows.add(new LpRow(new int[] {product(k, k)}, new double[] {1}, 1, 1));
    }
  }

  private int product(int s, int t) {
    int next = unknowns.size();
    return unknowns.computeIfAbsent(Math.min(s, t) * (N + 1) + Math.max(s, t), key -> next);
  }

  private MomentIpm solver() {
    return new MomentIpm(costs.length, minors, rows, () -> {});
  }

  private void capCosts(double cap) {
    int[] edges = IntStream.range(0, costs.length).filter(j -> costs[j] != 0).toArray();
    rows.add(
        new LpRow(
            edges, Arrays.stream(edges).mapToDouble(j -> 1).toArray(), NEGATIVE_INFINITY, cap));
  }

  private double boundOf(double[] c, MomentEstimate dual) {
    double[] residual = c.clone();
    for (int i = 0; i < rows.size(); i++) {
      LpRow row = rows.get(i);
      row.normal().addTo(residual, -dual.y()[i]);
      residual[0] += dual.y()[i] * (dual.y()[i] > 0 ? row.lower() : row.upper());
    }
    for (int k = 0; k < minors.size(); k++) {
      for (int p = 0; p < 16; p++) {
        residual[minors.get(k)[p / 4][p % 4]] -= dual.z().get(k)[p / 4][p % 4];
      }
    }
    return residual[0] - Arrays.stream(residual).skip(1).map(Math::abs).sum();
  }

  @Test
  void bothSidesReachTheOptimum() {
    MomentEstimate answer = solver().minimize(costs, ALL_DIGITS, () -> false).orElseThrow();
    assertThat(boundOf(costs, answer)).isCloseTo(OPTIMUM, within(1e-6));
    assertThat(Vectors.dot(costs, answer.u())).isCloseTo(OPTIMUM, within(1e-6));
  }

  @Test
  void eachEarlyStopGivesABetterBound() {
    double before = NEGATIVE_INFINITY;
    for (int steps = 0; steps <= 8; steps += 4) {
      int[] left = {steps};
      double bound =
          boundOf(costs, solver().minimize(costs, ALL_DIGITS, () -> left[0]-- == 0).orElseThrow());
      assertThat(bound).isStrictlyBetween(before, OPTIMUM);
      before = bound;
    }
  }

  @Test
  void theBoundOfAnInfeasibleProgramPassesItsTarget() {
    capCosts(OPTIMUM - 0.01);
    MomentIpm.Goal goal = new MomentIpm.Goal(N, 1, 0);
    assertThat(boundOf(costs, solver().minimize(costs, goal, () -> false).orElseThrow()))
        .isGreaterThan(N - 1e-6);
  }

  @Test
  void rowsThatWouldFillTheFactorAreRefused() {
    Random random = new Random(0);
    int size = 4000;
    List<LpRow> tangled = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int[] columns = random.ints(1, size).distinct().limit(6).toArray();
      tangled.add(new LpRow(columns, random.doubles(6).toArray(), 0, 0));
    }
    assertThatThrownBy(() -> new MomentIpm(size, List.of(), tangled, () -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aSolveFromTheCentreGivesTheSameBoundForLessWork() {
    capCosts(OPTIMUM + 1e-4);
    double[] edge = new double[costs.length];
    edge[product(5, 6)] = -1;
    MomentIpm.Goal goal = new MomentIpm.Goal(2, 1, 1e-3);
    MomentIpm ipm = solver();
    long start = ipm.work();
    double cold = boundOf(edge, ipm.minimize(edge, goal, () -> false).orElseThrow());
    long coldWork = ipm.work() - start;
    ipm.centre(() -> false);
    start = ipm.work();
    assertThat(boundOf(edge, ipm.minimize(edge, goal, () -> false).orElseThrow()))
        .isCloseTo(cold, within(1e-3));
    assertThat(ipm.work() - start).isLessThan(coldWork);
  }
}
