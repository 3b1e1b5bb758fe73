package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run on linear and conic problems comes to. */
record ConicSummary(List<Comparison> rows) {
  List<String> lines() {
    List<Attempt> ours = rows.stream().map(Comparison::ours).toList();
    Map<String, Long> statuses =
        ours.stream()
            .collect(Collectors.groupingBy(Attempt::status, TreeMap::new, Collectors.counting()));
    List<String> lines = new ArrayList<>();
    lines.add(
        "Statuses: "
            + statuses.entrySet().stream()
                .map(e -> e.getValue() + " " + e.getKey())
                .collect(Collectors.joining(", "))
            + ".");
    List<Claim> bounds =
        ours.stream()
            .filter(a -> !a.solved() || a.status().equals("optimal"))
            .map(Attempt::claim)
            .toList();
    if (!bounds.isEmpty()) lines.add(widths(bounds));
    lines.add(times());
    ProofShare.describe(rows, "solving and proving").ifPresent(lines::add);
    return lines;
  }

  private static String widths(List<Claim> bounds) {
    return format(
        "Of %d that may have an optimum, %d have a lower bound and %d an upper bound. The median width is %.1e.",
        bounds.size(),
        bounds.stream().filter(claim -> Double.isFinite(claim.lower())).count(),
        bounds.stream().filter(claim -> Double.isFinite(claim.upper())).count(),
        Averages.median(bounds.stream().mapToDouble(Claim::width)));
  }

  /** Each solver's time counts as it was, for an unproved or inexact answer takes time too. */
  private String times() {
    List<Comparison> both =
        rows.stream()
            .filter(row -> row.peer() != null && !row.peer().failed() && !row.ours().failed())
            .toList();
    if (both.isEmpty()) {
      return format(
          "The geometric mean of the times, shifted by 1 s, is %.2f s.",
          mean(rows.stream().map(Comparison::ours)));
    }
    double ours = mean(both.stream().map(Comparison::ours));
    double theirs = mean(both.stream().map(Comparison::peer).filter(Objects::nonNull));
    return format(
        "On the %d that both ran, the geometric mean of the times, shifted by 1 s, is %.2f s against CSDP's %.2f s: a ratio of %.2f.",
        both.size(), ours, theirs, ours / theirs);
  }

  private static double mean(Stream<Attempt> attempts) {
    return Averages.shiftedGeometric(attempts.mapToDouble(Attempt::seconds));
  }
}
