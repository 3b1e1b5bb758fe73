package org.surebound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionsTest {
  private static final String MOTZKIN =
      "min`x^4 y^2 + x^2 y^4 - 3 x^2 y^2 + %s`bounds`-2 <= x <= 2`-2 <= y <= 2`end";

  @TempDir Path folder;

  @Test
  void aBoundInsideTheGapIsDecided() throws IOException {
    assertThat(answerOn(MOTZKIN.formatted("1.0000001"), "0")).isEqualTo("proved");
    assertThat(answerOn(MOTZKIN.formatted("0.9999999"), "0")).isEqualTo("refuted");
    assertThat(answerOn("max`0.1 x`bounds`x <= 3`end", "0.3")).isEqualTo("proved");
    assertThat(answerOn("max`x`end", "1e9")).isEqualTo("refuted");
  }

  @Test
  void allOptimaAreInEveryOutput() throws IOException {
    Path model = file("max`x^2`bounds`-1 <= x <= 1`end");
    Path report = folder.resolve("report.html");
    assertThat(Run.of("solve", model, "--all-optima", "--report", report).out())
        .contains("one of these 2 boxes", "x = -1 in [-1, -1]", "x = 1 in [1, 1]");
    assertThat(report).content().contains("All optima", "[-1, -1]");
    assertThat(Run.of("solve", model, "--all-optima", "--json").json().get("optima").get(1))
        .hasToString("{\"box\":{\"x\":[1,1]},\"point\":{\"x\":1}}");

    JsonNode plain = Run.of("solve", model, "--json").json();
    assertThat(plain.get("optima").isNull()).isTrue();
    assertThat(plain.get("answer").isNull()).isTrue();
  }

  @Test
  void badQuestionsAreRefused() throws IOException {
    Path model = file("min`x`end");
    Run.of("solve", model, "--prove-bound=nan").assertRefused("--prove-bound");
    Run.of("solve", model, "--prove-bound=1e400").assertRefused("--prove-bound");
    Run.of("solve", model, "--prove-bound=0", "--all-optima").assertRefused("cannot be combined");
  }

  /** Its certificate must check, and claim the same bounds. */
  private String answerOn(String text, String bound) throws IOException {
    Path model = file(text);
    Path proof = folder.resolve("proof");
    JsonNode result =
        Run.of("solve", model, "--prove-bound", bound, "--certificate", proof, "--json").json();
    JsonNode claim = Run.of("check", model, proof, "--json").json().get("claim");
    assertThat(claim.get("lower")).isEqualTo(result.get("lower"));
    assertThat(claim.get("upper")).isEqualTo(result.get("upper"));
    return result.get("answer").asText();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("model.pip"), text.replace('`', '\n') + "\n");
  }
}
