package org.surebound.verify.internal.algebra;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.assertHolds;
import static org.surebound.verify.internal.Exactly.corner;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Exactly.factorShifted;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

class SymmetricEnclosureTest {
  /** B B' + t I, for an integer B of low rank: its least eigenvalue is t before rounding. */
  private static double[] nearlySingular(Random random, int order, double t) {
    int[][] b = new int[order][];
    Arrays.setAll(b, i -> random.ints(order - 1, -9, 10).toArray());
    double[] entries = new double[Block.coordinate(order, 0)];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < order - 1; k++) entries[Block.coordinate(i, j)] += b[i][k] * b[j][k];
      }
      entries[Block.coordinate(i, i)] += t;
    }
    return entries;
  }

  @TruthOnly
  @Property(seed = "1", tries = 120)
  void provesOnlyWhatExactArithmeticConfirms(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextInt(2, 8);
    double t = random.nextInt(-1, 2) * Math.pow(10, -random.nextDouble(8, 15));
    double[] entries = nearlySingular(random, order, t);
    double[] scale = random.doubles(order).map(e -> Math.pow(10, 6 * e - 3)).toArray();
    double[] radii = new double[entries.length];
    double spread = random.nextBoolean() ? 0 : Math.abs(t);
    for (int k = 0; k < entries.length; k++) {
      double factor = scale[Layout.rowOf(k)] * scale[Layout.columnOf(k)];
      entries[k] *= factor;
      radii[k] = factor * spread * random.nextDouble();
    }
    SymmetricEnclosure matrix =
        new SymmetricEnclosure(order, IntervalVector.around(entries, radii));
    BigFraction[] member = exact(corner(random, matrix.entries()));

    double least = matrix.leastEigenvalue();
    if (least > NEGATIVE_INFINITY) assertThat(factorShifted(member, exact(least))).isPresent();
    if (matrix.isPositiveDefinite()) {
      assertThat(factorShifted(member, BigFraction.ZERO).orElseThrow().squares()).hasSize(order);
    }
  }

  @Property(seed = "2", tries = 10)
  void boundsTheLeastEigenvalueClosely(@ForAll long seed) {
    SymmetricEnclosure matrix =
        new SymmetricEnclosure(9, IntervalVector.of(nearlySingular(new Random(seed), 9, 0x1p-30)));
    assertThat(matrix.isPositiveDefinite()).isTrue();
    assertThat(matrix.leastEigenvalue()).isBetween(0x1p-31, 0x1p-30);
  }

  @Test
  void countsNegativeEigenvaluesWithoutMissingOne() {
    // Ones everywhere less 2 I has the eigenvalue 2 once and -2 three times.
    double[] entries = {-1, 1, -1, 1, 1, -1, 1, 1, 1, -1};
    double[] negated = Arrays.stream(entries).map(v -> -v).toArray();
    assertThat(new SymmetricEnclosure(4, IntervalVector.of(entries)).negativeEigenvalues())
        .isEqualTo(3);
    assertThat(new SymmetricEnclosure(4, IntervalVector.of(negated)).negativeEigenvalues())
        .isEqualTo(1);
    IntervalVector wide = new IntervalVector(new double[] {-1, 0, -1e-3}, new double[] {-1, 0, 1});
    assertThat(new SymmetricEnclosure(2, wide).negativeEigenvalues()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-320, 1e-300, 1, 1e300, Double.MAX_VALUE})
  void neverAcceptsASingularMatrixAtAnyScale(double size) {
    SymmetricEnclosure ones =
        new SymmetricEnclosure(2, IntervalVector.of(new double[] {size, size, size}));
    assertThat(ones.isPositiveDefinite()).isFalse();
    assertThat(ones.leastEigenvalue()).isLessThanOrEqualTo(0);
  }

  @Test
  void anUnboundedEntryProvesNothing() {
    IntervalVector entries =
        new IntervalVector(
            new double[] {1, NEGATIVE_INFINITY, 1}, new double[] {1, POSITIVE_INFINITY, 1});
    SymmetricEnclosure matrix = new SymmetricEnclosure(2, entries);
    assertThat(matrix.isPositiveDefinite()).isFalse();
    assertThat(matrix.leastEigenvalue()).isEqualTo(NEGATIVE_INFINITY);
  }

  @TruthOnly
  @Property(seed = "3", tries = 100)
  void wideIntervalsAreBoundedAtEveryCorner(@ForAll long seed) {
    Random random = new Random(seed);
    IntervalVector entries = Exactly.box(random, 6);
    int exponent = random.nextInt(-8, 8);
    for (int i = 0; i < 3; i++) {
      entries.set(Block.coordinate(i, i), Interval.of(random.nextDouble(1, 5)));
    }
    SymmetricEnclosure matrix =
        new SymmetricEnclosure(
            3,
            IntervalVector.of(
                6,
                p ->
                    new Interval(
                        Math.scalb(entries.lower()[p], exponent),
                        Math.scalb(entries.upper()[p], exponent))));
    BigFraction[] member = exact(corner(random, matrix.entries()));
    double[] v = random.doubles(3, -2, 2).toArray();

    assertThat(factorShifted(member, exact(matrix.leastEigenvalue()))).isPresent();
    assertThat(factorShifted(Exactly.vector(6, p -> member[p].negate()), exact(-matrix.norm())))
        .isPresent();
    if (matrix.isPositiveDefinite()) {
      assertThat(factorShifted(member, BigFraction.ZERO)).isPresent();
    }
    assertHolds(
        matrix.plusSquares(List.of(v)).entries(),
        Exactly.triangle(
            3, (i, j) -> member[Block.coordinate(i, j)].add(exact(v[i]).multiply(exact(v[j])))));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0x1p-40, 0x1p20", "0x1p30, 0x1p-10", "0x1p30, 0x1p30"})
  void aRadiusCountsInFullWhateverTheScales(double a, double b) {
    for (double reach : new double[] {0.99, 1}) {
      IntervalVector entries =
          IntervalVector.around(
              new double[] {a * a, a * b / 2, b * b}, new double[] {0, (reach - 0.5) * a * b, 0});
      assertThat(new SymmetricEnclosure(2, entries).isPositiveDefinite()).isEqualTo(reach < 1);
    }
  }

  @Test
  void aSingularMatrixLooksSemidefiniteButNoClearlyWorseOne() {
    SymmetricEnclosure ones = new SymmetricEnclosure(2, IntervalVector.of(new double[] {1, 1, 1}));

    assertThat(ones.looksSemidefinite()).isTrue();
    assertThat(ones.negativeEigenvalues()).isEqualTo(1);
    assertThat(new SymmetricEnclosure(1, IntervalVector.zeros(1)).looksSemidefinite()).isTrue();
    assertThat(
            new SymmetricEnclosure(
                    2, IntervalVector.around(new double[] {1, 1, 1}, new double[] {0, 1e-3, 0}))
                .looksSemidefinite())
        .isTrue();
    assertThat(
            new SymmetricEnclosure(2, IntervalVector.of(new double[] {1, 1 + 1e-13, 1}))
                .looksSemidefinite())
        .isFalse();
  }

  @Test
  void aProofEndsWithItsBudget() {
    SymmetricEnclosure matrix =
        new SymmetricEnclosure(9, IntervalVector.of(nearlySingular(new Random(1), 9, 1)));

    // Row i takes i updates of 9 - i entries.
    assertThat(matrix.isPositiveDefinite(new Budget(120, () -> false))).isTrue();
    assertThat(matrix.isPositiveDefinite(new Budget(119, () -> false))).isFalse();
  }

  @TruthOnly
  @Property(seed = "4", tries = 20)
  void noSingularMatrixPassesByLuckyRounding(@ForAll long seed) {
    Random random = new Random(seed);
    for (int k = 0; k < 100; k++) {
      // The products of these integers are exact, and so is the rank of 2.
      double[] u = random.ints(3, -1 << 26, 1 << 26).asDoubleStream().toArray();
      double[] v = random.ints(3, -1 << 26, 1 << 26).asDoubleStream().toArray();
      double[] entries = new double[6];
      Arrays.setAll(
          entries,
          p ->
              u[Layout.rowOf(p)] * u[Layout.columnOf(p)]
                  + v[Layout.rowOf(p)] * v[Layout.columnOf(p)]);
      assertThat(new SymmetricEnclosure(3, IntervalVector.of(entries)).isPositiveDefinite())
          .isFalse();
    }
  }

  @Test
  void theMarginIsTheWholeOfTheTheoremsBound() {
    // The least eigenvalue is the distance from 1, and gamma(4) tr(A) is 2^-50.
    assertThat(
            new SymmetricEnclosure(2, IntervalVector.of(new double[] {1, 1 - 0x1p-50, 1}))
                .isPositiveDefinite())
        .isFalse();
    assertThat(
            new SymmetricEnclosure(2, IntervalVector.of(new double[] {1, 1 - 0x1p-49, 1}))
                .isPositiveDefinite())
        .isTrue();
    assertThat(
            new SymmetricEnclosure(1, IntervalVector.of(1, p -> Interval.ALL))
                .negativeEigenvalues())
        .isEqualTo(1);
  }
}
