package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.numbers;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

/** Matrices that doubles cannot tell from singular ones. Each is its lower triangle. */
class FixedPointCholeskyTest {
  private static final String BARELY = "1 1/3 0.111111111111111111111111111112 0 0 1e6";

  @ParameterizedTest
  @CsvSource({
    "S3, " + BARELY + ", INTERIOR",
    "S3, 1 1/3 0.111111111111111111111111111111 0 0 1e6, UNKNOWN",
    "S3, 1 1/3 1/9 0 0 1e6, MEMBER",
    "S3, 1 0 0 1/3 0 0.111111111111111111111111111112, MEMBER",
    "Z2, 0 0, INTERIOR",
    "Z2, 0 1e-99, UNKNOWN",
    "N2, 1 -1e-99, UNKNOWN"
  })
  void aHairDecidesMembership(String cone, String entries, Membership expected) {
    assertThat(ExactCones.membership(Written.layout(cone), vector(entries), Budget.unlimited()))
        .isEqualTo(expected);
  }

  @Test
  void aZeroRowIsSkippedButLeavesItSingular() {
    assertThat(
            FixedPointCholesky.of(3, vector("2 0 0 1 0 1"), Budget.unlimited())
                .orElseThrow()
                .isRegular())
        .isFalse();
  }

  @Test
  void bothExactTestsEndWithTheirBudget() {
    assertThat(FixedPointCholesky.of(3, vector(BARELY), new Budget(10, () -> false))).isEmpty();
    assertThat(ExactCones.squares(3, vector(BARELY), new Budget(10, () -> false))).isEmpty();
  }

  /** This is the test that the format asks of a checker. */
  @Test
  void whatTheWrittenFactorLeavesIsDiagonallyDominant() {
    Transcript out = new Transcript();
    FixedPointCholesky.of(3, vector(BARELY), Budget.unlimited()).orElseThrow().write(out);
    String[] words = out.toString().split("\\s+");
    assertThat(words).hasSize(1 + 3 + 6).startsWith("wide");
    BigFraction[] scales = new BigFraction[3];
    BigFraction[][] l = new BigFraction[3][];
    for (int i = 0, next = 1; i < 3; next += i + 2, i++) {
      scales[i] = BigFraction.of(2).pow(Integer.parseInt(words[next].substring("1p".length())));
      l[i] = numbers(String.join(" ", Arrays.copyOfRange(words, next + 1, next + i + 2)));
    }

    for (int i = 0; i < 3; i++) {
      BigFraction excess = BigFraction.ZERO;
      for (int j = 0; j < 3; j++) {
        BigFraction rest =
            numbers(BARELY)[Block.coordinate(i, j)].divide(scales[i].multiply(scales[j]));
        for (int k = 0; k <= Math.min(i, j); k++) rest = rest.subtract(l[i][k].multiply(l[j][k]));
        excess = excess.add(i == j ? rest : rest.abs().negate());
      }
      assertThat(excess.signum()).isPositive();
    }
  }

  private static RationalVector vector(String entries) {
    return RationalVector.of(List.of(numbers(entries)));
  }
}
