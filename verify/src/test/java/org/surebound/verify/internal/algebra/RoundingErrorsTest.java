package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertAbove;
import static org.surebound.verify.internal.Exactly.exact;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.TruthOnly;

class RoundingErrorsTest {
  @TruthOnly
  @Property(seed = "1", tries = 50)
  void theBoundsAreNoLessThanTheirFormulas(@ForAll long seed) {
    Random random = new Random(seed);
    int k = random.nextInt(1, 1000);
    double computed = random.nextInt(3) * random.nextDouble();
    BigFraction gamma = BigFraction.of(k, (1L << 53) - k);

    assertAbove(RoundingErrors.gamma(k), gamma);
    assertAbove(
        RoundingErrors.inflate(computed, k),
        exact(computed)
            .divide(BigFraction.ONE.subtract(gamma))
            .add(exact(RoundingErrors.UNDERFLOW)));
  }

  @Test
  void andHardlyMore() {
    assertThat(RoundingErrors.gamma(8)).isLessThan(0x1.0001p-50);
    assertThat(RoundingErrors.inflate(1, 8)).isLessThan(1 + 0x1p-49);
  }
}
