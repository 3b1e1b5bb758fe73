package org.surebound.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.cli.internal.Terminal;

class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(Object... arguments) {
    return Bench.run(
        new Terminal(new PrintWriter(out), new PrintWriter(err)),
        Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
  }

  @Test
  void aWrongReferenceIsContradictedAndAnUnknownFormatPassedOver() throws IOException {
    Files.writeString(
        folder.resolve("a.lp"), "Maximize\n x\nSubject To\n 2 x <= 5\nGeneral\n x\nEnd\n");
    Files.writeString(
        folder.resolve("reference.tsv"),
        "name\tfile\tsense\tstatus\tvalue\n=1+<b>\ta.lp\tmax\toptimal\t2.5\nb\tb.zpl\tmin\t\t\n");
    assertThat(run("folder", folder, "--no-scip", "--output", report())).isEqualTo(1);
    assertThat(err.toString()).contains("format: b.zpl");
    assertThat(out.toString())
        .contains(
            "=1+<b>: optimal [2.5, 2.5] is refuted: a wrong answer; the optimum is at most 2, which it misses by 0.50");
    assertThat(Files.readAllLines(folder.resolve("report.csv")))
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("'=1+<b>,with integers,Surebound,\"1 thread,");
    assertThat(report()).content().contains("=1+&lt;b&gt;").doesNotContain("<b>", "http");
    assertThat(folder.resolve("report.journal")).doesNotExist();
  }

  private Path report() {
    return folder.resolve("report.html");
  }

  /** Passes without SCIP, too: the run must then say so. */
  @Test
  void theExamplesRunBesideScip() {
    assertThat(
            run(
                "folder",
                "--only",
                "^haverly1$",
                "--feasibility-tolerance",
                1e-7,
                "--output",
                report()))
        .isZero();
    assertThat(out.toString())
        .contains("proves 1 of 1", "unread files: none")
        .doesNotContain("refuted:", "took 0.0%");
    assertThat(out.toString().matches("(?s).*SCIP \\(version.*tolerance 1e-7.* odd .*"))
        .isNotEqualTo(err.toString().contains("running without SCIP"));
  }

  /** The stand-in for BARON answers 0, as solvers with a feasibility tolerance do on this trap. */
  @Test
  void baronsSlipIsToldFromAWrongAnswer() throws IOException {
    Path baron = folder.resolve("baron");
    Files.writeString(
        baron,
        "#!/bin/sh\ngrep -q '^OBJ: minimize' \"$1\" || exit 1\n"
            + "echo 'problem 2 2 2 2 0.00000 0.00000 1 1 0 3 1 1 0.1 0.1' > \"$(sed -n 's/^TimName: \"\\(.*\\)\";/\\1/p' \"$1\")\"\n");
    assertThat(baron.toFile().setExecutable(true)).isTrue();

    assertThat(
            run(
                "folder",
                "--only",
                "^lebbah3(_1e-9)?$",
                "--no-scip",
                "--baron-program",
                baron,
                "--output",
                report()))
        .isZero();
    assertThat(out.toString())
        .contains(
            "lebbah3: optimal", "1 refuted: a slip within its tolerance; 1 refuted: a wrong answer")
        .containsPattern("lebbah3_1e-9: .* a slip");
    assertThat(report()).content().contains("<svg", "lebbah3_1e-9</title>");
  }

  @Test
  void generatedModelsRunWithNoReferenceTable() {
    Path models = folder.resolve("models");
    assertThat(run("generate", models, "--sizes", 8)).isZero();
    assertThat(run("generate", models, "--sizes", 8)).isZero();

    assertThat(run("folder", models, "--jobs", 2, "--output", report())).isZero();
    assertThat(out.toString())
        .contains("proves 3 of 3", "unread files: none")
        .doesNotContain("a wrong answer");
  }

  @Test
  void anSdpRunsBesideCsdp() throws IOException {
    Files.writeString(folder.resolve("a.dat-s"), "1\n1\n2\n1\n0 1 1 2 3\n1 1 1 1 1\n1 1 2 2 1\n");
    Files.writeString(
        folder.resolve("reference.tsv"),
        "name\tfile\tsense\tstatus\tvalue\na\ta.dat-s\tmin\toptimal\t3\n");
    assertThat(run("conic", folder, "--tolerance", 0, "--output", report())).isZero();
    assertThat(out.toString()).contains("1 optimal", "1 have a lower bound and 1 an upper bound");
    assertThat(out.toString().contains("against CSDP's"))
        .isNotEqualTo(err.toString().contains("without CSDP"));
  }

