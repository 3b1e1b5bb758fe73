package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

/** What a result says of a gap that is still open. */
class AdviceTest {
  private static final Options OPTIONS = Proofs.ONE_THREAD.withRoundingCheck(false);

  /** An exact sum of squares would refute some of these models. */
  private static final Settings NO_SQUARES =
      OPTIONS.settings().withTechniques(name -> !name.equals("sums of squares"));

  private final Model model = new Model();
  private final Variable x = model.continuous("x", -3, 3);
  private final Variable y = model.continuous("y", -3, 3);

  /** No point is feasible, and doubles cannot tell. */
  private void addTwoCirclesAHairApart() {
    Expression radius = x.pow(2).plus(y.pow(2));
    model.add("circle", radius.eq(2));
    Variable z = model.continuous("z", 1, 2);
    model.add(
        "scaled",
        x.pow(2)
            .times(z)
            .plus(y.pow(2).times(z))
            .eq(z.times(new BigDecimal("2.00000000000000000001"))));
    model.add("idle", x.plus(y).le(5));
    model.maximize(x.plus(y.times(2)));
  }

  @Test
  void anIllPosedPointEndsTheSearchSoonAndIsDescribed() {
    addTwoCirclesAHairApart();

    Result result = Certified.search(model, OPTIONS, NO_SQUARES);

    assertThat(result.status()).isEqualTo(Status.UNPROVED);
    assertThat(result.nodes()).isLessThan(2_000);
    assertThat(result.explanation())
        .contains("'circle'", "'scaled'", "are dependent")
        .doesNotContain("'idle'", "More time");
    assertThat(result.remedies()).containsExactly(Remedy.FEASIBILITY_TOLERANCE);
    assertThat(result.gap()).isInfinite();
    Matcher claim =
        Pattern.compile("lies in \\[(\\S+), (\\S+)\\], .* more than (\\S+)\\. ")
            .matcher(result.explanation());
    assertThat(claim.find()).isTrue();
    BigDecimal a = new BigDecimal(result.value(x));
    BigDecimal b = new BigDecimal(result.value(y));
    assertThat(a.add(b).add(b))
        .isBetween(new BigDecimal(claim.group(1)), new BigDecimal(claim.group(2)));
    assertThat(new BigDecimal(claim.group(3)))
        .isBetween(
            a.pow(2).add(b.pow(2)).subtract(BigDecimal.valueOf(2)).abs(), new BigDecimal("1e-9"));
  }

  @Test
  void aLimitAtSuchAPointDoesNotAskForMore() {
    addTwoCirclesAHairApart();

    Result result = Surebound.search(model, OPTIONS.withNodeLimit(100), NO_SQUARES);

    assertThat(result.limit()).contains(Limit.NODES);
    assertThat(result.explanation()).contains("unlikely to help", "--feasibility-tolerance");
    assertThat(result.remedies()).containsExactly(Remedy.FEASIBILITY_TOLERANCE);
  }

  @Test
  void theAdvisedToleranceHelps() {
    addTwoCirclesAHairApart();

    Result result = Certified.solve(model, OPTIONS.withFeasibilityTolerance(1e-6));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.remedies()).isEmpty();
    assertThat(result.relativeGap()).isBetween(0.0, 1e-6).isLessThanOrEqualTo(result.gap());
  }

  @Test
  void inequalitiesThatLeaveNoRoomAreNamed() {
    Variable z = model.continuous("z", 1, 2);
    model.add("inside", x.pow(2).plus(y.pow(2)).le(2));
    model.add(
        "outside",
        x.pow(2)
            .times(z)
            .plus(y.pow(2).times(z))
            .ge(z.times(new BigDecimal("2.00000000000000000001"))));
    model.minimize(x.plus(y.times(2)));

    Result result = Surebound.search(model, OPTIONS.withNodeLimit(100), NO_SQUARES);

    assertThat(result.explanation()).contains("tight conditions", "'inside'", "'outside'");
  }

  /** The rows force w = 1e-10, which looks like a point on the bound of w. */
  @Test
  void aTinyForcedValueIsNotIllPosed() {
    Variable z = model.continuous("z", 1, 2);
    Variable w = model.continuous("w", 0, 1);
    model.add("circle", x.pow(2).plus(y.pow(2)).eq(2));
    model.add(
        "scaled",
        x.pow(2)
            .times(z)
            .plus(y.pow(2).times(z))
            .plus(w.times(z))
            .eq(z.times(new BigDecimal("2.0000000001"))));
    model.minimize(x.plus(y.times(2)));

    assertThat(Certified.solve(model, OPTIONS.withNodeLimit(500)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void anInfiniteBoundNamesTheVariablesWithoutBounds() {
    Variable u = model.continuous("u", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Variable v = model.continuous("v", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.add("parabola", v.eq(u.pow(2).plus(x.times(y))));
    model.minimize(u);

    Result result = Surebound.solve(model, OPTIONS.withNodeLimit(3));

    assertThat(result.explanation()).contains("bounds on u and v.").doesNotContain("wider gap");
    assertThat(result.remedies()).containsExactly(Remedy.LONGER_RUN, Remedy.BOUNDS);
  }

  @Test
  void anInfeasibleModelHasNoGap() {
    model.add("far", x.times(y).ge(10));

    assertThat(Surebound.solve(model, OPTIONS).gap()).isZero();
  }
}
