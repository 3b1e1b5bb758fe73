package org.surebound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.results.ConicNames;
import org.surebound.bnb.internal.results.ConicOutcome;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.results.VariableColumns;
import org.surebound.bnb.internal.rounding.MissedRows;
import org.surebound.bnb.internal.rounding.RoundingCheck;
import org.surebound.bnb.internal.solve.Certification;
import org.surebound.bnb.internal.solve.ConicRun;
import org.surebound.bnb.internal.solve.LinearRun;
import org.surebound.bnb.internal.solve.OptimaRun;
import org.surebound.bnb.internal.solve.Run;
import org.surebound.bnb.internal.solve.SearchRun;
import org.surebound.bnb.internal.storage.CheckpointTerms;
import org.surebound.model.Model;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicForm;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.graph.ExpressionGraph;
import org.surebound.model.internal.graph.PolynomialView;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.tolerance.LongDecimals;
import org.surebound.model.internal.tolerance.LoosenedConic;
import org.surebound.solvers.SolverException;
import org.surebound.verify.internal.points.ProvedPoint;

/**
 * Finds the global optimum of a quadratic, nonlinear or conic model, and proves it.
 *
 * <p>Solving never changes the model, and any number of solves may run at once. They divide the
 * heap among them, and one that finds it full ends with {@link Limit#MEMORY} and the bounds that it
 * has.
 */
public final class Surebound {
  private Surebound() {}

  /** Solves with {@link Options#defaults}. */
  public static Result solve(Model model) {
    return solve(model, Options.defaults());
  }

  /**
   * Solves until the gap is closed, a limit is reached, or no more can be proved. A model that
   * {@linkplain ConicModel#canConvert is linear or conic} needs no search, and may end well within
   * the gap.
   *
   * @throws ModelTooLargeException if the options force an SDP relaxation that is too large
   * @throws CheckpointException if the options name a checkpoint that cannot be used
   */
  public static Result solve(Model model, Options options) {
    ExpressionGraph graph = options.tolerance().loosen(model.graph());
    PolynomialView view = graph.view();
    Problem problem = view.problem();
    boolean linear = IntegerLp.admits(problem);
    if (!linear && ConicForm.obstacle(problem).isPresent()) {
      return search(model, graph, view, options, options.settings());
    }

    warnOfIdleCheckpoint(options);
    try (Certification certification = options.startCertification(model.sense(), view.nodes())) {
      Run run =
          options
              .withAssumedPrimalBounds()
              .withAssumedDualBounds()
              .startRun(model.sense(), certification);
      SolveOutcome outcome =
          linear
              ? solveLinear(problem, run)
              : new ConicRun(ConicForm.of(problem).problem(), run).solve().common();
      VariableColumns columns = new VariableColumns(model, problem);
      outcome = coverOptima(columns, outcome, run, options, options.settings());
      Result result =
          new Result(columns, checkRounding(model, graph, outcome, run, options), List.of());
      if (result.pointProved()) {
        options.pointListener().ifPresent(to -> to.accept(result.feasiblePoint()));
      }
      return result;
    }
  }

  /** Solves with {@link Options#defaults}. */
  public static ConicResult solve(ConicModel model) {
    return solve(model, Options.defaults());
  }

  /**
   * Proves the tightest bounds that doubles reach, and uses more digits if the gap is still open.
   *
   * @throws ModelTooLargeException if the heap or the memory limit could not hold the solve
   * @throws IllegalArgumentException if a certificate is wanted and the model has interval data
   * @throws SolverException if the options' solver is missing, crashes or cannot take the model
   */
  public static ConicResult solve(ConicModel model, Options options) {
    warnOfIdleCheckpoint(options);
    try (Certification certification = options.startCertification(model.sense(), List.of())) {
      Run run = options.startRun(model.sense(), certification);
      LoosenedConic solved = options.tolerance().loosen(model.snapshot());
      ConicOutcome outcome = new ConicRun(solved.problem(), run).solve();
      SolveOutcome covered = coverOptima(solved.problem(), outcome.common(), run, options);
      SolveOutcome checked = checkRounding(model, solved.problem(), covered, run, options);
      return new ConicResult(new ConicNames(model, solved), outcome.with(checked));
    }
  }

  private static SolveOutcome coverOptima(
      VariableColumns columns, SolveOutcome solved, Run run, Options options, Settings settings) {
    if (!options.seeksAllOptima()) return solved;
    int[] declared =
        columns.variables().stream()
            .filter(x -> !x.isAuxiliary())
            .mapToInt(columns::columnOf)
            .toArray();
    return new OptimaRun(run, solved, options.limitsAfter(run))
        .cover(columns.problem(), declared, settings);
  }

