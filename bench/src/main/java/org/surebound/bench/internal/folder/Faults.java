package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.Terminal;

/** What went wrong in a run, on any side. */
record Faults(List<Comparison> rows) {
  /** Prints them all, and gives the command's exit code. */
  int print(String peer, Terminal terminal) {
    lines(peer).forEach(terminal::print);
    return isClean() ? 0 : 1;
  }

  List<String> lines(String peer) {
    List<String> lines = new ArrayList<>();
    addList(lines, "Crashes, hangs and unread files", failures(peer));
    addList(lines, "Reference values that our enclosure contradicts", referenceContradictions());
    if (rows.stream()
        .anyMatch(row -> row.peer() != null && !row.peer().claim().equals(Claim.NOTHING))) {
      addList(lines, "Claims of " + peer + " that our enclosure contradicts", peerContradictions());
    }
    return lines;
  }

  /** Whether Surebound gave a result on every instance, and none that contradicts a reference. */
  boolean isClean() {
    return rows.stream().noneMatch(row -> row.ours().failed() || row.contradictsReference());
  }

  private List<String> failures(String peer) {
    List<String> failures = new ArrayList<>();
    for (Comparison row : rows) {
      addFailure(failures, row.instance(), "Surebound", row.ours());
      addFailure(failures, row.instance(), peer, row.peer());
    }
    return failures;
  }

  private static void addFailure(
      List<String> failures, Instance instance, String solver, @Nullable Attempt attempt) {
    if (attempt == null || !attempt.failed()) return;
    failures.add(
        format("%s: %s, %s: %s", instance.name(), solver, attempt.status(), attempt.failure()));
  }

  private List<String> referenceContradictions() {
    return rows.stream()
        .filter(Comparison::contradictsReference)
        .map(r -> against(r, r.instance().referenceStatus() + " " + r.instance().reference()))
        .toList();
  }

  private List<String> peerContradictions() {
    return rows.stream()
        .filter(Comparison::contradictsPeer)
        .map(row -> against(row, String.valueOf(row.peer())))
        .toList();
  }

  private static String against(Comparison row, String claim) {
    return format("%s: claimed %s, proved %s", row.instance().name(), claim, row.ours());
  }

  private static void addList(List<String> lines, String title, List<String> entries) {
    lines.add(title + ": " + (entries.isEmpty() ? "none" : entries.size()));
    for (String entry : entries) lines.add("  " + entry);
  }
}
