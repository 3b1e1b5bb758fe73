package org.surebound.verify.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.moments.ShorRows.reasonOf;
import static org.surebound.verify.internal.moments.ShorRows.shorOf;
import static org.surebound.verify.internal.moments.ShorRows.slackOf;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.rules.Lifting;

/** Each row, written in the columns again, is exactly the polynomial that it stands for. */
class ShorTest {
  /** Here x0 = 3 + 2 s, x1 = -1 + s and x2 = 2 + 2 s, each with an s of its own. */
  private static final String BOX = "1..5 -2..0 0..4";

  /** It is convex in each variable, so none is held to its two ends. */
  private static final String CONVEX = "x0 x0 + x0 x1 + x1 x1";

  @Test
  void theObjectiveIsTheModelsOwn() {
    Shor shor = shorOf(problem(BOX, "x1 x2 + 3 x0 + 7"));

    assertThat(slackOf(shor.objective(), 1)).isEqualTo(polynomial("x1 x2 + 3 x0 + 7"));
    assertThat(shor.canBound()).isTrue();
    assertThat(shor.definitionOf(0)).isNull();
    assertThat(List.of(shor.definitionOf(3).left(), shor.definitionOf(3).right()))
        .containsExactly(1, 2);
  }

  @Test
  void eachVariableHasOneUnknownAndFactorsComeFirst() {
    Moments moments = shorOf(problem(BOX, "x1 x2 + x0")).moments();

    assertThat(IntStream.range(1, moments.linear()).map(moments::column)).containsExactly(1, 2, 0);
    Moments.Minor minor = moments.minors().get(0);
    assertThat(IntStream.range(0, minor.order()).map(minor::member)).containsExactly(0, 3, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "0..1 0..1 0.., true",
    "0..1 0..1 ..0, false",
    "-1e200..1e200 -1e200..1e200 0..1, false"
  })
  void onlyAnObjectiveWithAFiniteRangeCanBeBounded(String columns, boolean bounded) {
    assertThat(shorOf(problem(columns, "x0 x1 + x2")).canBound()).isEqualTo(bounded);
  }

  @Test
  void withNoProductThereIsNothingToRelax() {
    assertThat(shorOf(problem(BOX, "x0"), new int[0]).canBound()).isFalse();
  }

  @Test
  void onlyLinearInequalitiesOfSeveralTermsAreOfferedAsFactors() {
    Shor shor = shorOf(problem(BOX, CONVEX, "x0 x0 + x2 >= 9", "x0 >= 2", "x0 + x2 >= 2"));

    assertThat(slacks(shor))
        .containsExactly(
            polynomial("x0 x0 + x2 - 9"), polynomial("x0 - 2"), polynomial("x0 + x2 - 2"));
    assertThat(shor.inequalities()).isEqualTo(Map.of(2, shor.rows().get(2)));
    assertThat(reasonOf(shor.rows().get(2), 1)).isEqualTo("L2");
    assertThat(shor.equations()).isEmpty();
  }

  /** On the box, x0 + x2 runs from 1 to 9. */
  @ParameterizedTest
  @CsvSource({"1..9, 0", "1.25..9, 1", "1..8.75, 1"})
  void aRowThatTheBoxImpliesIsDropped(String range, int kept) {
    Shor shor = shorOf(problem(BOX, CONVEX, "x0 + x2 in " + range));

    assertThat(shor.rows()).hasSize(kept);
    assertThat(shor.inequalities()).hasSize(kept);
  }

  @Test
  void aRowThatOverflowsOrHasNoUnknownIsDropped() {
    Domain fixed = Fixtures.with(boxOf(problem(BOX, CONVEX, "x2 >= 1")), 2, -1, 0);

    assertThat(shorOf(fixed, false).rows()).isEmpty();
    assertThat(shorOf(problem("-1e200..1e200 -1e200..1e200", "0", "x0 x1 >= 1")).rows()).isEmpty();
  }

  @Test
  void anEquationIsMultipliedByEachUnknownThatSharesItsCliques() {
    Shor shor = shorOf(problem(BOX, CONVEX, "x0 + x2 = 4"), new int[] {0, 1}, new int[] {0, 2});
    Polynomial equation = polynomial("x0 + x2 - 4");

    assertThat(slacks(shor))
        .containsExactly(
            equation,
            equation.times(polynomial("1/2 x0 - 3/2")),
            equation.times(polynomial("1/2 x2 - 1")));
    assertThat(shor.rows()).allMatch(row -> row.lower() == row.upper());
    assertThat(shor.equations()).containsExactly(new int[] {0, 1, Moments.NONE, 2});
    assertThat(shor.inequalities()).isEmpty();
    assertThat(reasonOf(shor.rows().get(1), 1)).isEqualTo("1p-1 ( x0 + -3 ) L0");
    assertThat(reasonOf(shor.rows().get(2), -1)).isEqualTo("1p-1 ( x2 + -2 ) U0");
  }

