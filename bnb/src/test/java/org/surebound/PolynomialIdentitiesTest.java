package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.Proofs.assertOptimum;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.relaxations.internal.sos.BernsteinBounds;
import org.surebound.relaxations.internal.sos.SecondOrderProof;
import org.surebound.relaxations.internal.sos.SosSearch;

/** Polynomials that splitting does not close, against minima that are known by construction. */
class PolynomialIdentitiesTest {
  private static final int MODELS = Integer.getInteger("squares.models", 4);
  private static final Options OPTIONS =
      Proofs.ONE_THREAD.withNodeLimit(3000).withRoundingCheck(false);

  @ParameterizedTest
  @CsvSource({
    "free_quartic.bar, -2",
    "rosenbrock_wide.pip, 0",
    "lifted_product_of_wells.pip, 10",
    "ellipsoid_is_a_point.lp, -3",
    "chebyshev20.pip, -1"
  })
  void itCloses(String file, int optimum) throws IOException {
    assertOptimum(Certified.solve(StallsTest.read(file), OPTIONS), BigFraction.of(optimum));
  }

  @Test
  void rowsWhoseSignsConflictAreInfeasible() throws IOException {
    Result result = Certified.solve(StallsTest.read("scaled_sign_conflict.pip"), OPTIONS);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"2", "Infinity"})
  void goldsteinAndPricesFunctionClosesWhenItIsBuilt(double reach) {
    Model model = new Model();
    Variable x = model.continuous("x", -reach, reach);
    Variable y = model.continuous("y", -reach, reach);
    Expression first =
        Expression.sum(x.times(-14), x.pow(2).times(3), y.times(-14), x.times(y).times(6))
            .plus(y.pow(2).times(3))
            .plus(19);
    Expression second =
        Expression.sum(x.times(-32), x.pow(2).times(12), y.times(48), x.times(y).times(-36))
            .plus(y.pow(2).times(27))
            .plus(18);
    Expression left = x.plus(y).plus(1).pow(2).times(first).plus(1);
    model.minimize(left.times(x.times(2).minus(y.times(3)).pow(2).times(second).plus(30)));

    assertOptimum(Certified.solve(model, OPTIONS), BigFraction.of(3));
  }

  @Test
  void bernsteinFormsAloneCloseAHighDegreeUnderARow() {
    Model model = new Model();
    Variable x = model.continuous("x", -1, 1);
    Variable y = model.continuous("y", -2, 2);
    // The row is T_12(x) <= y^3, with Chebyshev's polynomial, whose least value is -1.
    int[] coefficients = {1, -72, 840, -3584, 6912, -6144, 2048};
    Expression sum = y.pow(3).times(-1);
    for (int k = 0; k < coefficients.length; k++) {
      sum = sum.plus(x.pow(2 * k).times(coefficients[k]));
    }
    model.add("above", sum.le(0));
    model.minimize(y);

    Result result = Certified.search(model, OPTIONS, without(SosSearch.NAME));

    assertOptimum(result, BigFraction.of(-1));
    assertThat(successesOf(result, BernsteinBounds.NAME)).isPositive();
  }

  /** The minimum is 0.3, at a point of thirds and sevenths. A hair more must not be proved. */
  @Test
  void aMinimumAtARationalPointIsReachedExactlyAndNeverPassed() {
    BigDecimal minimum = new BigDecimal("0.3");
    for (long seed = 0; seed < MODELS; seed++) {
      Model model = planted(new Random(seed), minimum);
      Options exact = OPTIONS.withBoundToProve(minimum);
      Settings settings = exact.settings();
      if (seed % 2 == 0) settings = settings.withTechniques(n -> !n.equals(SecondOrderProof.NAME));
      Options beyond =
          OPTIONS.withNodeLimit(10).withBoundToProve(minimum.add(new BigDecimal("1e-20")));

      assertThat(Certified.search(model, exact, settings).answer())
          .as("seed %d", seed)
          .contains(BoundAnswer.PROVED);
      assertThat(Surebound.solve(model, beyond).answer().orElseThrow())
          .as("seed %d", seed)
          .isNotEqualTo(BoundAnswer.PROVED);
    }
  }

  @Test
  void aStrictMinimiserAmongManyVariablesNeedsNoSdp() {
    Model model = new Model();
    List<Variable> x = new ArrayList<>();
    for (int j = 0; j < 12; j++) x.add(model.continuous("x" + j, -0.4, 0.4));
    List<Expression> terms = new ArrayList<>();
    for (int j = 0; j < x.size(); j++) {
      Expression pair = x.get(j).times(x.get((j + 1) % x.size()));
      terms.add(x.get(j).pow(2).plus(pair.times(x.get((j + 3) % x.size()).minus(1)).times(0.5)));
    }
    model.minimize(Expression.sum(terms));

    Result result = Certified.solve(model, OPTIONS.withBoundToProve(0));

    assertThat(result.answer()).contains(BoundAnswer.PROVED);
    assertThat(successesOf(result, SecondOrderProof.NAME)).isEqualTo(1);
  }

  /** Squares times what is positive on the box, and a multiple of a row that is tight there. */
  private static Model planted(Random random, BigDecimal minimum) {
    Model model = new Model();
    Variable x = model.continuous("x", -1, 1);
    Variable y = model.continuous("y", -1, 1);
    Expression u = x.times(3).minus(random.nextInt(5) - 2);
    Expression v = y.times(7).minus(random.nextInt(13) - 6);
    Expression slack = u.times(random.nextInt(3) + 1).minus(v).minus(u.times(v).times(0.25));
    model.add("tight", random.nextBoolean() ? slack.ge(0) : slack.eq(0));
    model.minimize(
        u.pow(2)
            .times(y.plus(2))
            .plus(v.plus(u.times(random.nextInt(3))).pow(2).times(x.times(-1).plus(3)))
            .plus(slack.times(random.nextInt(3)))
            .plus(minimum));
    return model;
  }

  private static Settings without(String technique) {
    return OPTIONS.settings().withTechniques(name -> !name.equals(technique));
  }

  private static long successesOf(Result result, String technique) {
    return result.statistics().stream()
        .filter(line -> line.name().equals(technique))
        .mapToLong(Statistic::successes)
        .sum();
  }
}
