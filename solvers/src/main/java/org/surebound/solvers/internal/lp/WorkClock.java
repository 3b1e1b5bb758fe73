package org.surebound.solvers.internal.lp;

import java.util.function.BooleanSupplier;

/** Counts the nonzeros touched, and ends a solve at its iteration limit or when told to. */
final class WorkClock {
  private static final long WORK_BETWEEN_POLLS = 50_000;

  private long work;
  private long nextPoll;
  private long iterationsLeft;
  private boolean stopped;
  private BooleanSupplier stop = () -> false;

  void startSolve(long iterationLimit, BooleanSupplier stop) {
    this.stop = stop;
    iterationsLeft = iterationLimit;
    nextPoll = work;
    stopped = false;
  }

  void add(long nonzeros) {
    work += nonzeros;
  }

  long work() {
    return work;
  }

  /** Counts one iteration and tells whether it may run. */
  boolean allowsIteration() {
    return iterationsLeft-- > 0 && !isStopped();
  }

  boolean isStopped() {
    if (!stopped && work >= nextPoll) {
      nextPoll = work + WORK_BETWEEN_POLLS;
      stopped = stop.getAsBoolean();
    }
    return stopped;
  }
}
