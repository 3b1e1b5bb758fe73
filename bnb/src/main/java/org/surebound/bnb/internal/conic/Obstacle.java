package org.surebound.bnb.internal.conic;

import java.util.Locale;

/**
 * What is known about why one side has no proved point.
 *
 * @param independentEquations whether its equations were proved independent
 * @param lacksInterior whether it is proved to have no feasible point in the interior of its cones
 * @param depth an estimate of how deep inside its cones a feasible point can be, or NaN
 */
public record Obstacle(boolean independentEquations, boolean lacksInterior, double depth) {
  /** A phase-I solve cannot tell depths this small from zero. */
  private static final double NOISE = 1e-6;

  /** Whether there is proof or evidence that no feasible point is inside the cones. */
  public boolean looksIllPosed() {
    return lacksInterior || Math.abs(depth) <= NOISE;
  }

  /** The obstacle in words, for "the problem" or "the dual". */
  public String describe(String side) {
    if (!independentEquations) {
      return side
          + " has equations that are dependent or nearly so, and could not be reduced exactly";
    }
    if (depth < -NOISE) return side + " looks infeasible, but no ray proves it";
    if (lacksInterior) {
      return side
          + " is ill-posed: exact reduction shows that no feasible point is inside its cones";
    }
    if (Math.abs(depth) <= NOISE) {
      return String.format(
          Locale.ROOT,
          "%s is ill-posed or nearly so: phase I finds no feasible point inside its cones (depth %.0e)",
          side,
          depth);
    }
    return "no answer of the solver could be moved inside the cones of " + side;
  }
}
