package org.surebound.verify.internal.certificate;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Exactly.exact;
import static org.surebound.verify.internal.Exactly.reflection;
import static org.surebound.verify.internal.Exactly.withSpectrum;
import static org.surebound.verify.internal.Written.number;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.Exactly;

class FactorsTest {
  @Test
  void aFactorLeavesADiagonallyDominantResidual() {
    int order = 10;
    double[] entries =
        Arrays.stream(withSpectrum(reflection(new Random(1), order), k -> BigFraction.of(k + 1)))
            .mapToDouble(BigFraction::doubleValue)
            .toArray();
    Iterator<String> words = List.of(proofOf(entries).split("\\s+")).iterator();

    assertThat(words.next()).isEqualTo("factor");
    BigFraction[][] l = new BigFraction[order][];
    for (int i = 0; i < order; i++) {
      BigFraction scale = BigFraction.of(2).pow(Integer.parseInt(words.next().substring(2)));
      int count = Integer.parseInt(words.next());
      l[i] =
          Exactly.vector(
              order,
              k -> k < count ? scale.multiply(Long.parseLong(words.next())) : BigFraction.ZERO);
    }
    BigFraction[] rest =
        Exactly.triangle(
            order,
            (i, j) ->
                exact(entries[Block.coordinate(i, j)])
                    .subtract(Exactly.sum(order, k -> l[i][k].multiply(l[j][k]))));
    for (int i = 0; i < order; i++) {
      int row = i;
      assertThat(rest[Block.coordinate(i, i)].multiply(2))
          .isBetween(
              Exactly.sum(order, j -> rest[Block.coordinate(row, j)].abs()), number("1e-11"));
    }
  }

  @Test
  void smallAndSingularMatricesAreLeftToExactElimination() {
    double[] identity =
        IntStream.range(0, 36)
            .mapToDouble(p -> Layout.rowOf(p) == Layout.columnOf(p) ? 1 : 0)
            .toArray();

    assertThat(proofOf(identity)).isEqualTo("exact");
    assertThat(proofOf(DoubleStream.generate(() -> 1).limit(45).toArray())).isEqualTo("exact");
  }

  @Test
  void zeroRowsStayZero() {
    Transcript out = new Transcript();
    Factors.write(out, Factors.cholesky(new double[][] {{0}, {0, 4}}, 0));

    assertThat(out).hasToString("1p-554 0 1p-53 2 0 " + (1L << 54));
    assertThat(Factors.cholesky(new double[][] {{POSITIVE_INFINITY}}, -1)).isNull();
  }

  private static String proofOf(double[] entries) {
    double[][] matrix = new double[Layout.rowOf(entries.length)][];
    Arrays.setAll(
        matrix,
        i -> Arrays.copyOfRange(entries, Block.coordinate(i, 0), Block.coordinate(i + 1, 0)));
    Transcript out = new Transcript();
    Factors.writeProof(out, matrix);
    return out.toString();
  }

  @Test
  void onlyALargeMatrixThatIsNearlySingularIsTooNarrow() {
    assertThat(Factors.isTooNarrowFor(onesPlus(8, 0))).isFalse();
    assertThat(Factors.isTooNarrowFor(onesPlus(9, 1e-14))).isTrue();
    assertThat(Factors.isTooNarrowFor(onesPlus(9, 1e-12))).isFalse();
  }

  /** The matrix of ones plus this multiple of the identity, which is its least eigenvalue. */
  private static double[][] onesPlus(int order, double least) {
    double[][] lower = new double[order][];
    for (int i = 0; i < order; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) lower[i][j] = i == j ? 1 + least : 1;
    }
    return lower;
  }
}
