package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.bench.internal.results.Standings;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run folder [DIR]}. */
@Command(
    name = "folder",
    description = {
      "Run a folder of models, set SCIP and BARON beside us, and audit their claims.",
      "The same command resumes an interrupted run.",
      "Exit code 1 means that Surebound gave no result somewhere, or contradicts a reference."
    })
public final class FolderCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", arity = "0..1", description = "Without it: built-in examples.")
  @Nullable Path folder;

  @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each instance.")
  double timeLimit = 10;

  @Option(names = "--threads", paramLabel = "N", description = "Threads for Surebound.")
  int threads = 1;

  @Option(
      names = "--relaxation",
      paramLabel = "KIND",
      description = "Surebound's: auto, lp or sdp.")
  Relaxation relaxation = Relaxation.AUTO;

  @Option(names = "--jobs", paramLabel = "N", description = "Instances to run at once.")
  int jobs = 1;

  @Option(names = "--no-scip", description = "Run without SCIP.")
  boolean withoutScip;

  @Option(
      names = "--baron",
      paramLabel = "PATH",
      description =
          "BARON's results: a published .tsv, a GAMS trace, a tim.lst, or a folder of those.")
  List<Path> baronResults = new ArrayList<>();

  @Option(names = "--baron-program", paramLabel = "FILE", description = "Run this BARON beside us.")
  @Nullable Path baronProgram;

  @Mixin FolderFlags flags = new FolderFlags();

  public FolderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Limits limits = new Limits(timeLimit, flags.megabytes);
    try (Processes processes = new Processes()) {
      Path source =
          folder == null ? ExampleFolder.write(processes.scratch().resolve("examples")) : folder;
      Benchmark benchmark = new Benchmark(source, flags, terminal);
      baronResults.forEach(benchmark::addResults);
      Standings standings =
          benchmark.run(
              new Ourselves(processes, limits, threads, relaxation),
              others(processes, limits),
              jobs);
      ProofShare.describe(standings, "Proving LP bounds", "all node time")
          .ifPresent(terminal::print);
      return standings.isClean() ? 0 : 1;
    }
  }

  private List<Contestant> others(Processes processes, Limits limits)
      throws IOException, InterruptedException {
    List<Contestant> others = new ArrayList<>();
    if (!withoutScip) {
      Scip.load(
              processes,
              limits,
              why -> terminal.note("warning: running without SCIP, which does not load: " + why))
          .ifPresent(others::add);
    }
    if (baronProgram != null) {
      BadInput.unless(
          Files.isRegularFile(baronProgram) && Files.isExecutable(baronProgram),
          baronProgram + ": not a program");
      others.add(new Baron(processes, limits, baronProgram.toAbsolutePath()));
    }
    return others;
  }
}
