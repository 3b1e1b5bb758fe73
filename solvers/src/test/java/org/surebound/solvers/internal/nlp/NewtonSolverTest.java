package org.surebound.solvers.internal.nlp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class NewtonSolverTest {
  /** Maximises x + y + z on the part of a ball where z is at most 10 b. */
  private static Search switchedBall() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 3, 0, POSITIVE_INFINITY);
    Variable on = model.binary("b");
    model.add("ball", Expression.dot(x, x).le(18));
    model.add("switch", x[2].le(on.times(10)));
    model.maximize(Expression.sum(x));
    return Search.of(model);
  }

  @Test
  void measuresAMissAgainstTheLargestTerm() {
    LocalPoint point = switchedBall().solver().evaluate(new double[] {4, 2, 0, 0});

    assertThat(point.objective()).isEqualTo(-6);
    assertThat(point.violation()).isEqualTo(2.0 / 16);
  }

  @Test
  void followsTheBoundsOfEachCall() {
    Search search = switchedBall();

    LocalPoint off = search.fixing(3, 0).minimize(1, 2, 3, 0.5);
    LocalPoint on = search.fixing(3, 1).minimize(1, 2, 3, 0.5);

    assertThat(off.values()).containsExactly(new double[] {3, 3, 0, 0}, within(1e-8));
    assertThat(off.values()[2]).isZero();
    assertThat(on.objective()).isCloseTo(-3 * Math.sqrt(6), within(1e-11));
  }

  @Test
  void repeatsItselfAndLeavesItsArgumentsAlone() {
    Search search = switchedBall();
    double[] start = {9, -1, 3, 0.5};

    LocalPoint first = search.minimize(start);
    search.fixing(3, 0).minimize(start);

    assertThat(search.minimize(start).values()).containsExactly(first.values());
    assertThat(start).containsExactly(9, -1, 3, 0.5);
    assertThat(search.lower()).containsExactly(switchedBall().lower());
    assertThat(search.upper()).containsExactly(switchedBall().upper());
  }

  /** At x = y = 3, -1 + 2 x y_ball = 0. The switch is left with one variable, so it is a bound. */
  @Test
  void givesTheMultipliersOfItsMinimum() {
    LocalPoint off = switchedBall().fixing(3, 0).minimize(1, 2, 3, 0.5);

    assertThat(off.multipliers()).containsExactly(new double[] {1.0 / 6, 0}, within(1e-9));
  }

  @Test
  void aWarmStartReachesTheSameMinimumWithLessWork() {
    Search search = switchedBall();
    LocalPoint before = search.fixing(3, 0.2).minimize(1, 2, 3, 0.5);
    Search next = search.fixing(3, 0.19);
    LocalSolver solver = next.solver();

    long atFirst = solver.work();
    LocalPoint cold = next.minimize(before.values());
    long afterCold = solver.work();
    LocalPoint warm = solver.reoptimize(before, next.lower(), next.upper(), () -> false);

    assertThat(warm.values()).containsExactly(cold.values(), within(1e-8));
    assertThat(solver.work() - afterCold).isLessThan(afterCold - atFirst);
  }

  /** Beyond the start the objective falls faster than any penalty rises. */
  @Test
  void restoresFeasibilityWhenTheObjectiveLeadsAway() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, POSITIVE_INFINITY);
    model.add("ball", Expression.dot(x, x).le(1));
    model.maximize(x[0].pow(25));

    LocalPoint found = Search.of(model).minimize(30, 1);

    assertThat(found.violation()).isLessThan(1e-12);
  }

  @Test
  void projectsOntoWhatAPointAlmostTouches() {
    LocalPoint found = switchedBall().project(3 - 1e-8, 3, 1e-9, 1);

    double[] x = found.values();
    assertThat(x).containsExactly(new double[] {3, 3, 0, 1}, within(1e-7));
    assertThat(x[0] * x[0] + x[1] * x[1]).isCloseTo(18, within(1e-13));
    assertThat(x[2]).isZero();
  }

  @Test
  void projectionLeavesABoundWhenItMust() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, 1);
    model.add("sum", Expression.sum(x).eq(1 + 1e-6));

    assertThat(Search.of(model).project(1, 0).values())
        .containsExactly(new double[] {1, 1e-6}, within(1e-15));
  }

  @Test
  void reportsTheMissOfAnInfeasibleProblem() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, -5, 5);
    model.add("disc", Expression.dot(x, x).le(1));
    model.add("beyond", Expression.sum(x).ge(3));
    Search search = Search.of(model);

    assertThat(search.minimize(0, 1).violation()).isBetween(0.1, 3.0);
    assertThat(search.fixing(0, 0).fixing(1, 1).minimize(0, 1).violation()).isEqualTo(2);
  }

  @Test
  void goesFarOnAnUnboundedProblem() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, POSITIVE_INFINITY);
    model.add("strip", x[0].minus(x[1]).between(-1, 1));
    model.maximize(x[0].times(x[1]));

    LocalPoint found = Search.of(model).minimize(1, 1);

    assertThat(found.violation()).isLessThanOrEqualTo(1e-12);
    assertThat(found.objective()).isFinite().isLessThan(-1e12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY, 1e300, -1e40, 1e-320})
  void endsOnFiniteValuesFromAnyStart(double entry) {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.add("steep", x[0].pow(9).minus(x[1].pow(8)).eq(1));
    model.minimize(x[0].pow(10));
    Search search = Search.of(model);

    for (LocalPoint found :
        new LocalPoint[] {search.minimize(entry, entry), search.project(entry, entry)}) {
      assertThat(Arrays.stream(found.values())).allMatch(Double::isFinite);
      assertThat(found.violation()).isNotNaN();
    }
  }

  @Test
  void stopsWhenAsked() {
    Search whole = switchedBall();
    Search cut = switchedBall();
    double[] start = {9, 1, 3, 0.5};
    int[] polls = {0};

    whole.minimize(start);
    cut.solver().minimize(start, cut.lower(), cut.upper(), () -> ++polls[0] == 3);

    assertThat(polls[0]).isEqualTo(3);
    assertThat(cut.solver().work()).isBetween(1L, whole.solver().work() / 2);
  }
}
