package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.surebound.Relaxation;
import org.surebound.cli.Main;
import org.surebound.cli.internal.Converters;
import org.surebound.cli.internal.Terminal;
import org.surebound.cli.internal.bench.Benchmark;
import org.surebound.cli.internal.bench.Cores;
import org.surebound.cli.internal.bench.Schedule;
import org.surebound.cli.internal.bench.programs.Limits;
import org.surebound.cli.internal.bench.programs.Ourselves;
import org.surebound.cli.internal.bench.programs.Processes;
import org.surebound.cli.internal.bench.programs.Programs;
import org.surebound.cli.internal.bench.results.Comparison;
import org.surebound.cli.internal.bench.results.StatedGap;
import org.surebound.model.internal.tolerance.Tolerance;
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

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description = "Seconds for each instance.")
  double timeLimit = 600;

  @Option(names = "--no-csdp", description = "Run without CSDP.")
  boolean withoutCsdp;

  @Mixin CheckoutFlags flags = new CheckoutFlags();

  public ConicCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Limits limits = flags.shared.limits(timeLimit);
    Benchmark benchmark = new Benchmark(flags.shared, terminal);
    try (Processes processes = new Processes()) {
      Csdp csdp =
          withoutCsdp
              ? null
              : Programs.onPath("csdp")
                  .map(program -> new Csdp(processes, limits, program))
                  .orElse(null);
      if (csdp == null && !withoutCsdp) {
        benchmark.note("running without CSDP, which is not on the search path");
      }
      // OpenBLAS gives CSDP every core, so we take them too.
      int threads = Runtime.getRuntime().availableProcessors();
      Comparison comparison =
          benchmark.run(
              folder,
              new Ourselves(
                  processes, Main.class, limits, threads, Relaxation.AUTO, Tolerance.NONE),
              csdp == null ? List.of() : List.of(csdp),
              new Schedule(Cores.unpinned(1), StatedGap.DEFAULT, false));
      new ConicSummary(comparison).lines().forEach(terminal::print);
      return comparison.isClean() ? 0 : 1;
    }
  }
}
