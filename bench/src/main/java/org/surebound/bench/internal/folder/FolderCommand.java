package org.surebound.bench.internal.folder;

import static org.surebound.cli.internal.Terminal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Terminal;
import picocli.CommandLine.Command;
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

  @Option(names = "--jobs", paramLabel = "N", description = "Instances to run at once.")
  int jobs = 1;

  @Option(
      names = "--only",
      paramLabel = "WHICH",
      description = "'continuous', 'integer', or a regular expression to find in the name.")
  @Nullable Pattern only;

  @Option(names = "--no-scip", description = "Run without SCIP.")
  boolean withoutScip;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "By how much a reference or SCIP may be off, relative to max(1, |value|).")
  double tolerance = 1e-6;

  @Option(names = "--output", paramLabel = "FILE", description = "The table of all instances.")
  Path output = Path.of("target", "bench.tsv");

  public FolderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    BadInput.unless(timeLimit > 0 && Double.isFinite(timeLimit), "--time-limit must be positive");
    BadInput.unless(threads > 0 && jobs > 0, "--threads and --jobs must be positive");
    BadInput.unless(0 <= tolerance && tolerance < 1, "--tolerance must be from 0 to below 1");
    try (Processes processes = new Processes()) {
      Path source =
          folder == null ? ExampleFolder.write(processes.scratch().resolve("examples")) : folder;
      List<Instance> instances = select(source);
      ResultTable table = new ResultTable(output);
      Scip scip = withoutScip ? null : Scip.load(processes, this::explainNoScip).orElse(null);
      Contest contest = new Contest(processes, scip, timeLimit, threads, tolerance);
      List<Comparison> rows = runAll(instances, contest, table);
      rows.sort(Comparator.comparing(row -> row.instance().name()));

      Summary summary = new Summary(rows, timeLimit);
      terminal.print(contest.terms());
      terminal.print("");
      summary.lines().forEach(terminal::print);
      terminal.note("The table of all instances is in " + output);
      return summary.isClean() ? 0 : 1;
    }
  }

  private List<Instance> select(Path source) throws IOException {
    List<Instance> all =
        ReferenceTable.read(
            source, file -> terminal.print("Passed over, for we do not read its format: " + file));
    List<Path> inputs = new ArrayList<>(List.of(source.resolve(ReferenceTable.FILE_NAME)));
    all.forEach(instance -> inputs.add(instance.file()));
    for (Path input : inputs) {
      boolean same = Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input);
      BadInput.unless(!same, "--output would overwrite " + input);
    }
    List<Instance> selected = all.stream().filter(this::isWanted).toList();
    BadInput.unless(!selected.isEmpty(), "there is no instance to run");
    return selected;
  }

  private boolean isWanted(Instance instance) {
    if (only == null) return true;
    return switch (only.pattern()) {
      case "continuous" -> !instance.integer();
      case "integer" -> instance.integer();
      default -> only.matcher(instance.name()).find();
    };
  }

  private void explainNoScip(String why) {
    terminal.note("warning: running without SCIP, which does not load: " + why);
  }

  private List<Comparison> runAll(List<Instance> instances, Contest contest, ResultTable table)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Comparison> runs = new ExecutorCompletionService<>(pool);
      instances.forEach(instance -> runs.submit(() -> contest.run(instance)));
      List<Comparison> rows = new ArrayList<>();
      while (rows.size() < instances.size()) {
        Future<Comparison> ended = runs.take();
        if (contest.processes().isClosed()) throw new BadInput("stopped; see " + output);
        Comparison row = ended.get();
        rows.add(row);
        table.append(row);
        terminal.note(format("%4d/%d %s", rows.size(), instances.size(), progress(row)));
      }
      return rows;
    } finally {
      pool.shutdownNow();
    }
  }

  private static String progress(Comparison row) {
    return format("%-28s %s", row.instance().name(), progress(row.ours()))
        + (row.scip() == null ? "" : "   SCIP " + progress(row.scip()))
        + (row.contradictsReference() ? "   CONTRADICTS THE REFERENCE" : "")
        + (row.contradictsScip() ? "   contradicts SCIP" : "");
  }

  private static String progress(Attempt attempt) {
    return format("%-10s %7.2f s", attempt.status(), attempt.seconds());
  }
}
