package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a run comes to. */
record Summary(List<Comparison> rows, double timeLimit) {
  private static final String LAYOUT = "%-14s %9s %18s %9s %13s %9s";
  private static final double SHIFT_SECONDS = 1;

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        format(LAYOUT, "", "instances", "Surebound solved", "mean s", "SCIP solved", "mean s"));
    lines.add(counts("all", row -> true));
    lines.add(counts("continuous", row -> !row.instance().integer()));
    lines.add(counts("with integers", row -> row.instance().integer()));
    lines.add("Means are geometric, shifted by 1 s, with the unsolved counted at the limit.");
    lines.add("An instance counts as solved by SCIP if SCIP says so, even where it is refuted.");
    lines.add("");
    lines.add(proofShare());
    addList(lines, "Crashes, hangs and unread files", failures());
    addList(lines, "Reference values that our enclosure contradicts", referenceContradictions());
    if (rows.stream().anyMatch(row -> row.scip() != null)) {
      addList(lines, "Claims of SCIP that our enclosure contradicts", scipContradictions());
    }
    return lines;
  }

  /** Whether Surebound gave a result on every instance, and none that contradicts a reference. */
  boolean isClean() {
    return rows.stream().noneMatch(row -> row.ours().failed() || row.contradictsReference());
  }

  private String counts(String label, Predicate<Comparison> belongs) {
    List<Comparison> group = rows.stream().filter(belongs).toList();
    List<Attempt> ours = group.stream().map(Comparison::ours).toList();
    List<Attempt> scip = group.stream().map(Comparison::scip).filter(Objects::nonNull).toList();
    return format(LAYOUT, label, group.size(), solved(ours), mean(ours), solved(scip), mean(scip));
  }

  private static String solved(List<Attempt> attempts) {
    return attempts.isEmpty() ? "-" : "" + attempts.stream().filter(Attempt::solved).count();
  }

  /** {@code exp(mean of log(t + shift)) - shift}. */
  private String mean(List<Attempt> attempts) {
    if (attempts.isEmpty()) return "-";
    double sum = 0;
    for (Attempt attempt : attempts) {
      sum += Math.log((attempt.solved() ? attempt.seconds() : timeLimit) + SHIFT_SECONDS);
    }
    return format("%.2f", Math.exp(sum / attempts.size()) - SHIFT_SECONDS);
  }

  private String proofShare() {
    List<Comparison> sorted =
        rows.stream()
            .filter(row -> row.ours().nodeSeconds() > 0)
            .sorted(Comparator.comparingDouble(Summary::percentProving))
            .toList();
    int n = sorted.size();
    if (n == 0) return "No time was spent on nodes.";
    double proving = sorted.stream().mapToDouble(row -> row.ours().proofSeconds()).sum();
    double all = sorted.stream().mapToDouble(row -> row.ours().nodeSeconds()).sum();
    return format(
        "Proving bounds took %.1f%% of all node time (median %.1f%%, worst %.1f%% on %s).",
        100 * proving / all,
        (percentProving(sorted.get((n - 1) / 2)) + percentProving(sorted.get(n / 2))) / 2,
        percentProving(sorted.get(n - 1)),
        sorted.get(n - 1).instance().name());
  }

  private static double percentProving(Comparison row) {
    return 100 * row.ours().proofSeconds() / row.ours().nodeSeconds();
  }

  private List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (Comparison row : rows) {
      addFailure(failures, row.instance(), "Surebound", row.ours());
      addFailure(failures, row.instance(), "SCIP", row.scip());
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

  private List<String> scipContradictions() {
    return rows.stream()
        .filter(Comparison::contradictsScip)
        .map(row -> against(row, String.valueOf(row.scip())))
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
