package org.surebound.bench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.surebound.cli.internal.Terminal;

/** Surebound and one rival, on the instances for which both have a result. */
public record Match(List<Pair> pairs, double timeLimit) {
  /** The headings of {@link #scores}. */
  public static final List<String> COLUMNS =
      List.of(
          "",
          "instances",
          "we prove",
          "mean s",
          "it solves",
          "mean s",
          "it solves later",
          "both finish",
          "our s",
          "its s",
          "ratio");

  /** One instance. */
  public record Pair(Instance instance, Attempt ours, Attempt theirs) {}

  public static Match of(Standings standings, Entrant rival) {
    return new Match(
        standings.instances().stream()
            .flatMap(
                i -> rival.on(i).map(theirs -> new Pair(i, standings.ours(i), theirs)).stream())
            .toList(),
        standings.timeLimit());
  }

  /** A line for all instances, and one for each kind if there are two. */
  public List<List<String>> scores() {
    Map<String, List<Pair>> kinds =
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    pair -> pair.instance.kind(), TreeMap::new, Collectors.toList()));
    List<List<String>> lines = new ArrayList<>(List.of(score("all", pairs)));
    if (kinds.size() > 1) kinds.forEach((kind, group) -> lines.add(score(kind, group)));
    return lines;
  }

  private List<String> score(String label, List<Pair> group) {
    List<Pair> both =
        group.stream().filter(pair -> finishes(pair.ours) && finishes(pair.theirs)).toList();
    return List.of(
        label,
        "" + group.size(),
        "" + group.stream().filter(pair -> finishes(pair.ours)).count(),
        number(mean(group, Pair::ours)),
        "" + group.stream().filter(pair -> finishes(pair.theirs)).count(),
        number(mean(group, Pair::theirs)),
        "" + group.stream().filter(pair -> pair.theirs.solved() && !finishes(pair.theirs)).count(),
        "" + both.size(),
        number(mean(both, Pair::ours)),
        number(mean(both, Pair::theirs)),
        number(mean(both, Pair::ours) / mean(both, Pair::theirs)));
  }

  private boolean finishes(Attempt attempt) {
    return Double.isFinite(attempt.secondsWithin(timeLimit));
  }

  private double mean(List<Pair> group, Function<Pair, Attempt> side) {
    return group.isEmpty()
        ? Double.NaN
        : Averages.shiftedAtLimit(group.stream().map(side), timeLimit);
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Terminal.format("%.2f", value) : "-";
  }
}
