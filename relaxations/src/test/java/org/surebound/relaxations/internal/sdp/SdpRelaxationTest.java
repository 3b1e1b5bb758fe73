package org.surebound.relaxations.internal.sdp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.graph.ExpansionBudget;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.solvers.ConicSolvers;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KktPropagator;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Shor;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;

/** One SDP solve on one box, with no search or heuristic to cover for it. */
class SdpRelaxationTest {
  private static Lifting lift(Model model) {
    return new Lifting(
        model.graph().view(List.of(), ExpansionBudget.unlimited()).problem().asMinimization());
  }

  private static Optional<SdpRelaxation.Solution> solve(Lifting lifting, Domain box) {
    return solve(relaxation(lifting, new Cliques(lifting)), box);
  }

  private static SdpRelaxation relaxation(Lifting lifting, Cliques cliques) {
    return new SdpRelaxation(
        lifting,
        cliques,
        new KktPropagator(lifting),
        ConicSolvers.interiorPoint(),
        () -> false,
        new Statistics());
  }

  private static Optional<SdpRelaxation.Solution> solve(SdpRelaxation relaxation, Domain box) {
    new Propagation(box.lifting()).tighten(box);
    assertThat(box.isEmpty()).isFalse();
    Cutoff none =
        new Cutoff() {
          @Override
          public double value() {
            return POSITIVE_INFINITY;
          }

          @Override
          public void improveFrom(RelaxationSolution guess) {}
        };
    return relaxation.solve(box, none, null);
  }

