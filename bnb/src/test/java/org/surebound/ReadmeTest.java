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

class ReadmeTest {
  @Test
  void theJavaExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    Matcher example =
        Pattern.compile("```java(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", "README.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Bilinear.java"), example.group(1));
    String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");

    Process run =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines =
        new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();

    assertThat(run.waitFor()).isZero();
    assertThat(lines.get(0)).isEqualTo("OPTIMAL");
    String[] bounds = lines.get(1).replaceAll("[\\[\\]]", "").split(", ");
    assertThat(BigFraction.of(-13, 12))
        .isBetween(
            Fractions.of(new BigDecimal(bounds[0])), Fractions.of(new BigDecimal(bounds[1])));
    assertThat(Double.parseDouble(lines.get(2))).isCloseTo(7.0 / 6, within(1e-3));
  }
}
