package org.surebound.bnb.internal.solve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.BoundAnswer;
import org.surebound.Enclosure;
import org.surebound.Limit;
import org.surebound.Statistic;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.question.BoundQuestion;
import org.surebound.bnb.internal.question.Reply;
import org.surebound.bnb.internal.results.ProgressReport;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.search.SearchListener;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.bnb.internal.tree.SearchState;
import org.surebound.bnb.internal.tree.Snapshot;
import org.surebound.bnb.internal.verdict.AnswerWording;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.Sense;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.presolve.Presolve;

/** One solve's options, clock and meters. It begins when it is made, on the solving thread. */
public final class Run {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(200);
  private static final Snapshot NO_BOUNDS = Snapshot.of(NEGATIVE_INFINITY, POSITIVE_INFINITY);

  final RunOptions options;
  final RunLimits limits;
  final Statistics statistics = new Statistics();
  final Certification certification;
  final BoundQuestion question;
  private final Sense sense;
  private Snapshot bounds = NO_BOUNDS;
  private ProgressReport latest;
  private volatile @Nullable ProvedPoint point;

  public Run(RunOptions options, RunLimits limits, Sense sense, Certification certification) {
    this.certification = certification;
    question = certification.question;
    this.options = options;
    this.sense = sense;
    this.limits = limits;
    latest = progress(bounds);
  }

  public RunLimits limits() {
    return limits;
  }

  Gap gap() {
    return question.aim(options.settings().gap());
  }

  synchronized void report(Snapshot now) {
    bounds = now;
    latest = progress(now);
    options.progressListener().accept(latest);
  }

  /** Passes on what a search finds. */
  SearchListener listenerFor(
      Consumer<ProvedPoint> pointListener, Consumer<Supplier<SearchState>> afterNode) {
    return new SearchListener() {
      @Override
      public void onBounds(Snapshot now) {
        report(now);
      }

      @Override
      public void onPoint(ProvedPoint better) {
        point = better;
        pointListener.accept(better);
      }

      @Override
      public void afterNode(Supplier<SearchState> now) {
        afterNode.accept(now);
      }

      @Override
      public @Nullable BoxTrace trace() {
        return options.trace();
      }
    };
  }

  void logRestart(Presolve presolve) {
    options.logListener().accept("restart: " + PresolveSummary.sizes(presolve));
  }

  /** Repeats the last report if that is due, and tells whether to stop. */
  public synchronized boolean poll() {
    Duration now = limits.elapsed();
    if (now.minus(latest.elapsed()).compareTo(REPORT_INTERVAL) >= 0) {
      latest = new ProgressReport(now, latest.nodes(), latest.openBoxes(), latest.optimum());
      options.progressListener().accept(latest);
    }
    return limits.interruptWork();
  }

  /** The last that a search has reported. */
  @Nullable ProvedPoint bestPoint() {
    return point;
  }

  /** What a search has reported last, for when its boxes are lost. */
  synchronized SearchState lastReported() {
    return SearchState.abandoned(bounds, point);
  }

  /** For a solve that a limit has ended before anything was proved. */
  public SolveOutcome endWithNoBounds(Limit limit) {
    report(NO_BOUNDS);
    certification.writeNoBounds(sense);
    return end(Verdict.on(NO_BOUNDS, gap(), limit), null, NO_BOUNDS);
  }

  SolveOutcome end(Verdict verdict, @Nullable Solution solution, Snapshot last) {
    BoundAnswer answer = question.answer(last.lower(), last.upper());
    return new SolveOutcome(
        AnswerWording.on(verdict, answer, limits.reached()).under(options.tolerance()),
        solution,
        progress(last),
        statistics.meters().stream()
            .map(m -> new Statistic(m.name(), m.calls(), m.successes(), m.time()))
            .toList(),
        certification.failure(),
        options.tolerance(),
        null,
        new Reply(
            question.print(last.lower(), last.upper()),
            answer,
            answer == null ? "" : question.statement()),
        null);
  }

  private ProgressReport progress(Snapshot now) {
    Enclosure optimum = question.enclose(now.lower(), now.upper());
    return new ProgressReport(limits.elapsed(), now.nodes(), now.openBoxes(), optimum);
  }
}