  @Test
  void thePapersTablesHaveSafeBoundsAndBothRelaxations() {
    assertThat(run("paper", "--sizes", "3,8", "--only", "^haverly1$")).isZero();
    // Size, exact value, two raw values, a safe bound, and a gap below 1e-3.
    String line = " +[38] +-?\\d+( +\\S+ [-+]){2} +\\S+ \\+ +(0.0e.00|\\S+e-(0[4-9]|1\\d))";
    assertThat(out.toString().lines()).filteredOn(text -> text.matches(line)).hasSize(4);
    assertThat(out.toString())
        .containsPattern("haverly1 +9 +6 sdp +\\d+ +\\d+ +\\S+ +-400 +\\S+ optimal")
        .containsPattern("haverly1 +9 +6 lp ");
  }

  @Test
  void badInputIsRefused() throws IOException {
    assertThat(run("folder", folder)).isEqualTo(2);
    Path table = folder.resolve("reference.tsv");
    Files.writeString(table, "name\tfile\tsense\tstatus\tvalue\na\ta.lp\tmin\toptimal\tten\n");
    assertThat(run("folder", folder)).isEqualTo(2);
    Files.writeString(table, "name\tfile\tsense\tstatus\tvalue\na\ta.lp\tmin\toptimal\t10\n");
    assertThat(run("folder", folder, "--output", table)).isEqualTo(2);
    assertThat(run("folder", "--only", "(")).isEqualTo(2);
    assertThat(run("folder", "--jobs", 0)).isEqualTo(2);
    assertThat(err.toString())
        .contains(
            "no instance to run", "reference.tsv:2: value is not a number", "must end in .html");
  }

  @Test
  void bothSolversAgreeOnReplayedNodeLps() {
    assertThat(run("resolve", "example:hs106", "--nodes", 20, "--sample", 5, "--warm-up", 0))
        .isZero();
    assertThat(out.toString()).containsPattern("example:hs106 +\\d+ x \\d+ +5 +[1-5] +\\d +0 ");
  }

  @Test
  void aSearchThatEndsEarlyGivesNoRatioOfThreads() {
    assertThat(run("threads", "example:haverly1", "--warm-up", 0)).isZero();
    assertThat(out.toString()).contains("does not fill the time");
  }

  @Test
  void oneSimulatedWorkerWithNoCostsLosesNothing() {
    String free = "--round-cost=0 --task-cost=0 --box-cost=0 --workers=1,1024";
    assertThat(run((Object[]) ("scale example:hs106 " + free).split(" "))).isZero();
    assertThat(out.toString())
        .containsPattern(" 1 +\\S+ s +100% ")
        .containsPattern(" 1024 +\\S+ s +\\d% ");
  }

  @Test
  void techniquesAreSwitchedOffOneByOne() {
    assertThat(
            run("techniques", "example:haverly1", "--only", "OBBT$|presolve", "--time-limit", 60))
        .isZero();
    assertThat(out.toString().lines().skip(1))
        .extracting(line -> line.replaceAll(" +1/1 .*", ""))
        .containsExactly("nothing", "presolve", "OBBT");
  }

  @Test
  void anOpenBoxTakesUnderAThousandBytes() {
    assertThat(run("memory", "--nodes", 5)).isZero();
    assertThat(out.toString()).containsPattern("50 variables, 5 nodes, .*, \\d{2,3} at most");
  }

  @Test
  void theLimitsAreMeasured() {
    assertThat(run("stopping", "example:haverly1", "--time-limit", "0,100")).isZero();
    assertThat(run("growth", "--nonzeros", 100)).isZero();
    assertThat(out.toString())
        .containsPattern("\\d +done +example:haverly1")
        .containsPattern(" 100( +[\\d.]+ s){3}");
  }

  @Test
  void aCertificateIsTimedAndChecked() {
    assertThat(run("certificates", "example:haverly1", "--time-limit", 60)).isZero();
    assertThat(out.toString()).contains("1 of 1 that end in time have a certificate");
  }
}
