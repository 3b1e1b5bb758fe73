package org.surebound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.lp"), text.replace("; ", "\n") + "\nEnd\n");
  }

  @Test
  void resultGoesToStandardOutputAndProgressToStandardError() {
    Run run = Run.of("solve", "example:haverly1");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .startsWith("Status: optimal.")
        .contains("the global minimum lies in [-400", "x2 = 200")
        .doesNotContain("lower bound");
    assertThat(run.err()).contains("9 variables", "lower bound").containsPattern("(?m)^\\* ");
    assertThat(Run.of("solve", "example:haverly1", "--quiet").err()).isEmpty();
  }

  @Test
  void jsonHasTheFieldsOfTheContract() throws IOException {
    JsonNode json = Run.of("solve", "example:haverly1", "--json").json();
    assertThat(json.fieldNames())
        .toIterable()
        .containsSubsequence(
            "status sense lower upper gap point pointProved nodes seconds explanation".split(" "));
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("sense").asText()).isEqualTo("min");
    assertThat(json.get("lower").doubleValue()).isBetween(-400.0004, -400.0);
    assertThat(json.get("upper").doubleValue()).isBetween(-400.0, -399.9996);
    assertThat(json.get("point")).hasSize(9);
    assertThat(json.get("pointProved").booleanValue()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "-0.3", "1e-30", "7.1e18", "0.100000000000000005551115123125783"})
  void boundsAreTrueAsPrinted(String optimum) throws IOException {
    Path file = model("Maximize; x; Subject To; Bounds; -inf <= x <= " + optimum);
    JsonNode json = Run.of("solve", file, "--json").json();
    assertThat(json.get("sense").asText()).isEqualTo("max");
    assertThat(new BigDecimal(optimum))
        .isBetween(json.get("lower").decimalValue(), json.get("upper").decimalValue());
  }

  @Test
  void anIrrationalPointIsCalledARounding() throws IOException {
    Path file = model("Minimize; x; Subject To; [ x^2 ] = 2; Bounds; 0 <= x <= 2");
    assertThat(Run.of("solve", file).out()).contains("the rounding of a point", "x = 1.41421356");
  }

  @Test
  void anUnprovedPointIsMarkedAndSetsNoBound() throws IOException {
    // (x^2 - 2)^2 <= 0 holds at one irrational point, where no existence test can succeed.
    Path file =
        Files.writeString(
            folder.resolve("touch.pip"),
            "Minimize\nx\nSubject To\nx^4 - 4 x^2 <= -4\nBounds\n0 <= x <= 2\nEnd\n");
    assertThat(Run.of("solve", file, "--node-limit", 50, "--threads", 1).out())
        .contains("NOT proved feasible", "violation", "if any point is feasible");
    JsonNode json = Run.of("solve", file, "--node-limit", 50, "--threads", 1, "--json").json();
    assertThat(json.get("pointProved").booleanValue()).isFalse();
    assertThat(json.get("upper").isNull()).isTrue();
    assertThat(json.get("violation").isNumber()).isTrue();
  }

  @Test
  void anInfeasibleModelHasNullsForBoundsAndPoint() throws IOException {
    Path file = model("Minimize; x; Subject To; [ x^2 ] >= 5; Bounds; 0 <= x <= 2");
    JsonNode json = Run.of("solve", file, "--json").json();
    assertThat(json.get("status").asText()).isEqualTo("infeasible");
    assertThat(new JsonNode[] {json.get("lower"), json.get("upper"), json.get("point")})
        .allMatch(JsonNode::isNull);
    assertThat(Run.of("solve", file).out()).contains("infeasible").doesNotContain("Point:");
  }

  @Test
  void anUnboundedModelShowsItsRay() throws IOException {
    Path file = model("Maximize; x + y; Subject To; x - y = 1");
    JsonNode ray = Run.of("solve", file, "--json").json().get("ray");
    assertThat(ray.get("x").doubleValue()).isPositive().isEqualTo(ray.get("y").doubleValue());
    assertThat(Run.of("solve", file).out()).contains("unbounded", "Point:", "Ray:");
  }

  @Test
  void aLimitNamesTheFlagThatWouldHelp() {
    assertThat(Run.of("solve", "example:octagon", "--node-limit", 1, "--time-limit", 1e9).out())
        .contains("Status: limit.", "a larger --node-limit", "1 node in");
    assertThat(Run.of("solve", "example:octagon", "--time-limit", 0).out())
        .contains("Status: limit.", "a larger --time-limit", "none found");
  }

  @Test
  void theGapIsStated() throws IOException {
    JsonNode open = Run.of("solve", "example:octagon", "--node-limit", 1, "--json").json();
    double width = open.get("upper").doubleValue() - open.get("lower").doubleValue();

    assertThat(open.get("gap").doubleValue()).isBetween(width - 1e-12, width + 1e-12);
    assertThat(open.get("relativeGap").doubleValue()).isPositive().isLessThan(width + 1e-12);
    assertThat(Run.of("solve", "example:octagon", "--time-limit", 0).out())
        .contains("Gap:    infinite")
        .doesNotContain("wider gap", "--rel-gap");
  }

  @Test
  void statisticsCountTheNodes() throws IOException {
    JsonNode json = Run.of("solve", "example:haverly1", "--json", "--statistics").json();
    assertThat(json.get("statistics"))
        .filteredOn(entry -> entry.get("name").asText().equals("nodes"))
        .extracting(entry -> entry.get("calls"))
        .containsExactly(json.get("nodes"));
    assertThat(Run.of("solve", "example:haverly1", "--statistics").out()).contains("safe bounds");
  }

  @Test
  void outputDoesNotDependOnTheLocale() {
    Object[] arguments = {"solve", "example:haverly1", "--threads", 1, "--statistics"};
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Run run = Run.of(arguments);
      assertThat(run.out()).contains("optimal").containsPattern("nodes? in \\d+\\.\\d\\d s");
      assertThat(run.out() + run.err()).matches("\\p{ASCII}*");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void unprintableNamesAreSpeltOut() throws IOException {
    String name = "a\u009b2J\u202e\"";
    Path file =
        Files.writeString(
            folder.resolve("names.mps"),
            "NAME\nROWS\n N cost\nCOLUMNS\n " + name + " cost 1\nENDATA\n");
    assertThat(Run.of("solve", file).out()).contains("a\\u009b2J\\u202e\" = 0");
    Run run = Run.of("solve", file, "--json");
    assertThat(run.out()).matches("[\\p{Print}\\s]*");
    assertThat(run.json().get("point").has(name)).isTrue();
  }

  @Test
  void warningsAreShownEvenWhenQuiet() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("negative.mps"),
            "NAME\nROWS\n N cost\nCOLUMNS\n x cost -1\nBOUNDS\n UP b x -1\nENDATA\n");
    Run run = Run.of("solve", file, "--quiet", "--json");
    assertThat(run.err()).startsWith("warning: " + file + ":7: ");
    assertThat(run.json().has("status")).isTrue();
  }
}
