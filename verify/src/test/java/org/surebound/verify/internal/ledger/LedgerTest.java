package org.surebound.verify.internal.ledger;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.surebound.verify.internal.Written.problem;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.domain.Focus;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.ProvedBound;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.domain.Subproblem;
import org.surebound.verify.internal.rules.Lifting;

class LedgerTest {
  private final Lifting lifting = new Lifting(problem("0..8", "x0"));
  private final Focus focus = new Focus(lifting, null);
  private final Subproblem whole = RootBox.of(lifting).whole();
  private final Ledger ledger = Ledger.load(List.of(whole), POSITIVE_INFINITY);

  @Test
  void theBoundRisesOnlyAsProofsComeBack() {
    Halves halves = splitWhole();
    assertThat(ledger.lower()).isEqualTo(NEGATIVE_INFINITY);
    ledger.split(halves);
    assertThat(ledger.lower()).isEqualTo(1);

    ledger.prune(boundOf(halves.half(true), 5));
    assertThat(ledger.lower()).as("the other half still counts").isEqualTo(1);
    assertThat(ledger.leastPruned()).isEqualTo(5);
    ledger.prune(boundOf(halves.half(false), 2));
    assertThat(ledger.lower()).isEqualTo(2);
  }

  @Test
  void aProofAboutOneHalfDoesNotCloseTheOtherOrTheWhole() {
    Halves halves = splitWhole();
    ProvedBound above = boundOf(halves.half(true), 5);
    assertThatIllegalStateException().isThrownBy(() -> ledger.prune(above));
    ledger.split(halves);
    ledger.prune(above);
    assertThatIllegalStateException().isThrownBy(() -> ledger.prune(above));
    assertThatIllegalStateException().isThrownBy(() -> ledger.split(halves));
    ledger.prune(halves.half(false));
    assertThat(ledger.leastPruned()).isEqualTo(1);
  }

  @Test
  void aSubproblemThatComesBackAsItWentIsNotLost() {
    assertThatIllegalStateException()
        .isThrownBy(() -> ledger.exchange(List.of(whole), List.of(whole), POSITIVE_INFINITY));
    assertThat(ledger.lower()).isEqualTo(NEGATIVE_INFINITY);
  }

  @Test
  void whatWasCutOffBeforeASplitStaysInTheAccount() {
    focus.enter(whole);
    focus.domain().cutOff(Fixtures.pointOf(lifting, 3));
    ledger.split(focus.split(0, 4));
    assertThat(ledger.leastPruned()).isEqualTo(3);
  }

  @Test
  void aBoundInProgressCountsOnlyForTheOneOpenSubproblem() {
    assertThat(ledger.lowerWith(boundOf(whole, 1))).isEqualTo(1);
    Halves halves = splitWhole();
    ledger.split(halves);
    ProvedBound below = boundOf(halves.half(false), 3);
    ProvedBound above = boundOf(halves.half(true), 5);
    assertThat(ledger.lowerWith(below)).isEqualTo(1);
    assertThat(ledger.lowerWith(above)).isEqualTo(1);
    ledger.prune(below);
    assertThat(ledger.lowerWith(below)).isEqualTo(1);
    assertThat(ledger.lowerWith(above)).isEqualTo(3);
  }

  @Test
  void aLostSubproblemIsNoticed() {
    Halves halves = splitWhole();
    ledger.split(halves);
    Subproblem below = halves.half(false);
    ledger.requireAllOpen(List.of(halves.half(true), below));
    assertThatIllegalStateException().isThrownBy(() -> ledger.requireAllOpen(List.of(below)));
    assertThatIllegalStateException()
        .isThrownBy(() -> ledger.requireAllOpen(List.of(below, below)));
  }

  private Halves splitWhole() {
    boundOf(whole, 1);
    return focus.split(0, 4);
  }

  private ProvedBound boundOf(Subproblem subproblem, double value) {
    focus.enter(subproblem);
    Fixtures.with(focus.domain(), lifting.objectiveColumn(), 1, value);
    return focus.bound();
  }
}
