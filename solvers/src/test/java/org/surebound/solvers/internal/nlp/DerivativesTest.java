package org.surebound.solvers.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.solvers.internal.sparse.Pattern;

/** The data are small integers, so floating point must agree with rational arithmetic exactly. */
class DerivativesTest {
  private static final int VARIABLES = 4;
  private static final int FUNCTIONS = 3;

  @Property(tries = 200, seed = "1")
  void valuesAndJacobianAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial> exact = polynomials(random);
    double[] x = integers(random, VARIABLES);
    Polynomials compiled = Polynomials.of(exact);
    Derivatives derivatives = new Derivatives(compiled, VARIABLES);
    double[] jacobian = new double[derivatives.jacobianPattern().size()];
    derivatives.jacobian(compiled, x, jacobian);

    for (int i = 0; i < FUNCTIONS; i++) {
      assertThat(compiled.value(i, x)).isEqualTo(valueAt(exact.get(i), x));
      for (int j = 0; j < VARIABLES; j++) {
        assertThat(entry(derivatives.jacobianPattern(), jacobian, i, j))
            .isEqualTo(valueAt(derivative(exact.get(i), j), x));
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void hessianOfAWeightedSumIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial> exact = polynomials(random);
    double[] x = integers(random, VARIABLES);
    double[] weights = integers(random, FUNCTIONS);
    Polynomials compiled = Polynomials.of(exact);
    Derivatives derivatives = new Derivatives(compiled, VARIABLES);
    double[] hessian = new double[derivatives.hessianPattern().size()];
    derivatives.hessian(compiled, weights, x, hessian);

    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; i < FUNCTIONS; i++) {
      sum = sum.plus(exact.get(i).times(BigFraction.from(weights[i])));
    }
    for (int j = 0; j < VARIABLES; j++) {
      for (int k = 0; k <= j; k++) {
        assertThat(entry(derivatives.hessianPattern(), hessian, j, k))
            .isEqualTo(valueAt(derivative(derivative(sum, j), k), x));
      }
    }
  }

  @Property(tries = 200, seed = "3")
  void fixingVariablesKeepsTheValue(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polynomial> exact = polynomials(random);
    double[] x = integers(random, VARIABLES);

    Polynomials rest = Polynomials.of(exact).restricted(new int[] {2}, new int[] {-1, 0, -1, 1}, x);

    assertThat(rest.value(0, new double[] {x[1], x[3]})).isEqualTo(valueAt(exact.get(2), x));
  }

  private static List<Polynomial> polynomials(Random random) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (int i = 0; i < FUNCTIONS; i++) {
      Polynomial.Builder sum = new Polynomial.Builder();
      for (int terms = random.nextInt(8); terms > 0; terms--) {
        int[] factors = random.ints(random.nextInt(7), 0, VARIABLES).toArray();
        sum.add(BigFraction.of(random.nextInt(-9, 10)), Monomial.of(factors));
      }
      polynomials.add(sum.build());
    }
    return polynomials;
  }

  private static double[] integers(Random random, int count) {
    return random.ints(count, -3, 4).asDoubleStream().toArray();
  }

  /** The power rule. */
  private static Polynomial derivative(Polynomial polynomial, int variable) {
    Polynomial.Builder sum = new Polynomial.Builder();
    for (Polynomial.Term term : polynomial.terms()) {
      int[] factors = term.monomial().factors();
      Monomial lowered = Monomial.of(Arrays.stream(factors).filter(j -> j != variable).toArray());
      int power = factors.length - lowered.degree();
      for (int k = 1; k < power; k++) lowered = lowered.times(Monomial.of(variable));
      sum.add(term.coefficient().multiply(power), lowered);
    }
    return sum.build();
  }

  private static double valueAt(Polynomial polynomial, double[] x) {
    BigFraction[] point = Arrays.stream(x).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    return polynomial.valueAt(point).doubleValue();
  }

  private static double entry(Pattern pattern, double[] values, int row, int column) {
    int slot = pattern.slot(row, column);
    return slot < 0 ? 0 : values[slot];
  }
}
