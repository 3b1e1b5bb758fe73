package org.surebound.solvers.internal.nlp;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.nlp.InteriorPoint.Ending;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * Local search with exact first and second derivatives. Fixed variables are removed, an
 * interior-point method finds a minimum and its active set, and a projection lands on that set.
 */
public final class NewtonSolver implements LocalSolver {
  /** The violation up to which a point counts as feasible. */
  static final double FEASIBLE = 1e-12;

  /** Objective values this close, relative to their size, count as equal. */
  private static final double SAME_OBJECTIVE = 1e-10;

  private static final int MAX_RUNS = 20;

  /** After so many runs, fresh units come with a warm start: a cold one may be what spoils them. */
  private static final int COLD_RUNS = 4;

  /** After so many, a pole may be what spoils them. */
  private static final int DAMPED_RUNS = 2;

  /** How many runs may fail, beside those that only need fresh units. */
  private static final int MAX_SETBACKS = 2;

  /** A run that leaves at most this share of the last one's violation is no setback. */
  private static final double PROGRESS = 0.5;

  /** A lesser violation may be due to huge multipliers, and is worth a restoration phase. */
  private static final double SLIGHT_VIOLATION = 1e-2;

  /** A feasible point this large is taken as a sign that the problem is unbounded. */
  private static final double FAR = 1e12;

  /** Ever smaller guesses of the active set: by gap over multiplier, and by distance. */
  private static final double[] ACTIVE_RATIOS = {10, 1e-4};

  private static final double[] TOUCH_TOLERANCES = {1e-7, 1e-11};

  /** About a millisecond's work. A limit on work acts at a poll, so this shapes the results. */
  private static final long WORK_BETWEEN_POLLS = 1_000_001;

  private final CallRows calls;
  private final Program whole;
  private final WorkClock clock = new WorkClock(WORK_BETWEEN_POLLS);

  /** Kept because successive calls mostly leave programs of the same shape. */
  private @Nullable KktSystem lastSystem;

  /** A solver for a problem whose objective is to be minimised. */
  public NewtonSolver(Problem minimization) {
    calls = new CallRows(minimization);
    whole = Program.of(minimization, calls);
  }

  @Override
  public LocalPoint evaluate(double[] point) {
    clock.spend(whole.functions().factors());
    return measureCompleted(point.clone());
  }

  private LocalPoint measureCompleted(double[] x) {
    whole.complete(x);
    return whole.measure(x);
  }

  private Program within(double[] lower, double[] upper) {
    double[] least = lower.clone();
    double[] most = upper.clone();
    calls.keepDefined(least, most);
    return whole.within(least, most);
  }

  @Override
  public LocalPoint minimize(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return search(this::descend, start, null, within(lower, upper), stop);
  }

  @Override
  public LocalPoint reoptimize(
      LocalPoint start, double[] lower, double[] upper, BooleanSupplier stop) {
    return search(this::descend, start.values(), start.multipliers(), within(lower, upper), stop);
  }

  @Override
  public LocalPoint project(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return search(
        (program, x) -> settle(program, x.values()), start, null, within(lower, upper), stop);
  }

  private LocalPoint search(
      BiFunction<Program, LocalPoint, LocalPoint> method,
      double[] start,
      double @Nullable [] multipliers,
      Program boxed,
      BooleanSupplier stop) {
    clock.start(stop);
    double[] completed = boxed.clamp(start);
    boxed.complete(completed);
    PresolvedProgram presolved = new PresolvedProgram(boxed, completed, clock);
    LocalPoint x = presolved.program().measure(presolved.start());
    try {
      if (isWorthSearching(presolved)) {
        x = method.apply(presolved.program(), x.with(presolved.reduceMultipliers(multipliers)));
      }
    } catch (CancellationException whileOrdering) {
      return measureCompleted(completed);
    }
    return measureCompleted(presolved.expand(x.values()))
        .with(presolved.expandMultipliers(x.multipliers()));
  }

  @Override
  public long work() {
    return clock.work();
  }

  private boolean isWorthSearching(PresolvedProgram presolved) {
    return !presolved.isHopeless() && presolved.program().variables() > 0 && !clock.poll();
  }

