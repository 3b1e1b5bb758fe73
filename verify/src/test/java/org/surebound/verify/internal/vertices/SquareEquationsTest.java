package org.surebound.verify.internal.vertices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surebound.verify.internal.Written.conic;
import static org.surebound.verify.internal.Written.form;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;

class SquareEquationsTest {
  private static final List<LinearForm> FAMILY =
      List.of(form("x0 - 1..2"), form("x1 - 3"), form("x2 - 4"));

  @ParameterizedTest
  @CsvSource({"26, false", "28, true"})
  void intervalEquationsCostTheCubeOfTheirOrder(long work, boolean solved) {
    Optional<IntervalVector> values =
        SquareEquations.evaluate(FAMILY, List.of(form("x0")), new Budget(work, () -> false));

    assertThat(values.isPresent()).isEqualTo(solved);
  }

  @Test
  void aRowThatIsExactlyZeroAtADegenerateVertexIsMet() {
    BitSet origin = new BitSet();
    origin.set(0);
    VertexSearch search = new VertexSearch(conic("N1 | x0 | N: -x0"), origin, Budget.unlimited());

    assertThat(search.isComplete()).isTrue();
    assertThat(search.found()).hasSize(1);
  }
}
