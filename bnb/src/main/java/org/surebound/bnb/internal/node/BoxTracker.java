package org.surebound.bnb.internal.node;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.relaxations.internal.propagation.Propagation;
import org.surebound.verify.internal.domain.Domain;

/**
 * Follows one worker's box for a {@link BoxTrace}, and gives each loss to the step that made it. It
 * also tells when the bound of the root has risen.
 */
public final class BoxTracker {
  /** A strip shares an edge with what is left, so only its inside can be infeasible. */
  private static final double MARGIN = 1e-6;

  private final @Nullable BoxTrace trace;
  private final Runnable onRootBound;

  /** The last that was told. It is infinite on any other box. */
  private double rootBound = POSITIVE_INFINITY;

  private boolean following;
  private BoxTrace.Rectangle seen = new BoxTrace.Rectangle(0, 0, 0, 0);
  private BoxTrace.Fate relaxation = BoxTrace.Fate.LP;

  public BoxTracker(@Nullable BoxTrace trace, Runnable onRootBound) {
    this.onRootBound = onRootBound;
    this.trace = trace;
  }

  public void follow(Domain domain, boolean tellsBound) {
    rootBound = tellsBound ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
    if (trace == null) return;
    following = true;
    relaxation = BoxTrace.Fate.LP;
    seen = BoxTrace.Rectangle.of(domain);
    trace.resume(seen);
  }

  void boundBy(BoxTrace.Fate next) {
    relaxation = next;
  }

  void afterRelaxation(Domain domain, boolean closed) {
    record(domain, closed, relaxation);
  }

  void afterPropagation(Domain domain, boolean closed) {
    record(domain, closed, BoxTrace.Fate.PROPAGATION);
  }

  /** What is left of the box waits, with its bound. */
  public void leave(Domain domain, Outcome outcome) {
    afterRelaxation(domain, outcome instanceof Outcome.Pruned);
    if (trace == null || !following) return;
    if (outcome instanceof Outcome.Divided divided) {
      for (boolean above : List.of(false, true)) {
        try (Domain.Probe probe = domain.probe()) {
          probe.restrict(divided.split().variable(), divided.split().at(), above);
          trace.addWaiting(BoxTrace.Rectangle.of(domain), relaxation, domain.bound());
        }
      }
    } else {
      trace.addWaiting(BoxTrace.Rectangle.of(domain), relaxation, domain.bound());
    }
    following = false;
  }

  /** Probes are no part of the tree. */
  private void record(Domain domain, boolean closed, BoxTrace.Fate fate) {
    if (!closed && !domain.isProbing() && domain.bound() > rootBound) {
      rootBound = domain.bound();
      onRootBound.run();
    }
    if (trace == null || !following || domain.isProbing()) return;
    if (closed) {
      trace.add(seen, fate);
      following = false;
    } else {
      BoxTrace.Rectangle rest = BoxTrace.Rectangle.of(domain);
      for (BoxTrace.Rectangle strip : seen.around(rest)) trace.add(strip, fate);
      seen = rest;
    }
  }

  /** Whether propagation finds no point of the domain inside a rectangle. */
  static boolean isInfeasible(BoxTrace.Rectangle area, Domain domain, Propagation propagation) {
    try (Domain.Probe probe = domain.probe()) {
      restrict(probe, domain, 0, area.left(), area.right());
      restrict(probe, domain, 1, area.bottom(), area.top());
      if (!domain.isEmpty()) propagation.tighten(domain);
      return domain.isEmpty();
    }
  }

  private static void restrict(
      Domain.Probe probe, Domain domain, int variable, double lower, double upper) {
    double margin = Double.isFinite(upper - lower) ? MARGIN * (upper - lower) : MARGIN;
    double from = domain.isInteger(variable) ? lower - 1 : lower + margin;
    double to = domain.isInteger(variable) ? upper : upper - margin;
    if (splits(domain, variable, from)) probe.restrict(variable, from, true);
    if (splits(domain, variable, to)) probe.restrict(variable, to, false);
  }

  private static boolean splits(Domain domain, int variable, double at) {
    return !domain.isEmpty()
        && Double.isFinite(at)
        && domain.lower(variable) <= at
        && at < domain.upper(variable);
  }
}
