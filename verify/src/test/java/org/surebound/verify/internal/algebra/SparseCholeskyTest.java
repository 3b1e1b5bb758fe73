package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.surebound.verify.internal.Exactly.assertAbove;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Exactly.factorShifted;
import static org.surebound.verify.internal.Exactly.reflection;
import static org.surebound.verify.internal.Exactly.withSpectrum;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.TruthOnly;
import org.surebound.verify.internal.arithmetic.Budget;

class SparseCholeskyTest {
  private static final Ordering ROTATED =
      rows -> IntStream.range(0, rows.length).map(i -> (i + 1) % rows.length).toArray();

  @TruthOnly
  @Property(seed = "1", tries = 100)
  void aFactorisationBoundsTheLeastEigenvalue(@ForAll long seed) {
    Random random = new Random(seed);
    double least = random.nextInt(2) / 4.0;
    BigFraction[] singular =
        withSpectrum(reflection(random, 4), k -> k == 0 ? exact(least) : BigFraction.ONE);
    double[] entries = Arrays.stream(singular).mapToDouble(BigFraction::doubleValue).toArray();
    double shift = random.nextBoolean() ? least : random.nextDouble(0.5);
    SparseCholesky cholesky = new SparseCholesky(new SparseCholesky(triangle(entries), ROTATED));

    if (cholesky.factorise(shift, Budget.unlimited())) {
      assertThat(factorShifted(exact(entries), exact(shift).subtract(exact(cholesky.error()))))
          .isPresent();
    }
  }

  @TruthOnly
  @Property(seed = "2", tries = 50)
  void theGramMatrixIsWithinItsError(@ForAll long seed) {
    double[] row = new Random(seed).doubles(5, -1, 1).toArray();
    SparseRows m = new SparseRows(5, new int[][] {{0, 1, 2, 3, 4}}, new double[][] {row});

    assertAbove(
        m.gramError(),
        Exactly.sum(5, k -> exact(row[k]).pow(2)).subtract(exact(m.gram().value()[0][0])).abs());
  }

  @Test
  void aSparseMatrixIsSolvedThroughItsFill() {
    // L has the rows (2), (1, 2), (0, 1, 2) and (1, 0, 0, 2), in the order given.
    double[] entries = {4, 2, 5, 0, 2, 5, 2, 1, 0, 5};
    SparseCholesky rotated = new SparseCholesky(triangle(entries), ROTATED);
    SparseCholesky plain = new SparseCholesky(triangle(entries), rows -> new int[] {0, 1, 2, 3});

    assertThat(rotated.factorise(0, Budget.unlimited())).isTrue();
    assertThat(rotated.solve(new double[] {16, 22, 19, 24}))
        .containsExactly(new double[] {1, 2, 3, 4}, within(1e-14));
    assertThat(plain.factorise(0, new Budget(1, () -> false))).isFalse();
    assertThat(plain.factorise(0, Budget.unlimited())).isTrue();
    assertThat(plain.error()).isCloseTo(RoundingErrors.gamma(5) * 10, within(1e-25));
  }

  @Test
  void aZeroPivotFails() {
    assertThat(new SparseCholesky(triangle(1, 1, 1), ROTATED).factorise(0, Budget.unlimited()))
        .isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SparseCholesky(triangle(1, 0, 1), rows -> new int[2]));
  }

  @Test
  void theNormOfTheAbsoluteGramMatrixIsItsGreatestRowSum() {
    SparseRows m =
        new SparseRows(4, new int[][] {{0, 2}, {2, 1}}, new double[][] {{1, -2}, {3, 0.5}});

    assertThat(m.absoluteGramNorm()).isEqualTo(RoundingErrors.inflate(15.25, 4));
    assertThat(m.gram().value()).isDeepEqualTo(new double[][] {{5}, {-6, 9.25}});
  }

  private static SparseRows triangle(double... entries) {
    int order = Layout.rowOf(entries.length);
    int[][] index = new int[order][];
    double[][] value = new double[order][];
    Arrays.setAll(
        index,
        i ->
            IntStream.rangeClosed(0, i)
                .filter(j -> entries[Block.coordinate(i, j)] != 0)
                .toArray());
    Arrays.setAll(
        value,
        i -> Arrays.stream(index[i]).mapToDouble(j -> entries[Block.coordinate(i, j)]).toArray());
    return new SparseRows(order, index, value);
  }
}
