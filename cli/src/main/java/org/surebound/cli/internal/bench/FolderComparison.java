package org.surebound.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Converters;
import org.surebound.cli.internal.Terminal;
import org.surebound.cli.internal.bench.programs.Baron;
import org.surebound.cli.internal.bench.programs.Limits;
import org.surebound.cli.internal.bench.programs.Ourselves;
import org.surebound.cli.internal.bench.programs.Processes;
import org.surebound.cli.internal.bench.programs.Programs;
import org.surebound.cli.internal.bench.programs.RivalSetup;
import org.surebound.cli.internal.bench.programs.Scip;
import org.surebound.cli.internal.bench.programs.Solver;
import org.surebound.cli.internal.bench.results.Comparison;
import org.surebound.cli.internal.bench.results.StatedGap;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The comparison of a folder with SCIP and BARON, and the flags that say how it is run. */
public final class FolderComparison {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "A folder of models. Without it, the built-in examples run.")
  @Nullable Path folder;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description = "Seconds for each solver on each instance.")
  double timeLimit = 10;

  @Option(names = "--rel-gap", paramLabel = "G", description = "Each solver's relative gap.")
  double relativeGap = StatedGap.DEFAULT.relative();

  @Option(names = "--abs-gap", paramLabel = "G", description = "Each solver's absolute gap.")
  double absoluteGap = StatedGap.DEFAULT.absolute();

  @Option(
      names = "--match-gap",
      description = "Run each instance at the gap that its published result states.")
  boolean matchGap;

  @Option(names = "--threads", paramLabel = "N", description = "Threads for Surebound.")
  int threads = 1;

  @Option(
      names = "--relaxation",
      paramLabel = "KIND",
      description = "Surebound's: auto, lp or sdp.")
  Relaxation relaxation = Relaxation.AUTO;

  @Option(names = "--jobs", paramLabel = "N", description = "Instances to run at once.")
  int jobs = 1;

  @Option(names = "--pin", description = "Pin each job to a core of its own, with taskset.")
  boolean pin;

  @Option(
      names = "--scip",
      paramLabel = "FILE",
      description = "Run this SCIP, instead of the scip on the PATH.")
  @Nullable Path scipProgram;

  @Option(names = "--no-scip", description = "Run without SCIP.")
  boolean withoutScip;

  @Option(
      names = "--baron",
      paramLabel = "PATH",
      showDefaultValue = Visibility.NEVER,
      description =
          "BARON's results: a published .tsv, a GAMS trace, a tim.lst, or a folder of those.")
  List<Path> baronResults = new ArrayList<>();

  @Option(names = "--baron-program", paramLabel = "FILE", description = "Run this BARON beside us.")
  @Nullable Path baronProgram;

  /**
   * Runs the solvers, and writes and prints the reports.
   *
   * @param main the class that starts Surebound's command line
   */
  public Comparison run(Class<?> main, FolderFlags flags, Terminal terminal)
      throws IOException, InterruptedException, ExecutionException {
    Limits limits = flags.limits(timeLimit);
    Schedule schedule = schedule();
    Benchmark benchmark = new Benchmark(flags, terminal);
    baronResults.forEach(benchmark::addResults);
    try (Processes processes = new Processes()) {
      Ourselves ours = new Ourselves(processes, main, limits, threads, relaxation, flags.loosening);
      RivalSetup setup = new RivalSetup(processes, limits, flags.rivalTolerance, benchmark::note);
      List<Solver> rivals = new ArrayList<>();
      scip(setup).ifPresent(rivals::add);
      if (baronProgram != null) rivals.add(new Baron(setup, Programs.named(baronProgram)));
      Path source =
          folder == null ? ExampleFolder.write(processes.scratch().resolve("examples")) : folder;
      return benchmark.run(source, ours, rivals, schedule);
    }
  }

  private Schedule schedule() throws IOException {
    StatedGap gap = new StatedGap(relativeGap, absoluteGap);
    BadInput.unless(
        gap.inRange(), "--rel-gap must be from 0 to below 1, and --abs-gap finite and at least 0");
    BadInput.unless(
        !matchGap || !baronResults.isEmpty(), "--match-gap needs published results, from --baron");
    BadInput.unless(!pin || threads == 1, "--pin gives a solver one core, so --threads must be 1");
    return new Schedule(pin ? Cores.pinned(jobs) : Cores.unpinned(jobs), gap, matchGap);
  }

  private Optional<Scip> scip(RivalSetup setup) throws InterruptedException {
    BadInput.unless(!withoutScip || scipProgram == null, "give --scip or --no-scip, not both");
    if (withoutScip) return Optional.empty();
    Optional<Path> program =
        scipProgram == null ? Programs.onPath("scip") : Optional.of(Programs.named(scipProgram));
    if (program.isEmpty()) {
      setup.notes().accept("running without SCIP: no scip is on the PATH. Name one with --scip.");
      return Optional.empty();
    }
    Optional<Scip> scip = Scip.of(setup, program.get());
    if (scip.isEmpty()) {
      String fault = program.get() + " does not answer --version as SCIP does";
      BadInput.unless(scipProgram == null, fault);
      setup.notes().accept("running without SCIP: " + fault);
    }
    return scip;
  }
}
