package org.surebound.relaxations.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Fractions;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.integer.Implications;
import org.surebound.relaxations.internal.integer.IntegerSeparator;
import org.surebound.relaxations.internal.integer.LpVertex;
import org.surebound.relaxations.internal.lp.CuttingPlaneLp;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

class LpRelaxationTest {
  private static final LpRelaxation.Effort THOROUGH = new LpRelaxation.Effort(200, 200);

  private final Model model = new Model();
  private final Variable x = model.continuous("x", 0, 1);
  private final Variable y = model.continuous("y", 0, 1);

  @Test
  void envelopesGiveMcCormicksBound() {
    model.minimize(x.times(y).times(2).minus(x).minus(y));
    assertThat(rootBound()).isBetween(-1 - 1e-12, -1.0);
  }

  @Test
  void anEquationTimesAVariableClosesWhatEnvelopesCannot() {
    // The objective is x (x + y - 1), which is 0 on the line.
    model.add("line", x.plus(y).eq(1));
    model.minimize(x.pow(2).plus(x.times(y)).minus(x));
    assertThat(rootBound()).isBetween(-1e-12, 0.0);
  }

  @Test
  void aRowTimesABoundClosesWhatEnvelopesCannot() {
    model.add("room", x.plus(y).le(1));
    model.minimize(x.minus(x.pow(2)).minus(x.times(y)));
    assertThat(rootBound()).isBetween(-1e-12, 0.0);
  }

  @Test
  void gradientsBoundAConvexObjectiveWithACrossTerm() {
    model.minimize(x.minus(y).pow(2));
    assertThat(rootBound()).isBetween(-1e-7, 0.0);
  }

  @Test
  void aPerspectiveChargesASquareForBeingSwitchedOn() {
    // With tangents alone, x = on = 1/4 would give -1/16.
    Variable on = model.integer("on", 0, 1);
    model.add("switch", x.le(on));
    model.minimize(x.pow(2).minus(x).plus(on.times(0.5)));
    assertThat(rootBound()).isBetween(-1e-7, 0.0);
  }

  @Test
  void gomorysCutRemovesAFractionalVertex() {
    Variable m = model.integer("m", 0, 5);
    Variable n = model.integer("n", 0, 5);
    model.add("left", n.times(2).minus(m.times(3)).le(0));
    model.add("right", n.times(2).plus(m.times(3)).le(6));
    model.minimize(n.negate());
    Lifting lifting = new Lifting(model.snapshot());
    Domain box = new Domain(lifting, null);
    LpRelaxation relaxation = relaxationOf(lifting);
    RelaxationSolution guess = relaxation.solve(box, POSITIVE_INFINITY, THOROUGH);
    LpVertex vertex = relaxation.vertexAt(guess, box).orElseThrow();
    List<Row> cuts = new ArrayList<>();
    IntegerSeparator.allFor(lifting, new Implications()).stream()
        .filter(separator -> separator.name().equals("Gomory cuts"))
        .forEach(separator -> separator.separate(vertex, Budget.unlimited(), cuts::add));
    assertThat(cuts)
        .isNotEmpty()
        .allMatch(cut -> cut.activityAt(guess.point()) < cut.lower() - 0.1);
  }

  @Test
  void paraboloidsBoundASquareInAnIndefiniteObjective() {
    Variable z = model.continuous("z", 0, 1);
    model.minimize(x.minus(y).pow(2).plus(x.times(z)));
    assertThat(rootBound()).isBetween(-1e-7, 0.0);
  }

  @Test
  void optimizingTightensWhatPropagationCannot() {
    model.add("sum", x.plus(y).le(1));
    model.add("order", x.minus(y).le(0));
    model.minimize(x.times(y).negate());
    Lifting lifting = new Lifting(model.snapshot());
    Domain box = propagated(lifting);
    LpRelaxation relaxation = relaxationOf(lifting);
    RelaxationSolution guess = relaxation.solve(box, POSITIVE_INFINITY, THOROUGH);
    relaxation.tightenByOptimizing(box, guess, Budget.unlimited());
    assertThat(box.upper(0)).isBetween(0.5, 0.5 + 1e-12);
  }