  /** Each product counts as 100 of the 400,000 terms that are allowed. */
  @Test
  void theProductsOfEquationsAreLimited() {
    String sum = IntStream.range(0, 99).mapToObj(j -> "x" + j).collect(Collectors.joining(" + "));
    String[] rows = Collections.nCopies(41, sum + " = 1").toArray(String[]::new);

    assertThat(shorOf(problem("-1..1 ".repeat(99).trim(), "0", rows)).rows()).hasSize(41 + 4000);
  }

  /** The third variable is too narrow for an unknown, and so stands for an interval. */
  @Test
  void aCertificateMultipliesOnlyRowsThatAreExact() {
    Domain box =
        boxOf(
            problem(
                "1..5 -2..0 1..1.00000000000001 1..5",
                "0",
                "x0 + x1 + x2 >= 3",
                "x0 x2 + x1 >= 2",
                "x2 x3 + x1 >= 2",
                "x0 + x1 >= 2"));

    assertThat(shorOf(box, false).inequalities()).containsOnlyKeys(0, 1, 2, 3);
    assertThat(shorOf(box, true).inequalities()).containsOnlyKeys(3);
    assertThat(shorOf(Fixtures.with(box, 2, -1, 1), true).inequalities())
        .containsOnlyKeys(0, 1, 2, 3);
  }

  @Test
  void aProductThatIsAFactorIsLinkedToItsOwnFactors() {
    Domain box = boxOf(problem("1..5 -2..0", "x0 x0 x1"));
    Shor shor = shorOf(Fixtures.with(Fixtures.with(box, 2, 1, 1), 2, -1, 25), false);

    assertThat(slackOf(shor.objective(), 1)).isEqualTo(polynomial("x1 x2"));
    assertThat(slacks(shor)).containsExactly(polynomial("x0 x0 - x2"));
    assertThat(reasonOf(shor.rows().get(0), 1)).isEqualTo("identity ( x0 x0 + -1 x2 )");
    assertThat(reasonOf(shor.rows().get(0), -1)).isEqualTo("-1 identity ( x0 x0 + -1 x2 )");
  }

  @ParameterizedTest
  @CsvSource({
    "2..3i, x0 x0 + x0 x1 + x1 x1, x0 x0 - 5 x0 + 6, between x0 2, [ x0 >= 2 ] [ x0 <= 3 ]",
    "1..5, x0 x1 + x1 x1, x0 x0 - 6 x0 + 5, ends x0, -1 ends x0"
  })
  void aFactorWithTwoValuesIsAtOneOfThem(
      String column, String objective, String zero, String lower, String upper) {
    Shor shor = shorOf(problem(column + " -2..0", objective));

    assertThat(slacks(shor)).containsExactly(polynomial(zero));
    assertThat(slackOf(shor.rows().get(0), -1)).isEqualTo(polynomial(zero).negate());
    assertThat(reasonOf(shor.rows().get(0), 1)).isEqualTo(lower);
    assertThat(reasonOf(shor.rows().get(0), -1)).isEqualTo(upper);
  }

  @Test
  void noOtherVariableIsHeldToItsEnds() {
    Domain roundThree = boxOf(problem("2..4i -2..0", CONVEX));
    Fixtures.with(Fixtures.with(roundThree, 0, 1, 2.5), 0, -1, 3.5);

    assertThat(shorOf(roundThree, false).rows()).isEmpty();
    assertThat(shorOf(problem("2..4i -2..0", CONVEX)).rows()).isEmpty();
    assertThat(shorOf(problem("2..3 -2..0 0..1i", CONVEX + " + x2")).rows()).isEmpty();
  }

  /** With s and t in [-1, 1], the objective is (1 + s)(1 + t). */
  @Test
  void aProductOfLowerBoundsProvesItsOwnMinimum() {
    MomentBound bound =
        MomentBound.ofObjective(shorOf(problem("-1..1 -1..1", "x0 x1 + x0 + x1 + 1")));

    assertThat(bound.value()).isEqualTo(-2);
    bound.subtractCorner(1, 2, 1);
    assertThat(bound.value()).isZero();
  }

  @Test
  void cliquesMayComeInAnyOrder() {
    Moments moments =
        shorOf(problem("0..1 0..1 0..1 0..1", "0"), new int[] {3, 1}, new int[] {3, 0}).moments();

    assertThat(List.of(moments.product(4, 4), moments.product(4, 2), moments.product(4, 1)))
        .doesNotContain(Moments.NONE)
        .doesNotHaveDuplicates();
    assertThat(List.of(moments.product(4, 3), moments.product(1, 2))).containsOnly(Moments.NONE);
  }

  private static Domain boxOf(Problem problem) {
    return new Domain(new Lifting(problem), null);
  }

  private static List<Polynomial> slacks(Shor shor) {
    return shor.rows().stream().map(row -> slackOf(row, 1)).toList();
  }
}
