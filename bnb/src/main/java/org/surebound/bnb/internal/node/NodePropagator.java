package org.surebound.bnb.internal.node;

import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.heuristics.SubSearch;
import org.surebound.bnb.internal.tree.Incumbent;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.propagation.FactoredRows;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.KktPropagator;
import org.surebound.verify.internal.domain.ObjectiveIntegrality;
import org.surebound.verify.internal.points.ProvedPoint;

/** One worker's cheap ways to shrink a box, and its judgement of when one is closed. */
final class NodePropagator implements SubSearch.Cutoffs {
  /**
   * A solver aims this share of a step past the value at which an integral bound would round up.
   */
  private static final double MARGIN = 1e-4;

  /** Where ties stay, a solver aims this far past the incumbent's value, relative to that. */
  private static final double TIE_MARGIN = 1e-7;

  private static final int MOST_TURNS = 10;
  private static final int MOST_FACTORED_TURNS = 3;

  private final Propagation propagation;
  private final @Nullable FactoredRows factored;
  private final ConflictLearning learning;
  private final KktPropagator kkt;
  private final ObjectiveIntegrality integrality;
  private final Incumbent incumbent;
  private final Gap gap;
  private final BoxTracker tracker;
  private final Statistics.Meter propagations;
  private final Statistics.Meter cutOffs;
  private final boolean cutsOffTies;
  private final boolean keepsTies;
  private long work;

  NodePropagator(
      Propagation propagation,
      @Nullable FactoredRows factored,
      ConflictLearning learning,
      KktPropagator kkt,
      ObjectiveIntegrality integrality,
      boolean keepsTies,
      Incumbent incumbent,
      BoxTracker tracker,
      Settings settings,
      Statistics statistics) {
    this.propagation = propagation;
    this.factored = factored;
    this.learning = learning;
    this.kkt = kkt;
    this.keepsTies = keepsTies;
    this.integrality = integrality;
    this.incumbent = incumbent;
    this.gap = settings.gap();
    this.tracker = tracker;
    this.propagations = statistics.meter("propagation");
    this.cutOffs = statistics.meter("integral cut-off");
    this.cutsOffTies = settings.uses(cutOffs.name()) && integrality.step() > 0;
  }

  @Override
  public boolean closesByPropagation(Domain domain) {
    return closes(domain, false);
  }

  /** For a box that can be neither split nor closed otherwise. */
  boolean closesByThoroughPropagation(Domain domain) {
    return closes(domain, true);
  }

  private boolean closes(Domain domain, boolean thoroughly) {
    cutOff(domain);
    boolean closed = isClosed(domain);
    tracker.afterRelaxation(domain, closed);
    if (closed) return true;
    long before = propagation.work();
    propagations.measure(
        () -> {
          kkt.narrow(domain);
          boolean changed = !domain.isEmpty() && tighten(domain, thoroughly);
          return tightenByFactors(domain) || changed;
        });
    work += propagation.work() - before;
    closed = isClosed(domain);
    tracker.afterPropagation(domain, closed);
    return closed;
  }

  /** The model's constraints and the learnt ones take turns. */
  private boolean tighten(Domain domain, boolean thoroughly) {
    boolean changed =
        thoroughly ? propagation.tightenThoroughly(domain) : propagation.tighten(domain);
    for (int turn = 0;
        turn < MOST_TURNS && !domain.isEmpty() && learning.propagate(domain);
        turn++) {
      if (domain.isEmpty()) return true;
      propagation.tighten(domain);
      changed = true;
    }
    if (domain.isEmpty()) learning.learnFromPropagation(domain, propagation.last());
    return changed;
  }

  private boolean tightenByFactors(Domain domain) {
    int turns = 0;
    while (turns < MOST_FACTORED_TURNS
        && !domain.isEmpty()
        && factored != null
        && factored.narrow(domain)) {
      if (!domain.isEmpty()) tighten(domain, false);
      turns++;
    }
    return turns > 0;
  }

  /** Drops the points that do not beat the incumbent, or are above the target. */
  void cutOff(Domain domain) {
    if (domain.bound() < gap.target()) domain.cutOff(gap.target());
    ProvedPoint best = incumbent.primal().point();
    if (best == null) return;
    domain.cutOff(best);
    if (!cutsOffTies) return;
    int before = domain.trail().size();
    integrality.cutOff(domain, best);
    cutOffs.add(1, domain.trail().size() - before, 0);
  }

  /** Rounds the box's bound first, where the objective allows. */
  boolean isClosed(Domain domain) {
    integrality.narrow(domain);
    return keepsTies ? domain.isEmpty() : gap.closes(domain.bound(), upper());
  }

  /** A bound at which a relaxation can stop, since it closes the box. */
  @Override
  public double cutoff() {
    if (keepsTies) return upper() + TIE_MARGIN * Math.max(1, Math.abs(upper()));
    return Math.min(gap.cutoffFor(upper()), upper() - (1 - MARGIN) * integrality.step());
  }

  double upper() {
    return incumbent.upper();
  }

  long work() {
    return work + learning.work() + (factored == null ? 0 : factored.work());
  }
}
