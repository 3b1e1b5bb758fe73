package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.ends;
import static org.surebound.verify.internal.domain.Fixtures.with;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.certificate.Derivation;
import org.surebound.verify.internal.certificate.Lemmas;
import org.surebound.verify.internal.certificate.Reason;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.certificate.Transcript;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/** How splits, no-goods and dual proofs are written, and which bounds they need. */
class LemmaStepsTest {
  private static final Step CAUSE = out -> out.word("cause");

  /** Column 3 is the objective. */
  private final Lifting lifting = new Lifting(problem("0..1i 0..4 0..4", "x1", "x1 + x2 >= 5"));

  private final Domain domain = new Domain(lifting, null);

  @Test
  void anImplicationIsAFormThatNeitherHalfMakesNegative() {
    new Recording(domain);
    Row row =
        CaseSplit.narrow(domain, 0, 0, keeps(1, 4), keeps(3, 4)).implication(1, 1).orElseThrow();

    // x1 >= 1 at x0 = 0 and x1 >= 3 at x0 = 1 give x1 - 1 - 2 x0 >= 0.
    assertThat(Recording.lemmaOf(row))
        .isEqualTo(
            "cases ( x1 + -1 + -2 x0 ) split x0 0 cause x1 >= 1 ; leaf cause x1 >= 3 ; leaf as R0"
                + " | l0 u0");
    assertThat(row.scope()).as("nothing has been cut off").isEmpty();
  }

  @Test
  void anImplicationNeedsASignAndAFiniteSlope() {
    CaseSplit large = splitOfTheObjective(0x1p1023, 0x1.8p1023);

    assertThat(large.implication(3, 1).orElseThrow().approximateCoefficients())
        .containsExactly(1, -0x1p1022);
    assertThat(splitOfTheObjective(-0x1p1023, 0x1.8p1023).implication(3, 1)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> large.implication(3, 2));
  }

  @Test
  void twoEmptyHalvesShowThatMinusOneIsNotNegative() {
    Recording recording = new Recording(domain);
    Runnable refutes = () -> domain.markEmpty(CAUSE);
    CaseSplit.narrow(domain, 0, 0, refutes, refutes);

    assertThat(recording.steps())
        .containsExactly("cases ( -1 ) split x0 0 cause none ; leaf cause none ; leaf | empty |");
  }

  @Test
  void aCaseHoldsOnlyItsOwnChangesWhateverTheirOrder() {
    domain.intersect(3, -7, 7, CAUSE);
    Case outcome =
        domain.suppose(List.of(new Bound(2, -1, 3), new Bound(2, 1, 1)), keeps(2, 4), false);

    assertThat(outcome.ends).containsExactly(Trail.end(1, 1), Trail.end(2, 1), Trail.end(2, -1));
    assertThat(outcome.least(1, 1, domain)).isEqualTo(2);
    assertThat(outcome.least(2, -1, domain)).isEqualTo(-3);
    assertThat(outcome.least(3, 1, domain)).isEqualTo(-7);
  }

  @Test
  void aNoGoodIsWrittenWithItsRefutation() {
    NoGood noGood =
        NoGood.prove(
                domain,
                List.of(new Bound(1, -1, 2), new Bound(2, -1, 2)),
                () -> Fixtures.narrow(lifting.rows().get(0), domain),
                true)
            .orElseThrow();
    Derivation derivation = new Derivation();
    with(domain, 2, -1, 2).recordIn(derivation);
    noGood.narrow(domain);
    Lemmas lemmas = new Lemmas();
    Transcript use = new Transcript(lemmas);
    derivation.entries().get(0).step().write(use);
    Transcript lemma = new Transcript(lemmas);
    Optional.ofNullable(lemmas.takeUnwritten()).orElseThrow().write(lemma);

    assertThat(ends(domain)).startsWith(0, 1, 2, 4);
    assertThat(Recording.names(use.needs())).isEqualTo("u2");
    assertThat(lemma.toString())
        .isEqualToNormalizingWhitespace("nogood N0 x1 <= 2 x2 <= 2 ; sum ( L0 ) none ; leaf");
  }

  @Test
  void aDualProofStatesItsSumAndNeedsTheBoundsThatReplacedATerm() {
    SafeBound sum = new SafeBound(lifting);
    sum.add(lifting.rows().get(0), 2);
    DualProof proof = sum.keep(domain, wanted(1));
    Transcript lemma = new Transcript();
    ((Step) proof.row().reason()).write(lemma);
    proof.narrow(domain);

    assertThat(lemma.toString()).isEqualTo("let R0 ( 2 L0 )");
    assertThat(Recording.names(lemma.needs())).isEqualTo("l2 u2");
    assertThat(domain.lower(1)).isOne();
    assertThat(domain.trail().learntAt(0)).isSameAs(proof);
    assertThat(sum.combine().columns()).as("the rows are used up").isEmpty();
  }

  /** In 1024 x1 + a x2 >= 0, a term of up to 1e-10 of the largest gives way to its maximum. */
  @ParameterizedTest
  @CsvSource({"1e-11, 1", "1e-10, 1", "1e-9, 2"})
  void aDualProofDropsANegligibleTerm(double share, int terms) {
    SafeBound sum = new SafeBound(lifting);
    sum.addProved(
        new ConstraintBuilder(4)
            .add(1, 1024)
            .add(2, 1024 * share)
            .nonnegative(Reason.ofModelRow(0), List.of()),
        1);
    LinearConstraint kept = sum.keep(domain, wanted(1, 2)).row();

    assertThat(kept.size()).isEqualTo(terms);
    assertThat(kept.lower() + 0.0).isEqualTo(terms == 1 ? -4096 * share : 0);
  }

  @Test
  void aDualProofTakesAFixedColumnForItsValue() {
    domain.intersect(2, 3, 3, CAUSE);
    SafeBound sum = new SafeBound(lifting);
    sum.add(lifting.rows().get(0), 1);
    LinearConstraint kept = sum.keep(domain, wanted(1, 2)).row();

    assertThat(kept.columns()).containsExactly(1);
    assertThat(kept.lower()).isEqualTo(2);
  }

  private Runnable keeps(double lower, double upper) {
    return () -> domain.intersect(1, lower, upper, CAUSE);
  }

  private CaseSplit splitOfTheObjective(double atZero, double atOne) {
    Domain fresh = new Domain(lifting, null);
    return CaseSplit.narrow(
        fresh,
        0,
        0,
        () -> fresh.intersect(3, atZero, POSITIVE_INFINITY, CAUSE),
        () -> fresh.intersect(3, atOne, POSITIVE_INFINITY, CAUSE));
  }

  private static BitSet wanted(int... columns) {
    BitSet set = new BitSet();
    for (int column : columns) set.set(column);
    return set;
  }
}
