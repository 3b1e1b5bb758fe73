package org.surebound.verify.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Sense;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.rules.Lifting;

/** The model is min x + y + 1 over x - y >= hair, y >= 7/10 and x <= 7/10. */
class ExactBoundTest {
  private static final BigFraction HAIR = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(25));
  private static final BigFraction SIDE = BigFraction.of(7, 10);

  @Test
  void aMissByAHairEmptiesTheBox() {
    Domain domain = domainWith(HAIR);

    ExactBound.refute(domain, multipliers(1, 1));

    assertThat(domain.isEmpty()).isTrue();
  }

  @Test
  void theRightMultipliersGiveTheMinimum() {
    Domain domain = domainWith(BigFraction.ZERO);

    ExactBound.raise(domain, multipliers(1, 2));

    assertThat(domain.bound()).isBetween(Math.nextDown(2.4), 2.4);
  }

  @Test
  void noMultipliersCutOffTheOnlyFeasiblePoint() {
    for (int first = -3; first <= 3; first++) {
      for (int second = -3; second <= 3; second++) {
        Domain domain = domainWith(BigFraction.ZERO);

        ExactBound.refute(domain, multipliers(first, second));
        ExactBound.raise(domain, multipliers(first, second));

        assertThat(domain.isEmpty()).isFalse();
        assertThat(domain.bound()).isLessThanOrEqualTo(2.4);
      }
    }
  }

  private static RationalVector multipliers(int first, int second) {
    return RationalVector.of(List.of(BigFraction.of(first), BigFraction.of(second)));
  }

  private static Domain domainWith(BigFraction hair) {
    Polynomial x = Polynomial.variable(0);
    Polynomial y = Polynomial.variable(1);
    Problem problem =
        new Problem(
            List.of(
                new Problem.Column("x", Range.atMost(SIDE), false),
                new Problem.Column("y", Range.ALL, false)),
            List.of(
                new Problem.Row("order", x.plus(y.negate()), Range.atLeast(hair)),
                new Problem.Row("least", y, Range.atLeast(SIDE))),
            Sense.MINIMIZE,
            x.plus(y).plus(Polynomial.constant(BigFraction.ONE)));
    return new Domain(new Lifting(problem), null);
  }
}
