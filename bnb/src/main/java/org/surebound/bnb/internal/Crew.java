package org.surebound.bnb.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The threads of one run beside the caller's. If one fails, all stop, and the caller gets to know.
 */
final class Crew {
  private final int size;
  private final Runnable stopAll;
  private final List<Thread> threads = new ArrayList<>();
  private final Failure failure = new Failure();
  private volatile boolean started;

  /** The size counts the caller's thread, as number 0. */
  Crew(int size, Runnable stopAll) {
    this.size = size;
    this.stopAll = stopAll;
  }

  boolean hasStarted() {
    return started;
  }

  /** Starts the other threads on their numbers. Called once, by the caller's thread. */
  void start(IntConsumer work) {
    started = true;
    for (int id = 1; id < size; id++) {
      int number = id;
      Thread thread = new Thread(() -> guard(() -> work.accept(number)), "surebound-" + id);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  void guard(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failure.keep(e);
      stopAll.run();
    }
  }

  /** Waits for all threads, even if interrupted, and throws what the first to fail has thrown. */
  void join() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stopAll.run();
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
    failure.throwIfAny();
  }
}
