package org.surebound.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.surebound.Options;
import org.surebound.bnb.internal.cluster.Cluster;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Commands;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;
import org.surebound.model.internal.solutions.VariableNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code surebound solve MODEL}. */
@Command(
    name = "solve",
    description = {
      "Solve a model, and print bounds that provably hold its optimum.",
      "Progress goes to standard error. Ctrl-C prints the bounds so far."
    })
final class SolveCommand implements Callable<Integer> {
  private static final String IDLE_START =
      "--start has no effect, because a continuous LP, SOCP or SDP needs no search";

  private final Terminal terminal;
  private final Interruption interruption;
  private final @Nullable Cluster cluster;
  private final SolveWatcher watcher;

  @Spec @Nullable CommandSpec spec;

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

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "Try this point first. Any solution file that verify takes will do.")
  @Nullable Path startingPoint;

  @Option(names = "--statistics", description = "Show where the time went.")
  boolean statistics;

  /** The cluster is null for a search on this machine. */
  SolveCommand(
      Terminal terminal,
      Interruption interruption,
      @Nullable Cluster cluster,
      SolveWatcher watcher) {
    this.watcher = watcher;
    this.cluster = cluster;
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public Integer call() {
    Options options = onCluster(LibraryFlags.toOptions(Objects.requireNonNull(spec)));
    OutputFile.requireDistinct(solution, flags.report, flags.certificate, flags.checkpoint);
    // The new point may take the place of the start, but no other output may.
    OutputFile.requireDistinct(startingPoint, flags.report, flags.certificate, flags.checkpoint);
    long start = System.nanoTime();
    Document document = argument.open(terminal);
    OutputFile target = solution == null ? null : OutputFile.reserve(solution, document);
    Solving solving = new Solving(document, flags, terminal, interruption, watcher, start);
    Optional<ConicModel> conic = conicFlags.read(document, terminal);
    if (conic.isPresent() && startingPoint != null) terminal.warn(IDLE_START);
    Answer answer =
        conic.isPresent()
            ? solving.solve(conic.get(), options)
            : solving.solve(read(document), options);
    if (json) {
      terminal.print(JsonReport.of(answer, statistics));
    } else {
      new TextReport(answer, terminal).print(statistics);
    }
    terminal.out().flush();
    boolean saved =
        target == null
            || target.tryToWrite(OutputFile.text(SolutionFormat.lines(answer)), terminal::error);
    return solving.writeFiles(answer, terminal::error) && saved ? 0 : Commands.BAD_INPUT;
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
    if (startingPoint != null) startAt(startingPoint, model, document);
    return model;
  }

  /**
   * It replaces a start that the model's file gives, since a solution file leaves its zeros out.
   */
  private void startAt(Path file, Model model, Document document) {
    VariableNames names = VariableNames.of(model);
    Map<Integer, BigDecimal> values = PointFile.read(file, document, names, terminal).values();
    for (Variable x : model.variables().subList(0, names.declared())) {
      model.setStart(x, values.getOrDefault(x.index(), BigDecimal.ZERO).doubleValue());
    }
    if (ConicModel.canConvert(model)) terminal.warn(IDLE_START);
  }
}
