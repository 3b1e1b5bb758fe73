package org.surebound.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.surebound.Cancellation;
import org.surebound.Options;
import org.surebound.Result;
import org.surebound.Surebound;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code surebound solve MODEL}. */
@Command(
    name = "solve",
    description = {
      "Solve a model, and print bounds that provably hold its optimum.",
      "Progress goes to standard error. Ctrl-C prints the bounds so far."
    })
final class SolveCommand implements Runnable {
  private final Terminal terminal;
  private final Cancellation cancellation;

  @Parameters(
      paramLabel = "MODEL",
      description = "An .lp, .pip, .mps or .qps file, gzipped or not, or example:NAME.")
  String source = "";

  @Mixin SearchFlags flags = new SearchFlags();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Write the point as lines of 'name value'.")
  @Nullable Path solution;

  @Option(names = "--statistics", description = "Show where the time went.")
  boolean statistics;

  SolveCommand(Terminal terminal, Cancellation cancellation) {
    this.terminal = terminal;
    this.cancellation = cancellation;
  }

  @Override
  public void run() {
    Options options = flags.toOptions().withCancellation(cancellation);
    long start = System.nanoTime();
    Model model = Models.read(source, terminal);
    OutputFile target = solution == null ? null : OutputFile.reserve(solution, source);
    Result result = quiet ? Surebound.solve(model, options) : solveWithProgress(model, options);
    Answer answer = new Answer(model, result, Duration.ofNanos(System.nanoTime() - start));

    if (json) {
      terminal.print(JsonReport.of(answer, statistics));
    } else {
      String limit = flags.limitReached(result.nodes(), result.elapsed());
      new TextReport(answer, terminal).print(limit, statistics);
    }
    terminal.out().flush();
    if (target != null) target.write(SolutionFormat.lines(answer));
  }

  private Result solveWithProgress(Model model, Options options) {
    ProgressTable table = new ProgressTable(model.sense(), terminal::note);
    table.begin(source, model.snapshot());
    Result result =
        Surebound.solve(
            model,
            options.withProgressListener(
                now ->
                    table.update(
                        new ProgressTable.Row(
                            now.elapsed(), now.nodes(), now.openBoxes(), now.optimum()))));
    table.end();
    return result;
  }
}
