package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertAbove;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.corner;
import static org.surebound.verify.internal.Exactly.exact;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Interval;

class IntervalVectorTest {
  @TruthOnly
  @Property(seed = "1", tries = 100)
  void radiiAndSquaresAreNotTooSmall(@ForAll long seed) {
    Random random = new Random(seed);
    IntervalVector box = Exactly.box(random, 3);
    box.set(0, new Interval(box.lower()[0], Math.nextUp(box.lower()[0])));
    BigFraction[] x = exact(corner(random, box));
    double[] radii = IntStream.range(0, 3).mapToDouble(box::radius).toArray();

    assertHolds(IntervalVector.around(box.midpoints(), radii), x);
    for (int j = 0; j < 3; j++) assertAbove(radii[j], x[j].subtract(exact(box.midpoint(j))).abs());
    assertAbove(box.sumOfSquares(1, 3), x[1].pow(2).add(x[2].pow(2)));
  }

  @TruthOnly
  @Property(seed = "2", tries = 100)
  void aHeadPutsItsVectorIntoTheCone(@ForAll long seed) {
    double[] y = new Random(seed).doubles(4, 0.1, 3).toArray();
    BigFraction squares = exact(y[2]).pow(2).add(exact(y[3]).pow(2));

    assertThat(exact(ConeHeads.plain(y)).pow(2))
        .isGreaterThanOrEqualTo(squares.add(exact(y[1]).pow(2)));
    assertAbove(ConeHeads.rotated(y, y[0]), squares.divide(exact(2 * y[0])));
  }

  @Test
  void exactResultsStayExact() {
    IntervalVector box = IntervalVector.around(new double[] {-1, 5}, new double[] {2, 0});

    assertThat(box.midpoints()).containsExactly(-1, 5);
    assertThat(new double[] {box.radius(0), box.radius(1), box.sumOfSquares(0, 2)})
        .containsExactly(2, 0, 34);
    assertThat(ConeHeads.plain(new double[] {0, 3, 4})).isEqualTo(5);
  }
}
