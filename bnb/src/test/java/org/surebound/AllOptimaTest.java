package org.surebound;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.presolve.Presolver;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.ledger.Cover;
import org.surebound.verify.internal.presolve.MutableProblem;
import org.surebound.verify.internal.rules.Lifting;

class AllOptimaTest {
  private static final Options ALL = Proofs.ONE_THREAD.withAllOptima(true);

  /** Each try has so many models. */
  private static final int MODELS = Integer.getInteger("optima.models", 1);

  /** Under random techniques, relaxations and node limits. */
  @Property(seed = "1", tries = 25)
  void noMinimiserIsLost(@ForAll long seed) {
    Random random = new Random(seed);
    for (int k = 0; k < MODELS; k++) assertCovered(random);
  }

  private static void assertCovered(Random random) {
    RandomModels models = new RandomModels(random.nextLong());
    Model model =
        switch (random.nextInt(8)) {
          case 0 -> models.integerQcqp();
          case 1 -> models.quadraticOverPolytope();
          case 2 -> models.quadraticOverBox();
          case 3 -> models.twoValued(6);
          case 4 -> models.switchedAmounts();
          default -> symmetric(random);
        };
    List<BigFraction[]> optima = Enumeration.optimaOf(model.snapshot());
    boolean discrete = model.integerCount() == model.variables().size();
    boolean ends = discrete && random.nextInt(4) > 0;
    Options options =
        ALL.withRelaxation(Relaxation.values()[random.nextInt(Relaxation.values().length)])
            .withNodeLimit(ends ? 50_000 : random.nextInt(120));
    int mask = random.nextBoolean() ? 0 : random.nextInt();
    Settings settings =
        options
            .settings()
            .withTechniques(name -> Integer.bitCount(name.hashCode() & mask) % 2 == 0);
    if (!optima.isEmpty()) settings = settings.keeping(optima.get(random.nextInt(optima.size())));
    List<OptimalBox> boxes = Certified.search(model, options, settings).optima();

    for (BigFraction[] optimum : optima) {
      assertThat(boxes).as("%s", model).anyMatch(box -> holds(box, model, optimum));
    }
    if (ends) {
      assertThat(boxes)
          .as("%s", model)
          .hasSameSizeAs(optima)
          .allMatch(box -> box.point().isPresent());
    }
  }

  /** Interchangeable variables with small whole coefficients, and one that costs nothing. */
  private static Model symmetric(Random random) {
    Model model = new Model();
    int size = random.nextInt(2, 5);
    boolean integer = random.nextInt(3) > 0;
    int lower = -random.nextInt(2);
    Variable[] x =
        integer
            ? model.integerArray("x", size, lower, 1)
            : model.continuousArray("x", size, lower, 1);
    Variable idle = integer ? model.integer("idle", 0, 2) : model.continuous("idle", 0, 2);
    Expression sum = Expression.sum(x);
    Expression squares = Expression.sum(Stream.of(x).map(v -> v.pow(2)).toList());
    if (random.nextBoolean()) model.add("least", sum.plus(idle).ge(random.nextInt(3)));
    if (random.nextBoolean()) model.add("most", sum.le(random.nextInt(3)));
    model.maximize(
        sum.times(random.nextInt(-1, 2))
            .plus(squares.times(random.nextInt(-1, 2)))
            .plus(sum.pow(2).times(random.nextInt(-1, 2))));
    return model;
  }

  private static boolean holds(OptimalBox box, Model model, BigFraction[] point) {
    return model.variables().stream()
        .allMatch(
            x ->
                new Interval(box.range(x).lower(), box.range(x).upper())
                    .contains(point[x.index()]));
  }

  @Test
  void himmelblausFunctionHasFour() {
    Model model = himmelblau();
    assertSmall(model, 4);
  }

  @Test
  void aSystemHasAllItsSolutions() {
    Model model = new Model();
    Variable x = model.continuous("x", -10, 10);
    Variable y = model.continuous("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.add("wave", y.eq(x.sin()));
    model.add("line", y.times(10).eq(x));
    assertSmall(model, 7);
  }

  /** One root lies far out, where the leading terms must not yet decide. */
  @Property(seed = "2", tries = 2)
  void freeVariablesLeaveNoBoxAtInfinity(@ForAll long seed) {
    Random random = new Random(seed);
    int[] roots = {-random.nextInt(1, 5), random.nextInt(3), 3 << random.nextInt(8)};
    Model model = new Model();
    Variable x = model.continuous("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Variable y = model.continuous("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    int pairs = roots[0] * roots[1] + roots[2] * (roots[0] + roots[1]);
    Expression cubic =
        x.pow(3).minus(x.pow(2).times(IntStream.of(roots).sum())).plus(x.times(pairs));
    model.add("cubic", cubic.eq(roots[0] * roots[1] * roots[2]));
    model.add("parabola", y.pow(2).eq(x.plus(5)));
    assertThat(Surebound.solve(model, ALL).optima())
        .extracting(box -> Math.round(box.point().orElseThrow().value(x)))
        .containsExactly(
            IntStream.range(0, 6).mapToObj(k -> (long) roots[k / 2]).toArray(Long[]::new));
  }

  @Test
  void theBinariesOfConditionsMakeNoFurtherOptima() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 3, 0, 1);
    model.addSos1("one", x);
    Variable[] idle = model.continuousArray("y", 2, 0, 1);
    model.addSos1("none", idle);
    model.maximize(Expression.sum(x).minus(Expression.sum(idle)));
    assertSmall(model, 3);
  }

