package org.surebound.verify.internal.domain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Sense;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.identities.PolynomialIdentity;
import org.surebound.verify.internal.identities.SubstitutedProblem;
import org.surebound.verify.internal.identities.Summand;
import org.surebound.verify.internal.rules.Lifting;

/** Whatever identity is handed in, its bound holds at each feasible point of the box. */
class IdentityBoundTest {
  private static final int VARIABLES = 3;
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);

  @Test
  void noIdentityCutsOffAFeasiblePoint() {
    int narrowed = 0;
    for (long seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      BigFraction[] point = new BigFraction[VARIABLES];
      Arrays.setAll(point, j -> BigFraction.of(random.nextInt(13) - 6, 3));
      Polynomial defined = Polynomial.variable(2).plus(X.times(Y).times(number(random)));
      Polynomial row = polynomial(random, 3);
      List<Problem.Row> rows =
          List.of(
              new Problem.Row("e", defined, Range.exactly(defined.valueAt(point))),
              new Problem.Row("g", row, around(row.valueAt(point), random, false)));
      List<Range> ranges = Arrays.stream(point).map(x -> around(x, random, true)).toList();
      Polynomial objective = polynomial(random, 4);
      SubstitutedProblem problem = problem(ranges, rows, objective);
      if (random.nextBoolean() && !ranges.get(2).isPoint()) problem = problem.solving(0, 2);
      List<Summand> summands =
          List.of(
              Summand.multiple(problem.side(0, 1), polynomial(random, 1)),
              Summand.squares(problem.side(1, random.nextBoolean() ? 1 : -1), square(random)),
              Summand.squares(problem.bound(0, 1, number(random)), square(random)));
      summands = summands.subList(0, random.nextInt(4));
      Domain domain = new Domain(problem.lifting(), null);

      IdentityBound.narrow(domain, PolynomialIdentity.ofEmptiness(problem, summands));
      if (!IdentityBound.narrow(domain, PolynomialIdentity.ofObjective(problem, summands))) {
        assertThat(domain.bound()).as("seed %d", seed).isEqualTo(NEGATIVE_INFINITY);
        continue;
      }

      narrowed++;
      assertThat(BigFraction.from(domain.bound()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(objective.valueAt(point));
    }
    assertThat(narrowed).isGreaterThan(100);
  }

  @Test
  void aBoundOfTheProblemCountsThoughItIsNoDouble() {
    Range tenths = new Range(BigFraction.of(1, 10), BigFraction.of(7, 10));
    Polynomial objective = X.times(X).times(BigFraction.of(100)).plus(Y);
    SubstitutedProblem problem = problem(List.of(tenths, Range.NOT_NEGATIVE), List.of(), objective);
    Domain domain = new Domain(problem.lifting(), null);

    IdentityBound.narrow(domain, PolynomialIdentity.ofObjective(problem, List.of()));

    assertThat(domain.bound()).isEqualTo(1);
  }

  @Test
  void aRowThatIsNegativeEverywhereEmptiesTheBoxButOneThatTouchesZeroDoesNot() {
    for (int side = 1; side <= 2; side++) {
      Problem.Row row = new Problem.Row("r", X.times(Y), Range.atLeast(BigFraction.of(side)));
      SubstitutedProblem problem = problem(List.of(Range.UNIT, Range.UNIT), List.of(row), X);
      Domain domain = new Domain(problem.lifting(), null);
      Summand slack = Summand.multiple(problem.side(0, 1), Polynomial.constant(BigFraction.ONE));

      IdentityBound.narrow(domain, PolynomialIdentity.ofEmptiness(problem, List.of(slack)));

      assertThat(domain.isEmpty()).isEqualTo(side == 2);
    }
  }

  @Test
  void whatMayBeNegativeOrIsOfAnotherProblemIsRefused() {
    List<Problem.Row> rows =
        List.of(
            new Problem.Row("g", X.plus(Y), Range.NOT_NEGATIVE),
            new Problem.Row("e", X.plus(X.times(Y)), Range.ZERO));
    SubstitutedProblem problem = problem(List.of(Range.ALL, Range.ALL), rows, X);
    SubstitutedProblem other = problem(List.of(Range.ALL, Range.ALL), rows, X);
    BigFraction negative = BigFraction.of(-1);
    Summand foreign = Summand.multiple(other.side(1, 1), X);

    for (Runnable misuse :
        List.<Runnable>of(
            () -> Summand.multiple(problem.side(0, 1), X),
            () -> Summand.multiple(problem.side(0, 1), Polynomial.constant(negative)),
            () -> Summand.squares(problem.one(), List.of(new Summand.WeightedSquare(negative, X))),
            () -> problem.side(0, -1),
            () -> problem.solving(0, 0),
            () -> problem.solving(1, 0),
            () -> problem.solving(1, 1),
            () -> problem.one().times(other.one()),
            () -> PolynomialIdentity.ofObjective(problem, List.of(foreign)),
            () ->
                IdentityBound.narrow(
                    new Domain(other.lifting(), null),
                    PolynomialIdentity.ofObjective(problem, List.of())))) {
      assertThatIllegalArgumentException().isThrownBy(misuse::run);
    }
  }

  private static SubstitutedProblem problem(
      List<Range> ranges, List<Problem.Row> rows, Polynomial objective) {
    List<Problem.Column> columns = new ArrayList<>();
    for (Range range : ranges) columns.add(new Problem.Column("x" + columns.size(), range, false));
    return new SubstitutedProblem(
        new Lifting(new Problem(columns, rows, Sense.MINIMIZE, objective)));
  }

  /** The value is often at an end, where a bound has least room. */
  private static Range around(BigFraction value, Random random, boolean mayBeHalfLine) {
    int open = mayBeHalfLine ? random.nextInt(12) : -1;
    return new Range(
        open == 0 ? null : value.subtract(BigFraction.of(random.nextInt(3), 7)),
        open == 1 ? null : value.add(BigFraction.of(random.nextInt(2), 5)));
  }

  private static List<Summand.WeightedSquare> square(Random random) {
    return List.of(new Summand.WeightedSquare(number(random).abs(), polynomial(random, 1)));
  }

  private static Polynomial polynomial(Random random, int degree) {
    Polynomial.Builder sum = new Polynomial.Builder();
    for (int term = 0; term < 4; term++) {
      int[] factors = random.ints(random.nextInt(degree + 1), 0, VARIABLES).toArray();
      sum.add(number(random), Monomial.of(factors));
    }
    return sum.build();
  }

  private static BigFraction number(Random random) {
    return BigFraction.of(random.nextInt(11) - 5, random.nextBoolean() ? 2 : -3);
  }
}
