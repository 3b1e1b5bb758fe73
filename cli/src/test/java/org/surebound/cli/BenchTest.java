package org.surebound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.cli.internal.bench.Fixtures;

class BenchTest {
  @TempDir Path folder;

  private Run bench(Object... flags) {
    Stream<Object> start = Stream.of("bench", folder, "--output", folder.resolve("out/run.html"));
    return Run.of(Stream.concat(start, Stream.of(flags)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** With y = 1e-6, which passes for 0, a floating-point solver gets x = 1 for next to nothing. */
  @Test
  void weRunAtThePublishedGapAndASlipInIntegralityIsNoWrongAnswer() throws IOException {
    write("a.lp", "Minimize\n y\nSubject To\n x - 1e6 y <= 0\n x >= 1\nBinary\n y\nEnd\n");
    Path table =
        write(
            "paper.tsv",
            "name\tstatus\ttime_s\tprimal_bound\ttolerance\na\tnormal\t1\t0.0000010\trelative 1e-3");

    Run run = bench("--no-scip", "--baron", table, "--match-gap", "--time-limit", "1m");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("limits 60 s", "(upper bound 0.0000010) is refuted: a slip within its tolerance");
    assertThat(Files.readAllLines(folder.resolve("out/run.csv")).get(1))
        .contains(",optimal,1,1,")
        .endsWith(",1,own file,1e-3,1e-6");
    assertThat(folder.resolve("out").toFile().list())
        .containsOnly("run.html", "run.csv", "run-profile.svg", "run-table.tex");
  }

  @Test
  void scipCountsOnAModelThatWeCannotRead() throws IOException {
    write("tiny.lp", "Maximize\n y\nSubject To\n c: y + 1e-99999999 z <= 32\nEnd\n");
    Run run = bench("--scip", Fixtures.scip());

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains("Only it finishes 1: tiny.", "tiny: Surebound, unread")
        .doesNotContain("SCIP, unread", "conversion");
  }

  @Test
  void badFlagsAreRefusedBeforeAnythingRuns() throws IOException {
    Path text = write("notes", "no program");
    bench("--feasibility-tolerance", "-1").assertRefused("tolerance");
    bench("--rival-tolerance", 2).assertRefused("--rival-tolerance must be");
    bench("--scip", text).assertRefused("not a program");
    bench("--scip", text, "--no-scip").assertRefused("not both");
    bench("--match-gap").assertRefused("--baron");
    bench("--rel-gap", 1).assertRefused("--rel-gap must be");
    bench("--pin", "--threads", 2).assertRefused("--threads must be 1");
    bench("--pin", "--jobs", 1_000_000).assertRefused("--pin needs");
    bench("--no-scip").assertRefused("no instance to run");
  }
}
