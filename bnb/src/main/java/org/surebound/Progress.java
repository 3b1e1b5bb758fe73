package org.surebound;

import java.time.Duration;

/** The state of a running search. */
public final class Progress {
  private final Duration elapsed;
  private final long nodes;
  private final long openBoxes;
  private final Enclosure optimum;

  Progress(Duration elapsed, long nodes, long openBoxes, Enclosure optimum) {
    this.elapsed = elapsed;
    this.nodes = nodes;
    this.openBoxes = openBoxes;
    this.optimum = optimum;
  }

  /** The wall time since the solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** The number of boxes that have been processed. */
  public long nodes() {
    return nodes;
  }

  /** The number of boxes that wait. */
  public long openBoxes() {
    return openBoxes;
  }

  /** The bounds that are proved so far. */
  public Enclosure optimum() {
    return optimum;
  }
}
