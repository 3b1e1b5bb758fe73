package org.surebound.bench.internal.folder;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Averages;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.Standings;
import org.surebound.cli.internal.Terminal;

/** How much of the time went into proofs. */
final class ProofShare {
  private ProofShare() {}

  /** The share in words, with these names for it and the whole; nothing if no time was measured. */
  static Optional<String> describe(Standings standings, String part, String whole) {
    List<Instance> timed =
        standings.instances().stream().filter(i -> standings.ours(i).workSeconds() > 0).toList();
    double proving = timed.stream().map(standings::ours).mapToDouble(Attempt::proofSeconds).sum();
    double all = timed.stream().map(standings::ours).mapToDouble(Attempt::workSeconds).sum();
    ToDoubleFunction<Instance> percent =
        i -> 100 * standings.ours(i).proofSeconds() / standings.ours(i).workSeconds();
    return timed.stream()
        .max(Comparator.comparingDouble(percent))
        .map(
            worst ->
                Terminal.format(
                    "%s took %.1f%% of %s (median %.1f%%, worst %.1f%% on %s).",
                    part,
                    100 * proving / all,
                    whole,
                    Averages.median(timed.stream().mapToDouble(percent)),
                    percent.applyAsDouble(worst),
                    worst.name()));
  }
}
