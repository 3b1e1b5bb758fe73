package org.surebound.verify.internal.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.numbers;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.Exactly;
import org.surebound.verify.internal.Written;

/** One reduction ties x1 = 3 x2 - x0, drops row 0 and adds a row. The next ties x2 = 2 x0. */
class ProvenanceTest {
  private final Provenance untouched = new Provenance(Written.conic("F3 | x0 | N: x0; x1; x2"));
  private final Provenance once =
      new Provenance(
          untouched,
          new int[] {0, 2},
          new int[] {1, 2, 3},
          Map.of(1, Written.form("3 x2 - x0")),
          List.of(),
          List.of());
  private final Provenance twice =
      new Provenance(
          once,
          new int[] {0},
          new int[] {1, 2},
          Map.of(1, Written.form("2 x0")),
          List.of(),
          List.of(new Kernel(1, Map.of(0, BigFraction.ONE))));

  @Test
  void tiedVariablesComeBackLatestFirst() {
    assertThat(twice.expand(new double[] {7})).containsExactly(7, 35, 14);
  }

  @Test
  void aRowThatIsGoneOrNewHasNoMultiplier() {
    RationalVector y = twice.expandMultipliers(RationalVector.of(List.of(numbers("1/3 5"))));

    assertThat(Exactly.vector(y.length(), y::get)).containsExactly(numbers("0 0 1/3"));
  }

  @Test
  void aKernelNamesTheFirstRows() {
    assertThat(twice.rowKernels()).containsExactly(new Kernel(2, Map.of(1, BigFraction.ONE)));
  }
}
