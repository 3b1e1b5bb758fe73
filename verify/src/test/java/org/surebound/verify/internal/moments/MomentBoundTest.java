package org.surebound.verify.internal.moments;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertBelow;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.domain.Fixtures.box;
import static org.surebound.verify.internal.domain.Fixtures.ends;
import static org.surebound.verify.internal.domain.Fixtures.holds;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.domain.MomentFbbt;
import org.surebound.verify.internal.forms.ConstraintBuilder;

/** Most cases minimise (x - 4)^2 = 4 s^2 - 4 s + 1, where x = 3 + 2 s lies in [1, 5]. */
class MomentBoundTest {
  private static final double INF = POSITIVE_INFINITY;
  private static final double[][] SQUARE = {{1}, {-2, 4}};

  private Domain box;
  private Moments moments;

  @TruthOnly
  @Property(seed = "1", tries = 300)
  void noGuessLosesAFeasiblePoint(@ForAll long seed) {
    Random random = new Random(seed);
    double[] s = {1, random.nextInt(-4, 5) / 4.0, random.nextInt(-4, 5) / 4.0};
    double[][] z = {
      {random.nextInt(1, 5)},
      {random.nextInt(-2, 3), 4},
      {random.nextInt(-1, 2), random.nextInt(-1, 2), 4}
    };
    double slope = random.nextInt(-2, 3) * random.nextInt(2);
    double value = slope * s[1];
    ConstraintBuilder form = new ConstraintBuilder(6).add(1, slope);
    box = box(1, 5, -1, 1, -INF, INF);
    moments =
        new Moments(
            box.lifting().products(),
            box,
            box.isRecorded(),
            new int[] {0, 1},
            List.<int[]>of(new int[] {0, 1}));
    for (int p = 0; p < 6; p++) {
      int i = Layout.rowOf(p);
      int j = Layout.columnOf(p);
      double entry = z[i][j] * (i == j ? 1 : 2);
      Moments.add(form, moments.product(i, j), Interval.of(entry));
      value += entry * s[i] * s[j];
    }
    Fixtures.with(box, 2, -1, value);
    MomentBound bound =
        MomentBound.ofObjective(new MomentRow(moments, form.zero(Reason.ofDefinition(2))));
    if (random.nextBoolean()) bound.subtractMatrix(0, z, 0);
    if (random.nextInt(4) == 0) bound.subtractSquare(0, random.doubles(3, -1, 1).toArray());
    if (random.nextInt(4) == 0) {
      bound.subtractCorner(random.nextInt(3), random.nextInt(3), random.nextDouble(-1, 3));
    }
    if (random.nextInt(4) == 0) bound.subtractRow(row(1, -s[1]), random.nextDouble(-1, 1));

    assertBelow(bound.value(), exact(value));
    new MomentFbbt(box)
        .narrowAlong(
            bound,
            0,
            1,
            new double[] {
              random.nextInt(-1, 2) * random.nextDouble(),
              random.nextDouble(-2, 2),
              random.nextInt(2) * random.nextDouble(-1, 1)
            });
    new MomentFbbt(box).narrow(bound);
    assertThat(holds(box, exact(new double[] {3 + 2 * s[1], s[2], value}))).isTrue();
  }

  @Test
  void aSquareThatLeavesNoResidualGivesTheMinimum() {
    MomentBound bound = start(INF, false);

    assertThat(bound.value()).isEqualTo(-3);
    bound.subtractSquare(0, new double[] {Double.NaN, 1});
    bound.subtractSquare(0, new double[] {1, -2});
    new MomentFbbt(box).narrow(bound);
    assertThat(box.bound()).isZero();
  }

  @Test
  void aCornerSubtractsAProductOfLowerBounds() {
    MomentBound bound = start(INF, true);
    for (double y : new double[] {-1, 0, INF, Double.NaN}) bound.subtractCorner(1, 1, y);
    bound.subtractCorner(Moments.ONE, Moments.ONE, 1);
    assertThat(bound.value()).isEqualTo(-3);
    // Less 2 (1 + s)^2 and 1 + s, what is left is 2 s^2 - 9 s - 2.
    bound.subtractCorner(1, 1, 2);
    bound.subtractCorner(1, Moments.ONE, 1);
    Recording recording = new Recording(box);
    new MomentFbbt(box).narrow(bound);
    assertThat(bound.value()).isCloseTo(-11 - 12 * 0x1p-50, within(4 * 0x1p-50));
    assertThat(recording.steps().get(0))
        .contains("+ 2 1p-1 [ x0 >= 1 ] 1p-1 [ x0 >= 1 ] + 1 1p-1 [ x0 >= 1 ] )");
  }

  @Test
  void aShiftCostsItsSizeTimesTheOrder() {
    MomentBound bound = start(INF, false);

    assertThat(bound.subtractMatrix(0, SQUARE, 0)).isFalse();
    assertThat(bound.subtractMatrix(0, SQUARE, -INF)).isFalse();
    assertThat(bound.subtractMatrix(0, SQUARE, -0.25)).isTrue();
    assertThat(bound.value()).isEqualTo(-0.5);
  }

  @Test
  void theResidualNarrowsItsColumn() {
    // Less the square 4 s^2, what is left says 1 - 4 s <= 3.
    MomentBound bound = start(3, false);
    bound.subtractSquare(0, new double[] {0, 2});
    new MomentFbbt(box).narrow(bound);

    assertThat(ends(box)).containsExactly(2, 5, -3, 3);
  }

