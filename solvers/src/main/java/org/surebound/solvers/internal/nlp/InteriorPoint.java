package org.surebound.solvers.internal.nlp;

import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * One run of a primal-dual barrier method on the scaled, elastic form of a program. At the start,
 * and when the line search fails, the elastic variables take up the residuals. A run that ignores
 * the objective is a restoration phase: it ends as soon as the rows all but hold.
 */
final class InteriorPoint {
  /** Why a run ended. */
  enum Ending {
    CONVERGED,
    /** Near a minimum of the penalty function that misses a row. */
    STRETCHED,
    /** The units that were chosen at the start no longer fit. */
    MISSCALED,
    STALLED
  }

  private static final int MAX_ITERATIONS = 400;
  private static final int MAX_FAILED_SEARCHES = 5;

  /** The first mu over the penalty, which is the value of an elastic variable at rest. */
  private static final double FIRST_STRETCH = 1e-3;

  /** The most by which a start's violation multiplies that mu. */
  private static final double GREATEST_MU_FACTOR = 1e3;

  /** A warm start has this share of the first mu, and of the push into the bounds. */
  private static final double WARM = 0.01;

  private static final double MU_DECAY = 0.2;

  /** The last mu, relative to the objective. Each active bound leaves an error of about mu. */
  private static final double LAST_MU = 1e-11;

  /** The size, in its own unit, below which the objective is not resolved any further. */
  private static final double LEAST_OBJECTIVE = 1e-4;

  /** A barrier problem is solved when its error is at most this many times mu. */
  private static final double ERROR_PER_MU = 5;

  /** So it is after this many nearly feasible steps in a row that change its value by no more. */
  private static final int MAX_IDLE_STEPS = 5;

  private static final double NEARLY_FEASIBLE = 1e-7;

  /** The least and the greatest share of the way to a bound that limits a step. */
  private static final double LEAST_SHARE = 0.99;

  private static final double GREATEST_SHARE = 1 - 1e-8;

  /** A row is being given up if its elastic variable is this many times its value at rest. */
  private static final double EXCESS_STRETCH = 1e3;

  /** That verdict needs a mu no finer than this, and an error that cannot explain the stretch. */
  private static final double FINEST_STRETCH_MU = 1e-9;

  private static final double ERROR_PER_STRETCH = 0.1;

  /** The factor by which a unit may be off. */
  private static final double UNIT_TOLERANCE = 1e3;

  private final Program program;
  private final LocalScaling scaling;
  private final WorkClock clock;
  private final ElasticProgram elastic;
  private final NewtonStep step;
  private final LineSearch lineSearch;
  private BarrierIterate point;
  private BarrierIterate trial;
  private double mu;
  private int idleSteps;
  private int failedSearches;

  /** Prepares a run, which is warm if the start has multipliers. */
  InteriorPoint(Program program, LocalPoint given, Phase phase, KktSystem system, WorkClock clock) {
    this.program = program;
    this.clock = clock;
    double[] multipliers = given.multipliers();
    double heat = multipliers == null ? 1 : WARM;
    double push = heat * BarrierIterate.PUSH;
    double[] start = BarrierIterate.completedInside(program, given.values(), push);
    scaling = LocalScaling.around(start, program);
    Program scaled = program.scaled(scaling.unit(), scaling.divisor());
    elastic = new ElasticProgram(scaled, phase);
    double[] scaledStart = Vectors.quotient(start, scaling.unit());
    double leastMu = heat * FIRST_STRETCH * phase.penalty();
    // Far from the rows, a small mu would let the steps jam at the bounds.
    double miss =
        Vectors.maxNorm(new BarrierIterate(elastic, scaledStart, push, leastMu).residuals);
    mu = miss > 1 ? leastMu * Math.min(miss, GREATEST_MU_FACTOR) : leastMu;
    point = new BarrierIterate(elastic, scaledStart, push, mu);
    trial = new BarrierIterate(elastic, scaledStart, push, mu);
    double firstInfeasibility = point.infeasibility();
    point.absorbResiduals();
    step = new NewtonStep(elastic, system, point, mu);
    if (multipliers != null) step.warmStart(scaling.scaledMultipliers(multipliers));
    lineSearch = new LineSearch(step, firstInfeasibility, MAX_ITERATIONS);
  }

