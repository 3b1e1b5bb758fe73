package org.surebound.bnb.internal.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.RoundingFinding;
import org.surebound.Statistic;
import org.surebound.bnb.internal.question.Reply;
import org.surebound.bnb.internal.verdict.Verdict;
import org.surebound.model.internal.tolerance.Tolerance;

/**
 * What every kind of solve ends with.
 *
 * @param tolerance by which the model was loosened
 */
public record SolveOutcome(
    Verdict verdict,
    @Nullable Solution solution,
    ProgressReport last,
    List<Statistic> statistics,
    @Nullable String certificateFailure,
    Tolerance tolerance,
    @Nullable RoundingFinding rounding,
    Reply reply,
    @Nullable Optima optima) {

  /** After a rounding check, whose time counts. */
  public SolveOutcome with(@Nullable RoundingFinding finding, Duration time) {
    List<Statistic> all = new ArrayList<>(statistics);
    all.add(new Statistic("rounding check", 1, finding == null ? 0 : 1, time));
    ProgressReport later =
        new ProgressReport(
            last.elapsed().plus(time), last.nodes(), last.openBoxes(), last.optimum());
    return new SolveOutcome(
        verdict,
        solution,
        later,
        List.copyOf(all),
        certificateFailure,
        tolerance,
        finding,
        reply,
        optima);
  }

  /** After a search for all optima, whose nodes and time count. */
  public SolveOutcome with(Optima found, long nodes, Statistic work) {
    List<Statistic> all = new ArrayList<>(statistics);
    all.add(work);
    ProgressReport later =
        new ProgressReport(
            last.elapsed().plus(work.time()),
            last.nodes() + nodes,
            last.openBoxes(),
            last.optimum());
    return new SolveOutcome(
        verdict,
        solution,
        later,
        List.copyOf(all),
        certificateFailure,
        tolerance,
        rounding,
        reply,
        found);
  }
}
