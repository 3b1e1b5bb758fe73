package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Fractions;

/** An equation that a tolerance has made a narrow range still serves as one. */
class LoosenedEquationsTest {
  private static final BigDecimal E = new BigDecimal("1e-4");
  private static final Options LOOSE = Proofs.ONE_THREAD.withFeasibilityTolerance(E);

  /** With y = a x + s and z = 1 - x + t, the product y z is greatest where s = t = E. */
  @Test
  void factorsThatARangeTiesAreSubstituted() {
    for (int a = 1; a <= 4; a++) {
      Model model = new Model();
      Variable x = model.continuous("x", 0, 1);
      Variable y = model.continuous("y", 0, 9);
      Variable z = model.continuous("z", 0, 9);
      model.add("ratio", a % 2 == 0 ? y.minus(x.times(a)).eq(0) : x.times(a).minus(y).eq(0));
      model.add("rest", z.plus(x).eq(1));
      model.add("idle", x.times(y).le(20));
      model.minimize(y.times(z).negate());

      Result result = Certified.solve(model, LOOSE.withAbsoluteGap(1e-9).withRelativeGap(0));

      BigFraction e = Fractions.of(E);
      BigFraction sum = e.add(1).multiply(a).add(e);
      Proofs.assertOptimum(result, sum.pow(2).divide(-4 * a));
      assertThat(successes(result, "substitution from ranges")).isPositive();
    }
  }

  /** The range is far thinner than what counts as active beside these terms. */
  @Test
  void aPointOnOneSideOfARangeWithLargeTermsIsProved() {
    Model model = new Model();
    Variable x = model.continuous("x", 1, 1e3);
    Variable y = model.continuous("y", 1, 1e3);
    model.add("balance", x.times(y).times(7).minus(x.pow(2)).minus(y.pow(2).times(3)).eq(0));
    model.add("demand", x.pow(2).plus(y.pow(2)).ge(50_000));
    model.minimize(x.plus(y));

    Result result = Certified.solve(model, LOOSE.withFeasibilityTolerance(1e-6).withNodeLimit(1));

    assertThat(result.pointProved()).isTrue();
  }

  private static long successes(Result result, String technique) {
    return result.statistics().stream()
        .filter(statistic -> statistic.name().equals(technique))
        .mapToLong(Statistic::successes)
        .sum();
  }
}
