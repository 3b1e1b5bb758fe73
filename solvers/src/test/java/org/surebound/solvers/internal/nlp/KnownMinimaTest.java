package org.surebound.solvers.internal.nlp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class KnownMinimaTest {
  @Test
  void followsRosenbrocksValley() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.minimize(x[1].minus(x[0].pow(2)).pow(2).times(100).plus(x[0].minus(1).pow(2)));

    assertThat(Search.of(model).minimize(-1.2, 1).values())
        .containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void solvesHockSchittkowski71() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 4, 1, 5);
    model.add("product", x[0].times(x[1]).times(x[2]).times(x[3]).ge(25));
    model.add("sphere", Expression.dot(x, x).eq(40));
    model.minimize(x[0].times(x[3]).times(Expression.sum(x[0], x[1], x[2])).plus(x[2]));

    LocalPoint found = Search.of(model).minimize(1, 5, 5, 1);

    double[] v = found.values();
    assertMinimum(found, 17.01401729);
    assertThat(v[0]).isEqualTo(1);
    assertThat(v[0] * v[1] * v[2] * v[3]).isCloseTo(25, within(1e-12));
  }

  @Test
  void landsExactlyOnAVertexWithTooManyRows() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 3, 0, 1);
    model.add("sum", Expression.sum(x).eq(1));
    model.add("twice", Expression.sum(x).times(2).eq(2));
    model.add("touching", x[0].plus(x[1]).le(1));
    model.minimize(Expression.dot(x, x).plus(x[0]).negate());

    assertThat(Search.of(model).minimize(0.8, 0.3, 0.1).values()).containsExactly(1, 0, 0);
  }

  @Test
  void solvesComplementarityWhichHasNoInterior() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, POSITIVE_INFINITY);
    model.add("either", x[0].times(x[1]).eq(0));
    model.minimize(x[0].minus(2).pow(2).plus(x[1].minus(1).pow(2)));

    LocalPoint found = Search.of(model).minimize(3, 0.5);

    assertMinimum(found, 1);
    assertThat(found.values()[1]).isZero();
  }

  @Test
  void hitsABoundWhoseMultiplierIsZero() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, 4);
    model.minimize(x[0].pow(2).plus(x[1].minus(1).pow(2)));

    LocalPoint found = Search.of(model).minimize(3, 3);

    assertMinimum(found, 0);
    assertThat(found.values()[0]).isZero();
  }

  /** Waechter and Biegler's example, on which plain infeasible barrier methods jam. */
  @Test
  void doesNotJamAgainstTheBounds() {
    Model model = new Model();
    Variable x = model.continuous("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Variable[] slack = model.continuousArray("s", 2, 0, POSITIVE_INFINITY);
    model.add("parabola", x.pow(2).minus(slack[0]).eq(1));
    model.add("line", x.minus(slack[1]).eq(0.5));
    model.minimize(x);

    assertMinimum(Search.of(model).minimize(-0.4, 3, 1), 1);
  }

  @Test
  void leavesASaddlePoint() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, -1, 1);
    model.minimize(x[0].times(x[1]));

    assertThat(Search.of(model).minimize(0, 0).values()).containsExactlyInAnyOrder(-1, 1);
  }

  @Test
  void staysAccurateFromAFarStart() {
    Model model = new Model();
    Variable x = model.continuous("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.minimize(x.pow(6).plus(x.pow(2)).minus(x.times(8)));

    assertMinimum(Search.of(model).minimize(1e4), -6);
  }

  @Test
  void copesWithUnitsTwelveOrdersApart() {
    Model model = new Model();
    Variable large = model.continuous("large", 0, POSITIVE_INFINITY);
    Variable small = model.continuous("small", 0, 1e-4);
    model.add("area", large.times(small).ge(1));
    model.minimize(large.plus(small.times(1e12)));

    assertMinimum(Search.of(model).minimize(1, 1e-4), 2e6);
  }

  @Test
  void findsHaverlysBestBlend() {
    Model model = new Model();
    Variable[] flow = model.continuousArray("flow", 6, 0, 300);
    Variable sulphur = model.continuous("sulphur", 1, 3);
    Expression pooled = flow[2].plus(flow[3]);
    Expression first = flow[2].plus(flow[4]);
    Expression second = flow[3].plus(flow[5]);
    model.add("mass", flow[0].plus(flow[1]).eq(pooled));
    model.add("quality", flow[0].times(3).plus(flow[1]).eq(sulphur.times(pooled)));
    model.add("spec1", sulphur.times(flow[2]).plus(flow[4].times(2)).le(first.times(2.5)));
    model.add("spec2", sulphur.times(flow[3]).plus(flow[5].times(2)).le(second.times(1.5)));
    model.add("demand1", first.le(100));
    model.add("demand2", second.le(200));
    model.minimize(Expression.dot(new double[] {6, 16, -9, -15, 1, -5}, flow));

    LocalPoint found = Search.of(model).minimize(0, 80, 0, 120, 0, 80, 1.2);

    assertMinimum(found, -400);
    assertThat(found.values())
        .containsExactly(new double[] {0, 100, 0, 100, 0, 100, 1}, within(1e-12));
  }

  /** The only local minimum of c'x on a sphere of radius r is -r |c|. */
  @Property(tries = 100, seed = "1")
  void minimizesALinearFunctionOnASphere(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(2, 8);
    double radius = Math.pow(10, random.nextInt(-1, 4));
    double[] c = random.doubles(size, -5, 5).toArray();
    Model model = new Model();
    Variable[] x = model.continuousArray("x", size, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.add("sphere", Expression.dot(x, x).eq(radius * radius));
    model.minimize(Expression.dot(c, x));

    LocalPoint found = Search.of(model).minimize(random.doubles(size, -3, 3).toArray());

    double length = 0;
    for (double entry : c) length = Math.hypot(length, entry);
    assertMinimum(found, -radius * length);
  }

  /** A convex QP built around a point that meets the optimality conditions, degenerately. */
  @Property(tries = 200, seed = "2")
  void findsAPlantedDegenerateMinimum(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(2, 8);
    double[] planted = random.ints(size, 0, 3).asDoubleStream().toArray();
    Model model = new Model();
    Variable[] x = model.continuousArray("x", size, 0, POSITIVE_INFINITY);
    Expression[] offset = new Expression[size];
    for (int j = 0; j < size; j++) offset[j] = x[j].minus(planted[j]);
    Expression objective = Expression.dot(offset, offset).plus(7);
    for (int i = random.nextInt(2 * size); i >= 0; i--) {
      Expression row = Expression.dot(random.ints(size, -2, 3).asDoubleStream().toArray(), offset);
      model.add("row" + i, random.nextInt(4) == 0 ? row.eq(0) : row.ge(0));
      objective = objective.plus(row.times(random.nextInt(3)));
    }
    model.minimize(objective);

    assertMinimum(Search.of(model).minimize(random.doubles(size, 0, 10).toArray()), 7);
  }

  private static void assertMinimum(LocalPoint found, double minimum) {
    assertThat(found.violation()).isLessThanOrEqualTo(1e-12);
    assertThat(found.objective()).isCloseTo(minimum, within(1e-9 * Math.max(1, Math.abs(minimum))));
  }
}
