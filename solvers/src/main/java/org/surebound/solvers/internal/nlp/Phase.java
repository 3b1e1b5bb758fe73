package org.surebound.solvers.internal.nlp;

/**
 * What distinguishes one run of the interior-point method from the next.
 *
 * @param weight of the objective: one, or zero in a restoration phase
 * @param penalty the price, in scaled units, of missing a row
 * @param followedShift the share of the Hessian's shift that a followed variable gets
 */
record Phase(double weight, double penalty, double followedShift) {
  /** A low penalty is faster, so it is raised only when it must be. */
  static final Phase FIRST = new Phase(1, 100, 1);

  static final Phase RESTORATION = new Phase(0, 100, 1);

  private static final double PENALTY_GROWTH = 100;
  private static final double LIGHT_SHIFT = 1e-4;

  Phase stricter() {
    return new Phase(weight, PENALTY_GROWTH * penalty, followedShift);
  }

  /**
   * A shift on 1 / u keeps u from changing its sign. Mostly that is right, but where the pole
   * cancels, as in a logarithmic mean, the steps creep up to it for ever and ought to cross it.
   */
  Phase crossingPoles() {
    return new Phase(weight, penalty, LIGHT_SHIFT);
  }
}
