package org.surebound.verify.internal.rules;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.rules.RowAssert.assertDistinctKeys;
import static org.surebound.verify.internal.rules.RowAssert.assertNeeds;
import static org.surebound.verify.internal.rules.RowAssert.assertThatCut;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.forms.Bound;

class EstimatorTest {
  @Test
  void aLineOverAllRealsNeedsNoBound() {
    Lifting lifting = lifted("..", Univariate.ABS);
    Estimator line =
        new Estimator(lifting.callOf(1), 1, 0.5, NEGATIVE_INFINITY, 0, POSITIVE_INFINITY);
    assertThatCut(lifting, line)
        .says("x1 - 1/2 x0")
        .hasScope()
        .isWritten("line x1 1 1p-1 0 3 -inf 0 inf");
    assertThat(line.followsBox()).isFalse();
  }

  @Test
  void aSecantTouchesAtBothEnds() {
    Lifting root = lifted("1..9", Univariate.SQRT);
    assertThatCut(root, new Secant(root.callOf(1), 1))
        .says("x1 - 1/4 x0 - 3/4")
        .touches("1 1", "9 3")
        .isWritten("line x1 1 1p-2 3p-2 2 1 9 | l0 u0");
    Lifting abs = lifted("-1..3", Univariate.ABS);
    assertThatCut(abs, new Secant(abs.callOf(1), -1))
        .says("1/2 x0 - x1 + 3/2")
        .touches("-1 1", "3 3")
        .isWritten("line x1 -1 1p-1 -3p-1 2 -1 3 | l0 u0");
    assertDistinctKeys(
        () ->
            List.of(
                new Secant(abs.callOf(1), 1),
                new Secant(abs.callOf(1), -1),
                new Secant(root.callOf(1), 1)));
  }

  @Test
  void theEdgeOfTheDomainNeedsNoBound() {
    Lifting root = lifted("-5..4", Univariate.SQRT);
    assertThatCut(root, new Secant(root.callOf(1), 1))
        .says("x1 - 1/2 x0")
        .hasScope(new Bound(0, -1, 4));
  }

  @Test
  void aTinyRangeTakesTheDerivativeForItsSlope() {
    Secant root = new Secant(lifted("0..", Univariate.SQRT).callOf(1), 1);
    assertThat(root.slopeOver(Interval.of(4))).isCloseTo(0.25, within(1e-15));
    assertThat(root.slopeOver(new Interval(0x1p68, Math.nextUp(0x1p68))))
        .isCloseTo(0x1p-35, within(1e-20));
    Secant reciprocal = new Secant(lifted("1..", Univariate.RECIPROCAL).callOf(1), -1);
    assertThat(reciprocal.slopeOver(new Interval(1, POSITIVE_INFINITY))).isCloseTo(0, within(0.0));
  }

  @Test
  void violationsAreDistancesAlongTheResult() {
    CallColumn abs = lifted("..", Univariate.ABS).callOf(1);
    // The line is at 5/2 there.
    assertThat(new Estimator(abs, -1, 0.5, -1, 3).violationAt(2, 4)).isEqualTo(1.5);
    assertThat(abs.excessAt(new double[] {-2, 5})).isEqualTo(3);
  }

  @Test
  void aLineNeedsASideASlopeAndARange() {
    CallColumn abs = lifted("..", Univariate.ABS).callOf(1);
    assertNeeds("not a sign", () -> new Estimator(abs, 0, 1, 0, 1));
    assertNeeds("not a sign", () -> new Secant(abs, 0));
    assertNeeds("finite", () -> new Estimator(abs, 1, Double.NaN, 0, 1));
    assertNeeds("a range", () -> new Estimator(abs, 1, 1, 0));
  }

  private static Lifting lifted(String bounds, Univariate function) {
    return new Auxiliaries(bounds, "x1").call(function, 0).lifted();
  }
}