  @Test
  void theOptimalFaceOfAnLpIsOneWideBox() {
    Model model = new Model();
    Variable[] x = model.continuousArray("x", 2, 0, 5);
    model.add("sum", Expression.sum(x).ge(1));
    model.minimize(Expression.sum(x));
    Result result = Surebound.solve(model, ALL);
    assertThat(result.optima())
        .singleElement()
        .extracting(box -> box.range(x[0]))
        .isEqualTo(new Enclosure(0, 1));
    assertThat(result.optimaExplanation().orElseThrow()).contains("continuum");

    model.add("beyond", x[0].ge(6));
    assertThat(Surebound.solve(model, ALL).optima()).isEmpty();
  }

  @Test
  void theOptimaOfAnSdpGetTheirRanges() {
    ConicModel model = new ConicModel();
    AffineMatrix x = model.semidefinite("X", 2);
    model.add("first", x.get(0, 0).ge(1));
    model.add("second", x.get(1, 1).eq(4));
    model.maximize(x.get(0, 0).negate());
    Enclosure range = Surebound.solve(model, ALL).rangeOverOptima(x.get(0, 1)).orElseThrow();
    assertThat(range.lower()).isBetween(-2.001, -2.0);
    assertThat(range.upper()).isBetween(2.0, 2.001);
  }

  @Test
  void verifyRefusesWhatCouldLoseATie() {
    Model model = new Model();
    Variable x = model.integer("x", 0, 3);
    Variable y = model.integer("y", 0, 3);
    model.add("row", x.plus(y).le(3));
    model.minimize(model.integer("z", 0, 1));
    Problem problem = model.snapshot();
    MutableProblem usual = new MutableProblem(problem);
    MutableProblem keeping = MutableProblem.keepingTies(problem);
    for (MutableProblem one : List.of(usual, keeping)) {
      Presolver.reduce(one, name -> true, () -> false, new Statistics());
    }
    assertThat(usual.result().keepsEveryPoint()).isFalse();
    assertThat(keeping.result().keepsEveryPoint()).isTrue();
    assertThatThrownBy(() -> new Cover(new Lifting(problem), null)).hasMessageContaining("ties");

    Cover cover = new Cover(new Lifting(keeping.result(), () -> {}), null);
    Domain domain = cover.enter(cover.root());
    domain.cutOff(-1);
    assertThat(domain.upper(domain.objectiveColumn())).isInfinite();
    assertThatThrownBy(() -> cover.clustersUnder(null)).hasMessageContaining("open");
  }

  @Test
  void otherModesAreRefused(@TempDir Path folder) {
    Options saving = Proofs.ONE_THREAD.withCheckpoint(folder.resolve("saved")).withNodeLimit(0);
    Surebound.solve(himmelblau(), saving);
    assertThatThrownBy(() -> Surebound.solve(himmelblau(), saving.withAllOptima(true)))
        .isInstanceOf(CheckpointException.class)
        .hasMessageContaining("mode");
    assertThatThrownBy(() -> ALL.withBoundToProve(0)).isInstanceOf(IllegalArgumentException.class);
  }

  private static void assertSmall(Model model, int count) {
    List<OptimalBox> boxes = Surebound.solve(model, ALL).optima();
    assertThat(boxes).hasSize(count);
    for (OptimalBox box : boxes) {
      for (Variable x : model.variables()) {
        assertThat(box.range(x).upper() - box.range(x).lower()).isLessThan(1e-3);
        assertThat(box.range(x).contains(box.point().orElseThrow().value(x))).isTrue();
      }
    }
  }

  private static Model himmelblau() {
    Model model = new Model();
    Variable x = model.continuous("x", -5, 5);
    Variable y = model.continuous("y", -5, 5);
    model.minimize(x.pow(2).plus(y).minus(11).pow(2).plus(x.plus(y.pow(2)).minus(7).pow(2)));
    return model;
  }
}
