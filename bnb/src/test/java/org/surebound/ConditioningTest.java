package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.Proofs.ONE_THREAD;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicModel;

class ConditioningTest {
  private static void assertTight(Enclosure bounds, double value) {
    assertThat(bounds.contains(value)).as("%s", bounds).isTrue();
    assertThat(bounds.upper() - bounds.lower()).isLessThan(1e-6);
  }

  /** Minimise tr X with tr X = b. The least change to infeasibility makes b or the row negative. */
  private static Conditioning ofTrace(double b) {
    ConicModel model = new ConicModel();
    AffineMatrix x = model.semidefinite("X", 2);
    model.add("trace", x.trace().eq(b));
    model.minimize(x.trace());
    return Conditioning.of(model, ONE_THREAD);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.25", "3, 1"})
  void theDistancesOfAWellPosedProblem(double b, double distance) {
    Conditioning found = ofTrace(b);
    assertTight(found.primalDistance(), distance);
    assertTight(found.dualDistance(), 1);
    assertThat(found.dataNorm().contains(Math.max(1, b))).isTrue();
    assertThat(found.conditionNumber().contains(Math.max(1, b) / distance)).isTrue();
    assertThat(found.conditionNumber().upper()).isFinite();
  }

  @Test
  void aProblemWithNoInteriorIsAtDistanceZero() {
    Conditioning found = ofTrace(0);
    assertTight(found.primalDistance(), 0);
    assertThat(found.conditionNumber().lower()).isGreaterThan(1e6);
    assertThat(found.conditionNumber().upper()).isInfinite();
  }
}
