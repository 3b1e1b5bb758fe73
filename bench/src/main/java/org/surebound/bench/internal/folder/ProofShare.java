package org.surebound.bench.internal.folder;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.surebound.cli.internal.Terminal;

/** How much of the time went into proofs. */
final class ProofShare {
  private ProofShare() {}

  /** The share in words, with the whole under this name; nothing if no time was measured. */
  static Optional<String> describe(List<Comparison> rows, String whole) {
    List<Comparison> timed = rows.stream().filter(row -> row.ours().workSeconds() > 0).toList();
    double proving = timed.stream().mapToDouble(row -> row.ours().proofSeconds()).sum();
    double all = timed.stream().mapToDouble(row -> row.ours().workSeconds()).sum();
    return timed.stream()
        .max(Comparator.comparingDouble(ProofShare::percent))
        .map(
            worst ->
                Terminal.format(
                    "Proving bounds took %.1f%% of %s (median %.1f%%, worst %.1f%% on %s).",
                    100 * proving / all,
                    whole,
                    Averages.median(timed.stream().mapToDouble(ProofShare::percent)),
                    percent(worst),
                    worst.instance().name()));
  }

  private static double percent(Comparison row) {
    return 100 * row.ours().proofSeconds() / row.ours().workSeconds();
  }
}
