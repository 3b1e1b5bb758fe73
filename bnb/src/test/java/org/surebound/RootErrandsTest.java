package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** Plant location, large enough for a second thread to work beside the root. */
class RootErrandsTest {
  private static final int PLANTS = 12;
  private static final int CUSTOMERS = 45;
  private static final int OPENING = 3000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSecondThreadFindsPointsBesideTheRootAndSpoilsNoProof(int seed) {
    int[][] costs = costs(new Random(seed));
    Model model = location(costs);
    Options two = Proofs.ONE_THREAD.withThreads(2);
    Set<Thread> finders = ConcurrentHashMap.newKeySet();

    Result root =
        Surebound.solve(
            model,
            two.withNodeLimit(1).withPointListener(point -> finders.add(Thread.currentThread())));

    BigFraction optimum = BigFraction.of(minimum(costs));
    assertThat(finders).anyMatch(thread -> !thread.equals(Thread.currentThread()));
    Proofs.assertEncloses(root, optimum);
    Proofs.assertOptimum(Certified.solve(model, two), optimum);
  }

  /** Each customer is near a few plants, which leaves the LP fractional. */
  private static int[][] costs(Random random) {
    int[][] costs = new int[CUSTOMERS][];
    for (int c = 0; c < CUSTOMERS; c++) {
      costs[c] = random.ints(PLANTS, OPENING, 2 * OPENING).toArray();
      for (int k = 0; k < 3; k++) costs[c][random.nextInt(PLANTS)] = random.nextInt(50);
    }
    return costs;
  }

  private static Model location(int[][] costs) {
    Model model = new Model();
    Variable[] open = model.binaryArray("open", PLANTS);
    List<Expression> terms = new ArrayList<>(List.of(Expression.sum(open).times(OPENING)));
    for (int c = 0; c < CUSTOMERS; c++) {
      Variable[] share = model.continuousArray("share" + c, PLANTS, 0, 1);
      model.add("served" + c, Expression.sum(share).eq(1));
      for (int p = 0; p < PLANTS; p++) {
        model.add("needs" + c + "_" + p, share[p].minus(open[p]).le(0));
        terms.add(share[p].times(costs[c][p]));
      }
    }
    model.minimize(Expression.sum(terms));
    return model;
  }

  private static int minimum(int[][] costs) {
    int best = Integer.MAX_VALUE;
    for (int set = 1; set < 1 << PLANTS; set++) {
      int chosen = set;
      int[] open = IntStream.range(0, PLANTS).filter(p -> (chosen >> p & 1) == 1).toArray();
      int total = OPENING * open.length;
      for (int[] row : costs) total += IntStream.of(open).map(p -> row[p]).min().orElseThrow();
      best = Math.min(best, total);
    }
    return best;
  }
}
