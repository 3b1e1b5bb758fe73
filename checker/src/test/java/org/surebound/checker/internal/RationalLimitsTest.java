package org.surebound.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers stay exact up to the limits of the format, and stay short where they can. */
class RationalLimitsTest {
  @Test
  void aWrittenExponentIsAtMostTenThousand() {
    assertThat(Rational.parse("1p-10000").timesTwoTo(10_000)).isEqualByComparingTo(Rational.ONE);
    assertThatThrownBy(() -> Rational.parse("1p-10001")).isInstanceOf(StepTooLarge.class);
  }

  /** The numerator 1 and the denominator 1 take a bit each. */
  @Test
  void aNumberHasAtMostTwoToTheTwentyBits() {
    Rational longest = Rational.ONE.timesTwoTo((1 << 20) - 2);
    assertThatThrownBy(() -> longest.timesTwoTo(1)).isInstanceOf(StepTooLarge.class);
    assertThat(Rational.ONE.pow(1 << 19)).isEqualByComparingTo(Rational.ONE);
  }

  /** In 32 bits the exponent 2^32 is 0, and the power would be 1. */
  @Test
  void theExponentOfAPowerDoesNotOverflow() {
    assertThatThrownBy(() -> Rational.ONE.timesTwoTo(1 << 16).pow(1 << 16))
        .isInstanceOf(StepTooLarge.class);
  }

  @Test
  void aNumeratorMayBeTooLongForALong() {
    assertThat(Rational.parse("9999999999999999999/9"))
        .isEqualByComparingTo(Rational.of(1_111_111_111_111_111_111L));
  }

  @ParameterizedTest
  @CsvSource({"2p1, 2", "2p-1, 1", "18p3, 12", "9/4, 3/2", "4/9, 2/3"})
  void aRationalRootIsExact(String square, String root) {
    assertThat(Rational.parse(square).sqrt(10, 1)).isEqualByComparingTo(Rational.parse(root));
    assertThat(Rational.parse(square).sqrt(10, -1)).isEqualByComparingTo(Rational.parse(root));
  }

  /** 4/9 takes 3 + 4 bits, and 12/27 would take 4 + 5. */
  @Test
  void aSumHasTheLeastCommonDenominator() {
    assertThat(Rational.parse("1/3").plus(Rational.parse("1/9")).bits()).isEqualTo(7);
  }

  /** The binary digits of 1/3 are 0.010101..., and those of 1023 are ten ones. */
  @ParameterizedTest
  @CsvSource({"1/3, 5/16, 6/16", "-1/3, -6/16, -5/16", "1023, 960, 1024", "15, 15, 15"})
  void shorteningRoundsOutward(String number, String below, String above) {
    assertThat(Rational.parse(number).shortened(3, -1)).isEqualByComparingTo(Rational.parse(below));
    assertThat(Rational.parse(number).shortened(3, 1)).isEqualByComparingTo(Rational.parse(above));
  }

  @Test
  void onlyANumberOfMoreThan1024BitsIsRoundedUp() {
    Rational kept = Rational.parse(BigInteger.ONE.shiftLeft(1021) + "/3");
    Rational longer = Rational.parse(BigInteger.ONE.shiftLeft(1022) + "/3");
    assertThat(kept.shortenedUpward()).isEqualByComparingTo(kept);
    assertThat(longer.shortenedUpward()).isGreaterThan(longer);
  }
}
