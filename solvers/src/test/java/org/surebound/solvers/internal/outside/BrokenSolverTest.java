package org.surebound.solvers.internal.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surebound.solvers.internal.outside.Programs.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.Approximation.Outcome;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;
import org.surebound.solvers.SolverException;

/** Scripts stand in for solvers that fail. Each notes its folder, so that we see it go. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class BrokenSolverTest {
  private static final ConicProgram PROGRAM =
      Programs.of(Cone.NONNEGATIVE, 1, vector(0.1 + 0.2), vector(1, 1));

  private static final String HANG =
      "trap '' INT TERM; sleep 60 & echo $$ $! > \"$notes/new\"; mv \"$notes/new\" \"$notes/pids\"; wait";

  @TempDir Path notes;

  /** Solves with the script that is named, in a JVM of its own. */
  public static void main(String[] arguments) {
    ConicSolvers.csdp(Path.of(arguments[0])).solve(PROGRAM, 1, () -> false);
  }

  private Path script(String body) throws IOException {
    Path file = notes.resolve("a solver; $x");
    Files.writeString(file, "#!/bin/sh\nnotes=$(dirname \"$0\"); pwd > \"$notes/folder\"\n" + body);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private String note(String name) throws IOException {
    return Files.readString(notes.resolve(name)).strip();
  }

  private boolean isHanging() {
    return Files.exists(notes.resolve("pids"));
  }

  private void assertNothingIsLeft() throws Exception {
    assertThat(Path.of(note("folder"))).doesNotExist();
    for (String pid : note("pids").split(" ")) {
      // A killed orphan has no command, though it may be listed until it is reaped.
      while (ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent()) {
        Thread.sleep(10);
      }
    }
  }

  @Test
  void aMissingSolverIsNamed() {
    ConicSolver solver = ConicSolvers.sdpa(notes.resolve("absent"));
    assertThatThrownBy(() -> solver.solve(PROGRAM, 1, () -> false))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("SDPA is missing", "absent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ulimit -c 0; kill -SEGV $$ | crashed: it was killed by signal 11 (segmentation fault)",
        "kill -TERM $$ | crashed: it was killed by signal 15",
        "echo no room; exit 205 | crashed: it ended with exit code 205; its last line was 'no room'",
        "mkdir core; touch core/dump | wrote no answer: it ended with exit code 0",
        "echo nan > $2 | wrote a garbled answer (answer:1: 'nan' is not a number)",
        "touch $2 | wrote a garbled answer (answer: the file is empty)"
      })
  void aFailureIsNamed(String body, String message) throws IOException {
    ConicSolver solver = ConicSolvers.csdp(script(body));
    assertThatThrownBy(() -> solver.solve(PROGRAM, 1, () -> false))
        .isInstanceOf(SolverException.class)
        .hasMessage("CSDP " + message);
    assertThat(Path.of(note("folder"))).doesNotExist();
  }

  @Test
  void theSolverGetsEveryDigitAndTheThreadCountInAPrivateFolder() throws IOException {
    Path script =
        script(
            """
            { cat $1; echo threads $OPENBLAS_NUM_THREADS; ls -ld .; } > "$notes/seen"
            printf '5\\n2 1 1 1 7\\n' > $2
            """);
    Approximation found = ConicSolvers.csdp(script).solve(PROGRAM, 3, () -> false);
    assertThat(note("seen")).contains("0 1 1 1 -0.30000000000000004", "threads 3", "drwx------");
    assertThat(found.iterates().get(0).x()).containsExactly(7);
    assertThat(found.iterates().get(0).y()).containsExactly(-5);
  }

  @Test
  void sdpaIsNotBelievedToHaveARayWhileItsObjectivesAgree() throws IOException {
    Path script = script("echo 'phase.value = pdINF'; printf 'xVec = {-0.3}\\nyMat = {{1}}' > $4");
    assertThat(ConicSolvers.sdpa(script).solve(PROGRAM, 1, () -> false).outcome())
        .isEqualTo(Outcome.SOLVED);
  }

  @Test
  void aHangingSolverIsKilledWithItsChildren() throws Exception {
    Approximation found = ConicSolvers.sdpa(script(HANG)).solve(PROGRAM, 1, this::isHanging);
    assertThat(found).isEqualTo(new Approximation(Outcome.STOPPED, List.of()));
    assertNothingIsLeft();
  }

  @Test
  void nothingOutlivesATerminatedJvm() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                BrokenSolverTest.class.getName(),
                script(HANG).toString())
            .start();
    while (jvm.isAlive() && !isHanging()) Thread.sleep(10);
    jvm.destroy();
    jvm.waitFor();
    assertNothingIsLeft();
  }
}
