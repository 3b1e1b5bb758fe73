package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.surebound.model.ModelFiles;
import org.surebound.model.internal.formats.Format;
import org.surebound.model.internal.formats.LpWriter;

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
    Processes.Task task =
        copy -> {
          List<String> arguments =
              List.of(library.toString(), copy.toString(), Double.toString(seconds));
          return Attempt.of(processes.run(ScipMain.class, arguments, timeout));
        };
    Format format = Format.of(file.toString());
    return format == Format.BOXQP || format == Format.RUDY
        ? asLp(file, task)
        : processes.onUnpacked(file, "." + format.name().toLowerCase(Locale.ROOT), task);
  }

  /** Hands SCIP exactly the same problem in a format that it reads, outside its time. */
  private Attempt asLp(Path file, Processes.Task task) throws IOException, InterruptedException {
    Path copy = Files.createTempFile(processes.scratch(), "model", ".lp");
    try {
      Files.writeString(copy, LpWriter.text(ModelFiles.read(file, warning -> {}).snapshot()));
    } catch (IOException | IllegalArgumentException refusal) {
      return Attempt.unread(refusal.toString());
    }
    Attempt attempt = task.runOn(copy);
    Files.delete(copy);
    return attempt;
  }
}
