package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/** Assertions on results that allow no tolerance. */
final class Proofs {
  /**
   * A search that would not close fails by its node limit, and a crash of a solver by its warning.
   */
  static final Options ONE_THREAD =
      Options.defaults()
          .withThreads(1)
          .withNodeLimit(50_000)
          .withWarningListener(warning -> fail(warning));

  private Proofs() {}

  static void assertEncloses(Conclusion result, BigFraction optimum) {
    Enclosure bounds = result.optimum();
    if (bounds.lower() != NEGATIVE_INFINITY) {
      assertThat(BigFraction.from(bounds.lower())).isLessThanOrEqualTo(optimum);
    }
    if (bounds.upper() != POSITIVE_INFINITY) {
      assertThat(BigFraction.from(bounds.upper())).isGreaterThanOrEqualTo(optimum);
    }
  }

  /** That the status is optimal, and the bounds are as close as the default gap promises. */
  static void assertClosed(Conclusion result) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    BigDecimal lower = new BigDecimal(result.optimum().lower());
    BigDecimal upper = new BigDecimal(result.optimum().upper());
    BigDecimal allowed = lower.abs().min(upper.abs()).max(BigDecimal.ONE).movePointLeft(6);
    assertThat(upper.subtract(lower)).isBetween(BigDecimal.ZERO, allowed);
    assertThat(result.pointProved()).isTrue();
  }

  static void assertOptimum(Conclusion result, BigFraction optimum) {
    assertClosed(result);
    assertEncloses(result, optimum);
  }

  static void assertOptimumOfHs106(Result result) {
    assertClosed(result);
    assertThat(result.optimum().lower()).isLessThan(7049.24802053);
    assertThat(result.optimum().upper()).isGreaterThan(7049.24802052);
  }
}
