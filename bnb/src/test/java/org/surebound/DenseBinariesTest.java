package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** The SDP on dense quadratics, against enumeration and with certificates. */
class DenseBinariesTest {
  private static final Options SDP = Proofs.ONE_THREAD.withRelaxation(Relaxation.SDP);
  private static final int SIZE = 16;

  private final Model model = new Model();
  private final Variable[] x = model.binaryArray("x", SIZE);
  private final int[][] costs = new int[SIZE][];

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void anAssignmentClosesAtTheRoot(int seed) {
    minimizeRandomly(new Random(seed));
    List<IntPredicate> rows = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      rows.add(addCount(0xf << 4 * k, 1));
      rows.add(addCount(0x1111 << k, 1));
    }
    assertThat(assertSolved(rows).nodes()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void equationsThatOverlapKeepTheOptimum(int seed) {
    Random random = new Random(seed);
    minimizeRandomly(random);
    int planted = random.nextInt(1 << SIZE);
    List<IntPredicate> rows = new ArrayList<>();
    for (int mask : random.ints(seed % 3 + 1, 1, 1 << SIZE).toArray()) {
      rows.add(addCount(mask, Integer.bitCount(mask & planted)));
    }
    assertSolved(rows);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void tabuSearchFindsTheOptimumOfKnapsacksAtTheRoot(int seed) {
    Random random = new Random(seed);
    minimizeRandomly(random);
    List<IntPredicate> rows = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int[] weights = random.ints(SIZE, 1, 20).toArray();
      Expression load = Expression.constant(0);
      for (int j = 0; j < SIZE; j++) load = load.plus(x[j].times(weights[j]));
      model.add("load" + k, load.le(50));
      rows.add(point -> ones(point).map(j -> weights[j]).sum() <= 50);
    }
    Result root = Surebound.solve(model, SDP.withNodeLimit(1));
    assertThat(root.optimum().upper()).isEqualTo(minimum(rows));
    assertSolved(rows);
  }

  /** The sum of the ten products is -2.5 under Shor's relaxation, and meets every triangle. */
  @Test
  void pentagonsCloseWhatTrianglesLeave() {
    Model cliques = new Model();
    Variable[] s = cliques.continuousArray("s", 9, -1, 1);
    List<Expression> products = new ArrayList<>();
    for (int i = 0; i < s.length; i++) {
      for (int j = i <= 4 ? 0 : 4; j < i; j++) products.add(s[i].times(s[j]).times(1.01));
    }
    cliques.minimize(Expression.sum(products));
    Result result = Certified.solve(cliques, SDP);
    Proofs.assertOptimum(result, BigFraction.from(1.01).multiply(-4));
    assertThat(result.nodes()).isOne();
  }

  @Test
  void aQuadraticOnASimplexFindsAnIndependentSet() {
    // By Motzkin and Straus the minimum is one over the size of the largest independent set.
    Model cycle = new Model();
    Variable[] share = cycle.continuousArray("share", 12, 0, 1);
    List<Expression> terms = new ArrayList<>();
    for (int i = 0; i < share.length; i++) {
      terms.add(share[i].times(share[i].plus(share[(i + 1) % share.length].times(2))));
    }
    cycle.add("whole", Expression.sum(Arrays.asList(share)).eq(1));
    cycle.minimize(Expression.sum(terms));
    Proofs.assertOptimum(Certified.solve(cycle, SDP), BigFraction.of(1, 6));
  }

  private void minimizeRandomly(Random random) {
    List<Expression> terms = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      costs[i] = random.ints(i + 1, -50, 50).toArray();
      for (int j = 0; j <= i; j++) terms.add(x[i].times(x[j]).times(costs[i][j]));
    }
    model.minimize(Expression.sum(terms));
  }

  private IntPredicate addCount(int mask, int count) {
    model.add("count" + mask, Expression.sum(ones(mask).mapToObj(j -> x[j]).toList()).eq(count));
    return point -> Integer.bitCount(point & mask) == count;
  }

  private Result assertSolved(List<IntPredicate> rows) {
    Result result = Certified.solve(model, SDP);
    Proofs.assertOptimum(result, BigFraction.of(minimum(rows)));
    Proofs.assertOptimum(Surebound.solve(model, SDP), BigFraction.of(minimum(rows)));
    return result;
  }

  private int minimum(List<IntPredicate> rows) {
    return IntStream.range(0, 1 << SIZE)
        .filter(rows.stream().reduce(point -> true, IntPredicate::and))
        .map(point -> ones(point).map(i -> costOfRow(i, point)).sum())
        .min()
        .orElseThrow();
  }

  private int costOfRow(int i, int point) {
    return ones(point).filter(j -> j <= i).map(j -> costs[i][j]).sum();
  }

  private static IntStream ones(int bits) {
    return IntStream.range(0, SIZE).filter(j -> (bits >> j & 1) == 1);
  }
}
