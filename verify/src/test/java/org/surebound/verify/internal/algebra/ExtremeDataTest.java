package org.surebound.verify.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.doubles;
import static org.surebound.verify.internal.Written.form;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.arithmetic.Budget;

/** Proofs that must still succeed on data at the ends of the range of doubles. */
class ExtremeDataTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_NORMAL, Double.MAX_VALUE})
  void everyNormalPositiveNumberIsADefiniteMatrix(double entry) {
    assertThat(
            new SymmetricEnclosure(1, IntervalVector.of(new double[] {entry})).isPositiveDefinite())
        .isTrue();
  }

  @Test
  void onlyTheLowerEndOfADiagonalEntryCounts() {
    IntervalVector entries = new IntervalVector(doubles("2 1 2"), doubles("1000 1 1000"));

    assertThat(new SymmetricEnclosure(2, entries).isPositiveDefinite()).isTrue();
  }

  @Test
  void theGreatestDoubleCancelsExactly() {
    AccurateSum sum = new AccurateSum();
    for (double a :
        new double[] {Double.MAX_VALUE, -Double.MAX_VALUE / 2, -Double.MAX_VALUE / 2, 1}) {
      sum.addProduct(a, a, 1, 1);
    }

    assertThat(sum.lower()).isOne();
    assertThat(sum.upper()).isOne();
  }

  @Test
  void theScaleOfAnEquationDoesNotMatter() {
    AffineMap map =
        AffineMap.of(
            2, List.of(form("1e20 x0 + 1e20 x1 - 3e20"), form("1e-20 x0 - 1e-20 x1 + 1e-20")));
    UnderdeterminedSystem system =
        UnderdeterminedSystem.of(map, doubles("1 1"), rows -> new int[] {0, 1}, Budget.unlimited())
            .orElseThrow();

    Exactly.assertTightAround(system.enclose(system.project(new double[2])), "1 2");
  }

  @Test
  void orthogonalRowsHaveADiagonalGramMatrixEvenIfOneIsEmpty() {
    SparseRows gram =
        new SparseRows(2, new int[][] {{0}, {}, {1}}, new double[][] {{2}, {}, {3}}).gram();

    assertThat(gram.index()).isDeepEqualTo(new int[][] {{0}, {1}, {2}});
    assertThat(gram.value()).isDeepEqualTo(new double[][] {{4}, {0}, {9}});
  }
}
