package org.surebound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.bnb.internal.Settings;
import org.surebound.model.Examples;
import org.surebound.model.Model;
import org.surebound.model.Variable;

class CheckpointTest {
  private static final Model HS106 = example("hs106");

  @TempDir Path folder;

  private static Model example(String name) {
    return Examples.named(name).orElseThrow().model();
  }

  private Path file() {
    return folder.resolve("run.checkpoint");
  }

  private Options saving() {
    return Proofs.ONE_THREAD.withCheckpoint(file());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hs106", "hs71", "hs116", "alkylation", "hexagon", "maxcut", "lebbah3"})
  void aCheckpointGivesBackItsBoundsAndItsPoint(String name) {
    Model model = example(name);
    Result first = Surebound.solve(model, saving().withNodeLimit(10));
    Result again = Surebound.solve(model, saving().withTimeLimit(Duration.ZERO));

    assertThat(again.optimum()).isEqualTo(first.optimum());
    assertThat(again.nodes()).isEqualTo(first.nodes());
    for (Variable x : model.variables()) {
      assertThat(again.enclosure(x)).isEqualTo(first.enclosure(x));
    }
  }

  @Test
  void shortRunsOnAnyThreadsAddUpToTheOptimum() {
    Result result = Surebound.solve(HS106, saving().withNodeLimit(0));
    int runs = 0;
    while (result.status() == Status.LIMIT) {
      Enclosure before = result.optimum();
      result = Surebound.solve(HS106, saving().withNodeLimit(20).withThreads(1 + runs++ % 3));
      assertThat(result.optimum().lower()).isGreaterThanOrEqualTo(before.lower());
      assertThat(result.optimum().upper()).isLessThanOrEqualTo(before.upper());
    }
    assertThat(runs).isGreaterThan(1);
    Proofs.assertOptimumOfHs106(result);
  }

  /** The saves are made while three workers hold boxes. */
  @Test
  void eachSaveOfARunningSearchKeepsTheOptimum() throws IOException {
    int resumed = 0;
    for (long seed = 0; seed < 60; seed++) {
      RandomModels random = new RandomModels(seed);
      Model model = seed % 2 == 0 ? random.integerQcqp() : random.quadraticOverPolytope();
      Optional<BigFraction[]> optimum =
          seed % 2 == 0
              ? Enumeration.overIntegers(model.snapshot())
              : Enumeration.overFaces(model.snapshot());
      Options options = saving().withRelaxation(Relaxation.values()[(int) seed % 3]);
      Settings settings = optimum.map(options.settings()::keeping).orElse(options.settings());
      // A lying solver makes a tree of even a small model.
      long lies = seed;
      Settings slow =
          options.withThreads(3).settings().withLpSolvers(n -> new LyingSolver(n, lies));
      Files.deleteIfExists(file());
      catchThrowable(() -> Surebound.search(model, crashingAfter(4, options), slow));
      if (Files.exists(file())
          && Surebound.search(model, options.withTimeLimit(Duration.ZERO), settings).status()
              == Status.LIMIT) {
        resumed++;
      }

      Result result = Surebound.search(model, options, settings);
      if (optimum.isEmpty()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      } else {
        Proofs.assertOptimum(result, model.snapshot().objective().valueAt(optimum.get()));
      }
    }
    assertThat(resumed).isGreaterThan(5);
  }

  private static Options crashingAfter(int nodes, Options options) {
    return options
        .withCheckpointInterval(Duration.ZERO)
        .withProgressListener(
            now -> {
              if (now.nodes() >= nodes) throw new IllegalStateException("a crash");
            });
  }

  @Test
  void anInterruptedSolveStillSaves() {
    Thread solver = Thread.currentThread();
    Result first =
        Surebound.solve(
            HS106,
            saving()
                .withProgressListener(
                    now -> {
                      if (now.nodes() > 3) solver.interrupt();
                    }));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(Surebound.solve(HS106, saving().withTimeLimit(Duration.ZERO)).optimum())
        .isEqualTo(first.optimum());
  }

  @Test
  void aCheckpointOfVersion1Resumes() throws IOException {
    try (InputStream stored =
        CheckpointTest.class.getResourceAsStream("hs106-version-1.checkpoint")) {
      Files.copy(stored, file());
    }
    Result loaded = Surebound.solve(HS106, saving().withTimeLimit(Duration.ZERO));

    assertThat(loaded.nodes()).isEqualTo(10);
    assertThat(loaded.pointProved()).isTrue();
    Proofs.assertOptimumOfHs106(Surebound.solve(HS106, saving()));
  }

  private void assertRefused(Model model, Options options, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file());
    assertThatThrownBy(() -> Surebound.solve(model, options))
        .isInstanceOf(CheckpointException.class)
        .hasMessageContainingAll(file().toString(), cause);
    assertThat(file()).hasBinaryContent(before);
  }

