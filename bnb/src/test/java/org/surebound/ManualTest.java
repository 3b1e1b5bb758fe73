package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surebound.model.internal.Fractions;

class ManualTest {
  @TempDir Path folder;

  @Test
  void theReadmesProgramPrintsWhatItSays() throws Exception {
    List<String> lines = runProgramOf("README.md");

    assertThat(lines.get(0)).isEqualTo("OPTIMAL");
    assertHolds(lines.get(1), BigFraction.of(-13, 12));
    assertThat(Double.parseDouble(lines.get(2))).isCloseTo(7.0 / 6, within(1e-3));
  }

  @Test
  void theLyapunovProgramPrintsWhatItSays() throws Exception {
    List<String> lines = runProgramOf("docs/conic.md");

    assertThat(lines.get(0)).isEqualTo("OPTIMAL");
    assertHolds(lines.get(1), BigFraction.of(3, 2));
    assertThat(Double.parseDouble(ends(lines.get(2))[0])).isCloseTo(1.25, within(1e-6));
    assertThat(lines.get(3)).isEqualTo("true");
  }

  private static void assertHolds(String interval, BigFraction value) {
    String[] ends = ends(interval);
    assertThat(value)
        .isBetween(Fractions.of(new BigDecimal(ends[0])), Fractions.of(new BigDecimal(ends[1])));
  }

  private static String[] ends(String interval) {
    return interval.replaceAll("[\\[\\]]", "").split(", ");
  }

  private List<String> runProgramOf(String page) throws Exception {
    Matcher example =
        Pattern.compile("```java(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", page)));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Program.java"), example.group(1));
    String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");

    Process run =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines =
        new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();

    assertThat(run.waitFor()).isZero();
    return lines;
  }
}
