package org.surebound.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.cli.internal.Terminal;

class CommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(Object... arguments) {
    return Main.run(
        new Terminal(new PrintWriter(out), new PrintWriter(err)),
        Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
  }

  @Test
  void aWrongReferenceIsContradictedAndAnUnknownFormatPassedOver() throws IOException {
    Files.writeString(
        folder.resolve("a.lp"), "Maximize\n x\nSubject To\n 2 x <= 5\nGeneral\n x\nEnd\n");
    Files.writeString(
        folder.resolve("reference.tsv"),
        "name\tfile\tsense\tstatus\tvalue\n=1+1\ta.lp\tmax\toptimal\t2.5\nb\tb.nl\tmin\t\t\n");
    Path table = folder.resolve("results.tsv");

    assertThat(run("folder", folder, "--no-scip", "--output", table)).isEqualTo(1);
    assertThat(out.toString())
        .contains("format: b.nl", "=1+1: claimed optimal [2.5, 2.5], proved optimal [2, 2")
        .containsPattern("with integers +1 +1 ");
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1).split("\t", -1))
        .hasSameSizeAs(lines.get(0).split("\t", -1))
        .startsWith("'=1+1", "integer", "optimal", "2.5", "2.5", "optimal", "2")
        .endsWith("reference");
  }

  /** Passes where SCIP does not load, too: the run must then say so. */
  @Test
  void theExamplesRunBesideScip() {
    assertThat(run("folder", "--only", "^haverly1$", "--output", folder.resolve("t.tsv"))).isZero();
    String scipSolved = err.toString().contains("running without SCIP") ? "-" : "1";
    assertThat(out.toString())
        .containsPattern("continuous +1 +1 +[0-9.]+ +" + scipSolved + " ")
        .contains("unread files: none", "contradicts: none")
        .doesNotContain("took 0.0%");
  }

  @Test
  void anSdpRunsBesideCsdp() throws IOException {
    Files.writeString(folder.resolve("a.dat-s"), "1\n1\n2\n1\n0 1 1 2 3\n1 1 1 1 1\n1 1 2 2 1\n");
    Files.writeString(
        folder.resolve("reference.tsv"),
        "name\tfile\tsense\tstatus\tvalue\na\ta.dat-s\tmin\toptimal\t3\n");
    assertThat(run("conic", folder, "--tolerance", 0, "--output", folder.resolve("t.tsv")))
        .isZero();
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
  void scipGetsTheSameMaximumCut() throws IOException {
    Files.writeString(folder.resolve("a.rudy"), "3 3\n1 2 1.5\n2 3 2\n1 3 -1\n");
    Files.writeString(
        folder.resolve("reference.tsv"),
        "name\tfile\tsense\tstatus\tvalue\na\ta.rudy\tmax\toptimal\t3.5\n");

    assertThat(run("folder", folder, "--relaxation", "sdp", "--output", folder.resolve("t.tsv")))
        .isZero();
    assertThat(out.toString()).contains("unread files: none", "contradicts: none");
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
        .contains("no such file", "reference.tsv:2: value is not a number", "would overwrite");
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
  void anOpenBoxTakesUnderAThousandBytes() {
    assertThat(run("memory", "--nodes", 5)).isZero();
    assertThat(out.toString()).containsPattern("50 variables, 5 nodes, .*, \\d{2,3} at most");
  }
}
