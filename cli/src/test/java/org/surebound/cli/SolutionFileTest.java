package org.surebound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SolutionFileTest {
  private static final String MODEL =
      "Maximize\n 2 x - y - z\nSubject To\nBounds\n x <= 2.5\n -2 <= y <= 1\n z <= 1\nEnd\n";

  @TempDir Path folder;
  private Path model;
  private Path solution;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("model.lp"), MODEL);
    solution = folder.resolve("best.sol");
  }

  @Test
  void theFileIsInFormatOneAndNothingElseIsLeft() throws IOException {
    assertThat(Run.of("solve", model, "--solution", solution).code()).isZero();
    try (InputStream fixture = getClass().getResourceAsStream("format-1.sol")) {
      assertThat(solution).hasBinaryContent(fixture.readAllBytes());
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.lp", "best.sol");
  }

  @Test
  void anEarlierPointDoesNotOutliveARunWithoutOne() throws IOException {
    Files.writeString(solution, "x 1\n");
    Files.writeString(model, MODEL.replace("Subject To", "Subject To\n x >= 3"));
    Run.of("solve", model, "--solution", solution);
    assertThat(Files.readAllLines(solution))
        .contains("# point: none")
        .allMatch(line -> line.startsWith("#"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymbolicLinkIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createFile(solution));
    Run.of("solve", model, "--solution", link);
    assertThat(link).isSymbolicLink();
    assertThat(Files.readAllLines(solution)).contains("x 2.5");
  }

  @Test
  void anUnwritableTargetIsRefusedBeforeSolving() {
    Run.of("solve", model, "--solution", folder.resolve("no/best.sol"))
        .assertRefused("best.sol: no such file or directory");
    Run.of("solve", model, "--solution", folder).assertRefused("not a regular file");
    Run.of("solve", model, "--solution", folder.resolve("x".repeat(5000))).assertRefused("xxx");
    Run.of("solve", model, "--solution", model).assertRefused("this is the model");
    assertThat(model).hasContent(MODEL);
  }

  @Test
  void aFailedWriteKeepsThePrintedResult() throws IOException {
    StringWriter takesTheTargetsPlace =
        new StringWriter() {
          @Override
          public void write(String text, int offset, int length) {
            solution.resolve("occupied").toFile().mkdirs();
            super.write(text, offset, length);
          }
        };
    Run run = Run.writingTo(takesTheTargetsPlace, "solve", model, "--solution", solution);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("Status: optimal", "x = 2.5");
    assertThat(run.err()).contains("error: " + solution);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.lp", "best.sol");
  }
}
