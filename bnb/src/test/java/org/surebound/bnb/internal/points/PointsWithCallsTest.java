package org.surebound.bnb.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.nlp.NewtonSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.ProvedPoint;

/** Each point that is proved must also be read back from its bytes, and convince the checker. */
class PointsWithCallsTest {
  private Model model = new Model();
  private final Variable x = model.continuous("x", 0, 5);
  private final Variable y = model.continuous("y", -5, 5);

  @Test
  void anEquationWithExpIsSolvedForOneVariable() throws Exception {
    model.add("lambert", x.times(x.exp()).eq(1));
    model.minimize(x);
    ProvedPoint point = descendAndProve(1, 0);
    assertThat(point.exact(0)).isNull();
    assertThat(point.objective().upper()).isCloseTo(0.5671432904097838, within(1e-14));
  }

  @Test
  void aHullThatIsSwitchedOffCancelsExactly() throws Exception {
    Expression share = model.integer("z", 0, 0).plus(new BigDecimal("1e-6"));
    model.add("hull", share.times(x.dividedBy(share).plus(1).log()).ge(y));
    model.add("off", x.le(model.variables().get(2).times(5)));
    model.add("yield", y.ge(0));
    model.minimize(y.negate());
    ProvedPoint point = descendAndProve(1, 1, 0);
    for (int j = 0; j < point.size(); j++) assertThat(point.exact(j)).isNotNull();
    assertThat(point.exact(1)).isEqualTo(BigFraction.ZERO);
  }

  @Test
  void aSumAtTheEdgeOfADomainIsFixedAndItsTermsEnclosed() throws Exception {
    model.add("edge", x.pow(2).minus(2).sqrt().le(0));
    model.minimize(x);
    assertThat(descendAndProve(2, 0).objective().upper()).isCloseTo(Math.sqrt(2), within(1e-14));
  }

  @Test
  void aKinkInsideAnEquationIsFixed() throws Exception {
    model.add("kink", x.pow(2).minus(3).abs().plus(y.exp()).eq(2));
    model.minimize(y.negate());
    ProvedPoint point = descendAndProve(1, 0);
    assertThat(point.objective().upper()).isCloseTo(-Math.log(2), within(1e-13));
  }

  @Test
  void anOpenEdgeIsSteppedInside() throws Exception {
    model.minimize(x.plus(x.log().times(0)));
    ProvedPoint point = descendAndProve(1, 0);
    assertThat(point.exact(0)).isBetween(BigFraction.from(1e-300), BigFraction.from(1e-9));
  }

  @Test
  void aWholePowerOfTwoMeetsItsEquationExactly() throws Exception {
    model.add("bits", Expression.constant(2).pow(model.integer("n", 3, 3)).eq(8));
    assertThat(descendAndProve(0, 0, 3).exact(3)).isEqualTo(BigFraction.of(8));
  }

  @Test
  void aValueBelowTheLeastDoubleHasItsLogarithm() throws Exception {
    model.add("decay", x.eq(Expression.constant(0.5).pow(model.integer("n", 1200, 1200))));
    model.minimize(x.log());
    Problem problem = model.snapshot();
    ProvedPoint point =
        Proofs.confirmed(model, prove(problem, new double[] {1e-13, 0, 1200, 0, 0}).orElseThrow());
    assertThat(point.objective().upper()).isCloseTo(-831.7766166719343, within(1e-11));
  }

  @Test
  void redundantEquationsWithAQuotientAreSolvedInRationals() throws Exception {
    model.add("share", y.times(x.plus(1)).eq(1));
    model.add("again", y.eq(Expression.constant(1).dividedBy(x.plus(1))));
    model.minimize(x.minus(Math.PI).pow(2));
    ProvedPoint point = descendAndProve(1, 1);
    assertThat(point.exact(1)).isEqualTo(point.exact(0).add(1).reciprocal());
  }

  @Test
  void aRowThatIsMissedByAHairIsNotProved() {
    model.add("never", x.exp().le(new BigDecimal("0.999999999999999999999999")));
    Problem problem = model.snapshot();
    assertThat(prove(problem, new double[] {0, 0, 1})).isEmpty();
  }

