package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.Proofs.assertOptimum;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.Fractions;

/** The worked examples of Jansson and Keil's Table 6.1 and of the VSDP paper. */
class PaperExamplesTest {
  /** Here X22 >= 1 / epsilon, so the minimum is delta / epsilon - 1 if both are positive. */
  private static ConicModel example(String epsilon, String delta) {
    ConicModel model = new ConicModel();
    AffineMatrix x = model.semidefinite("X", 3);
    model.add("a1", x.get(0, 1).negate().eq(1));
    model.add("a2", x.get(0, 0).eq(Affine.constant(new BigDecimal(epsilon))));
    model.add("a3", x.get(0, 2).times(2).eq(0));
    model.add("a4", x.get(1, 2).times(2).eq(0));
    model.minimize(x.get(0, 1).plus(x.get(1, 1).plus(x.get(2, 2)).times(new BigDecimal(delta))));
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "1e-8, 1e-8, 0",
    "1e-6, 1e-10, -0.9999",
    "1e-4, 1e-3, 9",
    "2e-3, 1e-3, -0.5",
    "2e-4, 1e-4, -0.5",
    "2e-5, 1e-5, -0.5",
    "2e-6, 1e-6, -0.5"
  })
  void aWellPosedVariantIsSolved(String epsilon, String delta, BigDecimal minimum) {
    ConicResult result = Surebound.solve(example(epsilon, delta));
    assertOptimum(result, Fractions.of(minimum));
    assertThat(result.proves(ConicFact.STRONG_DUALITY)).isTrue();
  }

  /** With both at 0, there is no Farkas ray. */
  @ParameterizedTest
  @CsvSource({"0, 0", "-1e-4, 1e-3", "-2e-4, -1e-4"})
  void aCornerThatIsNotPositiveIsInfeasible(String epsilon, String delta) {
    assertThat(Surebound.solve(example(epsilon, delta)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aNegativeDeltaIsInfeasibleOnBothSides() {
    assertThat(Surebound.solve(example("-2e-4", "-1e-4")).proves(ConicFact.DUAL_INFEASIBLE))
        .isTrue();
  }

  @Test
  void aNegativeCostAloneIsUnbounded() {
    ConicModel model = example("1e-4", "-1e-4");
    ConicResult result = Surebound.solve(model);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    AffineMatrix x = model.variable("X").matrix();
    assertThat(result.direction(x.get(0, 0))).isZero();
    assertThat(result.direction(x.trace())).isPositive();
  }

  @Test
  void theEpsilonOptimalPointIsEnclosed() {
    ConicModel model = example("2e-4", "1e-4");
    ConicResult result = Surebound.solve(model);
    AffineMatrix x = model.variable("X").matrix();
    assertThat(result.enclosure(x.get(0, 1)).contains(-1)).isTrue();
    assertThat(result.enclosure(x.get(1, 1)).upper()).isBetween(5000.0, 5000.01);
    assertThat(result.value(x)[1][0]).isCloseTo(-1, within(1e-9));
    assertThat(result.epsilon()).isBetween(0.0, 1e-6);
    // The value delta / epsilon - 1 has the slope -delta / epsilon^2 in epsilon.
    assertThat(result.multipliers(model.constraint("a2")).get(0).lower())
        .isCloseTo(-2500, within(1.0));
  }

  /** The VSDP paper takes 1e5 for both sides. */
  @Test
  void assumedSizesGiveBoundsOfTheirOwn() {
    Options assuming = Options.defaults().withAssumedPrimalBounds(1e5).withAssumedDualBounds(1e5);
    List<ConditionalBound> bounds =
        Surebound.solve(example("2e-4", "1e-4"), assuming).conditionalBounds();
    assertThat(bounds).extracting(ConditionalBound::ofDual).containsExactly(false, true);
    assertThat(bounds.get(0).bound().lower()).isBetween(-0.5001, -0.5);
    assertThat(bounds.get(1).bound().upper()).isBetween(-0.5, -0.4999);
    assertThat(bounds.get(0).assumption()).contains("100000");
  }
}
