package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.Relaxation;
import org.surebound.bench.internal.report.TextReport;
import org.surebound.bench.internal.results.Attempt;
import org.surebound.bench.internal.results.Claim;
import org.surebound.bench.internal.results.Entrant;
import org.surebound.bench.internal.results.Instance;
import org.surebound.bench.internal.results.Standings;

class SummaryTest {
  private static Instance instance(String name) {
    return new Instance(name, Path.of(name), true, name.equals("c"), "", Claim.NOTHING);
  }

  /** On instances a, b, c and so on. The rival may have fewer. */
  private static Standings standings(
      double limit, String rival, List<Attempt> ours, List<Attempt> theirs) {
    List<Instance> instances =
        Stream.of("a", "b", "c", "d").limit(ours.size()).map(SummaryTest::instance).toList();
    return new Standings(
        instances,
        entrant("Surebound", ours),
        List.of(entrant(rival, theirs)),
        Map.of(),
        limit,
        1e-6);
  }

  private static Entrant entrant(String name, List<Attempt> attempts) {
    return new Entrant(
        name,
        "terms",
        IntStream.range(0, attempts.size())
            .boxed()
            .collect(Collectors.toMap(k -> "abcd".substring(k, k + 1), attempts::get)));
  }

  private static Attempt attempt(String status, double value, double seconds, double proving) {
    return new Attempt(
        status,
        new Claim(value, value),
        1,
        seconds,
        false,
        Map.of("nodes", seconds, "safe bounds", proving),
        "");
  }

  @Test
  void countsMeansAndContradictions() {
    Attempt crash = Answers.of(new Processes.Ending(false, 134, "", "out of luck"), instance("c"));
    Standings standings =
        standings(
            7,
            "SCIP",
            List.of(attempt("optimal", 3, 1, 0.3), attempt("limit", 5, 9, 0.9), crash),
            List.of(
                attempt("optimal", 0, 0.25, 0),
                attempt("optimal", 5, 8, 0),
                attempt("optimal", 5, 1, 0)));

    // Shifted, our times are 2, 8 and 8, and those of SCIP 1.25, 8 and 2.
    assertThat(TextReport.lines(standings).stream().map(line -> line.strip().replaceAll(" +", " ")))
        .contains(
            "all 3 1 4.04 2 1.71 1 1 1.00 0.25 4.00",
            "with integers 1 0 7.00 1 1.00 0 0 - - -",
            "Its claims: 1 confirmed; 1 undecided; 1 refuted.",
            "a: optimal [0, 0] is refuted; the optimum is at least 3, which it misses by 3.0",
            "c: Surebound, crashed: exit code 134: out of luck");
    assertThat(ProofShare.describe(standings, "Proving bounds", "all"))
        .contains("Proving bounds took 12.0% of all (median 20.0%, worst 30.0% on a).");
    assertThat(standings.isClean()).isFalse();
  }

  @Test
  void widthsAndTimesOfAConicRun() {
    Standings standings =
        standings(
            600,
            "CSDP",
            List.of(
                conic("optimal", 99, 101, 3),
                conic("unproved", NEGATIVE_INFINITY, 1, 0),
                conic("optimal", 0, 0.001, 15),
                conic("infeasible", 0, 0, 3)),
            List.of(
                conic("optimal", 0, 0, 1), conic("inexact", 0, 0, 1), conic("optimal", 0, 0, 1)));

    // The widths are 0.02, infinite and 0.001. Shifted, our times are 4, 1, 16 and 4.
    assertThat(String.join(" ", new ConicSummary(standings).lines()))
        .contains(
            "1 infeasible, 2 optimal, 1 unproved",
            "Of 3 that may have an optimum, 2 have a lower bound and 3 an upper bound",
            "width is 2.0e-02",
            "3.00 s against CSDP's 1.00 s: a ratio of 3.00",
            "took 25.0%");
  }

  private static Attempt conic(String status, double lower, double upper, double seconds) {
    Map<String, Double> times = Map.of("solving", 0.75 * seconds, "proving", 0.25 * seconds);
    return new Attempt(status, Claim.of(status, true, lower, upper), 0, seconds, false, times, "");
  }

  @Test
  void aProcessThatOverrunsIsKilled() throws Exception {
    try (Processes processes = new Processes()) {
      assertThat(Answers.of(processes.run(List.of("sleep", "60"), 0), instance("a")).status())
          .isEqualTo("hung");
    }
  }

  @Test
  void aJournalOutlivesALineThatWasCutShortAndForgetsAChangedModel(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("run.journal");
    Instance instance =
        new Instance(
            "a", Files.writeString(folder.resolve("a.lp"), "one"), true, false, "", Claim.NOTHING);
    Contestant quick = new Ourselves(null, new Limits(1, 100), 1, Relaxation.AUTO);
    Contestant patient = new Ourselves(null, new Limits(2, 100), 1, Relaxation.AUTO);
    Attempt attempt =
        new Attempt(
            "limit", new Claim(NEGATIVE_INFINITY, 0.1), 5, 1.5, true, Map.of("nodes", 1.0), "");
    Files.writeString(file, "{\"key\":\"cut sh");
    new Journal(file).record(quick, instance, attempt);

    assertThat(new Journal(file).recall(quick, instance)).contains(attempt);
    assertThat(new Journal(file).recall(patient, instance)).isEmpty();
    Files.writeString(instance.file(), "two");
    assertThat(new Journal(file).recall(quick, instance)).isEmpty();
  }
}
