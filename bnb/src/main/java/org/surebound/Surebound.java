package org.surebound;

import java.util.List;
import java.util.function.Function;
import org.surebound.bnb.internal.RunLimits;
import org.surebound.bnb.internal.Search;
import org.surebound.bnb.internal.SearchState;
import org.surebound.bnb.internal.Settings;
import org.surebound.bnb.internal.Snapshot;
import org.surebound.bnb.internal.lp.ExactLp;
import org.surebound.bnb.internal.lp.LpOutcome;
import org.surebound.model.Model;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.verify.internal.lp.LpProof;

/**
 * Finds the global optimum of a quadratic or polynomial model, and proves it.
 *
 * <p>Solving never changes the model, and any number of solves may run at once.
 */
public final class Surebound {
  private Surebound() {}

  /** Solves with {@link Options#defaults}. */
  public static Result solve(Model model) {
    return solve(model, Options.defaults());
  }

  /**
   * Solves until the gap is closed, a limit is reached, or no more can be proved. A continuous
   * linear model is solved exactly, and the gap then decides only the status.
   */
  public static Result solve(Model model, Options options) {
    return IntegerLp.admits(model.snapshot())
        ? solveLinear(model, options)
        : search(model, options, options.settings());
  }

  private static Result solveLinear(Model model, Options options) {
    RunLimits limits = options.startLimits();
    Function<LpProof, Progress> progress =
        proof -> progress(new Snapshot(0, 0, proof.lower(), proof.upper()), model, limits);
    LpOutcome end =
        ExactLp.solve(
            model.snapshot(),
            null,
            limits::interruptWork,
            proof -> options.listener().accept(progress.apply(proof)));
    LpProof proof = end.proof();
    Verdict verdict = Verdict.on(proof, options.settings().gap(), limits);
    return new Result(
        model, verdict, Solution.of(proof), progress.apply(proof), listed(end.statistics()));
  }

  /** Branch and bound, whatever the model. */
  static Result search(Model model, Options options, Settings settings) {
    RunLimits limits = options.startLimits();
    Problem problem = model.snapshot();
    Search search = new Search(problem.asMinimization(), settings);
    SearchState end =
        search.run(
            search.start(), limits, now -> options.listener().accept(progress(now, model, limits)));
    Snapshot last =
        new Snapshot(end.nodes(), end.boxes().size(), end.lower(), end.findings().upper());
    return new Result(
        model,
        Verdict.on(problem, end, settings.gap(), limits),
        Solution.of(end.findings()),
        progress(last, model, limits),
        listed(search.statistics()));
  }

  private static Progress progress(Snapshot now, Model model, RunLimits limits) {
    Enclosure optimum = Enclosure.ofMinimum(now.lower(), now.upper(), model.sense());
    return new Progress(limits.elapsed(), now.nodes(), now.openBoxes(), optimum);
  }

  private static List<Statistic> listed(Statistics statistics) {
    return statistics.meters().stream()
        .map(m -> new Statistic(m.name(), m.calls(), m.successes(), m.time()))
        .toList();
  }
}
