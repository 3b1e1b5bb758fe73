package org.surebound.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedDataTest {
  private static final String LOOSE = "--feasibility-tolerance=1e-6";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "third, 3",
    "transport, 386.667",
    "mixer, 248.05",
    "mixer_optional_feed, 207.27",
    "mixer_one_minus, 196.36"
  })
  void theExactSolveReportsTheValueThatTheLoosenedOneProves(String name, double value)
      throws IOException {
    Path model = model(name);
    Path proof = folder.resolve("proof");

    JsonNode exact = Run.of("solve", model, "--json").json();
    JsonNode loose = Run.of("solve", model, LOOSE, "--certificate", proof, "--json").json();

    assertThat(exact.at("/feasibilityTolerance").asDouble()).isZero();
    assertThat(exact.at("/rounding/objective").asDouble()).isCloseTo(value, within(0.01));
    assertThat(exact.at("/rounding/rows"))
        .isNotEmpty()
        .hasSameSizeAs(exact.at("/rounding/amounts"));
    assertThat(loose.at("/status").asText()).isEqualTo("optimal");
    assertThat(loose.at("/upper").asDouble()).isCloseTo(value, within(0.01));
    assertThat(loose.at("/feasibilityTolerance").asDouble()).isEqualTo(1e-6);
    assertThat(Run.of("check", model, proof).out())
        .contains("loosened by a feasibility tolerance of 1e-6");
  }

  @Test
  void everyOutputTellsOfTheRoundingAndOfTheTolerance() throws IOException {
    Path page = folder.resolve("page.html");
    Path point = folder.resolve("point.sol");

    String text = Run.of("solve", model("third"), "--report", page, "--solution", point).out();
    for (String output : new String[] {text, Files.readString(page), Files.readString(point)}) {
      assertThat(output)
          .contains("objective 3 misses only row enough by 1e-16", "--feasibility-tolerance 1e-6");
    }

    text = Run.of("solve", model("third"), LOOSE, "--report", page, "--solution", point).out();
    for (String output : new String[] {text, Files.readString(page), Files.readString(point)}) {
      assertThat(output).contains("loosened", "1e-6").doesNotContain("hinges");
    }
    assertThat(Run.of("verify", model("third"), point).out()).contains("violated");
    assertThat(Run.of("verify", model("third"), point, LOOSE).out())
        .contains("feasible.", "loosened")
        .doesNotContain("violated");
  }

  @Test
  void aPointBeyondTheRangeOfDoublesIsReportedWithoutItsRows() throws IOException {
    String text = "min`z`st`0.333333333 z >= 1`1e-200 x - 1e200 y = 0`bounds`z <= 3`y = 1`end`";
    Path model = Files.writeString(folder.resolve("far.lp"), text.replace('`', '\n'));

    JsonNode result = Run.of("solve", model, "--json").json();

    assertThat(result.at("/status").asText()).isEqualTo("infeasible");
    assertThat(result.at("/rounding/objective").asDouble()).isCloseTo(3, within(1e-4));
    assertThat(result.at("/rounding/rows")).isEmpty();
  }

  @Test
  void theCheckCanBeSwitchedOff() throws IOException {
    assertThat(
            Run.of("solve", model("third"), "--rounding-check=off", "--json")
                .json()
                .get("rounding")
                .isNull())
        .isTrue();
  }

  @Test
  void aConflictSaysByHowLittleItsRowsMiss() throws IOException {
    // A shortfall of 1e-7 is shared by sides that add up to about 200.
    JsonNode result = Run.of("solve", model("transport"), "--conflict", "--json").json();

    assertThat(result.get("conflictMiss").asDouble()).isBetween(5e-10, 5.2e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1e-6", "NaN", "inf", "1e-99999"})
  void aBadToleranceIsRefused(String tolerance) {
    Run.of("solve", "example:haverly1", "--feasibility-tolerance=" + tolerance)
        .assertRefused("--feasibility-tolerance");
  }

  private Path model(String name) throws IOException {
    try (InputStream text = getClass().getResourceAsStream("rounding/" + name + ".lp")) {
      return Files.write(folder.resolve(name + ".lp"), text.readAllBytes());
    }
  }
}
