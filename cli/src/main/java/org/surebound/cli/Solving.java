package org.surebound.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surebound.Conflict;
import org.surebound.ConicResult;
import org.surebound.Options;
import org.surebound.Result;
import org.surebound.Status;
import org.surebound.Surebound;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.cli.internal.Terminal;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.formats.Document;

/** One solve as the user sees it: its progress while it runs, and its report afterwards. */
final class Solving {
  private static final String SWITCHED_OFF =
      "Off for the certificate: SDP ellipsoids, mutual bounds on free columns, and conic bounds that have no dual point.";

  private static final String BOXES_NOT_CERTIFIED =
      "the certificate will prove the bounds on the optimum, and not that the boxes hold all optima";

  private final Document document;
  private final SolveFlags flags;
  private final Terminal terminal;
  private final Interruption interruption;
  private final SolveWatcher watcher;
  private final long start;
  private final History history = new History();
  private final BoxTrace trace = new BoxTrace();
  private final @Nullable OutputFile report;

  /** The start is the {@link System#nanoTime} at which the document was opened. */
  Solving(
      Document document,
      SolveFlags flags,
      Terminal terminal,
      Interruption interruption,
      SolveWatcher watcher,
      long start) {
    this.watcher = watcher;
    this.interruption = interruption;
    this.document = document;
    this.flags = flags;
    this.terminal = terminal;
    this.start = start;
    report = flags.report == null ? null : OutputFile.reserve(flags.report, document);
    if (flags.certificate != null) OutputFile.reserve(flags.certificate, document);
  }

  Answer solve(Model model, Options options) {
    boolean drawn =
        report != null && model.variables().stream().filter(x -> !x.isAuxiliary()).count() == 2;
    Result result =
        watch(
            model.sense(),
            ProgressTable.describe(model),
            drawn ? options.withBoxTrace(trace) : options,
            watched -> Surebound.solve(model, watched));
    Answer answer = Answer.of(model, result, elapsed());
    if (flags.conflict && result.status() == Status.INFEASIBLE) {
      answer = answer.with(conflictOf(model, options));
    }
    watcher.solved(model, answer);
    return answer;
  }

  private Optional<Conflict> conflictOf(Model model, Options options) {
    Optional<Conflict> conflict = Conflict.find(model, untilStopped(options));
    if (conflict.isEmpty()) terminal.warn("no conflict was found within the limits");
    return conflict;
  }

  Answer solve(ConicModel model, Options options) {
    if (flags.conflict) terminal.warn("--conflict has no effect on a conic model");
    ConicResult result =
        watch(
            model.sense(),
            ProgressTable.describe(model),
            options,
            watched -> Surebound.solve(model, watched));
    Answer answer = Answer.of(model, result, elapsed());
    watcher.solved(model, answer);
    return answer;
  }

  /**
   * Comes after the result has been given, so that a full disk does not lose that. It tells of each
   * file that is missing, and returns whether none is.
   */
  boolean writeFiles(Answer answer, Consumer<String> failures) {
    Optional<String> noCertificate = answer.result().certificateFailure();
    noCertificate.ifPresent(failures);
    boolean reported = report == null || report.tryToWrite(page(answer), failures);
    return reported && noCertificate.isEmpty();
  }

  private byte[] page(Answer answer) {
    return new ReportPage(answer).text(document.name(), history.rows(), trace).getBytes(UTF_8);
  }

  /** The time limit counts from the opening of the file. */
  private Options untilStopped(Options options) {
    Options cancellable = options.withCancellation(interruption.cancellation());
    Duration limit = flags.search.timeLimit;
    if (limit == null) return cancellable;
    Duration left = limit.minus(elapsed());
    return cancellable.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private <R> R watch(Sense sense, String size, Options options, Function<Options, R> solve) {
    ProgressTable table = new ProgressTable(sense, terminal::note);
    if (!flags.quiet) table.begin(document.name(), size);
    if (!flags.quiet && flags.certificate != null) terminal.note(SWITCHED_OFF);
    if (flags.certificate != null && flags.allOptima) terminal.warn(BOXES_NOT_CERTIFIED);
    Options watched =
        untilStopped(options)
            .withWarningListener(terminal::warn)
            .withLogListener(flags.quiet ? line -> {} : terminal::note)
            .withProgressListener(
                now -> {
                  ProgressTable.Row row =
                      new ProgressTable.Row(
                          now.elapsed(), now.nodes(), now.openBoxes(), now.optimum());
                  history.add(row);
                  watcher.progressed(now);
                  if (!flags.quiet) table.update(row);
                });
    R result = interruption.patiently(() -> solve.apply(watched));
    if (!flags.quiet) table.end();
    return result;
  }
}
