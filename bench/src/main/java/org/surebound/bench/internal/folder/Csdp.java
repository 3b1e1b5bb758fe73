package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.formats.Format;

/** CSDP as a peer, with its default parameters. Its exit code is all that is read. */
record Csdp(Processes processes) implements Peer {
  private static final String PROGRAM = "csdp";
  private static final double STARTING_SECONDS = 10;

  /** From 3 to this code, CSDP has ended short of its tolerances. */
  private static final int LAST_WITH_ANSWER = 9;

  /** CSDP, if it is on the search path. */
  static Optional<Csdp> find(Processes processes) throws InterruptedException {
    try {
      processes.run(List.of(PROGRAM), STARTING_SECONDS);
      return Optional.of(new Csdp(processes));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** The time is that of the whole process, which writes no solution file. */
  @Override
  public @Nullable Attempt solve(Path file, double seconds, double timeout)
      throws IOException, InterruptedException {
    if (Format.of(file.toString()) != Format.SDPA) return null;
    return processes.onUnpacked(
        file,
        ".dat-s",
        copy -> {
          long start = System.nanoTime();
          Processes.Ending ending = processes.run(List.of(PROGRAM, copy.toString()), seconds);
          double elapsed = (System.nanoTime() - start) / 1e9;
          if (!ending.timedOut() && ending.code() > LAST_WITH_ANSWER) return Attempt.of(ending);
          return new Attempt(status(ending), Claim.NOTHING, 0, elapsed, Map.of(), "");
        });
  }

  /** CSDP's primal is the dual of the problem that an SDPA file states. */
  private static String status(Processes.Ending ending) {
    if (ending.timedOut()) return "limit";
    return switch (ending.code()) {
      case 0 -> "optimal";
      case 1 -> "unbounded";
      case 2 -> "infeasible";
      default -> "inexact";
    };
  }
}
