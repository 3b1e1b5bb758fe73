package org.surebound.verify.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.numbers;
import static org.surebound.verify.internal.Written.polynomial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;

class RationalSystemTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);

  private final RationalSystem system = new RationalSystem(monomial -> 1, Budget.unlimited());

  @Property(seed = "1", tries = 200)
  void solvesConsistentSystemsOfAnyRank(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[] planted = new BigFraction[6];
    Arrays.setAll(planted, j -> BigFraction.of(random.nextInt(-9, 10), random.nextInt(1, 8)));
    RationalSystem fresh = new RationalSystem(m -> 1, Budget.unlimited());
    List<Polynomial> equations = new ArrayList<>();
    for (int i = random.nextInt(10); i >= 0; i--) {
      Polynomial.Builder sum = new Polynomial.Builder();
      for (int k = 0; k < 3; k++) {
        sum.add(BigFraction.of(random.nextInt(-20, 20), 10), Monomial.of(random.nextInt(6)));
      }
      Polynomial equation = sum.add(sum.build().valueAt(planted).negate(), Monomial.ONE).build();
      equations.add(equation);
      assertThat(fresh.add(equation)).isNotEqualTo(RationalSystem.Outcome.CONTRADICTED);
    }
    BigFraction[] solution =
        fresh.solveNear(Collections.nCopies(6, BigFraction.ONE).toArray(BigFraction[]::new));
    assertThat(equations).allMatch(equation -> equation.valueAt(solution).isZero());
  }

  @Test
  void tellsAnImpliedEquationFromOneThatMissesByAHair() {
    Polynomial circle = X.times(X).plus(Y.times(Y)).plus(constant("-0.3"));
    Polynomial line = X.plus(Y.negate());
    Polynomial sum = circle.times(BigFraction.of(1, 3)).plus(line);
    system.add(circle);
    system.add(line);
    assertThat(system.add(sum)).isEqualTo(RationalSystem.Outcome.IMPLIED);
    assertThat(system.add(sum.plus(constant("1e-40"))))
        .isEqualTo(RationalSystem.Outcome.CONTRADICTED);
  }

  @Test
  void knowsWhichValuesAreForced() {
    system.add(X.plus(Y).plus(constant("-1")));
    assertThat(system.forcedValue(X)).isNull();
    system.add(X.plus(Y.times(BigFraction.of(-2))));
    assertThat(system.forcedValue(X)).isEqualTo(BigFraction.of(2, 3));
  }

  @Test
  void decidesNothingOnceStopped() {
    RationalSystem stopped = new RationalSystem(m -> 1, new Budget(Long.MAX_VALUE, () -> true));
    stopped.add(X.plus(Y));
    assertThat(stopped.add(X.plus(Y))).isEqualTo(RationalSystem.Outcome.UNDECIDED);
    assertThat(stopped.forcedValue(X.plus(Y))).isNull();
  }

  private static Polynomial constant(String decimal) {
    return Polynomial.constant(Fractions.of(new BigDecimal(decimal)));
  }

  @Test
  void theLargestCoefficientIsThePivotAndTheRestStaysFree() {
    system.add(polynomial("x0 + 4 x1 + 2 x2 - 8"));

    assertThat(IntStream.range(0, 3).filter(system::isPivot)).containsExactly(1);
    assertThat(system.remainder(polynomial("4 x1 + 1"))).isEqualTo(polynomial("9 - x0 - 2 x2"));
    assertThat(system.solveNear(numbers("2 9 1"))).containsExactly(numbers("2 1 1"));
  }

  @Test
  void scalesWeighTheChoiceOfPivot() {
    Budget budget = Budget.unlimited();
    RationalSystem scaled = new RationalSystem(x -> x.factor(0) == 1 ? 10 : 1, budget);
    scaled.add(polynomial("4 x0 + x1"));

    assertThat(scaled.isPivot(1)).isTrue();
    assertThat(budget.spent()).isPositive();
  }
}
