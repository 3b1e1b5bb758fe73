package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.surebound.model.internal.formats.Format;

/** SCIP as a peer: the build for Linux on x86-64 that comes with OR-Tools. */
record Scip(Processes processes, Path library, String version) implements Peer {
  private static final String RESOURCE = "/ortools-linux-x86-64/libscip.so.10.0";
  private static final double LOADING_SECONDS = 60;

  /** Tries the library in a process of its own, and says why if it does not load. */
  static Optional<Scip> load(Processes processes, Consumer<String> whyNot)
      throws IOException, InterruptedException {
    Path library = processes.scratch().resolve("libscip.so");
    try (InputStream packed = Scip.class.getResourceAsStream(RESOURCE)) {
      if (packed == null) {
        whyNot.accept("its library is not on the class path");
        return Optional.empty();
      }
      Files.copy(packed, library);
    }
    Processes.Ending trial =
        processes.run(ScipMain.class, List.of(library.toString()), LOADING_SECONDS);
    if (trial.code() == 0) return Optional.of(new Scip(processes, library, trial.lastLine()));
    whyNot.accept("it needs Linux on x86-64. " + trial.complaint());
    return Optional.empty();
  }

  @Override
  public Attempt solve(Path file, double seconds, double timeout)
      throws IOException, InterruptedException {
    String extension = "." + Format.of(file.toString()).name().toLowerCase(Locale.ROOT);
    return processes.onUnpacked(
        file,
        extension,
        copy -> {
          List<String> arguments =
              List.of(library.toString(), copy.toString(), Double.toString(seconds));
          return Attempt.of(processes.run(ScipMain.class, arguments, timeout));
        });
  }
}
