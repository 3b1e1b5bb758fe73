package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Univariate;

class NormTest {
  /** 2 (x + 3 y + 1)^2 + 8 (y - 2)^2 */
  private static final Lifting LIFTING =
      lifted(2, "2 x0 x0 + 12 x0 x1 + 26 x1 x1 + 4 x0 - 20 x1 + 34", Univariate.SQRT);

  @Test
  void theRadicandIsFactoredExactly() {
    assertThat(normOf(LIFTING).orElseThrow().squares())
        .containsExactly(
            new Norm.Square(BigFraction.of(2), polynomial("x0 + 3 x1 + 1")),
            new Norm.Square(BigFraction.of(8), polynomial("x1 - 2")));
  }

  @Test
  void aDirectionOfLengthOneTouches() {
    // 1/2 + 4/8 = 1, and the bases are 2 and -1 at the point.
    assertThatCut(LIFTING, normOf(LIFTING).orElseThrow().tangent(new double[] {1, -2}))
        .says("x3 - x0 - x1 - 5")
        .touches("-2 1 16 4")
        .hasScope()
        .isWritten("norm x3 L0 2 2 1 ( 1 + 1 x0 + 3 x1 ) 8 -2 ( -2 + 1 x1 )");
  }

  @Test
  void aDirectionThatIsLongerByAHairGivesNoPlane() {
    Norm norm = normOf(LIFTING).orElseThrow();
    assertThat(norm.tangent(new double[] {Math.nextUp(1.0), -2})).isNull();
    assertNeeds("an entry for each", () -> norm.tangent(new double[] {1}));
    assertNeeds("finite", () -> norm.tangent(new double[] {1, Double.NaN}));
  }

  @Test
  void onlyTheRootOfANonnegativeQuadraticIsANorm() {
    for (String radicand : List.of("x0 x0 - 1e-30", "x0 x1", "x0 + 1", "x0 x0 x0 x0")) {
      assertThat(normOf(lifted(2, radicand, Univariate.SQRT))).as(radicand).isEmpty();
    }
    assertThat(normOf(lifted(2, "x0 x0 + 1", Univariate.LOG))).isEmpty();
    assertThat(normOf(new Auxiliaries("..", "x1").call(Univariate.SQRT, 0).lifted())).isEmpty();
    CallColumn foreign = lifted(2, "x0 x0", Univariate.SQRT).callOf(3);
    assertNeeds("another problem", () -> Norm.of(LIFTING, foreign));
  }

  @ParameterizedTest
  @CsvSource({"60, true", "61, false"})
  void aLargeRadicandIsNotFactored(int order, boolean factored) {
    List<String> squares = IntStream.range(0, order).mapToObj(j -> "x" + j + " x" + j).toList();
    Lifting lifting = lifted(order, String.join(" + ", squares), Univariate.SQRT);
    assertThat(normOf(lifting).isPresent()).isEqualTo(factored);
  }

  @Test
  void aRadicandWithLongPivotsIsNotFactored() {
    assertThat(normOf(lifted(1, "x0 x0 + 2 x0 + 1e700", Univariate.SQRT))).isEmpty();
  }

  private static Lifting lifted(int variables, String argument, Univariate function) {
    return new Auxiliaries(".. ".repeat(variables), "x0")
        .sum(argument)
        .call(function, variables)
        .lifted();
  }

  private static Optional<Norm> normOf(Lifting lifting) {
    return Norm.of(lifting, lifting.calls().get(0));
  }
}
