package org.surebound.verify.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertTightAround;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.number;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * The parts of the ladder, each by itself, since a later rung hides the failure of an earlier one.
 */
class RungsTest {
  private static final double ROOT_2 = Math.sqrt(2);

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void anEnclosureHoldsARootHoweverPoorTheGuess(@ForAll long seed) {
    Random random = new Random(seed);
    int square = random.nextInt(-2, 9);
    SquareSystem system = new SquareSystem(conditions("..", "x0 x0 = " + square), new int[] {0});

    new Krawczyk(system, new double[] {random.nextDouble(1, 5)})
        .enclose(Budget.unlimited())
        .ifPresent(
            box -> {
              int atLower = exact(box[0].lower()).pow(2).subtract(square).signum();
              assertThat(atLower * exact(box[0].upper()).pow(2).subtract(square).signum())
                  .isNotPositive();
            });
  }

  @Test
  void aCoupledSystemIsEnclosedAndStated() {
    SquareSystem system =
        new SquareSystem(conditions(".. ..", "x0 x0 = 4", "x0 + x1 = 3"), new int[] {1, 0});
    Krawczyk rough = new Krawczyk(system, new double[] {2 + 1e-6, 1.1});
    Krawczyk exact = new Krawczyk(system, new double[] {2, 1});
    Transcript out = new Transcript();

    Interval[] box = rough.enclose(Budget.unlimited()).orElseThrow();
    assertTightAround(IntervalVector.of(2, j -> box[j]), "2 1");
    assertThat(exact.enclose(Budget.unlimited())).isPresent();
    exact.write(out);
    assertThat(out.toString()).matches("solve 2\nx1 \\S+ L0\nx0 \\S+ L1\n-1p-2 1 1p-2 0\n");
    assertThat(new Krawczyk(system, new double[] {2, 1}).enclose(new Budget(403, () -> false)))
        .isEmpty();
    assertThat(new Krawczyk(system, new double[] {2, 1}).enclose(new Budget(404, () -> false)))
        .isPresent();
    assertThat(new Krawczyk(system, new double[] {0, 1}).enclose(Budget.unlimited())).isEmpty();
  }

  @Test
  void dependentGradientsAreLeftOutOfTheSquareSystem() {
    List<Condition> all =
        conditions(
            ".. .. ..",
            "x0 + 4 x1 + x2 = 0",
            "2 x0 + 8 x1 + 2 x2 = 0",
            "2 x1 + 3 x2 = 0",
            "x0 + 6 x1 + 4 x2 = 0");
    SquareSystem system = SquareSystem.choose(all, new double[3], Budget.unlimited());

    assertThat(system.equations()).containsExactly(all.get(0), all.get(2));
    assertThat(system.unknowns()).containsExactly(1, 2);
    assertThat(SquareSystem.choose(all, new double[3], new Budget(2, () -> false)).unknowns())
        .containsExactly(1);
  }

  @Test
  void aGradientIsScaledToItsVariablesAndToOne() {
    IntervalPolynomial p = new IntervalPolynomial(polynomial("x0 x0 x1 - 8 x1"));
    Interval[] point = IntervalPolynomial.boxAt(new double[] {4, 0.25});

    assertThat(p.scaleOver(point)).isEqualTo(4);
    assertThat(p.scaledGradientOver(IntervalPolynomial.boxAt(new double[] {4, 0.5})))
        .containsExactly(1, 0.5);
    assertThat(
            new IntervalPolynomial(polynomial("x0 x0"))
                .scaledGradientOver(IntervalPolynomial.boxAt(new double[1])))
        .containsExactly(0);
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
  void aSlackIsJudgedBesideTheLargestTerm() {
    Condition condition = conditions("..", "x0 >= 1000").get(0);

    assertThat(
            DoubleStream.of(1000 + 1e-7, 1000 + 1e-5)
                .mapToObj(x -> condition.looksActiveAt(new Interval[] {Interval.of(x)})))
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "2 x0 = 1; x0 x1 = 3, 1/2 6, 0",
    "x0 x1 = 0, - 0, 0",
    "x0 + x1 = 0, - -, 1",
    "x0 x0 = 2, - -, 1",
    "x0 x1 = 3; 2 x0 = 1, 1/2 6, 0",
    "x0 = 1; x0 = 2, , 0"
  })
  void aFaceWorksOutWhatItsEquationsForce(String rows, String values, int left) {
    Optional<Face> face = face(rows, 2, 1e-9);

    assertThat(face.isPresent()).isEqualTo(values != null);
    if (values == null) return;
    assertThat(face.get().fixed())
        .containsExactly(
            Arrays.stream(values.split(" "))
                .map(v -> v.equals("-") ? null : number(v))
                .toArray(BigFraction[]::new));
    assertThat(face.get().equations()).hasSize(left);
  }

