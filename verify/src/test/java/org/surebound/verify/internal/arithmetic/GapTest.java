package org.surebound.verify.internal.arithmetic;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.exact;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.TruthOnly;

class GapTest {
  @TruthOnly
  @Property(seed = "1", tries = 200)
  void aClosedGapIsWithinWhatIsAllowed(@ForAll long seed) {
    Random random = new Random(seed);
    double offset = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
    Gap gap = new Gap(random.nextDouble(0.1), random.nextDouble(0.1), offset);
    double lower = random.nextDouble(-3, 3);
    double upper = lower + random.nextDouble(0.3);
    if (!gap.closes(lower, upper)) return;

    BigFraction relative =
        exact(gap.relative())
            .multiply(
                Collections.min(
                    List.of(
                        exact(lower).add(exact(offset)).abs(),
                        exact(upper).add(exact(offset)).abs())));
    assertThat(exact(upper).subtract(exact(lower)))
        .isLessThanOrEqualTo(Collections.max(List.of(exact(gap.absolute()), relative)));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1, 1, true",
    "0, 0, Infinity, Infinity, true",
    "1, 0, 0, 0.999, true",
    "1, 0, 0, 1, false",
    "0, 0.1, 10, 10.9, true",
    "0, 0.1, -11.05, -10, false",
    "1, 1, -Infinity, 0, false",
    "1, 1, 0, Infinity, false"
  })
  void eitherGapIsEnough(
      double absolute, double relative, double lower, double upper, boolean closed) {
    assertThat(new Gap(absolute, relative).closes(lower, upper)).isEqualTo(closed);
  }

  @Test
  void theRoundingOfTheOffsetDoesNotWidenTheGap() {
    // With one tenth added exactly these are 2.6 and 3.6 units, which are 38% apart.
    double unit = Math.ulp(0.1);
    assertThat(new Gap(0, 0.35, 0.1).holds(3 * unit - 0.1, 4 * unit - 0.1)).isFalse();
  }

  @Test
  void theCutOffLeavesRoomToSpare() {
    assertThat(new Gap(0, 0.5).cutoffFor(6)).isEqualTo(5);
    assertThat(new Gap(0, 0.5).cutoffFor(POSITIVE_INFINITY)).isEqualTo(POSITIVE_INFINITY);
  }

  @Test
  void theRelativeGapIsTakenAtTheBoundNearerToZeroAfterTheOffset() {
    // They stand for sizes 2.2 and 4, and are 1.8 apart.
    assertThat(new Gap(0, 0.5, -10).holds(6, 7.8)).isFalse();
    assertThat(new Gap(0, 0.5, 10).holds(-7.8, -6)).isFalse();
  }

  @Test
  void aTargetIsDecidedByEitherBoundHoweverNearTheyAre() {
    Gap gap = new Gap(1, 0).withTarget(5);
    assertThat(gap.closes(5, 100)).isTrue();
    assertThat(gap.closes(-100, 4.9)).isTrue();
    assertThat(gap.closes(4.9, 5)).isFalse();
    assertThat(gap.allowedAt(4.75)).isEqualTo(0.25);
    assertThat(gap.allowedAt(9)).isEqualTo(1);
  }

  @Test
  void aTargetOrNoGapAtAllIsExact() {
    assertThat(new Gap(1, 1).withTarget(5).isExact()).isTrue();
    assertThat(new Gap(0, 0).isExact()).isTrue();
    assertThat(new Gap(1, 0).isExact()).isFalse();
    assertThat(new Gap(0, 1).isExact()).isFalse();
  }

  @Test
  void theCutOffOvershootsATargetByAMillionthButAtMostHalfWay() {
    Gap gap = new Gap(0, 0, 3e6).withTarget(1e6);
    assertThat(gap.cutoffFor(POSITIVE_INFINITY)).isEqualTo(1e6 + 4);
    assertThat(gap.cutoffFor(1e6 + 2)).isEqualTo(1e6 + 1);
  }
}
