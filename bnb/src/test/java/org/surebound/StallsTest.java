package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.checker.Checker;
import org.surebound.checker.InvalidCertificateException;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.Sense;
import org.surebound.model.Variable;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** Small models on which splitting alone would never end: hairlines, cones and redundant rows. */
class StallsTest {
  private static final int MODELS = Integer.getInteger("stalls.models", 12);
  private static final Options OPTIONS =
      Proofs.ONE_THREAD.withNodeLimit(500).withRoundingCheck(false);
  private static final Settings WITHOUT_PRESOLVE =
      OPTIONS.settings().withTechniques(name -> !name.equals("presolve"));
  private static final BigDecimal HAIR = new BigDecimal("1e-25");

  @ParameterizedTest
  @CsvSource({
    "small_box_qp.bar, -327",
    "cone_with_negative_head.bar, 3",
    "squared_circle.pip, -3.1622776601683793320",
    "rotation.lp, -6.4031242374328486865"
  })
  void itCloses(String file, BigDecimal optimum) throws IOException {
    assertOptimum(Certified.solve(read(file), OPTIONS), optimum);
    assertOptimum(Certified.search(read(file), OPTIONS, WITHOUT_PRESOLVE), optimum);
  }

  @Test
  void aRowThatMissesTheBoxByAHairIsInfeasible() throws IOException {
    Model model = read("hairline_rows.bar");

    assertThat(Certified.solve(model, OPTIONS).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Certified.search(model, OPTIONS, WITHOUT_PRESOLVE).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void extremeScalesLeaveValidBounds() throws IOException {
    Result result = Surebound.solve(read("extreme_scales.bar"), OPTIONS);

    assertThat(result.status()).isIn(Status.OPTIMAL, Status.UNPROVED);
    assertThat(result.optimum().contains(-26)).isTrue();
  }

  /**
   * Three rows add up to {@code 0 >= hair - b}. So a positive hair forces the costly b. The best x
   * is (1, 1, 1) either way.
   */
  @Test
  void rowsThatTogetherMissByAHairAreDecidedExactly() {
    for (int seed = 0; seed < MODELS; seed++) {
      Random random = new Random(seed);
      boolean forced = seed % 3 > 0;
      Model model = new Model();
      Variable[] x = model.continuousArray("x", 3, 0, 1);
      Variable b = model.binary("b");
      Expression first = x[0].minus(x[1]).times(random.nextInt(1, 9)).plus(x[2]).minus(x[1]);
      Expression second = x[1].minus(x[2]).times(random.nextInt(2, 9)).plus(x[0]).minus(x[2]);
      model.add("first", first.ge(0));
      model.add("second", second.ge(0));
      model.add("third", b.minus(first).minus(second).ge(forced ? HAIR : HAIR.negate()));
      model.minimize(b.times(5).minus(x[0].times(x[1])));

      Result result =
          Certified.search(model, OPTIONS, seed % 2 == 0 ? WITHOUT_PRESOLVE : OPTIONS.settings());

      assertOptimum(result, BigDecimal.valueOf(forced ? 4 : -1));
    }
  }

  /** Each head is nonnegative, nonpositive or of either sign, and so is their coefficient. */
  @Test
  void conesWithHeadsOfAnySignAgreeWithEnumeration() {
    long cuts = 0;
    for (int seed = 0; seed < 2 * MODELS; seed++) {
      Random random = new Random(seed);
      Model model = new Model();
      Variable[] x = model.integerArray("x", 2, -4, 4);
      Variable y = head(model, "y", random);
      Variable z = random.nextInt(3) == 0 ? y : head(model, "z", random);
      int b = random.nextInt(1, 4) * (z.equals(y) || random.nextBoolean() ? 1 : -1);
      Expression norm = x[0].pow(2).times(random.nextInt(1, 4)).plus(x[1].pow(2));
      model.add("cone", norm.minus(y.times(z).times(b)).le(seed % 4 == 0 ? 0.001 : 0));
      double[] costs = random.ints(4, -9, 10).asDoubleStream().toArray();
      model.minimize(Expression.dot(costs, List.of(x[0], x[1], y, z)));
      Problem problem = model.graph().view().problem();

      Result result = Certified.search(model, OPTIONS, WITHOUT_PRESOLVE);

      Proofs.assertOptimum(
          result, problem.objective().valueAt(Enumeration.overIntegers(problem).orElseThrow()));
      for (Statistic s : result.statistics()) {
        cuts += s.name().equals("cone cuts") ? s.successes() : 0;
      }
    }
    assertThat(cuts).isPositive();
  }

  private static Variable head(Model model, String name, Random random) {
    int kind = random.nextInt(3);
    return model.integer(name, kind == 0 ? 0 : -4, kind == 1 ? 0 : 4);
  }

  @Test
  void aPlaneOfOneNappeIsRejectedWhereTheHeadMayHaveTheOtherSign() throws Exception {
    Model negative = nappe(0);
    String text =
        Certified.textOf(OPTIONS, given -> Surebound.search(negative, given, WITHOUT_PRESOLVE));

    assertThat(text).contains("cone");
    assertThat(Checker.check(negative, streamOf(text)).lower()).isEqualTo("0");
    assertThatThrownBy(() -> Checker.check(nappe(1), streamOf(text)))
        .isInstanceOf(InvalidCertificateException.class)
        .hasMessageContaining("head");
  }

  private static Model nappe(double greatestHead) {
    Model model = new Model();
    Variable t = model.continuous("t", NEGATIVE_INFINITY, greatestHead);
    Variable x = model.continuous("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.add("cone", x.pow(2).le(t.pow(2)));
    model.minimize(x.minus(t));
    return model;
  }

  /** The second row is a multiple of the circle's, whose gradient may vanish there. */
  @ParameterizedTest
  @ValueSource(strings = {"cube", "square of the residual", "multiple"})
  void aRowThatTheCircleDividesIsImplied(String kind) {
    Polynomial x = Polynomial.variable(0);
    Polynomial y = Polynomial.variable(1);
    Polynomial radius = x.times(x).plus(y.times(y));
    Polynomial circle = radius.plus(Polynomial.constant(BigFraction.of(-2)));
    Polynomial redundant =
        switch (kind) {
          case "cube" ->
              radius.times(radius).times(radius).plus(Polynomial.constant(BigFraction.of(-8)));
          case "square of the residual" -> circle.times(circle);
          default -> circle.times(x.times(x).times(y).plus(Polynomial.constant(BigFraction.of(7))));
        };
    Range bounds = new Range(BigFraction.of(-3), BigFraction.of(3));
    Problem problem =
        new Problem(
            List.of(new Problem.Column("x", bounds, false), new Problem.Column("y", bounds, false)),
            List.of(
                new Problem.Row("circle", circle, Range.ZERO),
                new Problem.Row("again", redundant, Range.ZERO)),
            Sense.MINIMIZE,
            x.plus(y).plus(y));

    assertOptimum(
        Certified.solve(Model.of(problem), OPTIONS), new BigDecimal("-3.1622776601683793320"));
  }

  private static void assertOptimum(Result result, BigDecimal optimum) {
    assertThat(result.status()).as(result.explanation()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum)
        .isBetween(
            new BigDecimal(result.optimum().lower()), new BigDecimal(result.optimum().upper()));
  }

  private static ByteArrayInputStream streamOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static Model read(String file) throws IOException {
    return ModelFiles.read(Path.of("src/test/resources/traps", file));
  }
}
