package org.surebound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.Consumer;

/** Tells a listener of each better point and, at intervals, of the bounds. */
final class Reporter {
  private static final long INTERVAL_NANOS = 200_000_000;

  private final Pool pool;
  private final Incumbent incumbent;
  private final Consumer<Snapshot> listener;
  private volatile long due = System.nanoTime() + INTERVAL_NANOS;
  private volatile double reportedUpper = POSITIVE_INFINITY;

  Reporter(Pool pool, Incumbent incumbent, Consumer<Snapshot> listener) {
    this.pool = pool;
    this.incumbent = incumbent;
    this.listener = listener;
  }

  void reportIfDue() {
    if (System.nanoTime() - due >= 0 || incumbent.upper() < reportedUpper) report();
  }

  synchronized void report() {
    Snapshot now = pool.snapshot();
    due = System.nanoTime() + INTERVAL_NANOS;
    reportedUpper = now.upper();
    listener.accept(now);
  }
}
