package org.surebound.cli;

import org.junit.jupiter.params.provider.CsvSource;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;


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
    Run.of("solve", "example:haverly1", "--checkpoint", folder.resolve("f"), "--solution", folder.resolve("./f"))
        .assertRefused("named twice");
    assertThat(folder).isEmptyDirectory();
  }
}
