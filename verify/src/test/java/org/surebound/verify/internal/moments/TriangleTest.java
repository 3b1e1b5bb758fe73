package org.surebound.verify.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.moments.ShorRows.reasonOf;
import static org.surebound.verify.internal.moments.ShorRows.shorOf;
import static org.surebound.verify.internal.moments.ShorRows.slackOf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Exactly;

/** The first three columns are their own s, and the last is free and has none. */
class TriangleTest {
  private static final int NONE = Moments.NONE;
  private static final int[] SIGNS = {1, -1};
  private static final Problem CUBE = problem("-1..1 -1..1 -1..1 ..", "0");

  private final Shor shor = shorOf(CUBE);

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1, 1 + x0 x1 + x0 x2 + x1 x2",
    "0, 1, -1, 1 + x0 x1 - x0 x2 - x1 x2",
    "0, -1, 1, 1 - x0 x1 + x0 x2 - x1 x2",
    "0, -1, -1, 1 - x0 x1 - x0 x2 + x1 x2",
    "-1, 1, -1, 1 + x1 - x2 - x1 x2"
  })
  void itHoldsAtAllCornersAndIsMetAtSix(int first, int p, int q, String expected) {
    Polynomial slack = slackOf(shor.apply(new Triangle(first, 1, p, 2, q)), 1);

    assertThat(slack).isEqualTo(polynomial(expected));
    assertThat(IntStream.range(0, 8).map(bits -> slack.valueAt(corner(bits)).intValue()).sorted())
        .containsExactly(0, 0, 0, 0, 0, 0, 4, 4);
  }

  @Test
  void itIsWrittenAsProductsOfBounds() {
    assertThat(reasonOf(shor.apply(new Triangle(NONE, 1, 1, 2, -1)), 1))
        .isEqualTo("1 [ x1 >= -1 ] 1 [ x2 <= 1 ]");
    assertThat(reasonOf(shor.apply(new Triangle(0, 1, 1, 2, -1)), 1))
        .isEqualTo(
            "1p-1 ( 1 [ x0 <= 1 ] 1 [ x1 <= 1 ] 1 [ x2 >= -1 ]"
                + " + 1 [ x0 >= -1 ] 1 [ x1 >= -1 ] 1 [ x2 <= 1 ] )");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
  void aFixedColumnBecomesTheNumberOne(int p, int q) {
    Triangle cut = new Triangle(0, 1, p, 2, q);
    assertThat(cut.after(column -> 0)).isSameAs(cut);
    for (int fixed : new int[] {0, 1, 2}) {
      for (int end : SIGNS) {
        BigFraction[] values = new BigFraction[3];
        values[fixed] = BigFraction.of(end);
        Triangle after = cut.after(column -> column == fixed ? end : 0);

        assertThat(slackOf(shor.apply(after), 1))
            .isEqualTo(slackOf(shor.apply(cut), 1).substitute(values));
        assertThat(after.after(column -> 1)).isSameAs(after);
      }
    }
  }

  @Test
  void itNeedsSignsAndAllThreeProducts() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Triangle(0, 1, 2, 2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Triangle(0, 1, 1, 2, 0));
    assertThat(
            List.of(
                new Triangle(3, 1, 1, 2, 1),
                new Triangle(0, 3, 1, 2, 1),
                new Triangle(0, 1, 1, 3, 1)))
        .allMatch(cut -> shor.apply(cut) == null);
    for (int hub = 0; hub < 3; hub++) {
      Shor path = shorOf(CUBE, new int[] {hub, (hub + 1) % 3}, new int[] {hub, (hub + 2) % 3});
      assertThat(path.apply(new Triangle(0, 1, 1, 2, 1))).isNull();
    }
  }

  @Test
  void cutsAreEqualJustIfTheyAgreeAndSeldomShareAHash() {
    List<MomentCut> cuts = cuts();
    List<MomentCut> again = cuts();

    for (int i = 0; i < cuts.size(); i++) {
      assertThat(cuts.get(i)).hasSameHashCodeAs(again.get(i));
      for (int j = 0; j < cuts.size(); j++) {
        assertThat(cuts.get(i).equals(again.get(j))).isEqualTo(i == j);
      }
    }
    assertThat(cuts).extracting(Object::hashCode).doesNotHaveDuplicates();
  }

  @Test
  void oppositeSignsGiveTheSamePentagon() {
    List<Integer> columns = List.of(0, 1, 2, 3, 4);

    assertThat(new Pentagon(columns, 0b11001)).isEqualTo(new Pentagon(columns, 0b00110));
    assertThat(new Pentagon(columns, 0b11001).negated()).isEqualTo(0b00110);
  }

  private static List<MomentCut> cuts() {
    List<MomentCut> cuts = new ArrayList<>();
    for (int k = 0; k < 32; k++) {
      cuts.add(
          new Triangle(
              k & 1, 2 + (k >> 1 & 1), SIGNS[k >> 2 & 1], 4 + (k >> 3 & 1), SIGNS[k >> 4]));
    }
    for (int k = 0; k < 4; k++) cuts.add(new Pentagon(List.of(0, 1, 2, 3, 4 + k % 2), k & 2));
    return cuts;
  }

  private static BigFraction[] corner(int bits) {
    return Exactly.vector(3, j -> BigFraction.of(SIGNS[bits >> j & 1]));
  }
}
