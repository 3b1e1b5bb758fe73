package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;

/** The columns are x and y, and then the sums and calls from the inside out. */
class DerivedValuesTest {
  private final Model model = new Model();
  private final Variable x = model.continuous("x", -5, 5);
  private final Variable y = model.continuous("y", 0, Double.POSITIVE_INFINITY);

  private Optional<ProvedPoint> prove(String values, String pivots) {
    return Points.prove(model.snapshot(), values, pivots);
  }

  @Test
  void aValueGivenForAResultIsIgnored() {
    model.add("small", x.exp().le(2));
    assertThat(prove("1 0 1", "")).isEmpty();
    assertThat(prove("0 0 7", "").orElseThrow().exact(2)).isEqualTo(BigFraction.ONE);
  }

  @Test
  void aResultIsNoUnknownAndAVariableIsNotDerived() {
    model.add("two", x.exp().eq(2));
    assertThat(prove("1 0 ?", "0 1 2")).isEmpty();
    assertThat(prove("? 0 ?", "")).isEmpty();
  }

  @Test
  void aSumThatIsGivenMustMeetItsRow() {
    model.minimize(x.plus(1).sqrt());
    assertThat(prove("3 0 0 ?", "")).isEmpty();
    assertThat(prove("3 0 4 ?", "").orElseThrow().exact(3)).isEqualTo(BigFraction.of(2));
    assertThat(prove("3 0 ? ?", "").orElseThrow().exact(3)).isEqualTo(BigFraction.of(2));
  }

  @Test
  void aCancelledCallStillRestrictsItsArgument() {
    model.minimize(x.log().times(0));
    assertThat(prove("0 0 ?", "")).isEmpty();
    assertThat(prove("-1 0 ?", "")).isEmpty();
    assertThat(prove("1/3 0 ?", "")).isPresent();
  }

  /** The enclosure of the negative argument reaches 0, where the root is defined. */
  @Test
  void anExactArgumentMustItselfBeInTheDomain() {
    model.minimize(x.sqrt());

    assertThat(prove("-1e-400 0 ?", "")).isEmpty();
    assertThat(prove("2e-400 0 ?", "")).isPresent();
  }

  @Test
  void aFunctionMustBeDefinedOnTheWholeEnclosure() {
    model.add("root", x.pow(2).eq(2));
    model.minimize(x.pow(2).minus(2).log().times(0));
    assertThat(prove("? 0 ? ?", "0 1 0")).isEmpty();
  }

  @Test
  void anEnclosureHoldsTheSolutionThroughTheChainRule() {
    model.add("nested", x.pow(2).plus(2).sqrt().eq(2));
    ProvedPoint point = prove("? 0 ? ?", "0 1 0").orElseThrow();
    assertThat(BigFraction.from(point.enclosure(0).lower()).pow(2)).isLessThan(BigFraction.of(2));
    assertThat(BigFraction.from(point.enclosure(0).upper()).pow(2))
        .isGreaterThan(BigFraction.of(2));
    assertThat(point.enclosure(3).contains(BigFraction.of(2))).isTrue();
  }

  @Test
  void aKinkThatStopsShortOfZeroIsNoSolution() {
    model.add("near", x.minus(1.41419999).abs().eq(-1e-30));
    assertThat(prove("? 0 ? ?", "0 1 0")).isEmpty();
  }

  @Test
  void aValueBeyondTheDoublesProvesNothing() {
    model.minimize(y.exp());
    assertThat(prove("0 1000 ?", "")).isEmpty();
  }

  @Test
  void aRayMovesNeitherAnArgumentNorAResult() {
    model.minimize(x.sin().minus(y));
    assertThat(isRay(0, 1, 0)).isTrue();
    assertThat(isRay(0, 1, -1)).isFalse();
    model.minimize(Expression.constant(1).minus(y).sqrt().minus(y));
    assertThat(isRay(0, 1, -1, 0)).isFalse();
  }

  private boolean isRay(int... steps) {
    Problem problem = model.snapshot();
    ProvedPoint start =
        Points.prove(problem, "1 0" + " ?".repeat(steps.length - 2), "").orElseThrow();
    BigFraction[] direction =
        Arrays.stream(steps).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
    return new PointVerifier(problem).proveRay(start, direction, Budget.unlimited()).isPresent();
  }
}
