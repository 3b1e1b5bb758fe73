package org.surebound.verify.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.moments.ShorRows.reasonOf;
import static org.surebound.verify.internal.moments.ShorRows.shorOf;
import static org.surebound.verify.internal.moments.ShorRows.slackOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Problem;

/** The second variable is -1 + s, so 1 + s is x1 + 2 and 1 - s is -x1. */
class RowTimesBoundTest {
  private static final Problem PROBLEM =
      problem("1..5 -2..0 0..4 ..", "0", "x0 + x2 in 2..8", "x0 + x2 <= 7", "x0 x2 <= 7");

  private final Shor shor = shorOf(PROBLEM);

  @ParameterizedTest
  @CsvSource({
    "1, 1, x0 + x2 - 2, x1 + 2, 1 [ x1 >= -2 ] L0",
    "1, -1, x0 + x2 - 2, -x1, 1 [ x1 <= 0 ] L0",
    "-1, 1, 8 - x0 - x2, x1 + 2, 1 [ x1 >= -2 ] U0",
    "-1, -1, 8 - x0 - x2, -x1, 1 [ x1 <= 0 ] U0"
  })
  void itIsTheProductOfTwoSlacks(
      int rowSign, int boundSign, String side, String bound, String text) {
    MomentRow row = shor.apply(new RowTimesBound(0, rowSign, 1, boundSign));

    assertThat(slackOf(row, 1)).isEqualTo(polynomial(side).times(polynomial(bound)));
    assertThat(row.upper()).isInfinite();
    assertThat(reasonOf(row, 1)).isEqualTo(text);
  }

  @Test
  void itNeedsALinearSideAndAColumnOfItsClique() {
    Shor apart = shorOf(PROBLEM, new int[] {0, 1}, new int[] {0, 2});

    assertThat(shor.apply(new RowTimesBound(1, 1, 1, 1))).as("no such side").isNull();
    assertThat(shor.apply(new RowTimesBound(2, -1, 1, 1))).as("not linear").isNull();
    assertThat(shor.apply(new RowTimesBound(0, 1, 3, 1))).as("no bound").isNull();
    assertThat(apart.apply(new RowTimesBound(0, 1, 1, 1))).as("no product").isNull();
    assertThatIllegalArgumentException().isThrownBy(() -> new RowTimesBound(0, 1, 1, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> new RowTimesBound(0, 0, 1, 1));
  }
}