  @Test
  void anEllipsoidNarrowsBothEnds() {
    // The objective is at most 1/4 for x from 3.5 to 4.5.
    MomentBound bound = start(0.25, false);
    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, 1});
    assertThat(box.upper(0)).isEqualTo(5);
    bound.subtractMatrix(0, SQUARE, -1e-12);
    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, Double.NaN});
    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, 1});
    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, -1});

    assertThat(new double[] {box.lower(0), box.upper(0)})
        .containsExactly(new double[] {3.5, 4.5}, within(1e-9));
  }

  @Test
  void anEllipsoidPaysForTheOtherMembersThatItLeansOn() {
    // s^2 + 2 s t + 4 t^2 <= 3/16 holds (s, t) = (1/2, -1/8), although its cut at t = 0 ends at
    // 0.44.
    box = box(-1, 1, -1, 1, -INF, 3.0 / 16);
    moments =
        new Moments(
            box.lifting().products(),
            box,
            box.isRecorded(),
            new int[] {1, 0},
            List.<int[]>of(new int[] {1, 0}));
    ConstraintBuilder form = new ConstraintBuilder(6).add(3, 1).add(4, 2).add(5, 4);
    MomentBound bound =
        MomentBound.ofObjective(new MomentRow(moments, form.zero(Reason.ofDefinition(2))));
    bound.subtractMatrix(0, new double[][] {{1e-18}, {0, 1}, {0, 1, 4}}, 0);

    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, 1, 0});
    assertThat(box.upper(1)).isEqualTo(1);
    new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[] {0, 4, -1});
    assertThat(box.upper(1)).isBetween(0.5, 0.5 + 1e-12);
  }

  @Test
  void aRayEmptiesTheBoxOnlyByTheSideThatItsRowHas() {
    start(INF, false);
    MomentBound ray = MomentBound.ofEmptiness(moments);
    for (double y : new double[] {-1, Double.NaN, 0}) ray.subtractRow(row(1, -2), y);
    new MomentFbbt(box).narrow(ray);
    assertThat(ends(box)).containsExactly(1, 5, -INF, INF);

    ray.subtractRow(row(1, -2), 3);
    new MomentFbbt(box).narrow(ray);
    assertThat(ray.value()).isEqualTo(3);
    assertThat(box.isEmpty()).isTrue();
  }

  @Test
  void aProofIsForItsOwnBox() {
    MomentBound bound = start(INF, false);

    assertThatIllegalArgumentException().isThrownBy(() -> narrowWider(bound, 1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> narrowWider(bound, -1, 6));
    MomentRow foreign = row(1, 1);
    start(INF, false);
    assertThatIllegalArgumentException().isThrownBy(() -> new MomentFbbt(box).narrow(bound));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MomentBound.ofEmptiness(moments).subtractRow(foreign, 1));
  }

  @Test
  void theObjectiveIsNoConstraint() {
    MomentBound bound = start(INF, false);
    MomentRow objective = MomentRow.ofObjective(moments, row(1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> bound.subtractRow(objective, 1));
  }

  private void narrowWider(MomentBound bound, int sign, double end) {
    try (Domain.Probe undone = box.probe()) {
      new MomentFbbt(Fixtures.with(box, 0, sign, end)).narrow(bound);
    }
  }

  @Test
  void aRecordedProofStatesItsTermsAndPaysForRoundingThem() {
    start(INF, true);
    MomentBound bound =
        MomentBound.ofObjective(
            new MomentRow(moments, new ConstraintBuilder(3).zero(Reason.ofDefinition(1))));
    Recording recording = new Recording(box);
    bound.subtractRow(row(-3, 5), 2);
    bound.subtractSquare(0, new double[] {2, 0});
    bound.subtractMatrix(0, new double[][] {{1}, {0, 4}}, 0);
    new MomentFbbt(box).narrow(bound);

    // The margins are 2 (3 + 5) for the row, 4 * 4 for the square, and 6 (1 + 2)^2 for the matrix.
    assertThat(bound.value()).isCloseTo(-25 - 86 * 0x1p-50, within(4 * 0x1p-50));
    String members = " ( 1 ) ( 1p-1 ( x0 + -3 ) )";
    assertThat(recording.steps())
        .containsExactly(
            ("sum ( around x0 3 ( D1 + 2 L0 + gram 2 1p-53 1 # 1p-554 0"
                    + members
                    + " + gram 2 1p-54 1 # 1p-53 2 0 #"
                    + members
                    + " ) ) | l1=-25.0 | l0 u0 u1")
                .replace("#", "" + (1L << 54)));
    assertThatIllegalStateException()
        .isThrownBy(() -> new MomentFbbt(box).narrowAlong(bound, 0, 1, new double[2]));
  }

  private MomentBound start(double cap, boolean recorded) {
    box = box(1, 5, -INF, cap);
    if (recorded) new Recording(box);
    moments =
        new Moments(
            box.lifting().products(),
            box,
            box.isRecorded(),
            new int[] {0},
            List.<int[]>of(new int[] {0}));
    return MomentBound.ofObjective(
        new MomentRow(
            moments,
            new ConstraintBuilder(3)
                .add(2, 4)
                .add(1, -4)
                .addConstant(Interval.ONE)
                .zero(Reason.ofDefinition(1))));
  }

  /** The row {@code a s + b >= 0}. */
  private MomentRow row(double a, double b) {
    return new MomentRow(
        moments,
        new ConstraintBuilder(2)
            .add(1, a)
            .addConstant(Interval.of(b))
            .nonnegative(Reason.ofModelRow(0), List.of()));
  }
}
