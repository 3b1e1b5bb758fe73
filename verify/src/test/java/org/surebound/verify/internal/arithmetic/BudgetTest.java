package org.surebound.verify.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void itsLastUnitCanStillBeSpent() {
    Budget budget = new Budget(2 * Budget.workFor(BigFraction.ONE), () -> false);

    assertThat(
            List.of(
                budget.affords(BigFraction.ONE),
                budget.affords(BigFraction.ONE),
                budget.affords(BigFraction.ONE)))
        .containsExactly(true, true, false);
    assertThat(budget.spent()).isEqualTo(3 * Budget.workFor(BigFraction.ONE));
  }

  @Test
  void aLongFractionCostsTheSquareOfItsLength() {
    assertThat(Budget.workFor(BigFraction.of(2).pow(1278))).isEqualTo(100 + 4 * 1280 + 10 * 1280);
  }

  @Test
  void theSignalIsPolledSeldomAndNeverForgotten() {
    Deque<Boolean> signals = new ArrayDeque<>(List.of(false, true));
    Budget budget = new Budget(Long.MAX_VALUE, signals::remove);

    assertThat(budget.isExhausted()).isFalse();
    budget.spend(99_999);
    assertThat(budget.isExhausted()).isFalse();
    budget.spend(1);
    assertThat(budget.isExhausted()).isTrue();
    budget.spend(1_000_000);
    assertThat(budget.isExhausted()).isTrue();
  }
}
