package org.surebound.solvers.internal.nlp;

import java.util.function.BooleanSupplier;

/** The work done so far, and the caller's wish to stop. */
final class Effort {
  /** About a millisecond's work. */
  private static final long POLLING_INTERVAL = 1_000_000;

  private BooleanSupplier stop = () -> false;
  private boolean stopped;
  private long work;
  private long workAtLastPoll;

  /** Starts a call, which {@code stop} may end. */
  void begin(BooleanSupplier stop) {
    this.stop = stop;
    stopped = false;
  }

  /** Counts work, and tells whether to stop. Cheap enough for an inner loop. */
  boolean spend(long units) {
    work += units;
    return work - workAtLastPoll > POLLING_INTERVAL ? shouldStop() : stopped;
  }

  /** Asks the caller. Once true, it stays true until the next call begins. */
  boolean shouldStop() {
    workAtLastPoll = work;
    stopped = stopped || stop.getAsBoolean();
    return stopped;
  }

  long work() {
    return work;
  }
}
