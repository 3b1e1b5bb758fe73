package org.surebound.relaxations.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.Switches;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.integer.LpVertex;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.DualProof;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Bounds boxes by the cutting-plane method, each from the basis and the cuts that the last left.
 */
public final class CuttingPlaneLp implements LpRelaxation {
  /** A round stalls if it gains less than this share of the way that is left to the cut-off. */
  private static final double LEAST_GAIN = 0.02;

  private static final int ROUNDS_ON_CURVES = 20;
  private static final int ROUNDS_PER_STALL = 2;

  private record MeteredSeparator(Separator separator, Statistics.Meter meter) {}

  private final Lifting lifting;
  private final BoxLp lp;
  private final Obbt obbt;
  private final Inference inference;
  private final Switches switches;
  private final List<MeteredSeparator> separators = new ArrayList<>();
  private final List<Cut> offered = new ArrayList<>();
  private final double[] costs;
  private final double constant;
  private final boolean curved;

  /** A term of so many variables takes about as many planes to approximate near one point. */
  private final int dimension;

  private final BooleanSupplier stop;

  /** The solver has a column for each variable and product, and no rows yet. */
  public CuttingPlaneLp(
      Lifting lifting,
      Convexity convexity,
      List<Separator> separators,
      LpSolver solver,
      @Nullable KnownSolution known,
      BooleanSupplier stop,
      Predicate<String> techniques,
      Statistics statistics) {
    this.lifting = lifting;
    this.stop = stop;
    curved = !lifting.calls().isEmpty() || (convexity.isConvex() && !lifting.isLinear());
    dimension = convexity.greatestDimension();
    this.lp = new BoxLp(lifting, solver, known, stop, techniques, statistics);
    this.obbt = new Obbt(lifting, convexity, lp);
    this.inference = new Inference(lifting);
    this.switches = new Switches(lifting);
    for (Separator separator : separators) {
      this.separators.add(new MeteredSeparator(separator, statistics.meter(separator.name())));
    }
    Row objective = lifting.objectiveRow();
    constant = objective.lower();
    costs = new double[lp.columns()];
    for (int k = 0; k < objective.size() - 1; k++) {
      costs[objective.column(k)] = -objective.low(k);
    }
    lp.setCosts(costs);
  }

  @Override
  public RelaxationSolution solve(Domain domain, double cutoff, Effort wanted) {
    Effort effort =
        wanted.rounds() == 0 ? wanted : wanted.atLeast(dimension, dimension / ROUNDS_PER_STALL);
    lp.load(domain);
    offered.forEach(cut -> lp.rows().add(cut, domain));
    offered.clear();
    LpSolution solution = solveAndPrune(domain, cutoff);
    long start = work();
    int stalls = 0;
    boolean stalled = false;
    for (int round = 0; stalls < effort.stalls() && work() - start <= effort.work(); round++) {
      if (!hasPoint(solution) || round >= roundsFor(solution, domain, effort)) break;
      if (!separate(switches.forCuts(solution.point(), domain), domain)) break;
      if (stalled) seed(solution.point(), domain);
      LpSolution previous = solution;
      solution = solveAndPrune(domain, cutoff);
      // The last iterate of an interrupted solve may prove less than the optimum before it.
      if (solution.status() == LpSolution.Status.STOPPED) proveIfOptimal(previous, domain);
      stalled = !gains(previous, solution, cutoff);
      if (stalled) stalls++;
    }
    proveIfOptimal(solution, domain);
    lp.rows().age(solution.multipliers());
    return guessFrom(solution, domain);
  }

  private void proveIfOptimal(LpSolution solution, Domain domain) {
    if (solution.status() != LpSolution.Status.OPTIMAL) return;
    lp.prove(solution, domain, lifting.objectiveColumn());
  }

  /** With the integers settled, tangents close a convex problem that would otherwise be split. */
  private int roundsFor(LpSolution solution, Box box, Effort effort) {
    boolean onlyCurved =
        curved && !new RelaxationSolution(solution.point(), true, null).hasFractional(box);
    return onlyCurved ? Math.max(effort.rounds(), ROUNDS_ON_CURVES) : effort.rounds();
  }

  @Override
  public Optional<LpVertex> vertexAt(RelaxationSolution guess, Box root) {
    if (!guess.solved()) return Optional.empty();
    return Optional.of(new LpVertex(lifting, guess.point(), root, lp.rows().all(), lp::tableauRow));
  }

  @Override
  public double estimate(Domain domain, double cutoff, long allowance) {
    lp.load(domain);
    LpSolution solution =
        lifting.isLinear()
            ? lp.solveAndGoBack(cutoff - constant, allowance)
            : solveWithCuts(domain, cutoff, allowance);
    return switch (solution.status()) {
      case INFEASIBLE, CUT_OFF -> {
        lp.prove(solution, domain, lifting.objectiveColumn());
        yield POSITIVE_INFINITY;
      }
      case OPTIMAL, STOPPED -> constant + solution.objective();
      case UNBOUNDED, FAILED -> NEGATIVE_INFINITY;
    };
  }

