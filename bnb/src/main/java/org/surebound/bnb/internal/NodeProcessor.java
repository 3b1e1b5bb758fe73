package org.surebound.bnb.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.FixedRows;

/** Shrinks one box and looks for points in it, until it is closed or has to be split. */
final class NodeProcessor {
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
  private final SdpSchedule schedule;
  private final PrimalSearch primal;
  private final Branching branching;

  NodeProcessor(
      Lifting lifting, Pruning pruning, LpBounding lp, SdpBounding sdp, SdpSchedule schedule, PrimalSearch primal, Branching branching) {
    this.variables = lifting.variables();
    this.fixedRows = new FixedRows(lifting.problem());
    this.pruning = pruning;
    this.lp = lp;
    this.sdp = sdp;
    this.schedule = schedule;
    this.primal = primal;
    this.branching = branching;
  }

  Outcome process(Node node, Box box) {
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
    boolean closed = pruning.closesByPropagation(box);
    Optional<SdpRelaxation.Solution> solution = closed || !schedule.leads(node) ? Optional.empty() : sdp.bound(node, box);
    Guess first = pruning.isClosed(box) || solution.isPresent() ? null : lp.begin(box);
    if (node.branch() != null) branching.learn(node.branch(), node.bound(), box.bound().value(), pruning.upper());
    if (solution.isPresent()) return pruning.isClosed(box) ? null : openBy(solution.get(), box);
    Guess guess = first == null ? null : lp.finish(node, box, first);
    if (guess == null) return null;
    return schedule.follows(node) ? followWithSdp(node, box, guess) : new Open(guess, null);
  }

  private @Nullable Open followWithSdp(Node node, Box box, Guess guess) {
    Optional<SdpRelaxation.Solution> solution = sdp.bound(node, box);
    if (pruning.isClosed(box)) return null;
    if (solution.isEmpty()) return new Open(guess.inside(box), null);
    if (Boolean.getBoolean("squares")) lp.offer(solution.get().squares().get(), guess, box);
    return openBy(solution.get(), box);
  }

  private static Open openBy(SdpRelaxation.Solution solution, Box box) {
    return new Open(solution.guess().inside(box), solution.start());
  }
}
