package org.surebound.verify.internal.domain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.rules.Lifting;

class SquareCompletionTest {
  @TruthOnly
  @Property(seed = "1", tries = 100)
  void theBoundOfAFreeParabolaIsNotAboveItsVertex(@ForAll long seed) {
    Random random = new Random(seed);
    int e = random.nextInt(1, 99);
    int r = random.nextInt(1, 99) * (random.nextBoolean() ? 1 : -1);
    double bound = boundOf(e + "/7 x0 x0 + " + r + "/3 x0");
    BigFraction vertex = BigFraction.of(-7 * r * r, 36 * e);
    assertThat(new Interval(bound, POSITIVE_INFINITY).contains(vertex)).isTrue();
  }

  @Test
  void theBoundIsTheVertex() {
    assertThat(boundOf("2 x0 x0 + 12 x0")).isEqualTo(-18);
  }

  @Test
  void aConcaveSquareGivesNoBound() {
    assertThat(boundOf("-1/1000000 x0 x0 + 12 x0")).isEqualTo(NEGATIVE_INFINITY);
  }

  private static double boundOf(String objective) {
    Lifting lifting = new Lifting(Written.problem("..", objective));
    Domain domain = new Domain(lifting, null);
    SafeBound sum = new SafeBound(lifting);
    sum.add(lifting.objectiveRow(), 1);
    sum.allowCompleting(lifting.products().factorings().get(0));
    sum.narrow(domain, domain.objectiveColumn(), Budget.unlimited());
    return domain.bound();
  }
}