  /** On a curved model, most of what a split gains shows only once the new point is cut off. */
  private LpSolution solveWithCuts(Box box, double cutoff, long allowance) {
    LpSolution solution = lp.solve(cutoff - constant, allowance);
    return hasPoint(solution) && separate(solution.point(), box)
        ? lp.solve(cutoff - constant, allowance)
        : solution;
  }

  @Override
  public Optional<RelaxationSolution> guessOn(Domain domain, double cutoff) {
    lp.load(domain);
    if (lifting.isLinear()) return guessBelow(cutoff, lp.solve(cutoff - constant), domain);
    LpSolution solution = solveWithCuts(domain, cutoff, Long.MAX_VALUE);
    lp.rows().age(solution.multipliers());
    return guessBelow(cutoff, solution, domain);
  }

  private Optional<RelaxationSolution> guessBelow(double cutoff, LpSolution solution, Box box) {
    boolean open =
        solution.status() == LpSolution.Status.OPTIMAL && solution.objective() + constant < cutoff;
    return open ? Optional.of(guessFrom(solution, box)) : Optional.empty();
  }

  @Override
  public Optional<DualProof> lastProofOn(Domain root, BitSet wanted) {
    return lp.proofOn(root, wanted);
  }

  @Override
  public void tightenByOptimizing(Domain domain, RelaxationSolution guess, Budget budget) {
    lp.load(domain);
    obbt.tighten(domain, guess, budget);
    lp.setCosts(costs);
  }

  @Override
  public List<Cut> cuts() {
    return lp.rows().cuts();
  }

  @Override
  public void offerCuts(List<Cut> cuts) {
    offered.addAll(cuts);
  }

  @Override
  public void offerViolated(List<Cut> cuts, RelaxationSolution guess, Box box) {
    cuts.stream().filter(cut -> isViolated(cut, guess, box)).forEach(offered::add);
  }

  @Override
  public boolean offerTangentsAt(double[] x, RelaxationSolution guess, Box box) {
    List<Cut> tangents = new ArrayList<>();
    for (MeteredSeparator next : separators) next.separator().touch(x, box, tangents::add);
    return tangents.stream().anyMatch(cut -> isViolated(cut, guess, box))
        && offered.addAll(tangents);
  }

  private boolean isViolated(Cut cut, RelaxationSolution guess, Box box) {
    Row row = inference.apply(cut, box);
    return row != null && row.activityAt(guess.point()) < row.lower() - Separator.LEAST_VIOLATION;
  }

  @Override
  public double objectiveAt(RelaxationSolution guess) {
    return constant + Vectors.dot(costs, guess.point());
  }

  @Override
  public long work() {
    return lp.work();
  }

  /** Solves, and at once proves what it can if the solver stopped short of an optimum. */
  private LpSolution solveAndPrune(Domain domain, double cutoff) {
    LpSolution solution = lp.solve(cutoff - constant);
    if (hasPoint(solution)) return solution;
    lp.prove(solution, domain, lifting.objectiveColumn());
    boolean stoppedTooSoon =
        solution.status() == LpSolution.Status.CUT_OFF && domain.bound() < cutoff;
    return stoppedTooSoon && cutoff < POSITIVE_INFINITY
        ? solveAndPrune(domain, POSITIVE_INFINITY)
        : solution;
  }

  private static boolean hasPoint(LpSolution solution) {
    return solution.status() == LpSolution.Status.OPTIMAL
        || solution.status() == LpSolution.Status.UNBOUNDED;
  }

  private boolean separate(double[] point, Box box) {
    LpRows rows = lp.rows();
    boolean any = false;
    for (MeteredSeparator next : separators) {
      if (stop.getAsBoolean()) break;
      int before = rows.size();
      any |=
          next.meter()
              .measure(
                  () -> {
                    next.separator()
                        .separate(
                            point,
                            box,
                            cut -> {
                              if (!stop.getAsBoolean()) rows.add(cut, box);
                            });
                    return rows.size() > before;
                  });
    }
    return any;
  }

  private void seed(double[] point, Box box) {
    for (MeteredSeparator next : separators) {
      next.separator().seed(point, box, cut -> lp.rows().add(cut, box));
    }
  }

  private boolean gains(LpSolution before, LpSolution after, double cutoff) {
    if (before.status() != after.status()) return true;
    double way = LpRelaxation.wayLeft(before.objective() + constant, cutoff);
    return after.objective() - before.objective() > LEAST_GAIN * way;
  }

  private RelaxationSolution guessFrom(LpSolution solution, Box box) {
    double[] point = solution.point().clone();
    for (int j = 0; j < point.length; j++) {
      if (!Double.isFinite(point[j])) point[j] = 0;
    }
    switches.settle(point, box);
    return new RelaxationSolution(
            point, solution.status() == LpSolution.Status.OPTIMAL, null, solution.multipliers())
        .inside(box);
  }
}