  /** Distances along a ring, which a point meets, and a cost that is 0 there. */
  private static Model ringThrough(int[] point, Random random) {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", point.length, -5, 5);
    List<Expression> costs = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      int j = (i + 1) % x.length;
      int distance = point[i] - 2 * point[j];
      Expression square = x[i].minus(x[j].times(2)).pow(2).minus(distance * distance);
      model.add(
          "edge" + i, square.plus(x[(i + 2) % x.length].minus(point[(i + 2) % x.length])).eq(0));
      Expression offset = x[i].minus(point[i]);
      costs.add(offset.pow(2).plus(offset.times(random.nextGaussian())));
    }
    model.minimize(Expression.sum(costs));
    return model;
  }

  /** The cut-off is the point's own value, so it lies on the edge of what OBBT may keep. */
  @Property(seed = "4", tries = 6)
  void aPointAtTheCutOffSurvivesObbtOverSparseBlocks(@ForAll long seed) {
    Random random = new Random(seed);
    int[] point = random.ints(random.nextInt(34, 40), -4, 5).toArray();
    Lifting lifting = lift(ringThrough(point, random));
    BigFraction[] exact =
        Arrays.stream(point).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
    Domain box = new Domain(lifting, new KnownSolution(lifting.extend(exact)));
    box.probe().restrict(box.objectiveColumn(), 0, false);
    Cliques cliques = Cliques.sparseIfSuited(lifting, product -> false, Long.MAX_VALUE);
    assertThat(cliques.areSparse()).isTrue();
    SdpRelaxation relaxation = relaxation(lifting, cliques);
    SdpRelaxation.Solution solution = solve(relaxation, box).orElseThrow();
    relaxation.tighten(box, relaxation.worthTightening(solution.guess()), solution.start());
    for (int j = 0; j < point.length; j++) {
      assertThat((double) point[j]).isBetween(box.lower(j), box.upper(j));
    }
    assertThat(IntStream.range(0, point.length).mapToDouble(box::width).average().orElseThrow())
        .isLessThan(4);
  }

  @Test
  void blocksThatDoNotFitTheHeapAreLeftToAdmm() {
    Lifting lifting = lift(ringThrough(new int[40], new Random(0)));
    assertThat(Cliques.sparseIfSuited(lifting, product -> false, 1 << 20).areSparse()).isTrue();
    assertThat(Cliques.sparseIfSuited(lifting, product -> false, 1 << 10).areSparse()).isFalse();
  }

  /** Twice the row's left side is (x + y + z)^2 - x^2 - y^2 - z^2, which is at least -3. */
  @Test
  void aRayProvesABoxEmpty() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 3, -1, 1);
    model.add("apart", x[0].times(x[1]).plus(x[0].times(x[2])).plus(x[1].times(x[2])).le(-1.6));
    model.minimize(x[0]);
    Lifting lifting = lift(model);
    Domain box = new Domain(lifting, null);

    solve(lifting, box);
    assertThat(box.isEmpty()).isTrue();
  }

  /** The least value is -1 at a vertex. Without a triangle the bound would be -1.5. */
  @Test
  void aTriangleClosesTheGapOfThreeProducts() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 3, -1, 1);
    model.minimize(x[0].times(x[1]).plus(x[0].times(x[2])).plus(x[1].times(x[2])));
    Lifting lifting = lift(model);
    Domain box = new Domain(lifting, null);

    solve(lifting, box);
    assertThat(box.bound()).isBetween(-1 - 1e-6, -1.0);
  }

  /** Any feasible point of any box has to stay in it, and to meet the squares that go to the LP. */
  @Property(seed = "1", tries = 60)
  void aFeasiblePointSurvivesTheSolveAndTheDualsSquares(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = new Model();
    Expression[] offsets = new Expression[random.nextInt(3, 12)];
    BigFraction[] point = new BigFraction[offsets.length];
    for (int j = 0; j < point.length; j++) {
      int value = random.nextInt(-20, 20);
      point[j] = BigFraction.of(value);
      offsets[j] =
          model
              .continuous(
                  "x" + j, value - random.nextInt(3) * 0.7, value + random.nextInt(1, 3) * 0.1)
              .minus(value);
    }
    model.add("plane", offsets[0].plus(offsets[1]).minus(offsets[2]).eq(0));
    model.add("side", offsets[0].minus(offsets[2].times(0.3)).le(0));
    model.add("curve", products(offsets, random).le(0));
    model.minimize(products(offsets, random).plus(offsets[0].pow(3)));
    Lifting lifting = lift(model);
    KnownSolution known = new KnownSolution(lifting.extend(point));
    Domain box = new Domain(lifting, known);

    List<Cut> squares = solve(lifting, box).orElseThrow().squares().get();
    assertThat(box.bound()).isFinite().isLessThanOrEqualTo(0);
    for (Cut square : squares) known.checkRow(new Inference(lifting).apply(square, box));
  }

  /** On [-1, 1] each s is its variable, so the moments of a point are known exactly. */
  @Property(seed = "3", tries = 100)
  void theCutsForAnyGuessHoldAtAFeasiblePoint(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 4, -1, 1);
    double[] point = random.ints(x.length, -2, 3).mapToDouble(k -> k / 2.0).toArray();
    double[] a = random.ints(x.length, 1, 4).asDoubleStream().toArray();
    double activity = Vectors.dot(a, point);
    model.add("band", Expression.dot(a, x).between(activity - random.nextInt(2), activity + 1));
    model.minimize(Expression.sum(x).pow(2));
    Lifting lifting = lift(model);
    Shor shor = new Shor(lifting, new Cliques(lifting).all(), new Domain(lifting, null), false);
    BigFraction[] moments = new BigFraction[shor.moments().size()];
    for (int s = 0; s <= x.length; s++) {
      for (int t = 0; t <= s; t++) {
        moments[shor.moments().product(s, t)] =
            BigFraction.from((s == 0 ? 1 : point[s - 1]) * (t == 0 ? 1 : point[t - 1]));
      }
    }
    double[] guess = random.doubles(moments.length, -3, 3).toArray();

    List<MomentCut> cuts = MomentSeparator.mostViolated(shor, guess, 100, new SplittableRandom(0));
    assertThat(cuts).isNotEmpty();
    for (MomentCut cut : cuts) {
      MomentRow row = shor.apply(cut);
      assertThat(row.activityAt(guess)).isLessThan(row.lower());
      new KnownSolution(moments).checkRow(row);
    }
  }

  private static Expression products(Expression[] terms, Random random) {
    return Expression.sum(
        Arrays.stream(terms)
            .map(t -> t.times(terms[random.nextInt(terms.length)]).times(random.nextGaussian()))
            .toList());
  }

  @Property(seed = "2", tries = 50)
  void eachProductHasBothFactorsInOneClique(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = new Model();
    Variable[] x = model.continuousArray("x", random.nextInt(150, 300), 0, 1);
    model.minimize(products(x, random).plus(products(x, random)));
    Lifting lifting = lift(model);
    List<int[]> cliques = new Cliques(lifting).all();

    assertThat(cliques).hasSizeGreaterThan(1);
    for (Products.Factoring product : lifting.products().factorings()) {
      assertThat(cliques)
          .anyMatch(
              c ->
                  Arrays.binarySearch(c, product.left()) >= 0
                      && Arrays.binarySearch(c, product.right()) >= 0);
    }
  }
}
