package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.with;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;
import static org.surebound.verify.internal.rules.RowAssert.rowOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Bound;

class ConeCutTest {
  private static final String PLAIN = "x0 x0 + x1 x1 - x2 x2 <= 0";
  private static final String ROTATED = "x0 x0 - 2 x1 x2 <= 0";

  @Test
  void theHeadBecomesTheNormOfTheRest() {
    Lifting lifting = new Lifting(problem(".. .. 0..", "x0", PLAIN));
    assertThat(ConeRow.of(lifting, 0)).hasSize(1);
    Cut cut = cut(lifting, 0, 1, 3, 4);
    assertThatCut(lifting, cut)
        .says("3 x0 + 4 x1 + 5 x2")
        .touches("-3 -4 5")
        .hasScope()
        .isWritten("cone U0 5p-1 5p-1 ( 3 x0 + 4 x1 ) | l2");
    assertThat(cut.followsBox()).isFalse();
  }

  @Test
  void theLesserOfTwoHeadsIsReplaced() {
    Lifting lifting = new Lifting(problem(".. 0.. 0..", "x0", ROTATED));
    assertThatCut(lifting, cut(lifting, 0, 4, 1, 4))
        .says("4 x0 + 4 x1 + 2 x2")
        .touches("-2 1 2")
        .isWritten("cone U0 4 2 ( 4 x0 ) | l1 l2");
    assertThatCut(lifting, cut(lifting, 0, 1, 4, 4)).says("4 x0 + 2 x1 + 4 x2");
  }

  @Test
  void aNappeCountsOnlyWhereTheBoxGivesBothHeadsTheirSigns() {
    Lifting lifting = new Lifting(problem(".. .. ..", "x0", "x0 x0 + 2 x1 x2 <= 0"));
    assertThat(ConeRow.of(lifting, 0)).hasSize(2);
    Inference inference = new Inference(lifting);
    Cut first = cut(lifting, 0, 4, 1, 4);
    Cut mirrored = cut(lifting, 1, 4, 1, 4);
    Domain box = with(new Domain(lifting, null), 1, 1, 0);
    assertThat(inference.apply(first, box)).isNull();
    assertThat(inference.apply(first, with(box, 2, -1, 0.5))).isNull();
    assertThatRow(inference.apply(first, with(box, 2, -1, 0)))
        .says("4 x0 + 4 x1 - 2 x2")
        .touches("-2 1 -2")
        .hasScope(new Bound(1, 1, 0), new Bound(2, -1, 0))
        .isWritten("cone U0 4 -2 ( 4 x0 ) | l1 u2");
    assertThat(inference.apply(mirrored, box)).isNull();
    Domain opposite = with(with(new Domain(lifting, null), 1, -1, -1), 2, 1, 1);
    assertThatRow(inference.apply(mirrored, opposite)).says("4 x0 - 4 x1 + 2 x2");
  }

  /** Here k = 64^2 / 256 = 16, so the margin sqrt(l^2 + k) - l is 4 at l = 0 and 2 at l = 3. */
  @ParameterizedTest
  @CsvSource({
    "0.., 64 x0 + 64 x1 + 4, -1/16 0, cone U0 32 32 ( 64 x0 ) 4 0 0 | l1",
    "3/64.., 64 x0 + 64 x1 + 2, -5/64 3/64, cone U0 32 32 ( 64 x0 ) 2 3p-6 3p-6 | l1",
    "..-3/64, 64 x0 - 64 x1 + 2, -5/64 -3/64, cone U0 -32 -32 ( 64 x0 ) 2 -3p-6 -3p-6 | u1"
  })
  void aLoosenedConeIsTouchedAtItsLeastHead(String head, String form, String point, String text) {
    Lifting lifting = new Lifting(problem(".. " + head, "x0", "x0 x0 - x1 x1 <= 1/256"));
    Cut cut = cut(lifting, 0, 0, 64);
    assertThatCut(lifting, cut).says(form).touches(point).isWritten(text);
    assertThat(cut.followsBox()).isTrue();
  }

  /** Here k = 4 * 64 * 32 / 512 = 16, and l = 64 / 64 + 32 / 16 = 3. */
  @Test
  void aLoosenedRotatedConeUsesTheBoundsOfBothHeads() {
    Lifting lifting = new Lifting(problem(".. 1/64.. 1/16..", "x0", "2 x1 x2 - x0 x0 >= -1/256"));
    assertThatCut(lifting, cut(lifting, 0, 64, 0, 64))
        .says("64 x0 + 64 x1 + 32 x2 + 2")
        .hasScope(new Bound(1, 1, 1 / 64.0), new Bound(2, 1, 1 / 16.0))
        .isWritten("cone L0 64 32 ( 64 x0 ) 2 1p-6 1p-4 | l1 l2");
    assertThatCut(lifting, cut(lifting, 0, 1, 0, 0)).says("x1");
    assertThat(rowOf(lifting, cut(lifting, 0, 1e300, 0, 1e154))).as("k overflows").isNull();
  }

  @Test
  void aVectorThatCannotBePutInTheConeIsRefused() {
    Lifting plain = new Lifting(problem(".. .. 0..", "x0", PLAIN));
    assertNeeds("an entry for each", () -> cut(plain, 0, 1, 1));
    assertNeeds("finite", () -> cut(plain, 0, Double.NaN, 1, 1));
    assertNeeds("finite", () -> cut(plain, 0, 1, 1e200, 1));
    Lifting rotated = new Lifting(problem(".. 0.. 0..", "x0", ROTATED));
    assertNeeds("a positive head", () -> cut(rotated, 0, 0, -1, 1));
  }

  @Test
  void aHarmonicRowIsWrittenAsARotatedCone() {
    String queue = "5 x0 x1 - 2 x1 x2 - 3 x0 x2 >= 0";
    Lifting lifting = new Lifting(problem("0.. 0.. ..", "x0", "x2 - x1 <= 0", queue));
    HarmonicRow row = HarmonicRow.allOf(lifting).get(0);
    assertThat(row.row()).isOne();
    // 40 Y + Z - 40 y, with Y = 5 y - 3 u = 3 (y - u) + 2 y and Z = 3 x + 2 y.
    assertThatCut(lifting, row.tangent(2))
        .says("3 x0 + 162 x1 - 120 x2")
        .isWritten(
            "rotated ( 120 U0 + 80 [ x1 >= 0 ] ) ( 3 [ x0 >= 0 ] + 2 [ x1 >= 0 ] )"
                + " ( 20 x1 ) ( 120 L1 ) | l0 l1");
    assertNeeds("a rule needs finite", () -> row.tangent(Double.NaN));
    Lifting barely = new Lifting(problem("0.. 0.. ..", "x0", "3 x2 - 5 x1 <= 0", queue));
    assertThatCut(barely, HarmonicRow.allOf(barely).get(0).tangent(2)).touches("6 1 3/2");
  }

  private static Cut cut(Lifting lifting, int nappe, double... y) {
    return new ConeCut(ConeRow.of(lifting, 0).get(nappe), y);
  }
}
