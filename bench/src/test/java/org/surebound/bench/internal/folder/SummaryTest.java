package org.surebound.bench.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.surebound.cli.Main;

class SummaryTest {
  private static Comparison row(String name, boolean integer, Attempt ours, Attempt scip) {
    return new Comparison(
        new Instance(name, Path.of(name), integer, "", Claim.NOTHING), ours, scip, 1e-6);
  }

  private static Attempt attempt(String status, double value, double seconds, double proving) {
    return new Attempt(
        status,
        new Claim(value, value),
        1,
        seconds,
        Map.of("nodes", seconds, "safe bounds", proving),
        "");
  }

  @Test
  void countsMeansAndContradictions() {
    Attempt crash = Attempt.of(new Processes.Ending(false, 134, "", "out of luck"));
    List<Comparison> rows =
        List.of(
            row("a", false, attempt("optimal", 3, 1, 0.3), attempt("optimal", 0, 0, 0)),
            row("b", false, attempt("limit", 5, 9, 0.9), attempt("optimal", 5, 3, 0)),
            row("c", true, crash, attempt("optimal", 5, 1, 0)));
    Faults faults = new Faults(rows);
    Stream<String> lines =
        Stream.concat(new Summary(rows, 7).lines().stream(), faults.lines("SCIP").stream());
    // Shifted, our times are 2, 8 and 8, and those of SCIP 1, 4 and 2.
    assertThat(lines.map(line -> line.strip().replaceAll(" +", " ")))
        .contains(
            "all 3 1 4.04 3 1.00",
            "continuous 2 1 3.00 2 1.00",
            "with integers 1 0 7.00 1 1.00",
            "Proving bounds took 12.0% of all node time (median 20.0%, worst 30.0% on a).",
            "c: Surebound, crashed: exit code 134: out of luck",
            "Claims of SCIP that our enclosure contradicts: 1",
            "a: claimed optimal [0, 0], proved optimal [3, 3]");
    assertThat(faults.isClean()).isFalse();
  }

  @Test
  void widthsAndTimesOfAConicRun() {
    List<Comparison> rows =
        List.of(
            row("a", false, conic("optimal", 99, 101, 3), conic("optimal", 0, 0, 1)),
            row(
                "b",
                false,
                conic("unproved", Double.NEGATIVE_INFINITY, 1, 0),
                conic("inexact", 0, 0, 1)),
            row("c", false, conic("optimal", 0, 0.001, 15), conic("optimal", 0, 0, 1)),
            row("d", false, conic("infeasible", 0, 0, 3), conic("infeasible", 0, 0, 1)));
    // The widths are 0.02, infinite and 0.001. Shifted, our times are 4, 1, 16 and 4.
    assertThat(String.join(" ", new ConicSummary(rows).lines()))
        .contains(
            "1 infeasible, 2 optimal, 1 unproved",
            "Of 3 that may have an optimum, 2 have a lower bound and 3 an upper bound",
            "width is 2.0e-02",
            "3.00 s against CSDP's 1.00 s: a ratio of 3.00",
            "took 25.0%");
  }

  private static Attempt conic(String status, double lower, double upper, double seconds) {
    Map<String, Double> times = Map.of("solving", 0.75 * seconds, "proving", 0.25 * seconds);
    return new Attempt(status, Claim.of(status, true, lower, upper), 0, seconds, times, "");
  }

  @Test
  void aProcessThatOverrunsIsKilled() throws Exception {
    try (Processes processes = new Processes()) {
      Processes.Ending ending = processes.run(Main.class, List.of("solve", "example:octagon"), 0);
      assertThat(Attempt.of(ending).status()).isEqualTo("hung");
    }
  }
}