  @Test
  void aFitWithManyQuotientsFindsItsPlantedParameters() throws Exception {
    List<Expression> squares = new ArrayList<>();
    for (int i = 1; i <= 300; i++) {
      double t = i / 7.0;
      squares.add(y.times(t).dividedBy(x.plus(t)).minus(2.5 * t / (Math.E + t)).pow(2));
    }
    model.minimize(Expression.sum(squares));
    assertThat(Arrays.copyOf(descendAndProve(1, 1).approximation(), 2))
        .containsExactly(new double[] {Math.E, 2.5}, within(1e-5));
  }

  private record Curve(UnaryOperator<Expression> written, DoubleUnaryOperator value) {}

  private static final List<Curve> CURVES =
      List.of(
          new Curve(u -> u.sin().exp(), u -> Math.exp(Math.sin(u))),
          new Curve(u -> u.pow(2).plus(1).log(), u -> Math.log(u * u + 1)),
          new Curve(u -> u.abs().plus(1).pow(0.3), u -> Math.pow(Math.abs(u) + 1, 0.3)),
          new Curve(u -> u.dividedBy(u.cos().plus(2)), u -> u / (Math.cos(u) + 2)),
          new Curve(u -> u.times(u.abs()), u -> u * Math.abs(u)),
          new Curve(u -> u.tanh().tan(), u -> Math.tan(Math.tanh(u))),
          new Curve(Expression::atan, Math::atan));

  @Test
  void randomSystemsAreProvedAtTheirPlantedPoint() throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      model = new Model();
      double[] planted = random.doubles(4, -2, 2).toArray();
      List<Expression> parts = new ArrayList<>();
      List<Double> values = new ArrayList<>();
      for (double value : planted) {
        parts.add(model.continuous("v" + parts.size(), -3, 3));
        values.add(value);
      }
      for (int k = 0; k < 6; k++) {
        Curve curve = CURVES.get(random.nextInt(CURVES.size()));
        int a = random.nextInt(parts.size());
        int b = random.nextInt(planted.length);
        parts.add(curve.written.apply(parts.get(a).plus(parts.get(b).times(0.5))));
        values.add(curve.value.applyAsDouble(values.get(a) + values.get(b) * 0.5));
      }
      for (int i = 0; i < 3; i++) {
        Expression body = parts.get(i).times(3).plus(parts.get(7 + i));
        double side = 3 * values.get(i) + values.get(7 + i);
        model.add("row" + i, i == 0 ? body.le(side) : body.eq(side));
      }
      model.minimize(parts.get(6));
      Problem problem = model.snapshot();
      LocalPoint guess =
          new NewtonSolver(problem).evaluate(Arrays.copyOf(planted, problem.columns().size()));
      ProvedPoint point = Proofs.confirmed(model, prove(problem, guess.values()).orElseThrow());
      assertThat(point.objective().upper())
          .as("seed %d", seed)
          .isCloseTo(values.get(6), within(1e-8));
    }
  }

  private ProvedPoint descendAndProve(double... start) throws Exception {
    Problem problem = model.snapshot();
    double[] lower =
        problem.columns().stream().mapToDouble(c -> c.bounds().approximateLower()).toArray();
    double[] upper =
        problem.columns().stream().mapToDouble(c -> c.bounds().approximateUpper()).toArray();
    LocalPoint end =
        new NewtonSolver(problem)
            .minimize(Arrays.copyOf(start, lower.length), lower, upper, () -> false);
    assertThat(end.violation()).isLessThan(1e-11);
    return Proofs.confirmed(model, prove(problem, end.values()).orElseThrow());
  }

  private static Optional<ProvedPoint> prove(Problem problem, double[] guess) {
    Budget budget = Budget.unlimited();
    return new FeasibilityProof(problem)
        .prove(guess, 1e-10, new LpOracle(Solvers.own(), budget, () -> false), budget);
  }
}