  @Test
  void aDiveGoesOnFromItsBasisToTheBoundsOfColdSolves() {
    Random random = new Random(1);
    Variable[] z = model.continuousArray("z", 60, 0, 1);
    for (int i = 0; i <= 40; i++) {
      Expression sum = Expression.constant(0);
      for (Variable term : z) sum = sum.plus(term.times(random.nextInt(10)));
      if (i == 0) {
        model.minimize(sum.negate());
      } else {
        model.add("row" + i, sum.le(80));
      }
    }
    Lifting lifting = new Lifting(model.snapshot());
    Domain box = propagated(lifting);
    LpRelaxation diver = relaxationOf(lifting);
    diver.solve(box, POSITIVE_INFINITY, THOROUGH);
    long atRoot = diver.work();
    long cold = 0;

    for (int j = 2; j < 12; j++) {
      Domain.Probe step = box.probe();
      step.restrict(j, 0.5, j % 2 == 0);
      LpRelaxation fresh = relaxationOf(lifting);
      assertThat(diver.objectiveAt(diver.solve(box, POSITIVE_INFINITY, THOROUGH)))
          .isCloseTo(
              fresh.objectiveAt(fresh.solve(box, POSITIVE_INFINITY, THOROUGH)), within(1e-7));
      cold += fresh.work();
      if (j % 3 == 0) step.close();
    }

    assertThat(diver.work() - atRoot).isLessThan(cold / 2);
  }

  /** Points are drawn anywhere, not by an LP, so that cuts of every shape are made. */
  @Property(seed = "1", tries = 300)
  void noCutLosesAFeasiblePoint(@ForAll long seed) {
    Random random = new Random(seed);
    Model planted = new Model();
    BigDecimal[] values = new BigDecimal[3];
    Variable[] z = new Variable[3];
    for (int j = 0; j < 3; j++) {
      values[j] = j == 0 ? BigDecimal.valueOf(random.nextInt(-3, 4)) : tenths(random);
      BigDecimal lower = values[j].subtract(BigDecimal.valueOf(random.nextInt(3)));
      BigDecimal upper = lower.add(BigDecimal.valueOf(2));
      z[j] =
          j == 0
              ? planted.integer("n", lower.doubleValue(), upper.doubleValue())
              : planted.continuous("z" + j, lower, upper);
    }
    for (int i = 0; i < 3; i++) {
      Expression offset = Expression.constant(0);
      for (int j = 0; j < 3; j++) offset = offset.plus(z[j].minus(values[j]).times(tenths(random)));
      planted.add("row" + i, i == 0 ? offset.eq(0) : i == 1 ? offset.le(0) : offset.ge(0));
    }
    Expression objective = z[0].pow(2).plus(z[1].pow(2)).plus(z[0].times(z[1]));
    for (int k = 0; k < 2; k++) objective = objective.plus(z[2].times(z[random.nextInt(3)]));
    planted.minimize(objective);
    Lifting lifting = new Lifting(planted.snapshot());
    KnownSolution known =
        new KnownSolution(
            lifting.extend(Arrays.stream(values).map(Fractions::of).toArray(BigFraction[]::new)));
    Domain box = new Domain(lifting, known);

    List<Cut> cuts = new ArrayList<>();
    for (int k = 0; k < 10; k++) {
      double[] point = random.doubles(lifting.products().size(), -20, 20).toArray();
      for (int j = 0; j < 3; j++) point[j] = box.lower(j) + random.nextDouble() * box.width(j);
      LpRelaxation.separatorsFor(lifting, new Convexity(lifting))
          .forEach(s -> s.separate(point, box, cuts::add));
    }
    assertThat(cuts).isNotEmpty();
    for (Cut cut : cuts) known.checkRow(new Inference(lifting).apply(cut, box));
  }

  private static BigDecimal tenths(Random random) {
    return BigDecimal.valueOf(random.nextInt(-30, 31), 1);
  }

  private double rootBound() {
    Lifting lifting = new Lifting(model.snapshot());
    Domain box = propagated(lifting);
    relaxationOf(lifting).solve(box, POSITIVE_INFINITY, THOROUGH);
    return box.bound();
  }

  static Domain propagated(Lifting lifting) {
    Domain box = new Domain(lifting, null);
    new Propagation(lifting).tighten(box);
    return box;
  }

  private static LpRelaxation relaxationOf(Lifting lifting) {
    LpSolver solver = new DualSimplex(lifting.products().size());
    return new CuttingPlaneLp(
        lifting,
        new Convexity(lifting),
        LpRelaxation.separatorsFor(lifting, new Convexity(lifting)),
        solver,
        null,
        () -> false,
        technique -> true,
        new Statistics());
  }
}
