package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.Proofs.ONE_THREAD;
import static org.surebound.Proofs.assertOptimum;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.AffinePolynomial;
import org.surebound.model.conic.ConicFunctions;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.Robust;

class PolynomialAndRobustLmiTest {
  private static final AffinePolynomial X = AffinePolynomial.indeterminate(0);
  private static final AffinePolynomial Y = AffinePolynomial.indeterminate(1);

  private final ConicModel model = new ConicModel();

  @Test
  void theLeastValueOfAQuartic() {
    Affine floor = model.free("floor");
    AffinePolynomial p = X.pow(4).plus(Y.pow(4)).minus(X.times(Y).times(4));
    ConicFunctions.requireSumOfSquares(model, p.minus(AffinePolynomial.of(floor)));
    model.maximize(floor);

    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.of(-2));
  }

  @Test
  void motzkinsPolynomialIsNoSumOfSquares() {
    AffinePolynomial squares = X.pow(2).plus(Y.pow(2)).minus(AffinePolynomial.of(3));
    ConicFunctions.requireSumOfSquares(
        model, X.times(Y).pow(2).times(squares).plus(AffinePolynomial.of(1)));

    assertThat(model.variables().get(0).block().size()).isEqualTo(4);
    assertThat(Surebound.solve(model, ONE_THREAD).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void theLeastValueOnADisc() {
    Affine floor = model.free("floor");
    AffinePolynomial disc = AffinePolynomial.of(1).minus(X.pow(2)).minus(Y.pow(2));
    ConicFunctions.requireNonnegativePolynomial(
        model, X.times(Y).minus(AffinePolynomial.of(floor)), 4, disc);
    model.maximize(floor);

    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.of(-1, 2));
  }

  /** For {@code x' = -x^3 + y} and {@code y' = -x - y}, x^2 + y^2 serves. */
  @Test
  void aLyapunovFunctionIsFound() {
    AffinePolynomial v = AffinePolynomial.free(model, "V", 2, 2, 2);
    AffinePolynomial rate =
        v.derivative(0).times(Y.minus(X.pow(3))).minus(v.derivative(1).times(X.plus(Y)));
    ConicFunctions.requireSumOfSquares(model, v.minus(X.pow(2)).minus(Y.pow(2)));
    ConicFunctions.requireSumOfSquares(model, rate.negate());
    model.minimize(v.coefficient(2).plus(v.coefficient(0, 2)));

    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.of(2));
  }

  /** The worst matrix has the greatest entries, and so rows that add up to -1. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aCommonLyapunovMatrix(int n) {
    Affine p = model.free("p");
    AffineMatrix family =
        AffineMatrix.of(
            n, n, (i, j) -> i == j ? Affine.interval(-n - 1, -n) : Affine.interval(0, 1));
    Robust.requireSemidefinite(
        model, family, a -> a.plus(a.transpose()).times(p).plus(AffineMatrix.identity(n)).negate());
    model.minimize(p);

    assertOptimum(Certified.solve(model, ONE_THREAD), BigFraction.of(1, 2));
  }

  @Test
  void badArgumentsLeaveTheModelAsItWas() {
    AffineMatrix p = model.symmetric("P", 1);
    AffineMatrix family = AffineMatrix.column(Affine.interval(0, 1));
    AffinePolynomial unknown = AffinePolynomial.of(p.get(0, 0));

    assertThatThrownBy(() -> Robust.requireSemidefinite(model, family, a -> a.times(p).times(a)))
        .hasMessageContaining("affine in the data");
    assertThatThrownBy(() -> Robust.requireSemidefinite(model, p, a -> a))
        .hasMessageContaining("numbers or intervals");
    assertThatThrownBy(() -> ConicFunctions.requireNonnegativePolynomial(model, X, 2, unknown))
        .hasMessageContaining("exact numbers");
    assertThatThrownBy(() -> X.pow(-1)).isInstanceOf(IllegalArgumentException.class);
    assertThat(model.variables()).hasSize(1);
    assertThat(model.constraints()).isEmpty();
  }

  @Test
  void aSymmetricIntervalEquationIsProved() {
    AffineMatrix x = model.semidefinite("X", 2);
    AffineMatrix data =
        AffineMatrix.interval(new double[][] {{2, 0.5}, {0.5, 2}}, new double[][] {{2, 1}, {1, 2}});
    assertThat(model.add("given", x.eq(data)).block().size()).isEqualTo(3);

    assertThat(Surebound.solve(model, ONE_THREAD).status()).isEqualTo(Status.OPTIMAL);
  }
}
