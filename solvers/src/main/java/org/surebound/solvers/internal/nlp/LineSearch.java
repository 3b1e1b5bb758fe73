package org.surebound.solvers.internal.nlp;

/**
 * Backtracking with a filter. A step must lower the infeasibility theta or the barrier function
 * phi; where theta is negligible beside the promised descent, it must lower phi.
 */
final class LineSearch {
  private static final int MAX_HALVINGS = 12;
  private static final int TOLERATED_HALVINGS = 2;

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
    double length = point.room(step.direction, share);
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      trial.moveTo(point, length, step.direction);
      if (accept(point, trial, length, mu)) {
        step.adaptDamping(halvings > TOLERATED_HALVINGS);
        return length;
      }
      length /= 2;
    }
    step.adaptDamping(true);
    return 0;
  }

  private boolean accept(BarrierIterate point, BarrierIterate trial, double length, double mu) {
    double promise = length * step.slope;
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
