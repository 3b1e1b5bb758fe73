package org.surebound.verify.internal.domain;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.ends;
import static org.surebound.verify.internal.domain.Fixtures.pointOf;
import static org.surebound.verify.internal.domain.Fixtures.with;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.verify.internal.Recording;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.identities.PolynomialIdentity;
import org.surebound.verify.internal.identities.SubstitutedProblem;
import org.surebound.verify.internal.rules.Lifting;

/** Cut-offs, roots and subproblems where a bound touches another. */
class DomainEdgesTest {
  private static final double INF = POSITIVE_INFINITY;
  private static final Step CAUSE = out -> out.word("cause");

  /** Column 2 is the product, and column 3 the objective. */
  private final Lifting lifting = new Lifting(problem("0..8i 0..8i", "x0 x1"));

  private final Domain domain = new Domain(lifting, null);

  @Test
  void aProbeMayBeClosedTwice() {
    Domain.Probe probe = domain.probe();
    probe.close();
    domain.intersect(0, 2, 8, CAUSE);
    probe.close();

    assertThat(domain.lower(0)).isEqualTo(2);
    assertThatIllegalStateException().isThrownBy(() -> probe.restrict(0, 4, true));
  }

  @Test
  void onlyVariablesAreRoundedToIntegers() {
    domain.intersect(1, 0.5, 7.5, CAUSE);
    domain.intersect(2, 0.5, 7.5, CAUSE);

    assertThat(ends(domain)).startsWith(0, 8, 1, 7, 0.5, 7.5);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1.5, l0=2.0 u0=1.0", "-0.75, -0.25, u0=-1.0", "8.25, 8.75, l0=9.0"})
  void aRangeWithoutAnIntegerClaimsOnlyTheEndsThatMove(double low, double high, String claims) {
    Recording recording = new Recording(domain);
    domain.intersect(0, low, high, CAUSE);

    assertThat(recording.steps()).containsExactly("cause | " + claims + " |");
    assertThat(recording.contradiction()).isEqualTo("l0 u0");
  }

  @ParameterizedTest
  @CsvSource({"1, 6, Infinity", "2, 2, 3", "5, 5, 6", "6, 6, Infinity"})
  void aCutOffOnAGridCountsJustIfItMovesTheBound(double value, double upper, double leastCutoff) {
    domain.intersect(3, 2, 6, CAUSE);
    domain.cutOff(value, value + 1, CAUSE);

    assertThat(domain.upper(3)).isEqualTo(upper);
    assertThat(domain.leastCutoff()).isEqualTo(leastCutoff);
  }

  @Test
  void eachIncumbentCutsOffAStepBelowItself() {
    ObjectiveIntegrality grid = new ObjectiveIntegrality(lifting);
    grid.cutOff(domain, pointOf(lifting, 3, 4));
    assertThat(domain.upper(3)).isEqualTo(11);
    grid.cutOff(domain, pointOf(lifting, 2, 3));
    assertThat(domain.upper(3)).isEqualTo(5);

    Domain another = new Domain(lifting, null);
    grid.cutOff(another, pointOf(lifting, 3, 4));
    assertThat(another.upper(3)).isEqualTo(11);
  }

  @Test
  void withoutAGridTheIncumbentItselfCutsOff() {
    Lifting continuous = new Lifting(problem("0..8", "x0 x0"));
    Domain free = new Domain(continuous, null);
    new ObjectiveIntegrality(continuous).cutOff(free, pointOf(continuous, 1.5));

    assertThat(free.upper(free.objectiveColumn())).isEqualTo(2.25);
  }

  @ParameterizedTest
  @CsvSource({"1/9223372036854775808, 0x1p-63", "1/18446744073709551616, 0"})
  void aGridHasADenominatorOfAtMost64Bits(String cost, double step) {
    Lifting fine = new Lifting(problem("0..8i", cost + " x0"));

    assertThat(new ObjectiveIntegrality(fine).step()).isEqualTo(step);
  }

  @Test
  void aFixedObjectiveAboveItsOnlyAllowedValueEmptiesTheBox() {
    domain.intersect(0, 2, 2, CAUSE);
    domain.intersect(1, 3, 3, CAUSE);
    domain.intersect(3, 5, 5, CAUSE);
    new FixedRows(lifting).narrow(domain);

    assertThat(domain.isEmpty()).isTrue();
  }

  @Test
  void anIdentityRaisesTheBoundOnlyOnce() {
    PolynomialIdentity identity =
        PolynomialIdentity.ofObjective(new SubstitutedProblem(lifting), List.of());

    assertThat(IdentityBound.narrow(domain, identity)).isTrue();
    assertThat(IdentityBound.narrow(domain, identity)).isFalse();
    assertThat(domain.bound() + 0.0).isZero();
  }

  @Test
  void aLongTrailStillNamesWhatWasLearnt() {
    LearntConstraint learnt = new SafeBound(lifting).keep(domain, new BitSet());
    for (int k = 0; k < 200; k++) domain.intersect(3, k, INF, CAUSE);
    domain.trail().attribute(150, learnt);

    assertThat(domain.trail().learntAt(149)).isNull();
    assertThat(domain.trail().learntAt(199)).isSameAs(learnt);
  }

  @Test
  void aRootHandsAllItsBoundsToADomainAndOnlyTheObjectivesToARestart() {
    domain.intersect(0, 2, 5, CAUSE);
    domain.intersect(3, 4, 30, CAUSE);
    RootBox root = new RootBox(domain);

    assertThat(ends(root.newDomain())).containsExactly(2, 5, 0, 8, -INF, INF, 4, 30);
    assertThat(ends(root.boundOn(lifting))).containsExactly(0, 8, 0, 8, -INF, INF, 4, INF);
  }

  @Test
  void aHalfStoresEachChangedEndOfAVariableOnceAndInOrder() {
    Focus focus = new Focus(lifting, null);
    focus.enter(RootBox.of(lifting).whole());
    focus.enter(focus.split(1, 6).half(false));
    focus.domain().intersect(1, 2, 8, CAUSE);
    focus.domain().intersect(2, 1, 9, CAUSE);
    focus.domain().intersect(1, 0, 5, CAUSE);
    Subproblem half = focus.split(0, 3).half(false);

    assertThat(half.ends).containsExactly(Trail.end(0, -1), Trail.end(1, 1), Trail.end(1, -1));
    assertThat(half.values).containsExactly(3, 2, 5);
  }

  /** The root has 2 <= x0 <= 8. */
  @ParameterizedTest
  @CsvSource({"1, 1, 0", "1, 2, 0", "1, 3, 1", "-1, 7, 1", "-1, 8, 0", "-1, 9, 0"})
  void aStoredEndIsKeptJustIfItIsTighterThanTheRoots(int sign, double value, int kept)
      throws IOException {
    byte[] bytes =
        ByteBuffer.allocate(24)
            .putDouble(0)
            .putInt(1)
            .putInt(Trail.end(0, sign))
            .putDouble(value)
            .array();
    RootBox root = new RootBox(with(domain, 0, 1, 2));
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));

    assertThat(StoredSubproblems.read(in, root).orElseThrow().ends).hasSize(kept);
  }
}
