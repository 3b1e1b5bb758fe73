package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.corner;
import static org.surebound.verify.internal.Exactly.exact;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Interval;

class AccurateSumTest {
  @TruthOnly
  @Property(seed = "1", tries = 200)
  void holdsEveryChoiceOfFactorsWhereTheSumCancels(@ForAll long seed) {
    Random random = new Random(seed);
    int terms = random.nextInt(1, 4);
    IntervalVector a = Exactly.box(random, terms);
    IntervalVector x = Exactly.box(random, terms);
    if (random.nextInt(3) == 0) a.set(0, new Interval(0, 1));
    AccurateSum sum = new AccurateSum();
    for (int k = 0; k < terms; k++) {
      sum.addProduct(a.lower()[k], a.upper()[k], x.lower()[k], x.upper()[k]);
    }
    BigFraction[] u = exact(corner(random, a));
    BigFraction[] v = exact(corner(random, x));
    BigFraction value = Exactly.sum(terms, k -> u[k].multiply(v[k]));
    double near = value.doubleValue();
    sum.addProduct(-1, -1, near, near);

    assertHolds(new Interval(sum.lower(), sum.upper()), value.subtract(exact(near)));
  }

  @Test
  void theSpreadOfEachFactorCountsOnce() {
    AccurateSum sum = new AccurateSum();
    sum.addProduct(0.1, 0.2, 0.3, 0.4);
    sum.clear();
    sum.addProduct(2, 3, 5, 7);

    assertThat(new double[] {sum.lower(), sum.upper()}).containsExactly(10, 21);
  }

  @Test
  void aFactorThatOnlyTouchesZeroCounts() {
    AccurateSum sum = new AccurateSum();
    sum.addProduct(2, 2, 0, 1);
    sum.addProduct(3, 3, -1, 0);

    assertThat(new double[] {sum.lower(), sum.upper()}).containsExactly(-3, 2);
  }
}
