package org.surebound.bnb.internal.node;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.Node;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.sdp.Cutoff;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.bounds.Box;

/** Bounds and tightens one worker's boxes by SDP, for as long as that keeps shrinking them. */
final class SdpBounding {
  private static final int MOST_PASSES = 8;

  private final SdpRelaxation relaxation;
  private final Pruning pruning;
  private final PrimalSearch primal;
  private final BooleanSupplier stop;

  SdpBounding(
      SdpRelaxation relaxation, Pruning pruning, PrimalSearch primal, BooleanSupplier stop) {
    this.relaxation = relaxation;
    this.pruning = pruning;
    this.primal = primal;
    this.stop = stop;
  }

  /** The last solution, if there was any. The box may have closed either way. */
  Optional<SdpRelaxation.Solution> bound(Node node, Box box) {
    SdpRelaxation.Solution last = null;
    for (int pass = 1; pass <= MOST_PASSES && !stop.getAsBoolean(); pass++) {
      WarmStart start = last == null ? node.start() : last.start();
      SdpRelaxation.Solution next = relaxation.solve(box, cutoffIn(node, box), start).orElse(null);
      if (next == null) break;
      last = next;
      if (pruning.isClosed(box)) break;
      primal.search(box, last.guess(), false);
      if (pruning.closesByPropagation(box) || !last.outdated()) break;
    }
    return Optional.ofNullable(last);
  }

  private Cutoff cutoffIn(Node node, Box box) {
    return new Cutoff() {
      @Override
      public double value() {
        // Past the box's own upper end, the bound shows it to be empty.
        return Math.min(pruning.cutoff(), Math.nextUp(box.upper(box.objectiveColumn())));
      }

      @Override
      public void improveFrom(Guess guess) {
        if (node.isRoot()) primal.round(box, guess);
        pruning.cutOff(box);
      }
    };
  }

  long work() {
    return relaxation.work();
  }
}
