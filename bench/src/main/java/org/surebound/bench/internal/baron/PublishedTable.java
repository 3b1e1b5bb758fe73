package org.surebound.bench.internal.baron;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.TableLine;

/** A tab-separated table of published results. Its file's name is taken for its source. */
final class PublishedTable {
  private PublishedTable() {}

  static Optional<Entrant> read(Path file, Entries entries) {
    Set<String> versions = new TreeSet<>();
    Set<String> limits = new TreeSet<>();
    Set<String> gaps = new TreeSet<>();
    for (TableLine line : TableLine.read(file, List.of("name", "status", "time_s"))) {
      versions.add(line.cell("baron_version"));
      limits.add(line.cell("time_limit_s"));
      gaps.add(line.cell("tolerance"));
      entries.add(line.place(), line.cell("name"), instance -> attempt(line, instance));
    }
    String terms =
        String.join(
            ", ",
            "published in " + Entries.stem(file),
            stated("version", versions, ""),
            stated("limit", limits, " s"),
            stated("tolerance", gaps, ""),
            "another machine");
    return entries.finish(file, "BARON " + Entries.stem(file), terms);
  }

  private static String stated(String what, Set<String> values, String unit) {
    values.remove("");
    return what + (values.isEmpty() ? " not stated" : " " + String.join(" or ", values) + unit);
  }

  private static Attempt attempt(TableLine line, Instance instance) {
    String primal = line.cell("primal_bound");
    String dual = line.cell("dual_bound");
    String word = line.cell("status").toLowerCase(Locale.ROOT);
    double seconds = Entries.number(line.cell("time_s"), Double.NaN);
    long nodes = (long) Entries.number(line.cell("nodes"), 0);
    // This says only that the run has ended with some answer.
    if (word.equals("solved") && primal.isEmpty()) {
      return Attempt.of("optimal", Claim.NOTHING, nodes, seconds);
    }
    boolean finished = Set.of("solved", "normal", "optimal", "1 optimal").contains(word);
    boolean hasPoint = Double.isFinite(Entries.number(primal, Double.NaN));
    String status = !finished ? "limit" : hasPoint ? "optimal" : "infeasible";
    return Attempt.of(
        status,
        Entries.claim(status, instance, primal, finished && dual.isEmpty() ? primal : dual),
        nodes,
        seconds);
  }
}
