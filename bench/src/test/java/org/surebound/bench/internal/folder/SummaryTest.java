package org.surebound.bench.internal.folder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.surebound.cli.internal.bench.results.Attempt;
import org.surebound.cli.internal.bench.results.ClaimedOptimum;
import org.surebound.cli.internal.bench.results.Comparison;
import org.surebound.cli.internal.bench.results.Instance;
import org.surebound.cli.internal.bench.results.Quote;
import org.surebound.cli.internal.bench.results.SolverResults;

class SummaryTest {
  private static Instance instance(String name) {
    Attempt none = Attempt.of("", ClaimedOptimum.NOTHING, 0, Double.NaN);
    return new Instance(name, Path.of(name), 1, true, true, false, none);
  }

  /** On instances a, b, c and so on. The rival may have fewer. */
  private static Comparison comparison(
      double limit, String rival, List<Attempt> ours, List<Attempt> theirs) {
    List<Instance> instances =
        Stream.of("a", "b", "c", "d").limit(ours.size()).map(SummaryTest::instance).toList();
    return new Comparison(
        instances,
        solver("Surebound", ours),
        List.of(solver(rival, theirs)),
        Map.of(),
        limit,
        1e-6,
        true);
  }

  private static SolverResults solver(String name, List<Attempt> attempts) {
    return new SolverResults(
        name,
        "terms",
        false,
        IntStream.range(0, attempts.size())
            .boxed()
            .collect(Collectors.toMap(k -> "abcd".substring(k, k + 1), attempts::get)));
  }

  private static Attempt timed(
      String status, ClaimedOptimum claim, double seconds, Map<String, Double> parts) {
    return new Attempt(status, claim, Quote.of(claim, null), 0, seconds, false, parts, "", false);
  }

  @Test
  void theShareOfProofIsThatOfAllNodeTime() {
    List<Attempt> ours =
        List.of(
            timed("limit", ClaimedOptimum.NOTHING, 1, Map.of("nodes", 1.0, "safe bounds", 0.3)),
            timed("limit", ClaimedOptimum.NOTHING, 9, Map.of("nodes", 9.0, "safe bounds", 0.9)),
            Attempt.unread(""));

    assertThat(ProofShare.describe(comparison(7, "SCIP", ours, List.of()), "Proving bounds", "all"))
        .contains("Proving bounds took 12.0% of all (median 20.0%, worst 30.0% on a).");
  }

  @Test
  void widthsAndTimesOfAConicRun() {
    Comparison comparison =
        comparison(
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
    assertThat(String.join(" ", new ConicSummary(comparison).lines()))
        .contains(
            "1 infeasible, 2 optimal, 1 unproved",
            "Of 3 that may have an optimum, 2 have a lower bound and 3 an upper bound",
            "width is 2.0e-02",
            "3.00 s against CSDP's 1.00 s: a ratio of 3.00",
            "took 25.0%");
  }

  private static Attempt conic(String status, double lower, double upper, double seconds) {
    Map<String, Double> times = Map.of("solving", 0.75 * seconds, "proving", 0.25 * seconds);
    return timed(status, ClaimedOptimum.of(status, true, lower, upper), seconds, times);
  }
}