  private static SolveOutcome coverOptima(
      ConicProblem problem, SolveOutcome solved, Run run, Options options) {
    if (!options.seeksAllOptima()) return solved;
    RunLimits limits = options.limitsAfter(run);
    Options step = options.forStepWithin(limits).withAssumedPrimalBounds().withAssumedDualBounds();
    ToDoubleFunction<ConicProblem> minimum =
        other ->
            new ConicRun(other, step.startRun(other.sense()))
                .solve()
                .common()
                .last()
                .optimum()
                .lower();
    return new OptimaRun(run, solved, limits).enclose(problem, minimum);
  }

  private static SolveOutcome checkRounding(
      Model model, ExpressionGraph graph, SolveOutcome exact, Run run, Options options) {
    if (!options.checksRounding() || !LongDecimals.occurIn(graph)) return exact;
    RoundingCheck check = new RoundingCheck(exact, run.limits(), model.sense(), graph.size());
    if (!check.isWorthTrying()) return exact;
    return check.run(
        (allowance, listener) -> solve(model, options.forRoundingCheck(allowance, listener)),
        loosened -> MissedRows.of(model, graph, loosened));
  }

  private static SolveOutcome checkRounding(
      ConicModel model, ConicProblem problem, SolveOutcome exact, Run run, Options options) {
    if (!options.checksRounding() || !LongDecimals.occurIn(problem)) return exact;
    long size = (long) model.dimension() + problem.rows().dimension() + problem.matrix().size();
    RoundingCheck check = new RoundingCheck(exact, run.limits(), model.sense(), size);
    if (!check.isWorthTrying()) return exact;
    return check.run(
        (allowance, listener) -> solve(model, options.forRoundingCheck(allowance, listener)),
        loosened -> MissedRows.of(model, loosened));
  }

  private static SolveOutcome solveLinear(Problem problem, Run run) {
    try {
      return LinearRun.solve(problem, run).end();
    } catch (OutOfMemoryError full) {
      return run.endWithNoBounds(Limit.MEMORY);
    }
  }

  private static void warnOfIdleCheckpoint(Options options) {
    options
        .checkpoint()
        .ifPresent(
            file ->
                options
                    .warningListener()
                    .accept(
                        file + ": not used, since a linear or conic model has no search to save"));
  }

  /** Branch and bound, whatever the model. */
  static Result search(Model model, Options options, Settings settings) {
    ExpressionGraph graph = options.tolerance().loosen(model.graph());
    return search(model, graph, graph.view(), options, settings);
  }

  private static Result search(
      Model model, ExpressionGraph graph, PolynomialView view, Options options, Settings settings) {
    try (Certification certification = options.startCertification(model.sense(), view.nodes())) {
      Run run = options.startRun(model.sense(), certification);
      Path checkpoint = options.checkpoint().orElse(null);
      if (checkpoint != null && certification.isWanted()) {
        throw new CheckpointException(
            checkpoint, "a certificate has to come from one unbroken run", null);
      }
      CheckpointTerms terms =
          checkpoint == null
              ? null
              : CheckpointTerms.of(model, options.tolerance(), view, checkpoint)
                  .inMode(options.mode());
      VariableColumns columns =
          new VariableColumns(model, terms == null ? view.problem() : terms.problem());

      Deque<ProvedPoint> latest = new ConcurrentLinkedDeque<>();
      Consumer<ProvedPoint> pointListener =
          point -> {
            latest.addFirst(point);
            if (latest.size() > Result.MOST_POINTS) latest.removeLast();
            options.pointListener().ifPresent(to -> to.accept(new FeasiblePoint(columns, point)));
          };
      SearchRun search = new SearchRun(columns.problem(), settings, run, pointListener);
      SolveOutcome outcome =
          checkpoint == null || terms == null ? search.solve() : resume(search, checkpoint, terms);
      outcome = coverOptima(columns, outcome, run, options, settings);
      return new Result(
          columns, checkRounding(model, graph, outcome, run, options), List.copyOf(latest));
    }
  }

  private static SolveOutcome resume(SearchRun search, Path checkpoint, CheckpointTerms terms) {
    try {
      return search.solve(checkpoint, terms);
    } catch (IOException unusable) {
      throw CheckpointException.of(checkpoint, unusable);
    }
  }
}
