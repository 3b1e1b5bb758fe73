package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.surebound.checker.Checker;
import org.surebound.checker.Claim;
import org.surebound.model.Model;
import org.surebound.model.ModelFiles;
import org.surebound.model.conic.ConicModelFiles;

/**
 * Files of each kind of search that version 2 has added. The certificates are of whole solves, and
 * the checkpoints of two nodes at most. The optima come from enumeration or from the model's
 * comment.
 */
class StoredVersion2Test {
  record Stored(String name, String format, BigFraction optimum, BigDecimal tolerance) {
    Stored(String name, String format, BigFraction optimum) {
      this(name, format, optimum, BigDecimal.ZERO);
    }
  }

  @TempDir Path folder;

  static Stream<Stored> files() {
    return Stream.of(
        new Stored("camel", ".pip", BigFraction.ZERO),
        new Stored("components", ".lp", BigFraction.of(-13, 6)),
        new Stored("conditions", ".lp", BigFraction.of(11)),
        new Stored("cut", ".rudy", BigFraction.of(265)),
        new Stored("functions", ".bar", BigFraction.ZERO),
        new Stored("knapsacks", ".lp", BigFraction.of(391)),
        new Stored("loosened", ".lp", BigFraction.of(3), new BigDecimal("0.25")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCertificateProvesTheOptimum(Stored stored) throws Exception {
    Model model = ModelFiles.read(copy(stored.name + stored.format));
    try (InputStream certificate = open(stored.name + ".gz")) {
      assertCloseAround(Checker.check(model, stored.tolerance, certificate), stored.optimum);
    }
  }

  @Test
  void soDoesThatOfAConicProgram() throws Exception {
    try (InputStream certificate = open("matrix.gz")) {
      Claim claim = Checker.check(ConicModelFiles.read(copy("matrix.dat-s")), certificate);
      assertCloseAround(claim, BigFraction.of(3));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCheckpointResumesToTheOptimum(Stored stored) throws IOException {
    Model model = ModelFiles.read(copy(stored.name + stored.format));
    Options resuming =
        Proofs.ONE_THREAD
            .withFeasibilityTolerance(stored.tolerance)
            .withCheckpoint(copy(stored.name + ".checkpoint"));

    assertThat(Surebound.solve(model, resuming.withNodeLimit(0)).nodes()).isPositive();
    Proofs.assertOptimum(Surebound.solve(model, resuming), stored.optimum);
  }

  private static void assertCloseAround(Claim claim, BigFraction optimum) {
    double value = optimum.doubleValue();
    assertThat(Double.parseDouble(claim.lower())).isBetween(value - 1e-5, value);
    assertThat(Double.parseDouble(claim.upper())).isBetween(value, value + 1e-5);
  }

  private Path copy(String name) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream bytes = open(name)) {
      Files.copy(bytes, file);
    }
    return file;
  }

  private static InputStream open(String name) {
    return StoredVersion2Test.class.getResourceAsStream("stored/version-2/" + name);
  }
}
