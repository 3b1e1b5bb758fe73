package org.surebound.bench.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.surebound.cli.Main;

class SummaryTest {
  private static Comparison row(String name, boolean integer, Attempt ours, Attempt scip) {
    return new Comparison(
        new Instance(name, Path.of(name), integer, "", Claim.NOTHING), ours, scip, 1e-6);
  }

  private static Attempt attempt(String status, double value, double seconds, double proving) {
    return new Attempt(status, new Claim(value, value), 1, seconds, seconds, proving, "");
  }

  @Test
  void countsMeansAndContradictions() {
    Attempt crash = Attempt.of(new Processes.Ending(false, 134, "", "out of luck"));
    Summary summary =
        new Summary(
            List.of(
                row("a", false, attempt("optimal", 3, 1, 0.3), attempt("optimal", 0, 0, 0)),
                row("b", false, attempt("limit", 5, 9, 0.9), attempt("optimal", 5, 3, 0)),
                row("c", true, crash, attempt("optimal", 5, 1, 0))),
            7);
    // Shifted, our times are 2, 8 and 8, and those of SCIP 1, 4 and 2.
    assertThat(summary.lines().stream().map(line -> line.strip().replaceAll(" +", " ")))
        .contains(
            "all 3 1 4.04 3 1.00",
            "continuous 2 1 3.00 2 1.00",
            "with integers 1 0 7.00 1 1.00",
            "Proving bounds took 12.0% of all node time (median 20.0%, worst 30.0% on a).",
            "c: Surebound, crashed: exit code 134: out of luck",
            "Claims of SCIP that our enclosure contradicts: 1",
            "a: claimed optimal [0, 0], proved optimal [3, 3]");
    assertThat(summary.isClean()).isFalse();
  }

  @Test
  void aProcessThatOverrunsIsKilled() throws Exception {
    try (Processes processes = new Processes()) {
      Processes.Ending ending = processes.run(Main.class, List.of("solve", "example:octagon"), 0);
      assertThat(Attempt.of(ending).status()).isEqualTo("hung");
    }
  }
}
