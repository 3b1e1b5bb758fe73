package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.Sense;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/** No parameters, however wrong, give a false point or ray. */
class PointVerifierTest {
  private static final double[] GUESSES = {
    1.4142, -1.4142, 1.41, 2, 2, 1, 0, 1e-300, 1e150, -1.7e308, Double.NaN, Double.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @CsvSource({
    "x0 x0 = 2, ? 1, 0 1 0, true",
    "x0 x0 = 2; x0 x1 = 2, ? ?, 1 1 0; 0 1 1, true",
    "x0 x0 = 2; 2 x0 x0 = 4, ? 1, 0 1 0, true",
    "x0 x0 = 2; x0 x0 = 2.00000000000000000001, ? 1, 0 1 0, false",
    "x0 x0 = 2; x0 <= 1.4142135623730950488, ? 1, 0 1 0, false",
    "x0 x0 = 2; x0 x0 x1 >= 2, ? 1, 0 1 0, true",
    "x0 x0 = 2; x0 x1 = 0, ? 0, 0 1 0, true",
    "x0 x0 = 2; x1 = 0, ? ?, 0 1 0, false",
    "x0 x0 = 2; x0 x1 = 2, ? ?, 0 1 0; 1 1 0, false",
    "x0 x0 = 2; x0 x1 = 2, ? ?, 0 1 0; 0 1 1, false",
    "x0 x0 = 2, 1 1, 0 1 0, false",
    "x0 x0 = 2, ? 1, 0 -1 0, false",
    "x0 x0 = 2, ? 1, 1 1 0, false",
    "x0 x0 = 2, ? 1, -1 1 0, false",
    "x0 x0 = 2, ? 1, 0 1 -1, false",
    "x0 x0 = 2, ? 1, 0 1 2, false",
    "x0 x0 = 2, ?, 0 1 0, false",
    "x0 x0 = 2, ? 1 1, 0 1 0, false",
    "x0 = 2, 2 1, '', true",
    "x0 = 2, 2 ?, '', false",
    "x0 = 2, 2, '', false",
    "x0 = 2, 2 1 1, '', false"
  })
  void onlyASquareSystemOfTheRowsForTheFreeVariablesCounts(
      String rows, String values, String pivots, boolean proved) {
    assertThat(Points.prove(problem(".. ..", "x0", rows.split("; ")), values, pivots).isPresent())
        .isEqualTo(proved);
  }

  /** The feasible points are (sqrt 2, 2, 1) and (-sqrt 2, 2, 1), and (0, 0, 0). */
  @Test
  void garbageProvesOnlyWhatIsTrue() {
    PointVerifier verifier =
        new PointVerifier(
            problem(".. 0..5 0..1i", "x1", "x0 x0 - x1 = 0", "x1 - 2 x2 = 0", "x0 x2 in -3..3"));
    BigFraction[] pool = Points.values("? ? ? ? 0 1 1 2 2 1/2 1.4142135623730951 -1e400");
    Random random = new Random(1);
    int enclosed = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      BigFraction[] values = new BigFraction[length(random)];
      Arrays.setAll(values, j -> pool[random.nextInt(pool.length)]);
      double[] guess = new double[length(random)];
      Arrays.setAll(guess, j -> GUESSES[random.nextInt(GUESSES.length)]);
      Optional<ProvedPoint> point =
          Points.prove(verifier, values, wildSystem(values, random), guess, Budget.unlimited());
      if (point.isPresent()) enclosed++;
      Stream.concat(point.stream(), verifier.proveExact(values, Budget.unlimited()).stream())
          .forEach(PointVerifierTest::assertHoldsAFeasiblePoint);
    }
    assertThat(enclosed).isGreaterThan(10);
  }

  @Test
  void aRayStartsFromAPointOfItsOwnMinimisation() {
    Problem empty = problem(".. ..", "-x0", "x1 >= 1", "x1 <= 0");
    Problem free = problem(".. ..", "-x0");
    Problem rising = new Problem(free.columns(), free.rows(), Sense.MAXIMIZE, free.objective());
    ProvedPoint start = Points.prove(free, "0 0", "").orElseThrow();

    assertThat(ray(free, start)).isPresent();
    assertThat(ray(empty, start)).isEmpty();
    assertThat(ray(rising, Points.prove(rising, "0 0", "").orElseThrow())).isEmpty();
  }

  /** A budget's stop signal runs in the middle of a proof, and so can write to the parameters. */
  @Test
  void whatIsWrittenToTheParametersReachesNoProof() {
    PointVerifier verifier = new PointVerifier(problem(".. ..", "-x1", "3 x0 = 1"));
    BigFraction[] values = numbers("1/3 0");
    BigFraction[] some = Points.values("? 5");
    BigFraction[] direction = numbers("0 1");

    ProvedPoint point = verifier.proveExact(values, overwriting(values)).orElseThrow();
    ProvedPoint near =
        Points.prove(verifier, some, Points.system("0 1 0"), new double[2], overwriting(some))
            .orElseThrow();
    ProvedRay ray = verifier.proveRay(point, direction, overwriting(direction)).orElseThrow();

    assertThat(List.of(values[0], some[1], direction[0])).containsOnly(number("7"));
    assertThat(point.exact(0)).isEqualTo(number("1/3"));
    assertThat(near.approximation()).containsExactly(new double[] {1.0 / 3, 5}, within(1e-15));
    assertThat(ray.direction(0)).isEqualTo(BigFraction.ZERO);
    assertThat(verifier.conditions()).hasSize(1).isUnmodifiable();
  }

  private static void assertHoldsAFeasiblePoint(ProvedPoint point) {
    assertThat(point.exact(2)).isIn(BigFraction.ZERO, BigFraction.ONE);
    BigFraction square = point.exact(2).multiply(2);
    Interval root = point.enclosure(0);
    assertHolds(point.enclosure(1), square);
    assertHolds(point.objective(), square);
    assertThat(
            exact(root.lower()).pow(2).subtract(square).signum()
                * exact(root.upper()).pow(2).subtract(square).signum())
        .isNotPositive();
  }

  private static int length(Random random) {
    return random.nextInt(10) == 0 ? random.nextInt(5) : 3;
  }

  /** Mostly of the right shape, so that the garbage gets past the first checks. */
  private static List<EquationBlock> wildSystem(BigFraction[] values, Random random) {
    List<int[]> pivots = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      if (random.nextInt(10) == 0) {
        pivots.add(new int[] {random.nextInt(-1, 4), random.nextInt(-2, 3), random.nextInt(-1, 4)});
      } else if (values[j] == null) {
        pivots.add(new int[] {random.nextInt(3), 1, j});
      }
    }
    EquationBlock all = Points.dense(pivots).get(0);
    return switch (random.nextInt(3)) {
      case 0 -> List.of(all);
      case 1 -> List.of(new EquationBlock(all.equations(), all.unknowns(), true));
      default -> pivots.stream().map(pivot -> Points.dense(List.of(pivot)).get(0)).toList();
    };
  }

  private static Optional<ProvedRay> ray(Problem problem, ProvedPoint start) {
    return new PointVerifier(problem).proveRay(start, numbers("1 0"), Budget.unlimited());
  }

  private static Budget overwriting(BigFraction[] values) {
    return new Budget(
        Long.MAX_VALUE,
        () -> {
          Arrays.fill(values, number("7"));
          return false;
        });
  }
}
