package org.surebound.verify.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/** The interval arithmetic behind a point that is only enclosed. */
class ExistenceProofTest {

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void anEnclosureHoldsARootHoweverPoorTheGuess(@ForAll long seed) {
    Random random = new Random(seed);
    int square = random.nextInt(-2, 9);
    enclose(
            Budget.unlimited(),
            "0 1 0",
            new double[] {random.nextDouble(1, 5)},
            "x0 x0 = " + square)
        .map(ExistenceProof::box)
        .ifPresent(
            box -> {
              int atLower = exact(box[0].lower()).pow(2).subtract(square).signum();
              assertThat(atLower * exact(box[0].upper()).pow(2).subtract(square).signum())
                  .isNotPositive();
            });
  }

  @Test
  void aCoupledSystemIsEnclosedAndStated() {
    String[] rows = {"x0 x0 = 4", "x0 + x1 = 3"};
    String pivots = "0 1 1; 1 1 0";
    Budget unlimited = Budget.unlimited();
    Transcript out = new Transcript();

    Interval[] box =
        enclose(unlimited, pivots, new double[] {2 + 1e-6, 1.1}, rows).orElseThrow().box();
    enclose(unlimited, pivots, new double[] {2, 1}, rows).orElseThrow().write(out);

    assertTightAround(IntervalVector.of(2, j -> box[j]), "2 1");
    assertThat(out.toString()).matches("solve 2\nx1 \\S+ L0\nx0 \\S+ L1\n-1p-2 1 1p-2 0\n");
    assertThat(enclose(new Budget(403, () -> false), pivots, new double[] {2, 1}, rows)).isEmpty();
    assertThat(enclose(unlimited, pivots, new double[] {0, 1}, rows)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x0 = 0, 0, 0, true, false",
    "x0 = 0, 0, 1, false, false",
    "x0 = 0, -1, 0, false, false",
    "x0 = 0, 1, 2, false, true",
    "x0 >= 0, 0, 1, true, false",
    "x0 >= 0, -1, 0, false, false",
    "x0 >= 0, -2, -1, false, true"
  })
  void anIntervalDecidesOnlyWhatAllItsValuesDo(
      String row, double lower, double upper, boolean all, boolean none) {
    Condition condition = conditions("..", row).get(0);

    assertThat(condition.admitsAll(new Interval(lower, upper))).isEqualTo(all);
    assertThat(condition.admitsNone(new Interval(lower, upper))).isEqualTo(none);
  }

  @Test
  void aPolynomialHasItsGradientAndItsValue() {
    IntervalTape p = new IntervalTape(polynomial("x0 x0 x2 - 8 x2"));
    Interval[] point = {Interval.of(4), Interval.of(9), Interval.of(0.25)};

    assertTightAround(IntervalVector.of(1, k -> p.over(point)), "2");
    assertThat(p.size()).isEqualTo(2);
    assertThat(p.variable(1)).isEqualTo(2);
    assertTightAround(IntervalVector.of(2, k -> p.gradientOver(point)[k]), "2 8");
  }

  @ParameterizedTest
  @CsvSource({"1, 2, true", "2, 2, true", "3, 2, false", "NaN, 2, false"})
  void aMapMustStayWithinItsBox(double reach, double radius, boolean shrinks) {
    assertThat(ExistenceProof.isWithin(new double[] {reach}, new double[] {radius}))
        .isEqualTo(shrinks);
  }

  private static List<Condition> conditions(String columns, String... rows) {
    return Condition.allOf(problem(columns, "0", rows));
  }

  private static Optional<ExistenceProof> enclose(
      Budget budget, String pivots, double[] guess, String... rows) {
    return new PointVerifier(problem(".. ".repeat(guess.length).trim(), "0", rows))
        .enclose(new BigFraction[guess.length], Points.system(pivots), guess, budget);
  }
}
