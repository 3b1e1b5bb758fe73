package org.surebound.bench.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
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
      "Run a folder that has a reference.tsv, with SCIP beside us.",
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

  @Mixin FolderFlags flags = new FolderFlags();

  public FolderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    BadInput.unless(jobs > 0, "--jobs must be positive");
    try (Processes processes = new Processes()) {
      Path source =
          folder == null ? ExampleFolder.write(processes.scratch().resolve("examples")) : folder;
      List<Instance> instances = flags.select(source, terminal);
      Scip scip = withoutScip ? null : Scip.load(processes, this::explainNoScip).orElse(null);
      Contest contest =
          new Contest(processes, scip, timeLimit, threads, relaxation, flags.tolerance);
      List<Comparison> rows =
          contest.runAll(instances, jobs, new ResultTable(flags.output), terminal);

      terminal.print(terms(scip));
      terminal.print("");
      new Summary(rows, timeLimit).lines().forEach(terminal::print);
      return new Faults(rows).print("SCIP", terminal);
    }
  }

  private void explainNoScip(String why) {
    terminal.note("warning: running without SCIP, which does not load: " + why);
  }

  private String terms(@Nullable Scip scip) {
    String peer =
        scip == null
            ? "SCIP did not run."
            : "SCIP " + scip.version() + " on 1, without Ipopt or LAPACK: weaker than a full SCIP.";
    return Terminal.format(
        "%s s an instance. Threads: Surebound on %d; %s", timeLimit, threads, peer);
  }
}
