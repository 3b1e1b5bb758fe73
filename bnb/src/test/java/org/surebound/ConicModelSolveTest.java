package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.Proofs.ONE_THREAD;
import static org.surebound.Proofs.assertClosed;
import static org.surebound.Proofs.assertEncloses;
import static org.surebound.Proofs.assertOptimum;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicConstraint;
import org.surebound.model.conic.ConicModel;

/** Small conic models that are degenerate, ill-posed or of a special kind. */
class ConicModelSolveTest {
  private final ConicModel model = new ConicModel();

  private ConicResult solve() {
    return Surebound.solve(model, ONE_THREAD);
  }

  private ConicResult lyapunov(AffineMatrix a) {
    AffineMatrix p = model.symmetric("P", 2);
    model.add("positive", p.ge(AffineMatrix.identity(2)));
    model.add(
        "decay", a.transpose().times(p).plus(p.times(a)).le(AffineMatrix.identity(2).negate()));
    return solve();
  }

  @Test
  void aFamilyOfStableSystemsHasALyapunovMatrix() {
    ConicResult result =
        lyapunov(
            AffineMatrix.interval(
                new double[][] {{0, 1}, {-2.1, -3.1}}, new double[][] {{0, 1}, {-1.9, -2.9}}));
    assertOptimum(result, BigFraction.ZERO);
    assertThat(result.proves(ConicFact.STRICTLY_FEASIBLE)).isTrue();
  }

  @Test
  void anUnstableSystemHasNone() {
    assertThat(lyapunov(AffineMatrix.of(new double[][] {{0, 1}, {-2, 3}})).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** The sum of all entries is zero, so every feasible matrix is singular. */
  @Test
  void aBisectionRelaxationIsSolvedOnItsFace() {
    AffineMatrix x = model.semidefinite("X", 5);
    for (int i = 0; i < 5; i++) model.add("unit" + i, x.get(i, i).eq(1));
    model.add("balance", Affine.sum(x.entries()).eq(0));
    model.minimize(Affine.sum(IntStream.range(0, 5).mapToObj(i -> x.get(i, (i + 1) % 5)).toList()));
    ConicResult result = solve();
    assertClosed(result);
    assertThat(result.optimum().lower()).isCloseTo(5 * Math.cos(0.8 * Math.PI), within(1e-6));
    assertThat(result.proves(ConicFact.STRICTLY_FEASIBLE)).isFalse();
  }

  /** The dual's value is -1. */
  @Test
  void aDualityGapIsClosedOnTheFace() {
    Affine[] y = model.free("y", 2);
    Affine zero = Affine.constant(0);
    model.add(
        "lmi",
        AffineMatrix.of(
                new Affine[][] {{zero, y[0], zero}, {y[0], y[1], zero}, {zero, zero, y[0].plus(1)}})
            .positiveSemidefinite());
    model.minimize(y[0]);
    ConicResult result = solve();
    assertOptimum(result, BigFraction.ZERO);
    assertThat(result.proves(ConicFact.STRONG_DUALITY)).isFalse();
  }

  /** The only feasible point is sqrt(2), which is neither rational nor inside the cones. */
  @Test
  void anIllPosedProblemGetsOneSideAndAReason() {
    Affine x = model.free("x");
    Affine one = Affine.constant(1);
    model.add("above", ConicConstraint.secondOrder(x, one, one));
    model.add("below", ConicConstraint.rotated(one, one, x));
    model.minimize(x);
    ConicResult result = Surebound.solve(model, ONE_THREAD.withAssumedDualBounds(10));
    assertThat(result.status()).isEqualTo(Status.UNPROVED);
    assertThat(result.optimum().lower()).isBetween(1.414213, Math.nextDown(Math.sqrt(2)));
    assertThat(result.optimum().upper()).isInfinite();
    assertThat(result.pointProved()).isFalse();
    assertThat(result.explanation()).contains("ill-posed");
    assertThat(result.conditionalBounds().get(0).bound().upper()).isBetween(Math.sqrt(2), 1.4143);
  }

  /** With an exact half the minimum is -1. The last digit adds the hidden equation t = 0. */
  @ParameterizedTest
  @CsvSource({"0.5, -1", "0.5000000000015, 0"})
  void nearlyDependentEquationsAreReadExactly(BigDecimal half, int minimum) {
    Affine[] u = model.free("u", 2);
    Affine t = model.free("t");
    model.add("first", u[0].minus(t.dividedBy(2)).eq(0));
    model.add("second", u[1].minus(t.dividedBy(2)).eq(0));
    model.add("sum", u[0].plus(u[1]).minus(t.times(half).times(2)).eq(0));
    model.add(
        "disc", ConicConstraint.secondOrder(Affine.constant(1), u[0].plus(u[1]), u[0].minus(u[1])));
    model.minimize(t);
    assertOptimum(solve(), BigFraction.of(minimum));
  }

  @Test
  void aSplitFreeVariableLeavesTheDualNoInterior() {
    Affine[] parts = model.nonnegative("parts", 2);
    Affine x = parts[0].minus(parts[1]);
    model.add("disc", ConicConstraint.secondOrder(Affine.constant(3), x, Affine.constant(1)));
    model.minimize(x);
    ConicResult result = solve();
    assertClosed(result);
    assertThat(result.optimum().contains(-Math.sqrt(8))).isTrue();
  }

  @Test
  void aConeInAPolynomialModelNeedsNoSearch() {
    Model circle = new Model();
    Variable x = circle.continuous("x", 3, 9);
    Variable y = circle.continuous("y", 4, 9);
    Variable radius = circle.continuous("radius", 0, Double.POSITIVE_INFINITY);
    circle.add("cone", x.pow(2).plus(y.pow(2)).minus(radius.pow(2)).le(0));
    circle.minimize(radius);
    Result result = Surebound.solve(circle);
    assertOptimum(result, BigFraction.of(5));
    assertThat(result.nodes()).isZero();
  }

  @Test
  void aCancelledSolveEndsWithValidBounds() {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    PlantedCones planted = new PlantedCones(1);
    ConicResult result =
        Surebound.solve(planted.primal(), ONE_THREAD.withCancellation(cancellation));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertEncloses(result, planted.optimum());
  }

  @Test
  void anAuditProvesBoundsFromAnInteriorAnswerAlone() {
    Affine x = model.free("x");
    model.add("cone", ConicConstraint.secondOrder(x, Affine.constant(3), Affine.constant(4)));
    model.maximize(x.negate());
    ConicAudit audit =
        ConicAudit.of(
            model, new double[] {5 + 1e-9}, new double[] {1, -0.6 + 1e-9, -0.8}, ONE_THREAD);
    assertOptimum(audit.result(), BigFraction.of(-5));
    assertThat(audit.furtherSolves()).isZero();
    assertThat(audit.primal().violation()).isZero();
    assertThat(audit.dual().orElseThrow().objective().lower()).isCloseTo(-5, within(1e-8));

    ConicAudit wrong = ConicAudit.of(model, new double[] {4}, new double[] {1, -1, -1}, ONE_THREAD);
    assertEncloses(wrong.result(), BigFraction.of(-5));
    assertThat(wrong.primal().violation()).isCloseTo(1, within(1e-12));
  }
}
