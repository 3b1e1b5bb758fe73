package org.surebound.verify.internal.arithmetic;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.fraction;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.verify.internal.TruthOnly;

class IntervalTest {
  private static final double INF = POSITIVE_INFINITY;

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void eachOperationHoldsItsExactResult(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction a = fraction(random);
    BigFraction b = fraction(random).abs().add(BigFraction.of(1, 7));
    Interval x = Interval.of(a);
    Interval y = Interval.of(b);

    assertHolds(x, a);
    assertHolds(x.plus(y), a.add(b));
    assertHolds(x.times(y), a.multiply(b));
    assertHolds(y.reciprocal(), b.reciprocal());
    assertHolds(Interval.of(b.pow(2)).sqrt(), b);
  }

  @Test
  void endsMayBeInfiniteButNotBothOnOneSide() {
    assertThat(Interval.of(new Range(null, number("1/2")))).isEqualTo(new Interval(-INF, 0.5));
    assertThat(Interval.of(new Range(number("1/2"), null))).isEqualTo(new Interval(0.5, INF));
    assertThat(Interval.of(number("1e400"))).isEqualTo(new Interval(Double.MAX_VALUE, INF));
    assertThat(Interval.of(number("-1e400"))).isEqualTo(new Interval(-INF, -Double.MAX_VALUE));
    assertThat(new Interval(-0.0, INF).reciprocal()).isEqualTo(new Interval(0, INF));
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(INF));
    assertThatIllegalArgumentException().isThrownBy(() -> Interval.of(-INF));
  }

  @Test
  void itHoldsItsEndsAndNothingBeyond() {
    Interval x = Interval.of(new Coefficient(number("-3"), number("1")));

    assertThat(
            Arrays.stream(numbers("-3.000000000000000000001 -3 1 1.000000000000000000001"))
                .map(x::contains))
        .containsExactly(false, true, true, false);
    assertThat(Interval.ALL.contains(BigFraction.ONE)).isTrue();
    assertThat(new double[] {x.magnitude(), x.midpoint()}).containsExactly(3, -1);
    assertThat(x.widen(1)).isEqualTo(new Interval(-4, 2));
    assertThat(Interval.of(Double.MIN_VALUE).midpoint()).isEqualTo(Double.MIN_VALUE);
  }
}
