package org.surebound.solvers.internal.nlp;

/**
 * Backtracking with a filter. A step must lower the infeasibility theta or the barrier function
 * phi; where theta is negligible beside the promised descent, it must lower phi.
 */
final class LineSearch {
  private static final int MAX_HALVINGS = 12;
  private static final int OVERSHOOT_HALVINGS = 2;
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
  private final double[] corrected;

  LineSearch(NewtonStep step, Iterate start, int maxSearches) {
    this.step = step;
    filter = new Filter(maxSearches);
    greatestInfeasibility = INFEASIBILITY_GROWTH * Math.max(1, start.infeasibility());
    corrected = new double[start.residuals.length];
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
  double search(Iterate point, Iterate trial, double share, double mu) {
    double slope = step.solve(point, point.residuals, mu);
    double length = point.room(step.direction, share);
    trial.moveTo(point, length, step.direction);
    step.adaptDamping(false);
    if (accept(point, trial, length * slope, mu)) return length;
    if (trial.infeasibility() > point.infeasibility()) {
      double correctedLength = correct(point, trial, length, length * slope, share, mu);
      if (correctedLength > 0) return correctedLength;
      step.solve(point, point.residuals, mu);
    }
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      if (halvings == OVERSHOOT_HALVINGS) step.adaptDamping(true);
      length /= 2;
      trial.moveTo(point, length, step.direction);
      if (accept(point, trial, length * slope, mu)) return length;
    }
    return 0;
  }

  /** Second-order corrections: aims again, allowing for the curvature that the trial point met. */
  private double correct(
      Iterate point, Iterate trial, double firstLength, double promise, double share, double mu) {
    System.arraycopy(point.residuals, 0, corrected, 0, corrected.length);
    double length = firstLength;
    for (int round = 0; round < MAX_CORRECTIONS; round++) {
      double before = trial.infeasibility();
      for (int i = 0; i < corrected.length; i++) {
        corrected[i] = length * corrected[i] + trial.residuals[i];
      }
      step.solve(point, corrected, mu);
      length = point.room(step.direction, share);
      trial.moveTo(point, length, step.direction);
      if (accept(point, trial, promise, mu)) return length;
      if (trial.infeasibility() >= before) break;
    }
    return 0;
  }

  private boolean accept(Iterate point, Iterate trial, double promise, double mu) {
    double theta = point.infeasibility();
    double phi = point.barrierValue(mu);
    double trialTheta = trial.infeasibility();
    double trialPhi = trial.barrierValue(mu) - NOISE * (1 + Math.abs(phi));
    if (!Double.isFinite(trialPhi + trialTheta) || trialTheta > greatestInfeasibility) return false;
    if (!filter.admits(trialTheta, trialPhi)) return false;
    if (theta <= SMALL_INFEASIBILITY && -promise > theta) {
      return trialPhi <= phi + SUFFICIENT * promise;
    }
    double thetaGoal = (1 - SUFFICIENT) * theta;
    double phiGoal = phi - SUFFICIENT * theta;
    if (trialTheta > thetaGoal && trialPhi > phiGoal) return false;
    filter.add(thetaGoal, phiGoal);
    return true;
  }
}
