package org.surebound.bnb.internal.node;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.BoxTrace;
import org.surebound.bnb.internal.Impasse;
import org.surebound.bnb.internal.Node;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.FixedRows;

/** Shrinks one box and looks for points in it, until it is closed or has to be split. */
public final class NodeProcessor {
  /**
   * What is known about a box that is still open.
   *
   * @param start for its halves, if they are to use the SDP too
   */
  private record Open(Guess guess, @Nullable WarmStart start) {}

  private final int variables;
  private final FixedRows fixedRows;
  private final Pruning pruning;
  private final LpBounding lp;
  private final SdpBounding sdp;
  private final RelaxationSchedule schedule;
  private final PrimalSearch primal;
  private final Branching branching;
  private final BoxTracker tracker;

  NodeProcessor(
      Lifting lifting,
      Pruning pruning,
      LpBounding lp,
      SdpBounding sdp,
      RelaxationSchedule schedule,
      PrimalSearch primal,
      Branching branching,
      BoxTracker tracker) {
    this.tracker = tracker;
    this.variables = lifting.variables();
    this.fixedRows = new FixedRows(lifting.problem());
    this.pruning = pruning;
    this.lp = lp;
    this.sdp = sdp;
    this.schedule = schedule;
    this.primal = primal;
    this.branching = branching;
  }

  /** Tries the start that the problem comes with, if any. */
  public void tryStart(Problem original, Box box) {
    primal.tryStart(original, box);
  }

  public Outcome process(Node node, Box box) {
    tracker.follow(box);
    Outcome outcome = decide(node, box);
    tracker.leave(box, outcome);
    return outcome;
  }

  private Outcome decide(Node node, Box box) {
    Open open = shrink(node, box);
    if (open == null) return new Outcome.Pruned(box.bound());
    Guess guess = open.guess();
    Optional<Split> split = branching.choose(box, guess);
    if (split.isEmpty()) {
      fixedRows.narrow(box);
      if (pruning.isClosed(box)) return new Outcome.Pruned(box.bound());
      split = branching.chooseBlindly(box, guess);
    }
    if (split.isPresent()) return new Outcome.Divided(split.get(), open.start());
    primal.tryLastPoint(box, guess);
    return pruning.isClosed(box)
        ? new Outcome.Pruned(box.bound())
        : new Outcome.Undecided(Impasse.at(box, variables));
  }

  /** Returns null if the box has closed. */
  private @Nullable Open shrink(Node node, Box box) {
    RelaxationSchedule.Plan plan = schedule.planFor(node);
    if (!pruning.closesByPropagation(box) && plan == RelaxationSchedule.Plan.SDP) {
      Optional<SdpRelaxation.Solution> solution = boundBySdp(node, box);
      if (solution.isPresent()) {
        learnFromBranch(node, box);
        return pruning.isClosed(box) ? null : openBy(solution.get(), box);
      }
    }
    long before = lp.work();
    Guess guess = boundByLp(node, box);
    if (plan != RelaxationSchedule.Plan.BOTH) return guess == null ? null : new Open(guess, null);
    if (guess != null) return compareWithSdp(node, box, guess, lp.work() - before);
    schedule.noteLpAlone(node, lp.work() - before);
    return null;
  }

  private Optional<SdpRelaxation.Solution> boundBySdp(Node node, Box box) {
    tracker.afterRelaxation(box, pruning.isClosed(box));
    tracker.boundBy(BoxTrace.Fate.SDP);
    return sdp.bound(node, box);
  }

  private @Nullable Guess boundByLp(Node node, Box box) {
    tracker.boundBy(BoxTrace.Fate.LP);
    Guess first = pruning.isClosed(box) ? null : lp.begin(box);
    learnFromBranch(node, box);
    Guess last = first == null ? null : lp.finish(node, box, first);
    if (last != null && node.start() == null) {
      schedule.noteLpStep(node.bound(), box.bound().value(), pruning.cutoff());
    }
    return last;
  }

  private void learnFromBranch(Node node, Box box) {
    if (node.branch() == null) return;
    branching.learn(node.branch(), node.bound(), box.bound().value(), pruning.upper());
  }

  private @Nullable Open compareWithSdp(Node node, Box box, Guess guess, long lpWork) {
    // Below an SDP the box has a bound that the LP might not have reached.
    double lpBound = node.start() == null ? box.bound().value() : lp.objectiveAt(guess);
    long before = sdp.work();
    Optional<SdpRelaxation.Solution> solution = boundBySdp(node, box);
    double sdpBound =
        pruning.isClosed(box)
            ? POSITIVE_INFINITY
            : solution.map(SdpRelaxation.Solution::bound).orElse(NEGATIVE_INFINITY);
    boolean sdpWins =
        schedule.sdpWins(
            node,
            new RelaxationSchedule.Trial(lpBound, lpWork),
            new RelaxationSchedule.Trial(sdpBound, sdp.work() - before),
            pruning.cutoff());
    if (pruning.isClosed(box)) return null;
    if (sdpWins && solution.isPresent()) return openBy(solution.get(), box);
    solution.ifPresent(lost -> lp.offer(lost.squares().get(), guess, box));
    return new Open(guess.inside(box), null);
  }

  private static Open openBy(SdpRelaxation.Solution solution, Box box) {
    return new Open(solution.guess().inside(box), solution.start());
  }
}
