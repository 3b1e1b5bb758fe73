package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** A queue's utilisation u, which is at most x y / (x + y). */
class HarmonicCutsTest {
  /** With y = 1, x - k^2 x / (1 + x) is least at x = k - 1. */
  @ParameterizedTest
  @ValueSource(longs = {3, 1000, 100_000})
  void tangentsCloseTheRootHoweverSteepTheRowIs(long k) {
    Model model = new Model();
    Variable x = model.continuous("x", 0, 1e7);
    Variable y = model.continuous("y", 0, 1);
    Variable u = model.continuous("u", 0, 1);
    model.add("queue", x.times(y).minus(y.times(u)).minus(x.times(u)).ge(0));
    model.add("open", u.minus(y).le(0));
    model.minimize(x.minus(u.times((double) (k * k))));

    Result result = Certified.solve(model, Proofs.ONE_THREAD);

    Proofs.assertOptimum(result, BigFraction.of(-(k - 1) * (k - 1)));
    assertThat(result.nodes()).isOne();
  }
}
