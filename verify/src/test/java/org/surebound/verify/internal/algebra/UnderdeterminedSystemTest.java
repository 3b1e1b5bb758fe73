package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertBelow;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Written.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.RationalSystem;

class UnderdeterminedSystemTest {
  private static final Ordering REVERSED =
      triangle -> IntStream.range(0, triangle.length).map(i -> triangle.length - 1 - i).toArray();

  /** The last column is the offset. */
  private static AffineMap map(BigFraction[][] rows, BigFraction spread) {
    List<ConicProblem.Entry> matrix = new ArrayList<>();
    List<ConicProblem.Term> offsets = new ArrayList<>();
    int columns = rows[0].length - 1;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= columns; j++) {
        if (rows[i][j].isZero()) continue;
        Coefficient value = new Coefficient(rows[i][j], rows[i][j].add(spread));
        if (j < columns) {
          matrix.add(new ConicProblem.Entry(i, j, value));
        } else {
          offsets.add(new ConicProblem.Term(i, value));
        }
      }
    }
    return AffineMap.of(rows.length, columns, matrix, offsets);
  }

  private static BigFraction[][] randomRows(Random random, int rows, int columns) {
    BigFraction[][] a = new BigFraction[rows][columns + 1];
    for (int i = 0; i < rows; i++) {
      Arrays.setAll(
          a[i], j -> BigFraction.of(random.nextBoolean() ? 0 : random.nextInt(-30, 30), 10));
      a[i][i] = BigFraction.of(7 * random.nextInt(1, 5), 3);
    }
    return a;
  }

  private static BigFraction residual(BigFraction[] row, double[] x) {
    BigFraction sum = row[x.length];
    for (int j = 0; j < x.length; j++) sum = sum.add(row[j].multiply(BigFraction.from(x[j])));
    return sum;
  }

  /** x - A'u with A A'u = A x + b, in exact arithmetic. */
  private static BigFraction[] nearestSolution(BigFraction[][] a, double[] x) {
    RationalSystem system = new RationalSystem(monomial -> 1, Budget.unlimited());
    for (BigFraction[] row : a) {
      Polynomial.Builder equation =
          new Polynomial.Builder().add(residual(row, x).negate(), Monomial.ONE);
      for (int k = 0; k < a.length; k++) {
        for (int j = 0; j < x.length; j++) equation.add(row[j].multiply(a[k][j]), Monomial.of(k));
      }
      assertThat(system.add(equation.build())).isEqualTo(RationalSystem.Outcome.INDEPENDENT);
    }
    BigFraction[] u = system.solveNear(new BigFraction[a.length]);
    BigFraction[] solution =
        Arrays.stream(x).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    for (int k = 0; k < a.length; k++) {
      for (int j = 0; j < x.length; j++) solution[j] = solution[j].subtract(a[k][j].multiply(u[k]));
    }
    return solution;
  }

  private static Optional<UnderdeterminedSystem> system(AffineMap map) {
    double[] ones = DoubleStream.generate(() -> 1).limit(map.columns()).toArray();
    return UnderdeterminedSystem.of(map, ones, REVERSED, Budget.unlimited());
  }

  @Property(seed = "1", tries = 50)
  void enclosesTheNearestExactSolution(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextInt(1, 7);
    BigFraction[][] a = randomRows(random, rows, rows + random.nextInt(3));
    boolean family = random.nextBoolean();
    UnderdeterminedSystem system =
        system(map(a, BigFraction.of(family ? 1 : 0, 100_000))).orElseThrow();
    double[] guess = random.doubles(a[0].length - 1, -5, 5).toArray();

    for (double[] x : List.of(guess, system.project(guess))) {
      IntervalVector box = system.enclose(x);
      BigFraction[] solution = nearestSolution(a, x);
      for (int j = 0; j < x.length; j++) assertThat(box.get(j).contains(solution[j])).isTrue();
    }
    assertThat(system.enclose(system.project(guess)).radius(0)).isLessThan(family ? 0.1 : 1e-11);
  }

  @Property(seed = "2", tries = 50)
  void neverCallsDependentEquationsIndependent(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[][] a = randomRows(random, 5, 7);
    Arrays.setAll(a[4], j -> a[0][j].divide(3).subtract(a[2][j].multiply(7)));
    assertThat(system(map(a, BigFraction.ZERO))).isEmpty();
  }

  @Property(seed = "3", tries = 50)
  void enclosesRowsAtEveryScale(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[][] a = randomRows(random, 3, 6);
    double scale = Math.scalb(1.0, new int[] {-1070, -1000, 0, 1020}[random.nextInt(4)]);
    double[] x = random.doubles(6, -8, 8).map(v -> scale * v).toArray();
    IntervalVector rows = map(a, BigFraction.ZERO).apply(IntervalVector.of(x));
    for (int i = 0; i < a.length; i++) assertThat(rows.get(i).contains(residual(a[i], x))).isTrue();
  }

  @Test
  void cancellationCostsNoWidth() {
    BigFraction one = BigFraction.ONE;
    AffineMap sum = map(new BigFraction[][] {{one, one, one, BigFraction.ZERO}}, BigFraction.ZERO);
    assertThat(sum.apply(IntervalVector.of(new double[] {1e20, 1, -1e20})).get(0))
        .isEqualTo(Interval.ONE);
  }

  @TruthOnly
  @Property(seed = "4", tries = 100)
  void oneEquationIsSolvedInTheBoxWhateverItsWeights(@ForAll long seed) {
    Random random = new Random(seed);
    double a = Math.scalb(random.nextDouble(1, 2), random.nextInt(-9, 9));
    double spread = a * random.nextInt(3) * random.nextDouble(0.6);
    double b = random.nextDouble(-5, 5);
    double[] x = {random.nextDouble(-5, 5), 3};
    double[] weights = {Math.scalb(1.0, random.nextInt(-9, 9)), 0};
    IntervalVector values =
        new IntervalVector(new double[] {a - spread, 1}, new double[] {a + spread, 1});
    AffineMap map =
        new AffineMap(
            2, new int[] {0, 2}, new int[] {0, 1}, values, IntervalVector.of(new double[] {b}));

    UnderdeterminedSystem.of(map, weights, REVERSED, Budget.unlimited())
        .ifPresent(
            system -> {
              assertBelow(system.leastSingularValue(), exact(a - spread));
              for (double slope : new double[] {a - spread, a + spread}) {
                assertHolds(
                    system.enclose(x),
                    new BigFraction[] {exact(b).add(3).divide(exact(-slope)), exact(3)});
              }
            });
  }

  @TruthOnly
  @Property(seed = "5", tries = 100)
  void theSingularValueIsNoMoreThanItsFormula(@ForAll long seed) {
    double[] r = new Random(seed).doubles(4).toArray();
    double radius = (float) (r[3] / 2);
    double s = UnderdeterminedSystem.singularValue(r[0], r[1] / 4, r[2] / 4, radius * radius);

    if (s > 0) {
      assertThat(exact(s).add(exact(radius)).pow(2))
          .isLessThanOrEqualTo(exact(r[0]).subtract(exact(r[1] / 4)).subtract(exact(r[2] / 4)));
    }
  }

  @Test
  void aStepIsShortestInTheWeightedNorm() {
    AffineMap map = AffineMap.of(3, List.of(form("3 x0 + 3 x1 + x2 - 15")));
    UnderdeterminedSystem system =
        UnderdeterminedSystem.of(map, new double[] {4, 2, 0}, REVERSED, Budget.unlimited())
            .orElseThrow();

    assertThat(system.stepAgainst(new double[] {-15}))
        .containsExactly(new double[] {4, 1, 0}, within(1e-14));
    assertThat(system.project(new double[3]))
        .containsExactly(new double[] {4, 1, 0}, within(1e-14));
    assertThat(system.leastSingularValue()).isBetween(2.0, Math.sqrt(18));
  }

  @Test
  void nearlyDependentEquationsAreRefinedToTheLastDigits() {
    AffineMap map =
        AffineMap.of(
            2, List.of(form("x0 + x1 - 3"), form("x0 + 1.000030517578125 x1 - 3.00006103515625")));

    assertThat(system(map).orElseThrow().project(new double[2]))
        .containsExactly(new double[] {1, 2}, within(1e-15));
    assertThat(system(map.select(new int[0])).orElseThrow().enclose(new double[2]).radius(0))
        .isZero();
    assertThat(system(AffineMap.of(1, List.of(form("1e300 x0"))))).isEmpty();
  }

  @Test
  void selectedRowsKeepTheirIntervalsAndOffsets() {
    AffineMap map =
        AffineMap.of(2, List.of(form("x0 + 1"), form("1..2 x0 + x1 + 5"), form("3 x1 + 7")));
    IntervalVector image =
        map.select(new int[] {2, 1, 0}).apply(IntervalVector.of(new double[] {1, 10}));

    assertThat(image.lower()).containsExactly(37, 16, 2);
    assertThat(image.upper()).containsExactly(37, 17, 2);
  }
}
