package org.surebound.verify.internal.bounds;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.bounds.Fixtures.box;
import static org.surebound.verify.internal.bounds.Fixtures.boxAround;
import static org.surebound.verify.internal.bounds.Fixtures.fraction;
import static org.surebound.verify.internal.bounds.Fixtures.holds;
import static org.surebound.verify.internal.bounds.Fixtures.row;
import static org.surebound.verify.internal.bounds.Fixtures.rowThrough;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class MutualBoundsTest {
  private static final double INF = POSITIVE_INFINITY;

  @Property(seed = "1", tries = 5000)
  void noRowsLoseAFeasiblePoint(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[] point = {fraction(random), fraction(random), fraction(random)};
    Box box = boxAround(point, random);
    MutualBounds mutual = new MutualBounds();
    for (int end = 0; end < 6; end++) {
      if (random.nextInt(8) > 0) {
        mutual.add(end / 2, end % 2 == 0 ? 1 : -1, rowThrough(point, random));
      }
    }
    mutual.narrow(box);
    assertThat(holds(box, point)).isTrue();
  }

  @Test
  void twoColumnsThatLeanOnEachOtherAreBounded() {
    assertThat(upperBoundWhenLeaning(0.5)).isEqualTo(2);
  }

  @Test
  void columnsThatCanRiseTogetherAreNot() {
    assertThat(upperBoundWhenLeaning(1)).isEqualTo(INF);
  }

  /** From x <= 1 + e y and y <= 1 + e x. */
  private static double upperBoundWhenLeaning(double e) {
    Box box = box(0, INF, -INF, INF, -INF, INF);
    MutualBounds mutual = new MutualBounds();
    mutual.add(0, -1, row(-1, INF, -1, e));
    mutual.add(1, -1, row(-1, INF, e, -1));
    mutual.narrow(box);
    return box.upper(0);
  }
}
