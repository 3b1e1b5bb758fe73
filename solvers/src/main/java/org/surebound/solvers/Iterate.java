package org.surebound.solvers;

/** A guess at the solutions of a {@link ConicProgram} and of its dual. */
public final class Iterate {
  private final double[] x;
  private final double[] y;

  /** Keeps the arrays: one value for each coordinate of the cone, and one for each equation. */
  public Iterate(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** The primal point. Nobody may change it. */
  public double[] x() {
    return x;
  }

  /** The dual point. Nobody may change it. */
  public double[] y() {
    return y;
  }
}
