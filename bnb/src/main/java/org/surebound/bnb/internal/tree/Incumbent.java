package org.surebound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.atomic.AtomicInteger;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/** The primal bounds that all workers share. Reading takes no lock. */
public final class Incumbent {
  /** Objectives this close are those of one optimum, as far as patience goes. */
  static final Gap NEAR = new Gap(1e-6, 1e-3);

  /** So many ill-posed points in a row are taken to show that the model is. */
  private static final int ILL_POSED_IN_A_ROW = 4;

  private volatile PrimalBounds primal;
  private final AtomicInteger illPosedPoints = new AtomicInteger();

  /** The least objective among those. */
  private volatile double bestIllPosed = POSITIVE_INFINITY;

  public Incumbent(PrimalBounds start) {
    primal = start;
  }

  public PrimalBounds primal() {
    return primal;
  }

  public double upper() {
    return primal.upper();
  }

  /** Returns whether the point is the best so far. */
  public synchronized boolean offer(ProvedPoint point) {
    double value = point.objective().upper();
    if (primal.point() != null && value >= upper()) return false;
    LocalPoint candidate = primal.hopedFor() < value ? primal.candidate() : null;
    primal = new PrimalBounds(point, candidate, primal.ray());
    forgetIllPosedPoints();
    return true;
  }

  public synchronized void offer(ProvedRay ray) {
    primal = new PrimalBounds(ray.start(), null, ray);
  }

  public synchronized void offerUnproved(LocalPoint candidate) {
    if (candidate.objective() < Math.min(upper(), primal.hopedFor())) {
      primal = new PrimalBounds(primal.point(), candidate, primal.ray());
    }
  }

  /** A point that meets its rows but for rounding has no proof, since some are dependent there. */
  public synchronized void noteIllPosedPoint(double objective) {
    illPosedPoints.incrementAndGet();
    bestIllPosed = Math.min(bestIllPosed, objective);
  }

  /**
   * Whether that has happened often since a point was last proved or refuted, and once near the
   * candidate.
   */
  public boolean looksIllPosed() {
    return illPosedPoints.get() >= ILL_POSED_IN_A_ROW
        && primal.candidate() != null
        && NEAR.holds(primal.hopedFor(), bestIllPosed);
  }

  private synchronized void forgetIllPosedPoints() {
    illPosedPoints.set(0);
    bestIllPosed = POSITIVE_INFINITY;
  }

  synchronized void offer(PrimalBounds others) {
    if (others.point() != null) offer(others.point());
    if (others.candidate() != null) offerUnproved(others.candidate());
    if (others.ray() != null) offer(others.ray());
  }

  /** Forgets a candidate that promises less than is proved possible. */
  synchronized void refuteBelow(double value) {
    if (primal.hopedFor() < value) {
      primal = new PrimalBounds(primal.point(), null, primal.ray());
      forgetIllPosedPoints();
    }
  }
}
