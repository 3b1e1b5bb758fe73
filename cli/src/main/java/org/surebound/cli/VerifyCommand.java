package org.surebound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.Cancellation;
import org.surebound.ConicAudit;
import org.surebound.Options;
import org.surebound.PointAudit;
import org.surebound.cli.internal.BadInput;
import org.surebound.cli.internal.Models;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;
import org.surebound.model.internal.solutions.VariableNames;
import org.surebound.model.internal.solutions.WrittenPoint;
import org.surebound.model.internal.solutions.sdp.SdpSolution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code surebound verify MODEL SOLUTION}. */
@Command(name = "verify", description = "Say what can be proved from another solver's answer.")
final class VerifyCommand implements Runnable {
  private final Terminal terminal;
  private final Cancellation cancellation;
  private final SolveWatcher watcher;

  @Spec @Nullable CommandSpec spec;

  @Mixin ModelArgument argument = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description =
          "The solution file of AMPL, BARON, CBC, CPLEX, CSDP, GLPK, Gurobi, HiGHS, SCIP, SDPA or Surebound.")
  Path solution = Path.of("");

  @Mixin ConicFlags conicFlags = new ConicFlags();

  @Mixin ToleranceFlag tolerance = new ToleranceFlag();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--time-limit", paramLabel = "T", description = SearchFlags.TIME_LIMIT)
  @Nullable Duration timeLimit;

  @Option(names = "--rel-gap", paramLabel = "G", description = "As for solve.")
  @Nullable Double relativeGap;

  @Option(names = "--abs-gap", paramLabel = "G", description = "As for solve.")
  @Nullable Double absoluteGap;

  VerifyCommand(Terminal terminal, Cancellation cancellation, SolveWatcher watcher) {
    this.watcher = watcher;
    this.terminal = terminal;
    this.cancellation = cancellation;
  }

  @Override
  public void run() {
    Options options =
        LibraryFlags.toOptions(Objects.requireNonNull(spec)).withCancellation(cancellation);
    long start = System.nanoTime();
    Document document = argument.open(terminal);
    Optional<ConicModel> conic = conicFlags.read(document, terminal);
    if (conic.isPresent()) {
      print(conic.get(), audit(conic.get(), document, options), start);
    } else {
      Model model = Models.read(document, terminal);
      WrittenPoint point = PointFile.read(solution, document, VariableNames.of(model), terminal);
      print(model, PointAudit.of(model, point, options), start);
    }
  }

  private ConicAudit audit(ConicModel model, Document document, Options options) {
    try {
      if (SdpSolution.isIn(solution)) return ConicAudit.of(model, solution, options);
    } catch (IOException failure) {
      throw new BadInput(solution, failure);
    }
    WrittenPoint point = PointFile.read(solution, document, VariableNames.of(model), terminal);
    return ConicAudit.of(model, point, options);
  }

  private void print(ConicModel model, ConicAudit audit, long start) {
    Answer answer = Answer.of(model, audit.result(), Duration.ofNanos(System.nanoTime() - start));
    watcher.solved(model, answer);
    ConicAuditReport report = new ConicAuditReport(audit, answer);
    if (json) {
      terminal.print(report.json());
    } else {
      report.print(terminal);
    }
  }

  private void print(Model model, PointAudit audit, long start) {
    if (json) {
      terminal.print(AuditJson.of(model, audit, Duration.ofNanos(System.nanoTime() - start)));
    } else {
      new AuditText(model, audit, terminal).print();
    }
  }
}
