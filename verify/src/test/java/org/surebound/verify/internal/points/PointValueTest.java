package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.polynomial;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.arithmetic.Interval;

/** In each sum, x0 is exactly a third, and x1 is only known to lie in [1, 2]. */
class PointValueTest {
  private static final PointValue WIDE = new PointValue(new Interval(1, 2), null);

  @Test
  void exactTermsGiveAnExactSum() {
    PointValue value = sum("2 x0 x0 + x0 + 1");

    assertThat(value.exact()).isEqualTo(number("14/9"));
    assertTightAround(value.enclosure(), "14/9");
  }

  @Test
  void exactTermsThatCancelLeaveNoWidth() {
    assertThat(sum("1e30 x0 + 3 x1 - 3e30 x0 x0 - x1 x1"))
        .isEqualTo(new PointValue(new Interval(3 - 4, 6 - 1), null));
  }

  @Test
  void aLongFractionIsOnlyEnclosed() {
    BigFraction longest = BigFraction.of(BigInteger.ONE.shiftLeft(19_998));

    assertThat(PointValue.sum(Polynomial.constant(longest), j -> WIDE).exact()).isEqualTo(longest);
    assertThat(PointValue.sum(Polynomial.constant(longest.multiply(2)), j -> WIDE).exact())
        .isNull();
  }

  @Test
  void aCallIsExactWhereItCanBe() {
    PointValue root = PointValue.call(Univariate.SQRT, sum("x0"));

    assertThat(PointValue.call(Univariate.SQRT, sum("4 x0 x0")).exact()).isEqualTo(number("2/3"));
    assertThat(root.exact()).isNull();
    assertTightAround(root.enclosure().square(), "1/3");
    assertThat(PointValue.call(Univariate.RECIPROCAL, WIDE))
        .isEqualTo(new PointValue(new Interval(0.5, 1), null));
  }

  /** No positive double is below this argument, whose logarithm is -400 log(10) = -921.034... */
  @Test
  void anExactArgumentDecidesWhereItsEnclosureCannot() {
    Interval logarithm = PointValue.call(Univariate.LOG, sum("1e-400")).enclosure();

    assertThat(List.of(logarithm.lower(), logarithm.upper()))
        .allMatch(end -> Math.abs(end + 921.034) < 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-x0", "x1 - 1", "-x1"})
  void aCallMustBeDefinedOnAllOfItsArgument(String argument) {
    assertThatThrownBy(() -> PointValue.call(Univariate.LOG, sum(argument)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("log is not shown to be defined at the point");
  }

  private static PointValue sum(String text) {
    PointValue third = new PointValue(Interval.of(number("1/3")), number("1/3"));
    return PointValue.sum(polynomial(text), j -> j == 0 ? third : WIDE);
  }
}