  @ParameterizedTest
  @CsvSource({
    "x0 + x1 = 1; x0 - x1 = 0; x0 x2 = 1, 0.4 0.6 2.1, 1/2 1/2 2",
    "x0 x1 = 1; x1 x2 = 3, 0.4 2 1.6, 1/2 2 3/2",
    "x0 + x1 + x2 = 9, 1 7.5 2, 1 6 2",
    "x0 + x1 = 1; x0 + x1 >= 0, 1 0 0, 1 0 0",
    "x0 + x1 = 1; x0 + x1 = 0, 1 0 0,"
  })
  void aVertexRoundsOnlyWhatIsFree(String rows, String guess, String vertex) {
    Face face = face(rows, doubles(guess)).orElseThrow();

    assertThat(new RationalVertex(face, doubles(guess), Budget.unlimited()).solve().orElse(null))
        .isEqualTo(vertex == null ? null : numbers(vertex));
    assertThat(new RationalVertex(face, doubles(guess), new Budget(-1, () -> false)).solve())
        .isEmpty();
  }

  @Test
  void aStepLeadsInsideAlongTheEquationsAndNamesWhatBlocksIt() {
    double[] guess = {4, 4, 0, 0};
    Face face = face("x0 - x1 = 0; x3 = 0", guess).orElseThrow();
    List<Condition> inequalities =
        conditions(".. .. .. ..", "x0 <= 4", "x2 >= 0", "x2 <= 0", "x3 >= 0");

    InwardStep step = InwardStep.find(face, inequalities, guess, new OjAlgoOracle()).orElseThrow();

    assertThat(step.from(guess, 0.25)).containsExactly(new double[] {3, 3, 0, 0}, within(1e-9));
    assertThat(step.from(guess, POSITIVE_INFINITY)).containsExactly(guess);
    assertThat(step.blocked()).isEqualTo(inequalities.subList(1, 4));
  }

  @Test
  void spareVariablesAreFixedBeforeTheRestIsEnclosed() {
    ProvedPoint circle = exist("x0 x0 + x1 x1 = 3", ROOT_2, 1).orElseThrow();

    assertThat(circle.exact(0)).isNull();
    assertThat(circle.exact(1)).isEqualTo(BigFraction.ONE);
    assertThat(circle.approximation()).containsExactly(new double[] {ROOT_2, 1}, within(1e-15));
    assertThat(exist("2 x0 + x1 = 3", 1.1, 1).orElseThrow().exact(0)).isEqualTo(BigFraction.ONE);
    assertThat(exist("x0 x0 = 2; 2 x0 x0 = 4", ROOT_2)).isPresent();
    assertThat(exist("x0 x0 = 2; x0 x0 = 2.00000000000000000001", ROOT_2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1/3, 1e-9, 1/3",
    "-22/7, 1e-9, -22/7",
    "355/113, 1e-12, 355/113",
    "1000001/1000, 1e-3, 1000",
    "3.14159265358979, 1e-6, 3.141593",
    "0.5001, 1e-3, 1/2",
    "1e20, 1e-9, 1e20",
    "987/1597, 1e-12, 987/1597",
    "987/1597, 1e-8, 0.61803381"
  })
  void onlyAConvincingFractionIsBelieved(String value, double tolerance, String fraction) {
    assertThat(SimpleFractions.near(number(value).doubleValue(), tolerance))
        .isEqualTo(number(fraction));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, true", "2, 2, false", "1, Infinity, false"})
  void aMapMustShrinkAFiniteBox(double reach, double radius, boolean shrinks) {
    assertThat(Krawczyk.isStrictlyBelow(new double[] {reach}, new double[] {radius}))
        .isEqualTo(shrinks);
  }

  private static List<Condition> conditions(String columns, String... rows) {
    return Condition.allOf(problem(columns, "0", rows));
  }

  private static Problem free(String rows, int variables) {
    return problem(" ..".repeat(variables).strip(), "0", rows.split("; "));
  }

  private static Optional<Face> face(String rows, double... guess) {
    return Face.of(new BigFraction[guess.length])
        .tightening(Condition.allOf(free(rows, guess.length)), guess, Budget.unlimited());
  }

  private static Optional<ProvedPoint> exist(String rows, double... guess) {
    Problem problem = free(rows, guess.length);
    PointCheck check = new PointCheck(problem, Condition.allOf(problem), Budget.unlimited());
    return ExistenceProof.attempt(
        face(rows, guess).orElseThrow(), guess, check, Budget.unlimited());
  }
}
