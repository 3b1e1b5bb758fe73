package org.surebound.bnb.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** When one run has to end. Its clock starts when it is made, on the thread that is to solve. */
public final class RunLimits {
  /** What ended a run early. */
  public enum Reached {
    TIME,
    NODES,
    CANCELLATION
  }

  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final long nanos;
  private final long nodes;
  private final BooleanSupplier cancelled;
  private volatile @Nullable Reached reached;

  /** A null time is no limit. */
  public RunLimits(@Nullable Duration time, long nodes, BooleanSupplier cancelled) {
    this.nanos = time == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(time);
    this.nodes = nodes;
    this.cancelled = cancelled;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public Optional<Reached> reached() {
    return Optional.ofNullable(reached);
  }

  /** Whether even work in progress should stop. Any thread may ask. */
  boolean interruptWork() {
    if (cancelled.getAsBoolean() || caller.isInterrupted()) {
      cancel();
    } else if (System.nanoTime() - start >= nanos) {
      reached = Reached.TIME;
    }
    return reached != null && reached != Reached.NODES;
  }

  /** Whether another node may begin after so many. */
  boolean allowNode(long nodesSoFar) {
    if (!interruptWork() && nodesSoFar >= nodes) reached = Reached.NODES;
    return reached == null;
  }

  void cancel() {
    reached = Reached.CANCELLATION;
  }
}