  /**
   * Runs the interior-point method, again with fresh units or a higher penalty where that may help.
   */
  private LocalPoint descend(Program program, LocalPoint start) {
    LocalPoint best = start.with(null);
    LocalPoint x = start;
    Phase phase = Phase.FIRST;
    double lastViolation = 0;
    boolean looksInfeasible = false;
    int setbacks = 0;
    for (int runs = 1; runs <= MAX_RUNS && setbacks < MAX_SETBACKS && !clock.poll(); runs++) {
      if (runs > DAMPED_RUNS) phase = phase.crossingPoles();
      InteriorPoint method = methodFor(program, x, phase);
      Ending ending = method.run();
      x = program.measure(method.x());
      double violation = x.violation();
      boolean diverged = ending == Ending.MISSCALED && Vectors.maxNorm(x.values()) >= FAR;
      if (ending == Ending.MISSCALED && runs > COLD_RUNS) x = x.with(method.multipliers());
      if (ending == Ending.MISSCALED && !diverged && runs < MAX_RUNS) continue;
      LocalPoint found =
          ending == Ending.CONVERGED ? land(program, method) : settle(program, x.values());
      best = better(found, best);
      if (isFeasible(found) && ending == Ending.CONVERGED) return found.with(method.multipliers());
      if (isFeasible(found) && diverged) return found;
      looksInfeasible = ending == Ending.STRETCHED && violation > SLIGHT_VIOLATION;
      if (ending != Ending.STRETCHED || !(violation < PROGRESS * lastViolation)) setbacks++;
      lastViolation = violation;
      if (ending != Ending.STALLED) phase = phase.stricter();
      if (diverged) x = start;
      if (isFeasible(found)) x = found;
    }
    if (isFeasible(best) || looksInfeasible || clock.poll()) return best;
    return better(best, restore(program, best));
  }

  /**
   * The restoration phase, for when the objective has led the runs astray. It seeks any feasible
   * point, and descends from there by a warm start under a high penalty.
   */
  private LocalPoint restore(Program program, LocalPoint start) {
    LocalPoint x = start;
    Ending ending = Ending.MISSCALED;
    for (int runs = 0; runs < COLD_RUNS && ending == Ending.MISSCALED; runs++) {
      InteriorPoint method = methodFor(program, x, Phase.RESTORATION);
      ending = method.run();
      x = program.measure(method.x());
    }
    x = settle(program, x.values());
    if (!isFeasible(x)) return x;
    LocalPoint warm = x.with(new double[program.rows()]);
    InteriorPoint method = methodFor(program, warm, Phase.FIRST.stricter().stricter());
    ending = method.run();
    if (ending != Ending.CONVERGED) return better(x, settle(program, method.x()));
    return better(land(program, method).with(method.multipliers()), x);
  }

  /** Projects the end of a run onto the active set that its multipliers show. */
  private LocalPoint land(Program program, InteriorPoint method) {
    Projection projection = new Projection(program, systemFor(program), clock);
    double[] x = method.x();
    double goal = program.measure(x).objective();
    LocalPoint best = new LocalPoint(x, goal, Double.POSITIVE_INFINITY);
    for (double ratio : ACTIVE_RATIOS) {
      LocalPoint found = projection.onto(method.activeSet(ratio), x);
      best = better(best, found);
      if (isFeasible(best) && !isClearlyBelow(goal, best.objective())) return best;
    }
    return isFeasible(best) ? best : settle(program, x);
  }

  /** Projects a point onto what it touches or, failing that, just onto what it misses. */
  private LocalPoint settle(Program program, double[] x) {
    Projection projection = new Projection(program, systemFor(program), clock);
    LocalPoint best = program.measure(x);
    for (double tolerance : TOUCH_TOLERANCES) {
      LocalPoint found = projection.onto(ActiveSet.touchedBy(x, program, tolerance), x);
      if (isFeasible(found)) return found;
      best = better(best, found);
    }
    return better(best, projection.onto(ActiveSet.equations(program), x));
  }

  private InteriorPoint methodFor(Program program, LocalPoint start, Phase phase) {
    return new InteriorPoint(program, start, phase, systemFor(program), clock);
  }

  private KktSystem systemFor(Program program) {
    if (lastSystem == null || !lastSystem.fits(program)) {
      lastSystem = new KktSystem(program, clock);
    }
    return lastSystem;
  }

  private static boolean isFeasible(LocalPoint point) {
    return point.violation() <= FEASIBLE;
  }

  private static boolean isClearlyBelow(double value, double other) {
    return value < other - SAME_OBJECTIVE * Math.max(1, Math.abs(other));
  }

  /** The more feasible point or, of two feasible ones, the first unless the second is lower. */
  private static LocalPoint better(LocalPoint first, LocalPoint second) {
    if (isFeasible(first) && isFeasible(second)) {
      return isClearlyBelow(second.objective(), first.objective()) ? second : first;
    }
    return second.violation() < first.violation() ? second : first;
  }
}
