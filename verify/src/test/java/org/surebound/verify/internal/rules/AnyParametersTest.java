package org.surebound.verify.internal.rules;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.polynomial;
import static org.surebound.verify.internal.Written.problem;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Univariate;
import org.surebound.verify.internal.Samples;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.domain.SafeBound;
import org.surebound.verify.internal.forms.Box;

/** Whatever a rule is handed, it refuses that or gives a row that every feasible point meets. */
class AnyParametersTest {
  private static final double[] ODD = {
    0, 1, -1, 0.5, 1e308, -1e-320, Double.NaN, POSITIVE_INFINITY
  };

  /**
   * A binary x0 that switches x1 on, an integer x2, and x3 and x4 as heads of cones. Then x5 = x2
   * abs(x2), and x6 = sqrt(x0).
   */
  private static final Lifting LIFTING =
      new Lifting(
          Written.withCalls(
              problem(
                  "0..1i 0..3 -2..2i 0..4 0.. .. ..",
                  "x1 x1 + x1 x2 + x2 x2 + x0 x1 x2 + x3 x4 + x4 x4",
                  "x1 - 3 x0 <= 0",
                  "0.1 x1 - x2 + x3 in -1..3",
                  "x1 x1 + x2 x2 - x3 x3 <= 0",
                  "2 x1 x1 - 3 x3 x4 <= 0",
                  "x3 - x4 = 0"),
              new Problem.Call(Samples.function("SIGNED_POWER 2"), 2, 5),
              new Problem.Call(Univariate.SQRT, 0, 6)));

  private static final List<BigFraction[]> FEASIBLE =
      Stream.of(
              "0 0 0 0 0 0 0",
              "1 1/2 0 1/2 1/2 0 1",
              "1 3/2 2 5/2 5/2 4 1",
              "0 0 -1 1 1 -1 0",
              "1 3 2 4 4 4 1",
              "1 1/3 1 3 3 1 1")
          .map(point -> LIFTING.extend(Written.numbers(point)))
          .toList();

  private final Inference inference = new Inference(LIFTING);
  private Random random;

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void noParametersGiveAFalseRow(@ForAll long seed) {
    random = new Random(seed);
    for (Supplier<Cut> rule : rules()) rowOf(rule).ifPresent(AnyParametersTest::assertValid);
    rowOf(this::tangentPlane).ifPresent(AnyParametersTest::assertValid);
  }

  @Test
  void eachRuleGivesRowsThatAreTightAtSomePoint() {
    random = new Random(1);
    for (Supplier<Cut> rule : rules()) {
      List<Row> rows =
          Stream.generate(() -> rowOf(rule)).limit(1500).flatMap(Optional::stream).toList();
      rows.forEach(AnyParametersTest::assertValid);
      assertThat(rows)
          .anyMatch(
              row -> row.size() > 0 && FEASIBLE.stream().anyMatch(z -> slackOf(row, z) < 1e-9));
    }
  }

  @Test
  void aRuleOfAnotherProblemIsRefused() {
    Row foreign = new Lifting(problem("0..1", "x0", "x0 >= 42")).rows().get(0);
    Domain domain = new Domain(LIFTING, null);
    assertThatIllegalArgumentException().isThrownBy(() -> inference.apply(foreign, domain));
    assertThatIllegalArgumentException().isThrownBy(() -> new SafeBound(LIFTING).add(foreign, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new MirCut(LIFTING).add(foreign, 1, 1));
  }

  @Test
  void anIndefiniteFormGetsNoGradients() {
    assertThat(ConvexForm.prove(polynomial("x1 x1 + 3 x1 x2 + x2 x2"), LIFTING.products()))
        .isEmpty();
  }

  private List<Supplier<Cut>> rules() {
    return List.of(
        () -> new McCormick(factoring(), sign(), sign()),
        () -> new Tangent(factoring(), number(), number()),
        () -> Tangent.at(factoring(), number()),
        () -> new RowProduct(multiplication(), sign(), sign(), random.nextInt()),
        () -> new EquationProduct(multiplication()),
        () ->
            new SquareCut(
                new ProductTable(LIFTING.products(), random.ints(3, 0, 6).toArray()),
                numbers(3),
                number()),
        () -> new GradientCut(convexForm(), numbers(2)),
        () ->
            new ConeCut(
                ConeRow.of(LIFTING, random.nextInt(5)).get(0), numbers(random.nextInt(3, 5))),
        () -> new PerspectiveCut(OnOffSquare.in(LIFTING, random.nextInt(5)).get(0), number()),
        () -> new Estimator(call(), sign(), number(), numbers(random.nextInt(4))),
        () -> new Secant(call(), sign()),
        this::mirCut);
  }

  private Optional<Row> rowOf(Supplier<Cut> rule) {
    try {
      return Optional.ofNullable(inference.apply(rule.get(), anyBox()));
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException refused) {
      return Optional.empty();
    }
  }

  private static void assertValid(Row row) {
    for (BigFraction[] point : FEASIBLE) new KnownSolution(point).checkRow(row);
  }

  private static double slackOf(Row row, BigFraction[] z) {
    return Math.abs(
        row.activityAt(Arrays.stream(z).mapToDouble(BigFraction::doubleValue).toArray())
            - row.lower());
  }

  /** Its bounds need not be true, nor integral for an integer. */
  private Box anyBox() {
    Domain box = new Domain(LIFTING, null);
    while (random.nextBoolean()) {
      Fixtures.with(
          box, random.nextInt(5), random.nextBoolean() ? 1 : -1, random.nextInt(-4, 8) / 2.0);
    }
    return box;
  }

  private Cut mirCut() {
    MirCut rounding = new MirCut(LIFTING);
    rounding.add(LIFTING.rows().get(random.nextInt(2)), sign(), number());
    return rounding.round(anyBox(), numbers(LIFTING.columns())).orElseThrow();
  }

  /** It is tight only where the forms fit the Lagrangian, as in {@link ConvexFormTest}. */
  private Cut tangentPlane() {
    Lagrangian lagrangian = new Lagrangian(LIFTING, numbers(LIFTING.rows().size()));
    ConvexSplit split = new ConvexSplit(lagrangian, List.of(convexForm(), convexForm()));
    return new TangentPlane(split, numbers(LIFTING.variables()));
  }

  private ConvexForm convexForm() {
    String form = random.nextInt(-1, 4) + " x1 x1 + " + random.nextInt(5) + " x1 x2 + x2 x2";
    return ConvexForm.prove(polynomial(form), LIFTING.products()).orElseThrow();
  }

  private Products.Factoring factoring() {
    List<Products.Factoring> all = LIFTING.products().factorings();
    return all.get(random.nextInt(all.size()));
  }

  private CallColumn call() {
    return LIFTING.calls().get(random.nextInt(2));
  }

  private Multiplication multiplication() {
    return new Multiplication(LIFTING, random.nextInt(5), random.nextInt(5));
  }

  private int sign() {
    return random.nextInt(-2, 3);
  }

  private double number() {
    return random.nextInt(3) == 0
        ? random.nextGaussian()
        : random.nextInt(3) > 0 ? random.nextInt(-2, 3) : ODD[random.nextInt(ODD.length)];
  }

  private double[] numbers(int count) {
    return DoubleStream.generate(this::number).limit(count).toArray();
  }
}
