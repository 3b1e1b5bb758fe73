package org.surebound.bnb.internal.points;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.model.Constraint;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Fractions;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.points.ProvedPoint;

/** Each way to a point by itself, since a later one hides the failure of an earlier one. */
class PartsTest {
  private static final double ROOT_2 = Math.sqrt(2);

  private final Model model = new Model();
  private final Variable x = model.continuous("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
  private final Variable y = model.continuous("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
  private final Variable z = model.continuous("z", NEGATIVE_INFINITY, POSITIVE_INFINITY);
  private final Budget budget = Budget.unlimited();

  @Test
  void dependentGradientsAreLeftOutOfTheSquareSystem() {
    List<Condition> all =
        conditions(
            x.plus(y.times(4)).plus(z).eq(0),
            x.plus(y.times(4)).plus(z).times(2).eq(0),
            y.times(2).plus(z.times(3)).eq(0),
            x.plus(y.times(6)).plus(z.times(4)).eq(0));
    Face face = free(3).tightening(all, new double[3], budget).orElseThrow();

    assertThat(Subsystem.square(face, new double[3], budget).unknowns.cardinality()).isEqualTo(2);
    Subsystem wide = Subsystem.wide(face, new double[3], budget);
    assertThat(wide.unknowns.cardinality()).isEqualTo(3);
    assertThat(wide.dependencies())
        .toIterable()
        .hasSize(2)
        .allSatisfy(
            dependency -> assertThat(dependency.on()).isNotEmpty().isSubsetOf(wide.equations));
    assertThat(Subsystem.square(face, new double[3], new Budget(2, () -> false))).isNull();
  }

  @Test
  void aGradientIsScaledToItsVariablesAndToOne() {
    List<Condition> both = conditions(x.pow(2).minus(8).times(y).ge(0), x.pow(2).ge(0));

    assertThat(new Linearization(free(3), at(4, 0.5)).gradient(both.get(0)).values())
        .containsExactly(1, 0.5);
    assertThat(new Linearization(free(3), at(0)).gradient(both.get(1)).values()).containsExactly(0);
  }

  @Test
  void aSlackIsJudgedBesideTheLargestTerm() {
    Tape slack = Tape.of(conditions(x.ge(1000)).get(0).exact());

    assertThat(Scales.looksActive(slack, 0, at(1000 + 1e-7))).isTrue();
    assertThat(Scales.looksActive(slack, 0, at(1000 + 1e-5))).isFalse();
    assertThat(Scales.looksActive(slack, 0, at(POSITIVE_INFINITY))).isTrue();
  }

  @Test
  void aFaceWorksOutWhatItsEquationsForce() {
    double[] guess = {2, 1e-9, 0};

    assertFace(face(guess, x.times(2).eq(1), x.times(y).eq(3)), "1/2 6 ?", 0);
    assertFace(face(guess, x.times(y).eq(3), x.times(2).eq(1)), "1/2 6 ?", 0);
    assertFace(face(guess, x.times(y).eq(0)), "? 0 ?", 0);
    assertFace(face(guess, x.plus(y).eq(0)), "? ? ?", 1);
    assertFace(face(guess, x.pow(2).eq(2)), "? ? ?", 1);
    assertThat(face(guess, x.eq(1), x.eq(2))).isEmpty();
  }

  @Test
  void aVertexRoundsOnlyWhatIsFree() {
    assertThat(vertex("0.4 0.6 2.1", x.plus(y).eq(1), x.minus(y).eq(0), x.times(z).eq(1)))
        .containsExactly(numbers("1/2 1/2 2"));
    assertThat(vertex("0.4 2 1.6", x.times(y).eq(1), y.times(z).eq(3)))
        .containsExactly(numbers("1/2 2 3/2"));
    assertThat(vertex("1 7.5 2", x.plus(y).plus(z).eq(9))).containsExactly(numbers("1 6 2"));
    assertThat(vertex("1 0 0", x.plus(y).eq(1), x.plus(y).ge(0))).containsExactly(numbers("1 0 0"));
    assertThat(vertex("1 0 0", x.plus(y).eq(1), x.plus(y).eq(0))).isNull();
  }

  @Test
  void aStepLeadsInsideAlongTheEquationsAndNamesWhatBlocksIt() {
    Variable w = model.continuous("w", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    double[] guess = {4, 4, 0, 0};
    Face face = face(guess, x.minus(y).eq(0), w.eq(0)).orElseThrow();
    List<Condition> inequalities = conditions(x.le(4), z.ge(0), z.le(0), w.ge(0));
    LinearOracle oracle = new LpOracle(Solvers.own(), budget, () -> false);

    InwardStep step = InwardStep.find(face, inequalities, guess, oracle).orElseThrow();

    assertThat(step.from(guess, 0.25)).containsExactly(new double[] {3, 3, 0, 0}, within(1e-9));
    assertThat(step.from(guess, POSITIVE_INFINITY)).containsExactly(guess);
    assertThat(step.blocked()).isEqualTo(inequalities.subList(1, 4));
  }

  @Test
  void spareVariablesAreFixedBeforeTheRestIsEnclosed() {
    double[] guess = {ROOT_2, 1, 0};
    ProvedPoint circle = enclose(guess, x.pow(2).plus(y.pow(2)).eq(3)).orElseThrow();

    assertThat(circle.exact(0)).isNull();
    assertThat(circle.exact(1)).isEqualTo(BigFraction.ONE);
    assertThat(circle.approximation()).containsExactly(guess, within(1e-15));
    assertThat(enclose(guess, x.times(2).plus(y).eq(3)).orElseThrow().exact(0))
        .isEqualTo(BigFraction.ONE);
    assertThat(enclose(guess, x.pow(2).eq(2), x.pow(2).times(2).eq(4))).isPresent();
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
    assertThat(SimpleFractions.near(numbers(value)[0].doubleValue(), tolerance))
        .isEqualTo(numbers(fraction)[0]);
  }

  private PointVerifier verifier(Constraint... rows) {
    model.rowNames().forEach(model::remove);
    for (int i = 0; i < rows.length; i++) model.add("row" + i, rows[i]);
    return new PointVerifier(model.snapshot());
  }

  private List<Condition> conditions(Constraint... rows) {
    return verifier(rows).conditions();
  }

  private static Face free(int variables) {
    return Face.of(new Arguments(DerivedColumns.NONE), new BigFraction[variables]);
  }

  private Optional<Face> face(double[] guess, Constraint... rows) {
    return free(guess.length).tightening(conditions(rows), guess, budget);
  }

  private BigFraction[] vertex(String near, Constraint... rows) {
    double[] guess = Arrays.stream(near.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Face face = face(guess, rows).orElseThrow();
    assertThat(new RationalVertex(face, guess, new Budget(-1, () -> false)).solve()).isEmpty();
    return new RationalVertex(face, guess, budget).solve().orElse(null);
  }

  private Optional<ProvedPoint> enclose(double[] guess, Constraint... rows) {
    return new EnclosureSearch(verifier(rows), technique -> true, guess, 0, budget)
        .enclose(face(guess, rows).orElseThrow());
  }

  private static void assertFace(Optional<Face> face, String values, int equationsLeft) {
    assertThat(face.orElseThrow().fixed()).containsExactly(numbers(values));
    assertThat(face.orElseThrow().equations()).hasSize(equationsLeft);
  }

  private static double[] at(double... point) {
    return point;
  }

  /** With null for a question mark. */
  private static BigFraction[] numbers(String text) {
    return Arrays.stream(text.split(" "))
        .map(word -> word.equals("?") ? null : number(word))
        .toArray(BigFraction[]::new);
  }

  private static BigFraction number(String word) {
    return word.contains("/") ? BigFraction.parse(word) : Fractions.of(new BigDecimal(word));
  }
}
