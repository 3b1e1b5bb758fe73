package org.surebound.cli.internal.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.surebound.cli.internal.bench.Fixtures;
import org.surebound.cli.internal.bench.results.Attempt;
import org.surebound.cli.internal.bench.results.ClaimedOptimum;
import org.surebound.cli.internal.bench.results.Comparison;
import org.surebound.cli.internal.bench.results.SolverResults;

class ReportsTest {
  private static final String ODD_NAME = "B&é<b>_1%";
  private static final List<String> NAMES = List.of("a", "b", "c", "[d_$]");

  /** We finish a and the last, SCIP a and c, and a published source lists only a. */
  private static final Comparison RUN =
      new Comparison(
          NAMES.stream().map(name -> Fixtures.instance(Path.of(name), true)).toList(),
          solver("Surebound", false, optimal(3, 1), limit(), Attempt.unread("no"), optimal(1, 3)),
          List.of(
              solver(
                  "SCIP",
                  false,
                  optimal(0, 0.25),
                  optimal(5, 8),
                  optimal(5, 1).onConversion(),
                  limit()),
              solver(ODD_NAME, true, optimal(3, 2))),
          Map.of(),
          7,
          1e-6,
          true);

  private static SolverResults solver(String name, boolean recorded, Attempt... attempts) {
    Map<String, Attempt> byName = new HashMap<>();
    for (int k = 0; k < attempts.length; k++) byName.put(NAMES.get(k), attempts[k]);
    return new SolverResults(name, "terms", recorded, byName);
  }

  private static Attempt optimal(double value, double seconds) {
    return Attempt.of("optimal", new ClaimedOptimum(value, value), 1, seconds);
  }

  private static Attempt limit() {
    return Attempt.of("limit", ClaimedOptimum.NOTHING, 1, 7);
  }

  @Test
  void countsMeansAndContradictions() {
    // Shifted, our times are 2, 8, 8 and 4, and those of SCIP 1.25, 8, 2 and 8.
    assertThat(TextSummary.lines(RUN).stream().map(line -> line.strip().replaceAll(" +", " ")))
        .contains(
            "all 4 2 3.76 2 2.56 1 1 1.00 0.25 4.00",
            "On the 1 that both finish, our mean is 4.00 times its mean.",
            "Only we finish 1: [d_$].",
            "Only it finishes 1: c.",
            "It ran on an exact conversion of 1: c.",
            "SCIP solves 1 of the 1 of these that it ran on.",
            "Its claims: 3 undecided; 1 refuted.",
            "a: optimal [0, 0] is refuted; the optimum is at least 3, which it misses by 3.0",
            "c: Surebound, unread: no");
    assertThat(RUN.isClean()).isFalse();
  }

  @Test
  void theProfileIsAgainstTheQuickestOfAllAndIsWellFormed() throws Exception {
    PerformanceProfile profile = PerformanceProfile.ofAll(RUN);
    assertThat(RUN.solvers().stream().map(profile::ratios))
        .containsExactly(new double[] {1, 4}, new double[] {1, 1}, new double[] {8});

    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(profile.file().getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent();
    assertThat(text).contains("Surebound", "SCIP", ODD_NAME + ", on 1 of 4, another run");
  }

  @Test
  void latexHasTheScoresAndKeepsNamesAsText() {
    assertThat(LatexReport.lines(RUN))
        .contains(
            "(1) SCIP & 4 & 2 & 2.56 & 2 & 3.76 & 1 & 4.00 \\\\",
            "(2) B\\&é$<$b$>$\\_1\\% & 1 & 1 & 2.00 & 1 & 1.00 & 1 & 0.50 \\\\",
            "a & 1.00 & 0.25, refuted & 2.00 \\\\",
            "{[}d\\_\\$] & 3.00 & limit &  \\\\");
    assertThat(LatexReport.text("\\input{x}--α\n"))
        .isEqualTo("\\textbackslash{}input\\{x\\}-{}-U+03B1U+000A");
  }
}
