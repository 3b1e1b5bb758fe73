package org.surebound.verify.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.surebound.verify.internal.Written.problem;
import static org.surebound.verify.internal.domain.Fixtures.with;

import org.junit.jupiter.api.Test;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.Fixtures;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.Subproblem;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.MutableProblem;
import org.surebound.verify.internal.rules.Lifting;

class CoverTest {
  private final Lifting lifting =
      new Lifting(MutableProblem.keepingTies(problem("1..8 2..5", "x0")).result(), () -> {});
  private final Cover cover = new Cover(lifting, null);

  @Test
  void aSearchThatMayLoseTiesHasNoCover() {
    Lifting plain = new Lifting(problem("1..8", "x0"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Cover(plain, null));
  }

  @Test
  void eachHalfIsClosedOnceBeforeThereIsAnAnswer() {
    Halves halves = splitRoot();
    Cover.Cluster below = keep(halves.half(false), 1);
    assertThatIllegalStateException().isThrownBy(() -> cover.clustersUnder(null));
    assertThatIllegalStateException().isThrownBy(cover::keep);
    Cover.Cluster above = keep(halves.half(true), 4);
    assertThat(cover.clustersUnder(null)).containsExactly(below, above);
    assertThat(endsOf(below)).containsExactly(1, 4, 2, 5);
    assertThat(endsOf(above)).containsExactly(4, 8, 2, 5);
  }

  @Test
  void aClusterThatTiesWithTheIncumbentStays() {
    Halves halves = splitRoot();
    Cover.Cluster below = keep(halves.half(false), 1);
    Cover.Cluster above = keep(halves.half(true), 4);
    assertThat(cover.clustersUnder(Fixtures.pointOf(lifting, 4, 2))).containsExactly(below, above);
    assertThat(cover.clustersUnder(Fixtures.pointOf(lifting, Math.nextDown(4.0), 2)))
        .containsExactly(below);
    ProvedPoint foreign = Fixtures.pointOf(new Lifting(problem("0..1", "x0")), 0);
    assertThatIllegalArgumentException().isThrownBy(() -> cover.clustersUnder(foreign));
  }

  @Test
  void anEmptyDomainAddsNoCluster() {
    Halves halves = splitRoot();
    Cover.Cluster below = keep(halves.half(false), 1);
    Domain above = with(cover.enter(halves.half(true)), lifting.objectiveColumn(), 1, 4);
    above.cutOff(Fixtures.pointOf(lifting, 3, 2));
    assertThat(cover.keep()).isNull();
    assertThat(cover.clustersUnder(null)).containsExactly(below);
  }

  @Test
  void aMergedClusterIsTheHullWithTheLesserBound() {
    Halves halves = splitRoot();
    Cover.Cluster below = keep(halves.half(false), 1);
    with(with(cover.enter(halves.half(true)), 1, -1, 3), lifting.objectiveColumn(), 1, 4);
    Cover.Cluster above = cover.keep();
    assertThatIllegalArgumentException().isThrownBy(() -> cover.merge(above, above));
    cover.merge(above, below);
    assertThat(endsOf(above)).containsExactly(1, 8, 2, 5);
    assertThat(cover.clustersUnder(Fixtures.pointOf(lifting, 1, 2))).containsExactly(above);
    assertThatIllegalArgumentException().isThrownBy(() -> cover.merge(above, below));
    assertThatIllegalArgumentException().isThrownBy(() -> cover.merge(below, above));
  }

  private Halves splitRoot() {
    cover.enter(cover.root());
    return cover.split(0, 4);
  }

  private Cover.Cluster keep(Subproblem subproblem, double bound) {
    with(cover.enter(subproblem), lifting.objectiveColumn(), 1, bound);
    return cover.keep();
  }

  private static double[] endsOf(Cover.Cluster cluster) {
    return new double[] {cluster.lower(0), cluster.upper(0), cluster.lower(1), cluster.upper(1)};
  }
}
