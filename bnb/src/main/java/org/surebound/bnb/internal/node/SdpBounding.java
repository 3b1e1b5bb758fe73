package org.surebound.bnb.internal.node;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.sdp.Cutoff;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.domain.Domain;

/** Bounds and tightens one worker's boxes by SDP, for as long as that keeps shrinking them. */
final class SdpBounding {
  private static final int MOST_PASSES = 8;

  private final SdpRelaxation relaxation;
  private final SdpObbtRounds obbt;
  private final LpRelaxation lp;
  private final RelaxationSchedule schedule;
  private final NodePropagator propagator;
  private final PrimalSearch primal;
  private final BoxTracker tracker;
  private final BooleanSupplier stop;

  SdpBounding(
      SdpRelaxation relaxation,
      SdpObbtRounds obbt,
      LpRelaxation lp,
      RelaxationSchedule schedule,
      NodePropagator propagator,
      PrimalSearch primal,
      BoxTracker tracker,
      BooleanSupplier stop) {
    this.relaxation = relaxation;
    this.propagator = propagator;
    this.primal = primal;
    this.obbt = obbt;
    this.lp = lp;
    this.schedule = schedule;
    this.tracker = tracker;
    this.stop = stop;
  }

  /**
   * Bounds a box that no LP has had. Returns the last solution, unless there was none or the LP is
   * to take over. The box may have closed either way.
   */
  Optional<SdpRelaxation.Solution> lead(Node node, Domain domain) {
    double before = domain.bound();
    long work = relaxation.work();
    Optional<SdpRelaxation.Solution> solution = bound(node, domain);
    if (solution.isEmpty() || propagator.isClosed(domain)) return solution;
    RelaxationSchedule.Trial trial =
        new RelaxationSchedule.Trial(domain.bound(), relaxation.work() - work);
    if (!node.isRoot() || schedule.sdpKeepsRoot(before, trial, propagator.cutoff())) {
      return Optional.of(obbt.runIfDue(domain, solution.get(), cutoffIn(node, domain)));
    }
    tracker.boundBy(BoxTrace.Fate.LP);
    return Optional.empty();
  }

  /** The last solution, if there was any. The box may have closed either way. */
  private Optional<SdpRelaxation.Solution> bound(Node node, Domain domain) {
    tracker.afterRelaxation(domain, propagator.isClosed(domain));
    tracker.boundBy(BoxTrace.Fate.SDP);
    SdpRelaxation.Solution last = null;
    for (int pass = 1; pass <= MOST_PASSES && !stop.getAsBoolean(); pass++) {
      WarmStart start = last == null ? node.start() : last.start();
      SdpRelaxation.Solution next =
          relaxation.solve(domain, cutoffIn(node, domain), start).orElse(null);
      if (next == null) break;
      last = next;
      if (propagator.isClosed(domain)) break;
      primal.search(domain, last.guess(), false);
      if (propagator.closesByPropagation(domain) || !last.outdated()) break;
    }
    if (last == null) tracker.boundBy(BoxTrace.Fate.LP);
    return Optional.ofNullable(last);
  }

  /**
   * Bounds a box that the LP has just had, and tells the schedule how the two compare. Returns the
   * solution if the SDP wins. Otherwise the LP gets its squares as cuts. The box may have closed.
   */
  Optional<SdpRelaxation.Solution> challenge(
      Node node, Domain domain, RelaxationSolution byLp, long lpWork) {
    if (propagator.isClosed(domain)) {
      schedule.noteLpAlone(node, lpWork);
      return Optional.empty();
    }
    // Below an SDP the box has a bound that the LP might not have reached.
    double lpBound = node.start() == null ? domain.bound() : lp.objectiveAt(byLp);
    long before = relaxation.work();
    Optional<SdpRelaxation.Solution> solution = bound(node, domain);
    boolean closed = propagator.isClosed(domain);
    double sdpBound =
        closed
            ? POSITIVE_INFINITY
            : solution.map(SdpRelaxation.Solution::bound).orElse(NEGATIVE_INFINITY);
    boolean wins =
        schedule.sdpWins(
            node,
            new RelaxationSchedule.Trial(lpBound, lpWork),
            new RelaxationSchedule.Trial(sdpBound, relaxation.work() - before),
            propagator.cutoff());
    if (wins || closed) return solution;
    solution.ifPresent(lost -> lp.offerViolated(lost.squares().get(), byLp, domain));
    return Optional.empty();
  }

  private Cutoff cutoffIn(Node node, Domain domain) {
    return new Cutoff() {
      @Override
      public double value() {
        // Past the box's own upper end, the bound shows it to be empty.
        return Math.min(propagator.cutoff(), Math.nextUp(domain.upper(domain.objectiveColumn())));
      }

      @Override
      public void improveFrom(RelaxationSolution guess) {
        if (node.isRoot()) primal.round(domain, guess);
        propagator.cutOff(domain);
      }
    };
  }
}
