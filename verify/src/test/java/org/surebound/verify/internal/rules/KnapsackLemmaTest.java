package org.surebound.verify.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.rules.RowAssert.assertDistinctKeys;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatRow;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.forms.Bound;

/** The text, the scope and the limits of covers and cliques. */
class KnapsackLemmaTest {
  private static final List<Literal> FIRST = List.of(new Literal(0, true));
  private static final List<Literal> PAIR = List.of(new Literal(0, true), new Literal(1, true));

  private final Lifting lifting =
      new Lifting(
          problem(
              "0..1i 0..1i 0..1i -1..2",
              "0",
              "3 x0 + 4 x1 - 5 x2 + x3 <= 0",
              "x3 - 3 x0 >= 0",
              "x0 + x1 <= 2"));
  private final Domain box = new Domain(lifting, null);
  private final KnapsackRule rule = new KnapsackRule(lifting);

  /** The weights are 3, 4 and 5, and the capacity is 6. */
  @Test
  void aCoverAndACliqueListTheirLiteralsAndSides() {
    List<Literal> three =
        List.of(new Literal(0, true), new Literal(1, true), new Literal(2, false));
    assertThatRow(rule.cover(side(0, -1), three, new int[] {2, 3, 3}, 3, box).orElseThrow())
        .says("3 x2 - 2 x0 - 3 x1")
        .isWritten("R0")
        .restsOn("cover R0 3 3 2 x0 1 3 x1 1 3 x2 0 1 ( U0 ) | l0 u0 l1 u1 l2 u2 l3");
    assertThatRow(rule.clique(List.of(side(0, -1), side(1, 1)), three, box).orElseThrow())
        .says("x2 - x0 - x1")
        .restsOn("clique R0 1 3 1 x0 1 1 x1 1 1 x2 0 2 ( U0 ) ( L1 ) | l0 u0 l1 u1 l2 u2 l3 u3");
  }

  @Test
  void literalsThatJustFitAreNoCover() {
    assertThat(rule.cover(side(2, -1), PAIR, new int[] {1, 1}, 1, box)).isEmpty();
  }

  @Test
  void aCutTakesTheScopeOfItsRowAndOfNoEarlierCut() {
    rule.cover(side(0, -1), PAIR, new int[] {1, 1}, 1, box);
    Bound[] scope = {new Bound(0, 1, 0), new Bound(0, -1, 1), new Bound(3, -1, 2)};
    Row cut = rule.cover(side(1, 1), FIRST, new int[] {1}, 0, box).orElseThrow();
    assertThatRow(cut).says("-x0").hasScope(scope);
    KnapsackRule.RowSide derived = new KnapsackRule.RowSide(cut, 1);
    assertThatRow(rule.cover(derived, FIRST, new int[] {1}, 0, box).orElseThrow()).hasScope(scope);
  }

  @Test
  void theTableOfACoverIsBounded() {
    int most = KnapsackRule.GREATEST_SIDE;
    KnapsackRule.RowSide side = side(1, 1);
    assertThat(rule.cover(side, FIRST, new int[] {most + 1}, most, box)).isPresent();
    assertNeeds("right-hand side", () -> rule.cover(side, FIRST, new int[] {1}, most + 1, box));
    assertNeeds("right-hand side", () -> rule.cover(side, FIRST, new int[] {1}, -1, box));
    assertNeeds("positive values", () -> rule.cover(side, FIRST, new int[] {0}, 1, box));
    assertNeeds("positive values", () -> rule.cover(side, FIRST, new int[] {most + 2}, 1, box));
  }

  @Test
  void aSideMustBeOneOfThisProblem() {
    Row foreign = new Lifting(problem("0..1i", "0", "x0 <= 0")).rows().get(0);
    List<KnapsackRule.RowSide> sides = List.of(new KnapsackRule.RowSide(foreign, -1));
    assertNeeds("another problem", () -> rule.clique(sides, PAIR, box));
    assertNeeds("not a sign", () -> side(0, 0));
  }

  @Test
  void literalsAndSidesAreValues() {
    assertThat(new Literal(1, true).valueAt(new double[] {0, 0.25})).isEqualTo(0.25);
    assertThat(new Literal(1, false).valueAt(new double[] {0, 0.25})).isEqualTo(0.75);
    assertDistinctKeys(
        () -> List.of(new Literal(0, true), new Literal(0, false), new Literal(1, true)));
    assertDistinctKeys(() -> List.of(side(0, 1), side(0, -1), side(1, 1)));
  }

  private KnapsackRule.RowSide side(int row, int sign) {
    return new KnapsackRule.RowSide(lifting.rows().get(row), sign);
  }
}
