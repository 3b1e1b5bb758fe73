package org.surebound.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.checker.internal.Rational;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class DerivedPointTest {
  /** The solution is e - 1 = 1.718281828459..., where the slope is 1 / e. */
  private static final String SOLVED =
      "-inf 1.71829 node 0 node 1 point 1.71828 0 * * solve 1 x0 1e-4 L0 2.718";

  private final Model model = new Model();
  private final Variable x = model.continuous("x", -5, 5);
  private final Variable y = model.continuous("y", 0, Double.POSITIVE_INFINITY);

  private Claim check(String steps) throws Exception {
    String text = "surebound-certificate 2 claim min " + steps + " end";
    return Checker.check(model, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.71829       | 1.7182818  | the point is worse than the claim
          1e-4          | 1e-6       | the equations are not shown to have a solution
          2.718         | 0          | the equations are not shown to have a solution
          2.718         | -2.718     | the equations are not shown to have a solution
          1e-4          | 3          | a function is not shown to be defined
          * *           | * 1        | the result of a call is not derived
          * *           | 2.71828 *  | the equations are not shown to have a solution
          0 * *         | * * *      | a derived column has no definition
          x0 1e-4       | x3 1e-4    | an unknown has no centre
          solve 1 x0 1e-4 L0 2.718 | solve 0 | the point misses row 0
          """)
  void aSystemThroughDerivedColumnsIsCheckedByItsSlopes(String good, String bad, String cause)
      throws Exception {
    model.add("one", x.plus(1).log().eq(1));
    model.minimize(x);
    assertThat(check(SOLVED).upper()).hasToString("1.71829");
    assertThatThrownBy(() -> check(SOLVED.replace(good, bad))).hasMessageContaining(cause);
  }

  @Test
  void aClosedEdgeBelongsToTheDomainAndAnOpenOneDoesNot() throws Exception {
    model.minimize(x.sqrt());
    assertThat(check("-inf 0 node 0 point 0 0 *").upper()).hasToString("0");
    model.minimize(x.log().times(0));
    assertThatThrownBy(() -> check("-inf 0 node 0 point 0 0 *")).hasMessageContaining("defined");
  }

  @Test
  void aRayMovesNeitherAnArgumentNorAResult() throws Exception {
    model.minimize(x.sin().minus(y));
    assertThat(check("-inf -inf node 0 point 1 0 * ray 0 1 0").upper()).hasToString("-inf");
    assertThatThrownBy(() -> check("-inf -inf node 0 point 1 0 * ray 0 0 -1"))
        .hasMessageContaining("the ray moves");
    model.minimize(y.negate().sqrt().minus(y));
    assertThatThrownBy(() -> check("-inf -inf node 0 node 1 point 0 0 * * ray 0 1 -1 0"))
        .hasMessageContaining("the ray moves");
  }

  /** Since {@code y = p^2} and {@code sqrt(1 - p)} is defined, y is at most 1. */
  @Test
  void aFactorIsNotFreeIfACallBoundsIt() {
    Variable p = model.continuous("p", 0, Double.POSITIVE_INFINITY);
    model.add("square", p.pow(2).minus(y).eq(0));
    model.minimize(p.negate().plus(1).sqrt().minus(y));
    assertThatThrownBy(
            () ->
                check(
                    "-inf -inf node 0 node 1 point 0 0 0 * * ray 0 1 0 0 0 factored 1 1 2 0 exact"))
        .hasMessageContaining("the factor is not free");
  }

  /**
   * The exact value of the objective's outermost call at this x, or null if it is only enclosed.
   */
  private Rational exactValue(Expression call, String at) {
    model.minimize(call);
    Minimization problem = new Minimization(model.snapshot());
    List<Rational> given = new ArrayList<>(List.of(Rational.parse(at), Rational.ZERO));
    while (given.size() < problem.variables.size()) given.add(null);
    return new DerivedPoint(problem, given, Set.of()).centre(given.size() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 100, 1p100", "2, -100, 1p-100", "2, 8000, 1p8000", "3, 5, 243",
    "4, 1.5, 8", "9, -0.5, 1/3", "4, 100.5, 1p201", "0.25, -100.5, 1p201"
  })
  void aRationalPowerIsExact(String base, String exponent, String power) {
    Rational expected = Rational.parse(power);
    assertThat(exactValue(Expression.constant(Double.parseDouble(base)).pow(x), exponent))
        .isEqualByComparingTo(expected);
    if (exponent.matches("\\d+")) return; // Such a power of x is a monomial, and no call.
    assertThat(exactValue(x.pow(Double.parseDouble(exponent)), base))
        .isEqualByComparingTo(expected);
  }

  @Test
  void anIrrationalValueIsNotExact() {
    assertThat(exactValue(x.exp(), "1")).isNull();
    assertThat(exactValue(x.sqrt(), "2")).isNull();
    assertThat(exactValue(Expression.constant(2).pow(x), "1/2")).isNull();
    assertThat(exactValue(Expression.constant(4).pow(x), "1/3")).isNull();
    assertThat(exactValue(x.exp().plus(1).log(), "1")).isNull();
  }

  @Test
  void aSumOfExactValuesIsExact() {
    assertThat(exactValue(x.plus(1).sqrt(), "-8/9")).isEqualByComparingTo(Rational.parse("1/3"));
  }

  @Test
  void aValueOfMoreThan16384BitsIsOnlyEnclosed() {
    assertThat(exactValue(Expression.constant(2).pow(x), "1000000000000")).isNull();
    assertThat(exactValue(Expression.constant(3).pow(x), "12000")).isNull();
    assertThat(exactValue(x.pow(2).plus(x.pow(3)).abs(), "1p6000")).isNull();
    assertThat(exactValue(x.pow(3).abs(), "1p6000")).isNull();
  }
}
