package org.surebound.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.Cancellation;
import org.surebound.Options;
import org.surebound.Surebound;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.conic.ConicModel;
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
      description =
          "An .lp, .pip, .mps, .qps, .qplib, .dat-s, .cbf, .in or .rudy file, gzipped or not, or example:NAME.")
  String source = "";

  @Mixin SearchFlags flags = new SearchFlags();

  @Mixin ConicFlags conicFlags = new ConicFlags();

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
    Options options = conicFlags.addTo(flags.toOptions()).withCancellation(cancellation);
    long start = System.nanoTime();
    Supplier<Duration> clock = () -> Duration.ofNanos(System.nanoTime() - start);
    Supplier<Answer> solve =
        conicFlags
            .read(source, terminal)
            .map(model -> solver(model, options, clock))
            .orElseGet(() -> solver(Models.read(source, terminal), options, clock));
    OutputFile target = solution == null ? null : OutputFile.reserve(solution, source);
    Answer answer = solve.get();
    if (json) {
      terminal.print(JsonReport.of(answer, statistics));
    } else {
      String limit = flags.limitReached(answer.result().nodes(), answer.result().elapsed());
      new TextReport(answer, terminal).print(limit, statistics);
    }
    terminal.out().flush();
    if (target != null) target.write(SolutionFormat.lines(answer));
  }

  private Supplier<Answer> solver(Model model, Options options, Supplier<Duration> clock) {
    if (conicFlags.solver != null && !ConicModel.canConvert(model)) {
      terminal.note(
          "warning: --solver has no effect, because the model is no continuous LP, SOCP or SDP");
    }
    return () ->
        Answer.of(
            model,
            watch(
                model.sense(),
                ProgressTable.describe(model),
                options,
                watched -> Surebound.solve(model, watched)),
            clock.get());
  }

  private Supplier<Answer> solver(ConicModel model, Options options, Supplier<Duration> clock) {
    return () ->
        Answer.of(
            model,
            watch(
                model.sense(),
                ProgressTable.describe(model),
                options,
                watched -> Surebound.solve(model, watched)),
            clock.get());
  }

  private <R> R watch(Sense sense, String size, Options options, Function<Options, R> solve) {
    if (quiet) return solve.apply(options);
    ProgressTable table = new ProgressTable(sense, terminal::note);
    table.begin(source, size);
    R result =
        solve.apply(
            options.withProgressListener(
                now ->
                    table.update(
                        new ProgressTable.Row(
                            now.elapsed(), now.nodes(), now.openBoxes(), now.optimum()))));
    table.end();
    return result;
  }
}
