package org.surebound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.surebound.verify.internal.points.ProvedPoint;

/** Tells a listener of each better point and, at intervals, of the bounds. */
final class Reporter {
  private static final long LONGEST_PAUSE_NANOS = 200_000_000;

  /** Until then each pause is this share of the time so far, so a short run is seen in detail. */
  private static final double PAUSE_SHARE = 0.05;

  private final Pool pool;
  private final Incumbent incumbent;
  private final SearchListener listener;
  private final long start = System.nanoTime();
  private volatile long due = start;
  private double reportedUpper = POSITIVE_INFINITY;

  Reporter(Pool pool, Incumbent incumbent, SearchListener listener) {
    this.pool = pool;
    this.incumbent = incumbent;
    this.listener = listener;
  }

  void onNode(Node node, long nanos, List<Node> halves) {
    listener.onNode(node, nanos, halves);
  }

  void afterNode() {
    listener.afterNode(pool::state);
    reportIfDue();
  }

  void reportIfDue() {
    if (System.nanoTime() - due >= 0) report();
  }

  synchronized void report() {
    ProvedPoint point = incumbent.findings().point();
    if (point != null && point.objective().upper() < reportedUpper) {
      reportedUpper = point.objective().upper();
      listener.onPoint(point);
    }
    long now = System.nanoTime();
    due = now + Math.min(LONGEST_PAUSE_NANOS, (long) (PAUSE_SHARE * (now - start)));
    listener.onBounds(pool.snapshot());
  }
}
