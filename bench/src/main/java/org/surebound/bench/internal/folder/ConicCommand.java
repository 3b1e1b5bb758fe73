package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.surebound.Relaxation;
import org.surebound.bench.internal.results.Standings;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run conic DIR}. */
@Command(
    name = "conic",
    description = {
      "Run a folder of LPs, SOCPs or SDPs, with CSDP beside us on those in SDPA's format.",
      "The exit code is that of 'folder'."
    })
public final class ConicCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "A folder of models.")
  Path folder = Path.of("");

  @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each instance.")
  double timeLimit = 600;

  @Option(names = "--no-csdp", description = "Run without CSDP.")
  boolean withoutCsdp;

  @Mixin FolderFlags flags = new FolderFlags();

  public ConicCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Limits limits = new Limits(timeLimit, flags.megabytes);
    Benchmark benchmark = new Benchmark(folder, flags, terminal);
    try (Processes processes = new Processes()) {
      Csdp csdp = withoutCsdp ? null : Csdp.find(processes, limits).orElse(null);
      if (csdp == null && !withoutCsdp) {
        terminal.note("warning: running without CSDP, which is not on the search path");
      }
      // OpenBLAS gives CSDP every core, so we take them too.
      int threads = Runtime.getRuntime().availableProcessors();
      Standings standings =
          benchmark.run(
              new Ourselves(processes, limits, threads, Relaxation.AUTO),
              csdp == null ? List.of() : List.of(csdp),
              1);
      new ConicSummary(standings).lines().forEach(terminal::print);
      return standings.isClean() ? 0 : 1;
    }
  }
}
