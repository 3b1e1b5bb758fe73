package org.surebound.bnb.internal;

import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/** The findings that all workers share. Reading takes no lock. */
public final class Incumbent {
  private volatile Findings findings;

  Incumbent(Findings start) {
    findings = start;
  }

  public Findings findings() {
    return findings;
  }

  public double upper() {
    return findings.upper();
  }

  /** Returns whether the point is the best so far. */
  public synchronized boolean offer(ProvedPoint point) {
    double value = point.objective().upper();
    if (findings.point() != null && value >= upper()) return false;
    LocalPoint candidate = findings.hopedFor() < value ? findings.candidate() : null;
    findings = new Findings(point, candidate, findings.ray());
    return true;
  }

  public synchronized void offer(ProvedRay ray) {
    findings = new Findings(ray.start(), null, ray);
  }

  public synchronized void offerUnproved(LocalPoint candidate) {
    if (candidate.objective() < Math.min(upper(), findings.hopedFor())) {
      findings = new Findings(findings.point(), candidate, findings.ray());
    }
  }

  synchronized void offer(Findings others) {
    if (others.point() != null) offer(others.point());
    if (others.candidate() != null) offerUnproved(others.candidate());
    if (others.ray() != null) offer(others.ray());
  }

  /** Forgets a candidate that promises less than is proved possible. */
  synchronized void refuteBelow(double value) {
    if (findings.hopedFor() < value) {
      findings = new Findings(findings.point(), null, findings.ray());
    }
  }
}
