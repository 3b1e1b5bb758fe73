package org.surebound.bench.internal.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surebound.cli.internal.Terminal;

/** A run in words, alike for the terminal and the page. */
public record Findings(Standings standings) {
  /** How the scores are to be read. */
  public static final List<String> METHOD =
      List.of(
          "Means are geometric, shifted by 1 s, with the unsolved counted at our limit.",
          "A rival solves an instance if it says so within our limit, even where it is refuted.");

  /** What Surebound has done, whoever else ran. */
  public List<String> ours() {
    List<Instance> all = standings.instances();
    long unproved = all.stream().filter(i -> standings.ours(i).unprovedPoint()).count();
    long proved =
        all.stream().filter(i -> standings.ours(i).claim().hasPoint(i.minimize())).count();
    return List.of(
        Terminal.format(
            "%s proves %d of %d, in a mean of %.2f s.",
            standings.ours().label(),
            all.stream().filter(i -> standings.ours(i).solved()).count(),
            all.size(),
            Averages.shiftedAtLimit(all.stream().map(standings::ours), standings.timeLimit())),
        Terminal.format(
            "It has a proved point on %d, and only an unproved one on %d.", proved, unproved));
  }

  /** How many of an entrant's claims have each verdict. */
  public String tally(Entrant entrant) {
    Map<Audit.Verdict, Integer> counts = new EnumMap<>(Audit.Verdict.class);
    for (Match.Pair pair : Match.of(standings, entrant).pairs()) {
      counts.merge(standings.audit(pair.instance(), pair.theirs()).verdict(), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(e -> e.getValue() + " " + e.getKey())
        .collect(Collectors.joining("; ", "Its claims: ", "."));
  }

  /** Each of its claims that we refute. */
  public List<String> refutations(Entrant entrant) {
    List<String> lines = new ArrayList<>();
    for (Match.Pair pair : Match.of(standings, entrant).pairs()) {
      Audit audit = standings.audit(pair.instance(), pair.theirs());
      if (audit.refutes()) {
        lines.add(pair.instance().name() + ": " + pair.theirs() + " is " + audit);
      }
    }
    return lines;
  }

  /** Crashes, hangs and unread files, on any side. */
  public List<String> failures() {
    List<String> lines = new ArrayList<>();
    for (Entrant entrant :
        Stream.concat(Stream.of(standings.ours()), standings.rivals().stream()).toList()) {
      for (Instance instance : standings.instances()) {
        entrant
            .on(instance)
            .filter(Attempt::failed)
            .ifPresent(
                a ->
                    lines.add(
                        instance.name()
                            + ": "
                            + entrant.name()
                            + ", "
                            + a.status()
                            + ": "
                            + a.failure()));
      }
    }
    return lines;
  }
}
