package org.surebound.verify.internal.algebra;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.RationalLdl;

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

  private static Optional<RationalLdl> factorShifted(int order, double[] entries, double shift) {
    BigFraction[][] triangle = new BigFraction[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        triangle[i][j] = BigFraction.from(entries[Block.coordinate(i, j)]);
      }
      triangle[i][i] = triangle[i][i].subtract(BigFraction.from(shift));
    }
    return RationalLdl.of(triangle);
  }

  private static double[] corner(Random random, IntervalVector box) {
    return IntStream.range(0, box.length())
        .mapToDouble(k -> random.nextBoolean() ? box.lower()[k] : box.upper()[k])
        .toArray();
  }

  @Property(seed = "1", tries = 400)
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
    double[] member = corner(random, matrix.entries());

    assertThat(factorShifted(order, member, matrix.leastEigenvalue())).isPresent();
    if (matrix.isPositiveDefinite()) {
      assertThat(factorShifted(order, member, 0).orElseThrow().squares()).hasSize(order);
    }
  }

  @Property(seed = "2", tries = 50)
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
}
