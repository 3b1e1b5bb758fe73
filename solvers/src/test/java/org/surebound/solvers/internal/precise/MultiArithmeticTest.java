package org.surebound.solvers.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiArithmeticTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8})
  void resultsHaveNearlyAllTheirBits(int limbs) {
    MultiArithmetic arithmetic = new MultiArithmetic(limbs);
    BigFraction error = BigFraction.of(2).pow(-50 * limbs);
    Random random = new Random(limbs);
    for (int k = 0; k < 20; k++) {
      BigFraction p = BigFraction.of(random.nextInt(-999, 1000), 1009);
      BigFraction q = BigFraction.of(random.nextInt(500, 1000), 997);
      MultiDouble a = arithmetic.of(p);
      MultiDouble b = arithmetic.of(q);

      assertThat(miss(arithmetic.plus(a, a, b), p.add(p.multiply(q)))).isLessThan(error);
      assertThat(miss(arithmetic.reciprocal(b), q.reciprocal())).isLessThan(error);
      assertThat(miss(arithmetic.reciprocalRoot(arithmetic.times(b, b)), q.reciprocal()))
          .isLessThan(error);
    }
  }

  private static BigFraction miss(MultiDouble value, BigFraction exact) {
    return MultiDouble.asFractions(new MultiDouble[] {value}, 500).get(0).subtract(exact).abs();
  }
}
