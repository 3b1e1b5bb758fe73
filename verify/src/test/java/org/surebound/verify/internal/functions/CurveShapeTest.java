package org.surebound.verify.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.number;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.verify.internal.Samples;
import org.surebound.verify.internal.arithmetic.Interval;

/** What each function knows of its shape, beyond what soundness alone demands. */
class CurveShapeTest {
  @ParameterizedTest
  @CsvSource({
    "SIN 0, 1, 3, -1",
    "COS 0, 2, 4, 1",
    "TAN 0, 0.5, 1, 1",
    "TAN 0, -1, -0.5, -1",
    "TANH 0, -2, 0, 1",
    "TANH 0, 0, 2, -1",
    "LOG 0, 1, 2, -1",
    "LOG 0, -2, -1, 0",
    "X_LOG_X 0, 0, 2, 1",
    "SIGNED_POWER 3/2, -2, 0, -1",
    "SIGNED_POWER 3/2, -2, 2, 0"
  })
  void aPlainCurvatureIsKnown(String name, double from, double to, int curvature) {
    assertThat(of(name).curvature(new Interval(from, to))).isEqualTo(curvature);
  }

  /** The sine is 1/2 at 30 and 150 degrees, the cosine at 60 and 300, and the tangent 1 at 45. */
  @ParameterizedTest
  @CsvSource({
    "SIN 0, 0.5, 960, 510 750 870 1110",
    "COS 0, 0.5, -700, -1020 -780 -660 -420",
    "TAN 0, 1, 660, 405 585 765"
  })
  void aPeriodicFunctionCrossesOnBothSides(String name, double y, double near, String degrees) {
    assertThat(
            Arrays.stream(of(name).crossings(y, Math.toRadians(near)))
                .map(Math::toDegrees)
                .sorted()
                .toArray())
        .containsExactly(doubles(degrees), within(1e-9));
  }

  /** Here tanh(log 2) = 3/5, and x log(x) has the same value at 1/4 as at 1/2. */
  @Test
  void otherCrossingsInvertTheFunction() {
    assertThat(of("TANH 0").crossings(0.6, 0))
        .containsExactly(new double[] {Math.log(2)}, within(1e-12));
    assertThat(of("X_LOG_X 0").crossings(Math.log(0.5) / 2, 0))
        .containsExactly(new double[] {0.25, 0.5}, within(1e-9));
  }

  /** From -0.5 to 3.5 the sine passes its peak but no trough. */
  @Test
  void anIntervalLongerThanPiStillHasASharpImage() {
    Interval image = of("SIN 0").image(new Interval(-0.5, 3.5));

    assertThat(image.lower()).isCloseTo(Math.sin(-0.5), within(1e-12));
    assertThat(image.upper()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {-400, 3, 400})
  void aLogarithmIsSharpBeyondTheDoubles(int exponent) {
    Interval image = of("LOG 10").image(number("1e" + exponent));

    assertHolds(image, BigFraction.of(exponent));
    assertThat(image.upper() - image.lower()).isLessThan(1e-9);
    assertThat(of("LOG 10").image(number("-1e" + exponent))).isNull();
  }

  private static Elementary of(String name) {
    return Elementary.of(Samples.function(name));
  }
}
