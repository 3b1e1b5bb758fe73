package org.surebound.bnb.internal.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.Enclosure;
import org.surebound.Statistic;
import org.surebound.Status;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.limits.SetUpOverdue;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.optima.ConicRanges;
import org.surebound.bnb.internal.optima.CoverSearch;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.points.LpOracle;
import org.surebound.bnb.internal.results.Optima;
import org.surebound.bnb.internal.results.Solution;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.model.Sense;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.ProvedPoint;

/**
 * The search for all optima. It follows a solve that has bounded the optimal value with every
 * technique, and takes from that only a proved point. It changes neither the bounds nor the status.
 */
public final class OptimaRun {
  private final Run run;
  private final SolveOutcome solved;
  private final RunLimits limits;

  /** The limits are its own, and begin now. */
  public OptimaRun(Run run, SolveOutcome solved, RunLimits limits) {
    this.run = run;
    this.solved = solved;
    this.limits = limits;
  }

  /** The variables are the columns that the user has declared. */
  public SolveOutcome cover(Problem problem, int[] variables, Settings settings) {
    if (hasNoOptimum()) return end(Optima.NONE, 0);
    ProvedPoint best = run.bestPoint();
    Problem minimization = best == null ? problem.asMinimization() : best.problem();
    double lower = bound(problem.sense(), 1);
    Predicate<ProvedPoint> isOptimal =
        point -> settings.gap().holds(lower, point.objective().upper());
    try {
      CoverSearch search =
          new CoverSearch(
              minimization,
              variables,
              best == null ? provedAgain(minimization, settings) : best,
              isOptimal,
              settings,
              limits,
              this::poll);
      return end(search.run(solved.last().nodes()), search.nodes());
    } catch (SetUpOverdue | OutOfMemoryError stopped) {
      return end(Optima.within(problem), 0);
    }
  }

  /** The solver gives a proved lower bound on the minimum of another conic problem. */
  public SolveOutcome enclose(ConicProblem problem, ToDoubleFunction<ConicProblem> solver) {
    if (hasNoOptimum()) return end(Optima.NONE, 0);
    IntervalVector box =
        ConicRanges.of(problem.asMinimization(), bound(problem.sense(), -1), solver, this::poll);
    Solution point = solved.verdict().status() == Status.OPTIMAL ? solved.solution() : null;
    IntervalVector around = point == null ? null : point.enclosures();
    for (int j = 0; around != null && j < box.length(); j++) {
      box.set(j, box.get(j).hull(around.get(j)));
    }
    Optima.Ending ending = limits.interruptWork() ? Optima.Ending.STOPPED : Optima.Ending.CONVEX;
    return end(new Optima(List.of(new Optima.Region(box, point)), ending), 0);
  }

  private boolean poll() {
    run.poll();
    return limits.interruptWork();
  }

  private boolean hasNoOptimum() {
    Status status = solved.verdict().status();
    return status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }

  /** The lower (1) or the upper (-1) bound on the minimum that stands for the optimum. */
  private double bound(Sense sense, int sign) {
    Enclosure optimum = solved.last().optimum();
    if (sense == Sense.MINIMIZE) return sign > 0 ? optimum.lower() : optimum.upper();
    return sign > 0 ? -optimum.upper() : -optimum.lower();
  }

  /** The point of a linear or conic solve, as one of the problem that is to be searched. */
  private @Nullable ProvedPoint provedAgain(Problem minimization, Settings settings) {
    Solution solution = solved.solution();
    if (solution == null || solution.enclosures() == null) return null;
    double[] values = Arrays.copyOf(solution.values(), minimization.columns().size());
    @Nullable BigFraction[] exact = new BigFraction[values.length];
    for (int j = 0; j < exact.length; j++) exact[j] = solution.exact().apply(j);
    FeasibilityProof proof = new FeasibilityProof(minimization);
    Budget budget = new Budget(proof.allowance(), this::poll);
    LpOracle oracle = new LpOracle(settings.solvers(), budget, this::poll);
    return proof.prove(values, exact, 0, oracle, budget).orElse(null);
  }

  private SolveOutcome end(Optima optima, long nodes) {
    Duration time = limits.elapsed();
    Statistic work =
        new Statistic(CoverSearch.NAME, Math.max(1, nodes), optima.regions().size(), time);
    return solved.with(optima, nodes, work);
  }
}