  @Test
  void aDamagedCheckpointIsRefusedAndKept() throws IOException {
    Surebound.solve(HS106, saving().withNodeLimit(3));
    byte[] whole = Files.readAllBytes(file());
    for (int at = 0; at < whole.length; at += 11) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 2;
      Files.write(file(), flipped);
      assertRefused(
          HS106, saving(), at < 21 ? "not a checkpoint" : at < 25 ? "version" : "damaged");
      Files.write(file(), Arrays.copyOf(whole, at));
      assertRefused(HS106, saving(), at < 21 ? "not a checkpoint" : "damaged");
    }
  }

  @Test
  void anotherModelOrASmallerGapOrACertificateIsRefused() throws IOException {
    Surebound.solve(example("haverly1"), saving().withNodeLimit(1));

    assertRefused(example("haverly2"), saving(), "another model");
    assertRefused(example("haverly1"), saving().withRelativeGap(0), "cannot close a smaller one");
    assertRefused(
        example("haverly1"), saving().withCertificate(folder.resolve("proof")), "certificate");
  }

  @Test
  void twoRunsCannotShareAFile() {
    List<Throwable> refusals = new ArrayList<>();
    Surebound.solve(
        HS106,
        saving()
            .withNodeLimit(1)
            .withProgressListener(
                now -> refusals.add(catchThrowable(() -> Surebound.solve(HS106, saving())))));

    assertThat(refusals)
        .isNotEmpty()
        .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("another run"));
  }

  @Test
  void aFailedSaveKeepsThePreviousCheckpointAndTheSearchGoesOn() throws IOException {
    Surebound.solve(HS106, saving().withNodeLimit(3));
    byte[] before = Files.readAllBytes(file());
    Files.createDirectory(folder.resolve(".run.checkpoint.draft"));
    List<String> warnings = new ArrayList<>();

    Proofs.assertOptimumOfHs106(
        Surebound.solve(
            HS106,
            saving().withCheckpointInterval(Duration.ZERO).withWarningListener(warnings::add)));
    assertThat(warnings).hasSizeGreaterThan(1).allMatch(warning -> warning.contains("not saved"));
    assertThat(file()).hasBinaryContent(before);
  }

  @Test
  void aPointThatFailsItsProofIsDroppedAndStillCapsTheLowerBound() throws IOException {
    Model model = example("haverly1");
    Result first = Surebound.solve(model, saving());
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file()));
    // The first byte of the first variable's numerator, which makes it negative.
    bytes.put(21 + 4 + 32 + 5 * 8 + 4 + 1 + 1 + 4, (byte) -100);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.limit() - 4);
    Files.write(file(), bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());
    List<String> warnings = new ArrayList<>();

    Result again = Surebound.solve(model, saving().withWarningListener(warnings::add));
    assertThat(warnings).singleElement().asString().contains("could not be proved again");
    assertThat(again.optimum().lower()).isEqualTo(first.optimum().lower());
    assertThat(again.pointProved()).isFalse();
  }
}
