package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** What a run beside SCIP comes to. */
record Summary(List<Comparison> rows, double timeLimit) {
  private static final String LAYOUT = "%-14s %9s %18s %9s %13s %9s";

  List<String> lines() {
    return List.of(
        format(LAYOUT, "", "instances", "Surebound solved", "mean s", "SCIP solved", "mean s"),
        counts("all", row -> true),
        counts("continuous", row -> !row.instance().integer()),
        counts("with integers", row -> row.instance().integer()),
        "Means are geometric, shifted by 1 s, with the unsolved counted at the limit.",
        "An instance counts as solved by SCIP if SCIP says so, even where it is refuted.",
        "",
        ProofShare.describe(rows, "all node time").orElse("No time was spent on nodes."));
  }

  private String counts(String label, Predicate<Comparison> belongs) {
    List<Comparison> group = rows.stream().filter(belongs).toList();
    List<Attempt> ours = group.stream().map(Comparison::ours).toList();
    List<Attempt> scip = group.stream().map(Comparison::peer).filter(Objects::nonNull).toList();
    return format(LAYOUT, label, group.size(), solved(ours), mean(ours), solved(scip), mean(scip));
  }

  private static String solved(List<Attempt> attempts) {
    return attempts.isEmpty() ? "-" : "" + attempts.stream().filter(Attempt::solved).count();
  }

  private String mean(List<Attempt> attempts) {
    if (attempts.isEmpty()) return "-";
    return format(
        "%.2f",
        Averages.shiftedGeometric(
            attempts.stream().mapToDouble(a -> a.solved() ? a.seconds() : timeLimit)));
  }
}
