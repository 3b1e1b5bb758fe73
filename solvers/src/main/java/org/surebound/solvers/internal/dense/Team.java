package org.surebound.solvers.internal.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve: the one that made the team, and helpers that end when it is closed.
 * Once the solve is told to stop, the team's methods throw {@link CancellationException}.
 */
public final class Team implements AutoCloseable {
  /** With fewer operations than this, waking a helper takes longer than the work. */
  private static final double LEAST_SHARED_FLOPS = 1e6;

  private final int size;
  private final BooleanSupplier stop;
  private final Thread owner = Thread.currentThread();
  private final List<Thread> helpers = new ArrayList<>();
  private final Semaphore calls = new Semaphore(0);
  private volatile @Nullable Job latest;
  private volatile boolean stopped;
  private volatile boolean closed;

  /** A team of at most so many threads. Only the calling thread ever polls {@code stop}. */
  public Team(int threads, BooleanSupplier stop) {
    size = Math.max(1, threads);
    this.stop = stop;
  }

  public int size() {
    return size;
  }

  /** Throws if the solve is to stop. */
  public void poll() {
    if (Thread.currentThread().equals(owner) && stop.getAsBoolean()) stopped = true;
    if (stopped) throw new CancellationException();
  }

  /**
   * Runs tasks 0 to {@code count - 1}, which must be independent, and waits for them all. A task
   * may itself call this method.
   *
   * @param flops roughly how many operations they take together
   */
  public void forEach(int count, double flops, IntConsumer task) {
    if (flops < LEAST_SHARED_FLOPS) {
      for (int k = 0; k < count; k++) task.accept(k);
      return;
    }
    Job job = new Job(count, task);
    latest = job;
    call(Math.min(size, count) - 1);
    job.work();
    job.await();
  }

  private synchronized void call(int wanted) {
    while (helpers.size() < wanted) {
      Thread helper = new Thread(this::help, "surebound-dense-" + helpers.size());
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    calls.release(Math.max(0, wanted - calls.availablePermits()));
  }

  private void help() {
    while (!closed) {
      calls.acquireUninterruptibly();
      Job job = latest;
      if (job != null) job.work();
    }
  }

  /** Waits until the helpers have ended. */
  @Override
  public synchronized void close() {
    closed = true;
    calls.release(helpers.size());
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  /** Tasks that go to whichever thread asks next. The first failure cancels those not begun. */
  private final class Job {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void work() {
      for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
        try {
          poll();
          if (failure.get() == null) task.accept(k);
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          finished.release();
        }
      }
    }

    void await() {
      finished.acquireUninterruptibly(count);
      if (failure.get() instanceof RuntimeException e) throw e;
      if (failure.get() instanceof Error e) throw e;
    }
  }
}
