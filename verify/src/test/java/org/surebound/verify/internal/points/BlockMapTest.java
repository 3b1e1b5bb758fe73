package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/** Systems that are solved block by block, and the test for a block with spare unknowns. */
class BlockMapTest {
  private static final double[] CENTRE = {8, 0.5};
  private static final double[] NO_RADII = new double[4];

  /**
   * Weighted by 8 and 1, its own slopes are 3 and 4. So the shortest step is a multiple of those.
   */
  @Test
  void aSparseStepIsTheShortestInTheWeightedNorm() {
    assertThat(sparse().stepAgainst(new double[] {25}))
        .containsExactly(new double[] {-24, -4}, within(1e-9));
  }

  /** The singular value is 5. The residual is 1, or 1 + 2 * 1/2 + 3 with the other unknowns. */
  @Test
  void aSparseRadiusIsAtLeastTwiceTheResidualOverTheSingularValue() {
    double[] alone = sparse().contract(equation(0), NO_RADII);
    double[] coupled = sparse().contract(equation(0), new double[] {0.5, 99, 99, 3});

    assertThat(alone[1]).isBetween(2.0 / 5, 4 * 2.0 / 5);
    assertThat(alone[0]).isEqualTo(8 * alone[1]);
    assertThat(coupled[1]).isCloseTo(5 * alone[1], within(1e-12));
  }

  @Test
  void theSlopesMayVaryByLessThanASixteenthOfTheSingularValue() {
    assertThat(sparse().contract(equation(5.0 / 100), NO_RADII)).isNotNull();
    assertThat(sparse().contract(equation(5.0 / 16), NO_RADII)).isNull();
  }

  /** An eighth brings the row's norm of 5 near 1, and a checker's unit is the radius. */
  @Test
  void aSparseBlockStatesItsScalesOverItsRadius() {
    PseudoinverseMap map = sparse();
    double radius = map.contract(equation(0), new double[] {0, 0, 0, 999})[1];
    Transcript out = new Transcript();
    map.write(out);

    assertThat(out.toString()).matches("1p-\\d+\n");
    assertThat(Math.scalb(8 * radius, Integer.parseInt(out.toString().strip().substring(2))))
        .isBetween(0.5, 1.0);
  }

  @Test
  void anExactSolutionStillGetsAPositiveRadius() {
    Expansion near = equation(0).get(0);
    Expansion solved = new Expansion(Interval.ZERO, near.unknowns(), near.slopes());

    assertThat(sparse().contract(List.of(solved), NO_RADII)[1]).isPositive();
  }

  @Test
  void dependentEquationsHaveNoSparseMap() {
    Expansion twice = equation(0).get(0);

    assertThat(PseudoinverseMap.of(List.of(twice, twice), 1, CENTRE, Budget.unlimited())).isNull();
  }

  @Test
  void aCircleAfterARootIsEnclosedAndStated() {
    Problem problem = problem(".. .. ..", "0", "x0 x0 = 4", "x1 x1 + x2 x2 - x0 <= 23");
    ProvedPoint point =
        prove(problem, "2 3.0001 4", block(0, 1, false, 0), block(1, -1, true, 1, 2)).orElseThrow();
    Transcript out = new Transcript();
    point.write(out);

    // The box has a corner on each side of the circle of radius 5.
    Polynomial circle = polynomial("x1 x1 + x2 x2 - 25");
    assertThat(circle.valueAt(Exactly.vector(3, j -> exact(point.enclosure(j).lower()))).signum())
        .isNotPositive();
    assertThat(circle.valueAt(Exactly.vector(3, j -> exact(point.enclosure(j).upper()))).signum())
        .isNotNegative();
    assertThat(point.existence().width()).isLessThan(1e-13);
    assertThat(point.isEnclosedInBlocks()).isTrue();
    assertThat(out.toString())
        .matches(
            "point 2 \\S+ \\S+\nblocks 3\nx0 \\S+\nx1 \\S+\nx2 \\S+\n2 L0 U1\ndense 1 1p-2\nsparse 1 2 \\S+\n");
  }

  @Test
  void aCircleThatMissesByAHairIsNotProved() {
    Problem problem = problem(".. ..", "0", "x0 x0 + x1 x1 = -1e-30");

    assertThat(prove(problem, "1e-9 1e-9", block(0, 1, true, 0, 1))).isEmpty();
  }

  @Test
  void aLaterDenseBlockFollowsTheEarlierOnes() {
    Problem problem = problem(".. ..", "0", "x0 x0 = 4", "x0 x1 = 6");
    ProvedPoint point =
        prove(problem, "2.0001 3.0001", block(0, 1, false, 0), block(1, 1, false, 1)).orElseThrow();

    assertTightAround(point.enclosure(0), "2");
    assertTightAround(point.enclosure(1), "3");
  }

  /** No double is the root, so the radius is a few units of the last place. */
  @Test
  void theWidthIsRelativeToTheUnknown() {
    Problem problem = problem("..", "0", "x0 x0 = 2e20");
    ProvedPoint point = prove(problem, "14142135623", block(0, 1, false, 0)).orElseThrow();

    assertThat(point.existence().width()).isBetween(1e-18, 1e-14);
    assertThat(point.isEnclosedInBlocks()).isFalse();
    assertThat(Points.prove(problem("..", "0"), "1", "").orElseThrow().isEnclosedInBlocks())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0, true, false",
    "1, true, true",
    "2, true, true",
    "1, false, true",
    "2, false, false"
  })
  void onlyASparseBlockHasSpareUnknowns(int unknowns, boolean sparse, boolean wellShaped) {
    assertThat(block(0, 1, sparse, IntStream.range(0, unknowns).toArray()).isWellShaped())
        .isEqualTo(wellShaped);
  }

  @Test
  void anExpansionIsItsValuePlusItsSlopes() {
    assertThat(equation(1).get(0).near(new double[] {5, 8, -1, 7})).isEqualTo(1 + 10 + 3 - 4 + 7);
    assertThat(equation(Double.POSITIVE_INFINITY).get(0).isFinite()).isFalse();
    assertThat(new Expansion(Interval.ALL, new int[0], new Interval[0]).isFinite()).isFalse();
  }

  /** The function 1 + 2 d0 + 3/8 d1 + 4 d2 + d3, whose block has d1 and d2. */
  private static List<Expansion> equation(double spread) {
    Interval[] slopes = {
      Interval.of(2), Interval.of(0.375), new Interval(4 - spread, 4 + spread), Interval.ONE
    };
    return List.of(new Expansion(Interval.ONE, new int[] {0, 1, 2, 3}, slopes));
  }

  private static PseudoinverseMap sparse() {
    return PseudoinverseMap.of(equation(0), 1, CENTRE, Budget.unlimited());
  }

  private static EquationBlock block(int row, int side, boolean sparse, int... unknowns) {
    return new EquationBlock(
        List.of(new TightRow(row, side)), IntStream.of(unknowns).boxed().toList(), sparse);
  }

  private static Optional<ProvedPoint> prove(
      Problem problem, String guess, EquationBlock... blocks) {
    BigFraction[] none = new BigFraction[problem.columns().size()];
    return Points.prove(
        new PointVerifier(problem), none, List.of(blocks), doubles(guess), Budget.unlimited());
  }
}
