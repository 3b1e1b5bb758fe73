package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.internal.ConeColumns;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Rays from the origin with X = L L' of order 2. X is x1 to x3, L is x4 to x6, and their rows are 1
 * to 3. The columns and rows on either side are no part of it.
 */
class FactoredMatrixTest {
  private static final String COLUMNS = ".. .. .. .. 0.. .. 0.. ..";
  private static final List<String> ROWS =
      List.of(
          "x0 + x3 >= 0", "x4 x4 - x1 = 0", "x4 x5 - x2 = 0", "x5 x5 + x6 x6 - x3 = 0", "x7 >= 0");
  private static final Problem PLAIN = factored(COLUMNS, "-x1", ROWS);

  @ParameterizedTest
  @CsvSource({
    "0 1 2 4 0 0 0 0, true",
    "0 1 0 0 0 0 0 0, true",
    "-5 2 -3 5 0 0 0 1, true",
    "0 1 2 3.999 0 0 0 0, false",
    "1 1 0 -1 0 0 0 0, false",
    "-5 1 2 4 0 0 0 0, false",
    "0 1 2 4 0 0 0 -1, false"
  })
  void aRayNeedsASemidefiniteStepAndAllOtherRows(String direction, boolean proved) {
    assertThat(ray(PLAIN, direction).isPresent()).isEqualTo(proved);
  }

  @Test
  void theBoundsOfTheMatrixStillCount() {
    assertThat(ray(factored(".. ..9 .. .. 0.. .. 0.. ..", "-x1", ROWS), "0 1 0 0 0 0 0 0"))
        .isEmpty();
    assertThat(ray(factored(".. .. 0.. .. 0.. .. 0.. ..", "-x1", ROWS), "0 1 -1 1 0 0 0 0"))
        .isEmpty();
  }

  @Test
  void aCertificateNamesTheMatrixAfterTheRay() {
    Transcript out = new Transcript();
    ray(PLAIN, "0 1 2 4 0 0 0 0").orElseThrow().write(out);

    assertThat(out)
        .hasToString("point 0 0 0 0 0 0 0 0\nray 0 1 2 4 0 0 0 0\nfactored 2 1 4 1 exact\n");
  }

  /** The entry t - t^2 falls in the end, although its first coefficient is positive. */
  @Test
  void theMatrixMustMoveAlongALine() {
    Polynomial[] motion = new Polynomial[8];
    Arrays.fill(motion, Polynomial.ZERO);
    motion[3] = polynomial("x0 - x0 x0");

    assertThat(FactoredMatrix.allOf(PLAIN).get(0).admits(motion, Budget.unlimited())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0, x4 <= 9",
    "4, x0 x6 <= 9",
    "1, x4 x4 - x1 = 1",
    "1, x4 x4 - x1 >= 0",
    "2, x4 x6 - x2 = 0",
    "3, x5 x5 - x3 = 0"
  })
  void anyOtherUseOfTheFactorInARowIsRefused(int index, String row) {
    List<String> rows = new ArrayList<>(ROWS);
    rows.set(index, row);

    assertThat(FactoredMatrix.allOf(factored(COLUMNS, "-x1", rows))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0..9 .. 0..", "0.. 0.. 0..", "0.. .. ..", "0.. ..i 0.."})
  void theFactorHasNoConditionButASignOnItsDiagonal(String factor) {
    assertThat(FactoredMatrix.allOf(factored(".. .. .. .. " + factor + " ..", "-x1", ROWS)))
        .isEmpty();
  }

  @Test
  void itNeedsAllItsRowsAndColumnsOfItsOwn() {
    Problem overlapping =
        withFactor(problem(".. 0..", "0", "x1 x1 - x1 = 0"), new ConeColumns.Factor(1, 1, 1, 0));

    assertThat(FactoredMatrix.allOf(factored(COLUMNS, "-x1", ROWS.subList(0, 4)))).hasSize(1);
    assertThat(FactoredMatrix.allOf(factored(COLUMNS, "-x1", ROWS.subList(0, 3)))).isEmpty();
    assertThat(FactoredMatrix.allOf(factored(COLUMNS, "x5 - x1", ROWS))).isEmpty();
    assertThat(
            FactoredMatrix.allOf(PLAIN.withCalls(List.of(new Problem.Call(Univariate.EXP, 4, 7)))))
        .isEmpty();
    assertThat(FactoredMatrix.allOf(overlapping)).isEmpty();
  }

  @Test
  void aContinuousSumFollowsTheRayAlongACurve() {
    TreeMap<Integer, Polynomial> square = new TreeMap<>(Map.of(1, polynomial("x0 x0")));
    Transcript out = new Transcript();
    ray(problem(".. ..", "-x1", "x1 - x0 x0 = 0").withDefinitions(square), "3 0")
        .orElseThrow()
        .write(out);

    assertThat(out).hasToString("point 0 0\nray 3 curve 2 0 9\n");
    assertThat(ray(problem(".. ..i", "-x1", "x1 - x0 x0 = 0").withDefinitions(square), "1/2 0"))
        .isEmpty();
  }

  private static Problem factored(String columns, String objective, List<String> rows) {
    return withFactor(
        problem(columns, objective, rows.toArray(String[]::new)),
        new ConeColumns.Factor(2, 1, 4, 1));
  }

  private static Problem withFactor(Problem problem, ConeColumns.Factor factor) {
    return problem.withCones(
        new ConeColumns(0, 0, List.of(), List.of(factor), Map.of(), List.of()));
  }

  private static Optional<ProvedRay> ray(Problem problem, String direction) {
    ProvedPoint origin = Points.prove(problem, direction.replaceAll("\\S+", "0"), "").orElseThrow();
    return new PointVerifier(problem).proveRay(origin, numbers(direction), Budget.unlimited());
  }
}
