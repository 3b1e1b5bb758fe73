package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.corner;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.layout;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;

class ConesTest {
  @TruthOnly
  @Property(seed = "1", tries = 300)
  void aMarginAndAMembershipHoldAtEveryCorner(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = layout(Planted.BLOCKS.get(random.nextInt(1, 5)));
    IntervalVector box = Exactly.box(random, layout.dimension());
    BigFraction[] v = exact(corner(random, box));

    if (Cones.membership(layout, box, Budget.unlimited()) != Membership.UNKNOWN) {
      assertThat(Planted.contains(layout.block(0), v)).isTrue();
    }
    BigFraction margin = exact(Cones.margin(layout.block(0), box));
    for (int j : layout.signedCoordinates(0)) v[j] = v[j].subtract(margin);
    assertThat(Planted.contains(layout.block(0), v)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "N2, 1 2, INTERIOR, 0",
    "N2, 0 2, MEMBER, 0",
    "N2, 1 -2, UNKNOWN, 2",
    "Q3, 6 3 4, INTERIOR, 0",
    "Q3, 5 3 -4, MEMBER, 0",
    "Q3, 3 3 4, UNKNOWN, 2",
    "R3, 1 3 2, INTERIOR, 0",
    "R3, 1 2 2, MEMBER, 0",
    "R3, -1 0 2, UNKNOWN, 2",
    "R3, -1 -3 0, UNKNOWN, 3",
    "S2, 2 1 2, INTERIOR, 0",
    "S2, 0 0 0, MEMBER, 0",
    "S2, 1 3 1, UNKNOWN, 2",
    "F1 Z1, -5 -3, INTERIOR, 3",
    "N1 N1, 0 1, MEMBER, 0",
    "N1 N1 N1, 1 -1 -2, UNKNOWN, 2"
  })
  void pointsAreInsideOnOrOutside(
      String blocks, String point, Membership membership, double violation) {
    IntervalVector v = IntervalVector.of(doubles(point));

    assertThat(Cones.membership(layout(blocks), v, Budget.unlimited())).isEqualTo(membership);
    assertThat(Cones.violation(layout(blocks), v)).isCloseTo(violation, within(1e-13));
  }
}
