package org.surebound.solvers.internal.nlp;

/**
 * One run of a primal-dual barrier method on the scaled, elastic form of a program. When the line
 * search fails, the elastic variables take up the residuals, so no restoration phase is needed.
 */
final class InteriorPoint {
  /** Why a run ended. */
  enum Ending {
    CONVERGED,
    /** Near a minimum of the penalty function that misses a row. */
    STRETCHED,
    /** The variables have outgrown their units. */
    OUTGROWN,
    STALLED
  }

  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_FAILED_SEARCHES = 5;
  private static final double FIRST_MU = 0.1;
  private static final double LAST_MU = 1e-11;
  private static final double MU_DECAY = 0.2;

  /** A barrier problem is solved when its error is at most this many times mu. */
  private static final double ERROR_PER_MU = 10;

  /** The least share of the way to a bound that a step may go. */
  private static final double BOUNDARY_SHARE = 0.99;

  /** An elastic variable is about mu / z: above this many times mu, its row is being given up. */
  private static final double STRETCH_PER_MU = 100;

  private static final double GREATEST_GROWTH = 1e3;

  private final Program program;
  private final Scaling scaling;
  private final Effort effort;
  private final ElasticProgram elastic;
  private final NewtonStep step;
  private final LineSearch lineSearch;
  private Iterate point;
  private Iterate trial;
  private double mu = FIRST_MU;

  /** Prepares a run in which the scaled objective is divided by {@code caution}. */
  InteriorPoint(Program program, double[] start, double caution, KktSystem system, Effort effort) {
    this.program = program;
    this.effort = effort;
    scaling = Scaling.around(start, program);
    scaling.divisor()[program.rows()] *= caution;
    elastic = new ElasticProgram(program.scaled(scaling.unit(), scaling.divisor()));
    double[] scaledStart = Vectors.quotient(start, scaling.unit());
    point = new Iterate(elastic, scaledStart, mu);
    trial = new Iterate(elastic, scaledStart, mu);
    step = new NewtonStep(elastic, system, point, mu);
    lineSearch = new LineSearch(step, point, MAX_ITERATIONS);
  }

  Ending run() {
    int failedSearches = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS && !effort.shouldStop(); iteration++) {
      effort.spend(3L * program.functions().factors().length + elastic.size);
      step.linearize(point);
      while (step.error(point, mu) <= ERROR_PER_MU * mu) {
        if (point.stretch() > STRETCH_PER_MU * Math.max(mu, 1e-9)) return Ending.STRETCHED;
        if (mu <= lastMu()) return Ending.CONVERGED;
        mu = Math.max(lastMu() / 2, mu * Math.min(MU_DECAY, Math.sqrt(mu)));
        lineSearch.reset();
      }
      if (!step.factor(point)) break;
      double share = Math.max(BOUNDARY_SHARE, 1 - Math.max(mu, 1e-8));
      double length = lineSearch.search(point, trial, share, mu);
      if (length > 0) {
        step.updateMultipliers(point, trial, length, share, mu);
        Iterate former = point;
        point = trial;
        trial = former;
        if (hasOutgrownUnits()) return Ending.OUTGROWN;
      } else {
        if (++failedSearches > MAX_FAILED_SEARCHES) break;
        point.absorbResiduals();
        lineSearch.reset();
      }
    }
    return Ending.STALLED;
  }

  /**
   * The objective is off by about mu for each active bound, and should be right to its own size.
   */
  private double lastMu() {
    int objective = program.rows();
    double size = Math.abs(elastic.program.functions().value(objective, point.values));
    return LAST_MU * Vectors.clamp(Math.max(size, 1 / scaling.divisor()[objective]), 1e-4, 1);
  }

  private boolean hasOutgrownUnits() {
    for (int j = 0; j < program.variables(); j++) {
      if (Math.abs(point.values[j]) > GREATEST_GROWTH) return true;
    }
    return false;
  }

  /** The current point, in the program's own units. */
  double[] x() {
    double[] x = new double[program.variables()];
    for (int j = 0; j < x.length; j++) x[j] = point.values[j] * scaling.unit()[j];
    return program.clamp(x);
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
