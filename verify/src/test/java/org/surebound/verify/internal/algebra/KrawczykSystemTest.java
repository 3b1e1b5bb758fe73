package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.polynomial;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.RationalSystem;

class KrawczykSystemTest {
  @Property(seed = "1", tries = 50)
  void holdsTheSolutionOfEachCorner(@ForAll long seed) {
    Random random = new Random(seed);
    String[] ends =
        Stream.of("2 3", "-1 1/2", "-5 -4", "0 1", "3 4", "-1 2")
            .map(pair -> pair.split(" ")[random.nextInt(2)])
            .toArray(String[]::new);
    RationalSystem member = new RationalSystem(x -> 1, Budget.unlimited());
    member.add(polynomial("%s x0 + %s x1 + %s".formatted(ends[0], ends[1], ends[2])));
    member.add(polynomial("%s x0 + %s x1 + %s".formatted(ends[3], ends[4], ends[5])));

    IntervalVector box =
        solve("2..3 x0 + -1..1/2 x1 + -5..-4", "0..1 x0 + 3..4 x1 + -1..2").orElseThrow();

    assertHolds(box, member.solveNear(numbers("0 0")));
    assertThat(box.radius(0)).isLessThan(2);
  }

  @Test
  void exactDataGiveATightBox() {
    assertTightAround(solve("x0 + 2 x1 - 1", "3 x0 - x1 + 1").orElseThrow(), "-1/7 4/7");
    assertTightAround(solve("3 x0").orElseThrow(), "0");
    assertThat(solve().orElseThrow().length()).isZero();
  }

  @Test
  void aFamilyWithASingularMemberHasNoBox() {
    assertThat(solve("0..2 x0 - 1")).isEmpty();
    assertThat(solve("0..2 x0")).isEmpty();
    assertThat(solve("x0 + x1 - 1", "x0 + x1")).isEmpty();
    assertThat(solve("x0 + x1 - 1", "x0 + 0.9..2 x1")).isEmpty();
    assertThat(solve("1e-300 x0 - 1e300")).isEmpty();
  }

  private static Optional<IntervalVector> solve(String... equations) {
    return KrawczykSystem.solve(
        AffineMap.of(equations.length, Arrays.stream(equations).map(Written::form).toList()));
  }

  @ParameterizedTest
  @CsvSource({"-1, 1, 2, true", "-2, 1, 2, false", "-1, 2, 2, false", "-1, 1, Infinity, false"})
  void onlyTheInteriorOfAFiniteBoxCounts(
      double lower, double upper, double radius, boolean inside) {
    assertThat(
            KrawczykSystem.isInside(
                IntervalVector.of(1, j -> new Interval(lower, upper)),
                IntervalVector.of(1, j -> new Interval(-radius, radius))))
        .isEqualTo(inside);
  }
}
