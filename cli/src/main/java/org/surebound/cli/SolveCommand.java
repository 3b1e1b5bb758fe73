package org.surebound.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surebound.Options;
import org.surebound.bnb.internal.cluster.Cluster;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code surebound solve MODEL}. */
@Command(
    name = "solve",
    description = {
      "Solve a model, and print bounds that provably hold its optimum.",
      "Progress goes to standard error. Ctrl-C prints the bounds so far."
    })
final class SolveCommand implements Runnable {
  private final Terminal terminal;
  private final Interruption interruption;
  private final @Nullable Cluster cluster;

  @Mixin ModelArgument argument = new ModelArgument();
  @Mixin SolveFlags flags = new SolveFlags();
  @Mixin ConicFlags conicFlags = new ConicFlags();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(
      names = "--solution",
      paramLabel = "FILE",
      description = "Write the point as lines of 'name value'.")
  @Nullable Path solution;

  @Option(names = "--statistics", description = "Show where the time went.")
  boolean statistics;

  /** The cluster is null for a search on this machine. */
  SolveCommand(Terminal terminal, Interruption interruption, @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public void run() {
    Options options = onCluster(conicFlags.addTo(flags.toOptions()));
    OutputFile.requireDistinct(solution, flags.report, flags.certificate, flags.checkpoint);
    long start = System.nanoTime();
    Document document = argument.open(terminal);
    OutputFile target = solution == null ? null : OutputFile.reserve(solution, document);
    Solving solving = new Solving(document, flags, terminal, interruption, start);
    Answer answer =
        conicFlags
            .read(document, terminal)
            .map(conic -> solving.solve(conic, options))
            .orElseGet(() -> solving.solve(read(document), options));
    if (json) {
      terminal.print(JsonReport.of(answer, statistics));
    } else {
      new TextReport(answer, terminal).print(statistics);
    }
    terminal.out().flush();
    if (target != null) target.write(SolutionFormat.lines(answer));
    solving.writeFiles(answer);
  }

  private Options onCluster(Options options) {
    if (cluster == null) return options;
    BadInput.unless(
        flags.certificate == null,
        "--certificate needs the whole search on one machine: use surebound solve");
    if (flags.search.threads != null) {
      terminal.warn(
          "--threads has no effect on a cluster, whose tasks have spark.task.cpus threads");
    }
    return options.withCluster(cluster);
  }

  private Model read(Document document) {
    Model model = Models.read(document, terminal);
    if (conicFlags.solver != null && !ConicModel.canConvert(model)) {
      terminal.warn("--solver has no effect, because the model is no continuous LP, SOCP or SDP");
    }
    return model;
  }
}
