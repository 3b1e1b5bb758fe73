package org.surebound.bench.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Findings;
import org.surebound.bench.internal.results.Match;
import org.surebound.bench.internal.results.Standings;
import org.surebound.cli.internal.Terminal;

/** A run's scores and audit, for the terminal. */
public final class TextReport {
  private static final String LAYOUT = "  %-13s %9s %8s %6s %9s %6s %15s %11s %6s %6s %6s";

  private TextReport() {}

  public static List<String> lines(Standings standings) {
    Findings findings = new Findings(standings);
    List<String> lines = new ArrayList<>(findings.ours());
    for (Entrant entrant : standings.audited()) {
      Collections.addAll(lines, "", entrant.label());
      if (standings.rivals().contains(entrant)) {
        lines.add(Terminal.format(LAYOUT, Match.COLUMNS.toArray()));
        Match.of(standings, entrant)
            .scores()
            .forEach(cells -> lines.add(Terminal.format(LAYOUT, cells.toArray())));
      }
      lines.add("  " + findings.tally(entrant));
      findings.refutations(entrant).forEach(line -> lines.add("    " + line));
    }
    lines.add("");
    lines.addAll(Findings.METHOD);
    List<String> failures = findings.failures();
    lines.add(
        "Crashes, hangs and unread files: " + (failures.isEmpty() ? "none" : failures.size()));
    failures.forEach(line -> lines.add("  " + line));
    return lines;
  }
}
