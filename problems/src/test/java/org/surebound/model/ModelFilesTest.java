package org.surebound.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
  private static final String TEXT = "Minimize\n obj: 2 é - y\nBounds\n y <= 3\nEnd\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "ISO-8859-1, false"
  })
  void encodings(String charset, boolean marked) throws IOException {
    assertReadsAsText("m.lp", ((marked ? "\uFEFF" : "") + TEXT).getBytes(charset));
  }

  @Test
  void typography() throws IOException {
    String pasted = TEXT.replace(' ', '\u00A0').replace('-', '−').replace("<=", "≤");
    assertReadsAsText("m.lp", pasted.getBytes(UTF_8));
    assertReadsAsText("m.lp", TEXT.replace('-', '–').replace(' ', '\t').getBytes("windows-1252"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedWhateverEndsThem(String end) throws IOException {
    assertReadsAsText("m.lp", TEXT.replace("\n", end).getBytes(UTF_8));
    Path file =
        Files.writeString(folder.resolve("bad.lp"), TEXT.replace("3", "NaN").replace("\n", end));
    assertThatThrownBy(() -> ModelFiles.read(file)).hasMessage(file + ":4: 'NaN' is not a number");
  }

  @Test
  void gzipIsKnownByItsContent() throws IOException {
    assertReadsAsText("M.LP.GZ", zipped());
    assertReadsAsText("m.lp", zipped());
    assertReadsAsText("m.lp.gz", TEXT.getBytes(UTF_8));
  }

  @Test
  void damagedGzipIsRefused() throws IOException {
    byte[] wrongChecksum = zipped();
    wrongChecksum[wrongChecksum.length - 6] ^= 1;
    for (byte[] content : List.of(wrongChecksum, Arrays.copyOf(zipped(), 30))) {
      assertThatThrownBy(() -> Reading.of("m.lp.gz", content))
          .hasMessage("m.lp.gz: the gzip data is damaged or cut short");
    }
  }

  @Test
  void whatIsNoModelIsRefused() {
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("absent.lp")))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageEndingWith("absent.lp: no such file");
    assertThatThrownBy(() -> ModelFiles.read(folder)).hasMessageEndingWith("is a directory");
    assertThatThrownBy(() -> Reading.of("m.xlsx", TEXT)).hasMessageContaining("unknown format");
    assertThatThrownBy(() -> Reading.of("m.lp", "PK\3\4")).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> Reading.of("m.lp", "")).hasMessage("m.lp: the file holds no model");
    assertThatThrownBy(() -> Reading.of("m.mps", "")).hasMessage("m.mps: the file holds no model");
    assertThatThrownBy(() -> Reading.of("m.mps", TEXT)).hasMessageContaining("MPS format");
    assertThatThrownBy(() -> Reading.of("m.lp", "max: 3x;")).hasMessageStartingWith("m.lp:1: ");
  }

  @Test
  void warningsReachTheCaller() throws IOException {
    Path file = Files.writeString(folder.resolve("m.lp"), TEXT.replace("3", "-3"));
    List<String> warnings = new ArrayList<>();
    ModelFiles.read(file, warnings::add);
    assertThat(warnings).singleElement().asString().startsWith(file + ":4: 'y'");
  }

  private void assertReadsAsText(String name, byte[] content) throws IOException {
    Reading reading = Reading.of(ModelFiles.read(Files.write(folder.resolve(name), content)));
    assertThat(reading.objective()).isEqualTo("2 é + -1 y");
    assertThat(reading.columns()).containsExactly("é in [0, inf]", "y in [0, 3]");
  }

  private static byte[] zipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(bytes)) {
      stream.write(TEXT.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
