package org.surebound.solvers.internal.nlp;

/**
 * Backtracking with a filter. A step must lower the infeasibility theta or the barrier function
 * phi; where theta is negligible beside the promised descent, it must lower phi.
 */
final class LineSearch {
  private static final int MAX_HALVINGS = 12;
  private static final int TOLERATED_HALVINGS = 2;
  private static final int MAX_CORRECTIONS = 2;

  /** The share of the promised decrease that a step must deliver. */
  private static final double SUFFICIENT = 1e-5;

  private static final double SMALL_INFEASIBILITY = 1e-4;

  /** How many times the infeasibility of the start, or one, an iterate may have. */
  private static final double INFEASIBILITY_GROWTH = 100;

  /** The relative error of a computed phi. */
  private static final double NOISE = 1e-14;

  private final NewtonStep step;
  private final Filter filter;
  private final double greatestInfeasibility;

  LineSearch(NewtonStep step, double firstInfeasibility, int maxSearches) {
    this.step = step;
    filter = new Filter(maxSearches);
    greatestInfeasibility = INFEASIBILITY_GROWTH * Math.max(1, firstInfeasibility);
  }

  /** Forgets earlier points, as is needed when phi changes. */
  void reset() {
    filter.clear();
  }

  /**
   * Moves the trial point to an acceptable one that uses at most the given share of each gap.
   *
   * @return the length of the step, or zero if none was found
   */
  double search(BarrierIterate point, BarrierIterate trial, double share, double mu) {
    double slope = step.slope;
    double length = point.room(step.direction, share);
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      trial.moveTo(point, length, step.direction);
      if (accept(point, trial, length, slope, mu)) {
        step.adaptDamping(halvings > TOLERATED_HALVINGS);
        return length;
      }
      if (halvings == 0 && trial.infeasibility() > point.infeasibility()) {
        double corrected = correct(point, trial, length, slope, share, mu);
        if (corrected > 0) {
          step.adaptDamping(false);
          return corrected;
        }
      }
      length /= 2;
    }
    step.adaptDamping(true);
    return 0;
  }

  /**
   * Second-order corrections for a first trial that the rows' curvature has spoilt. Each solves the
   * same system with {@code length * r + r(trial)} in place of r.
   *
   * @return the length of a corrected step that is acceptable, or zero with the step as it was
   */
  private double correct(
      BarrierIterate point,
      BarrierIterate trial,
      double firstLength,
      double slope,
      double share,
      double mu) {
    if (!Double.isFinite(trial.infeasibility())) return 0;
    double[] residuals = point.residuals.clone();
    double length = firstLength;
    for (int round = 0; round < MAX_CORRECTIONS; round++) {
      double before = trial.infeasibility();
      for (int i = 0; i < residuals.length; i++) {
        residuals[i] = length * residuals[i] + trial.residuals[i];
      }
      step.solve(point, residuals, mu);
      length = point.room(step.direction, share);
      trial.moveTo(point, length, step.direction);
      if (accept(point, trial, firstLength, slope, mu)) return length;
      if (!(trial.infeasibility() < before)) break;
    }
    step.solve(point, point.residuals, mu);
    return 0;
  }

  private boolean accept(
      BarrierIterate point, BarrierIterate trial, double length, double slope, double mu) {
    double promise = length * slope;
    double theta = point.infeasibility();
    double phi = point.barrierValue(mu);
    double trialTheta = trial.infeasibility();
    double trialPhi = trial.barrierValue(mu) - NOISE * (1 + Math.abs(phi));
    if (!Double.isFinite(trialPhi + trialTheta) || trialTheta > greatestInfeasibility) return false;
    if (!filter.admits(trialTheta, trialPhi)) return false;
    if (theta <= SMALL_INFEASIBILITY && -promise > theta) {
      return trialPhi <= phi + SUFFICIENT * promise;
    }
    double thetaGoal = (1 - SUFFICIENT * length) * theta;
    double phiGoal = phi - SUFFICIENT * length * theta;
    if (trialTheta > thetaGoal && trialPhi > phiGoal) return false;
    filter.add(thetaGoal, phiGoal);
    return true;
  }
}