  Ending run() {
    for (int iteration = 0; iteration < MAX_ITERATIONS && !clock.poll(); iteration++) {
      clock.spend(3L * program.functions().factors() + elastic.size);
      step.linearize(point);
      double error = step.error(point, mu);
      if (isStretched(error)) return Ending.STRETCHED;
      if (elastic.weight == 0 && isRestored()) return Ending.CONVERGED;
      while (error <= ERROR_PER_MU * mu || idleSteps >= MAX_IDLE_STEPS) {
        if (mu <= lastMu()) return hasShrunk() ? Ending.MISSCALED : Ending.CONVERGED;
        lowerMu();
        error = step.error(point, mu);
      }
      if (!step.factor(point, mu)) break;
      advance();
      if (failedSearches > MAX_FAILED_SEARCHES) break;
      if (hasGrown()) return Ending.MISSCALED;
    }
    return Ending.STALLED;
  }

  private void advance() {
    double share = Vectors.clamp(1 - mu, LEAST_SHARE, GREATEST_SHARE);
    double length = lineSearch.search(point, trial, share, mu);
    if (length == 0) {
      failedSearches++;
      point.absorbResiduals();
      lineSearch.reset();
      return;
    }
    step.updateMultipliers(point, trial, length, share, mu);
    double change = Math.abs(trial.barrierValue(mu) - point.barrierValue(mu));
    boolean idle = change < ERROR_PER_MU * mu && trial.infeasibility() < NEARLY_FEASIBLE;
    idleSteps = idle ? idleSteps + 1 : 0;
    BarrierIterate former = point;
    point = trial;
    trial = former;
  }

  /** Lowers mu superlinearly, at last to safely below {@link #lastMu}, which moves with x. */
  private void lowerMu() {
    mu = Math.max(lastMu() / 2, mu * Math.min(MU_DECAY, Math.sqrt(mu)));
    idleSteps = 0;
    lineSearch.reset();
  }

  private double lastMu() {
    int objective = program.rows();
    double value = Math.abs(elastic.program.functions().value(objective, point.values));
    double one = 1 / scaling.divisor()[objective];
    return LAST_MU
        * Vectors.clamp(Double.isNaN(value) ? 1 : Math.max(value, one), LEAST_OBJECTIVE, 1);
  }

  private boolean isRestored() {
    return point.stretch() < NEARLY_FEASIBLE && point.infeasibility() < NEARLY_FEASIBLE;
  }

  private boolean isStretched(double error) {
    double stretch = point.stretch();
    double atRest = Math.max(mu, FINEST_STRETCH_MU) / elastic.penalty;
    return stretch > EXCESS_STRETCH * atRest && error < ERROR_PER_STRETCH * Math.min(1, stretch);
  }

  /** Whether the objective's unit has become too coarse for its last digits. */
  private boolean hasShrunk() {
    int objective = program.rows();
    double fitting = Math.max(1, LocalScaling.around(x(), program).divisor()[objective]);
    return scaling.divisor()[objective] > UNIT_TOLERANCE * fitting;
  }

  private boolean hasGrown() {
    for (int j = 0; j < program.variables(); j++) {
      if (Math.abs(point.values[j]) > UNIT_TOLERANCE) return true;
    }
    return false;
  }

  /** The current point, in the program's own units. */
  double[] x() {
    double[] x = new double[program.variables()];
    for (int j = 0; j < x.length; j++) x[j] = point.values[j] * scaling.unit()[j];
    return program.clamp(x);
  }

  /** The current multipliers of the rows, in the program's own units. */
  double[] multipliers() {
    return scaling.unscaledMultipliers(step.y);
  }

  /** The bounds and rows whose gap is less than this many times their multiplier. */
  ActiveSet activeSet(double ratio) {
    ActiveSet active = ActiveSet.equations(program);
    for (int k = 0; k < point.gaps.length; k++) {
      int v = elastic.bounded[k];
      boolean nearer = 2 * point.gaps[k] <= elastic.upper[v] - elastic.lower[v];
      if (elastic.isElastic(v) || !nearer || point.gaps[k] >= ratio * step.z[k]) continue;
      boolean atLower = elastic.side[k] > 0;
      if (v < program.variables()) {
        active.variables()[v] = atLower ? program.lower()[v] : program.upper()[v];
      } else {
        int i = elastic.row[v];
        active.rows()[i] = atLower ? program.rowLower()[i] : program.rowUpper()[i];
      }
    }
    return active;
  }
}
