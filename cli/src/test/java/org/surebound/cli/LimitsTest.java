package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"' ', 100, unpacks to more than", "'x\n', 10, lines"})
  void aGzipBombIsRefusedInASmallHeap(String text, int mebibytes, String cause) throws Exception {
    Path bomb = folder.resolve("bomb.lp.gz");
    byte[] block = text.repeat((1 << 20) / text.length()).getBytes(UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
      for (int k = 0; k < mebibytes; k++) out.write(block);
    }
    Process process = Run.inOwnProcess("solve", bomb.toString());
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);

    new Run(process.waitFor(), "", err).assertRefused(cause, "-Xmx");
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Run.of(
            "solve",
            "example:haverly1",
            "--checkpoint",
            folder.resolve("f"),
            "--solution",
            folder.resolve("./f"))
        .assertRefused("named twice");
    assertThat(folder).isEmptyDirectory();
  }
}
