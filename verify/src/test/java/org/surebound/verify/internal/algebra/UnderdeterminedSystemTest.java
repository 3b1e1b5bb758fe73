package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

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
    RationalSystem system = new RationalSystem(monomial -> 1, unlimited());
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
    return UnderdeterminedSystem.of(map, ones, REVERSED, unlimited());
  }

  private static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, () -> false);
  }

  @Property(seed = "1", tries = 200)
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

  @Property(seed = "2", tries = 200)
  void neverCallsDependentEquationsIndependent(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction[][] a = randomRows(random, 5, 7);
    Arrays.setAll(a[4], j -> a[0][j].divide(3).subtract(a[2][j].multiply(7)));
    assertThat(system(map(a, BigFraction.ZERO))).isEmpty();
  }

  @Property(seed = "3", tries = 300)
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
}
