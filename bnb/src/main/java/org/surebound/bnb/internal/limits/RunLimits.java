package org.surebound.bnb.internal.limits;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.Limit;

/** When one run has to end. Its clock starts when it is made, on the thread that is to solve. */
public final class RunLimits {
  /** How long after a stop a last proof may still take. */
  private static final long GRACE_NANOS = 300_000_000;

  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final long nanos;
  private final long lastNodeNanos;
  private final long nodes;
  private final long bytes;
  private final BooleanSupplier cancelled;
  private volatile @Nullable Limit reached;
  private volatile long reachedAfter;
  private volatile long reserve;
  private boolean paused;
  private long polls;

  /** A null time is no limit. Memory is limited by the heap alone. */
  public RunLimits(@Nullable Duration time, long nodes, BooleanSupplier cancelled) {
    this(time, nodes, Long.MAX_VALUE, cancelled);
  }

  /** The open boxes may fill so many bytes. */
  public RunLimits(@Nullable Duration time, long nodes, long bytes, BooleanSupplier cancelled) {
    this(time, Long.MAX_VALUE, nodes, bytes, cancelled);
  }

  private RunLimits(
      @Nullable Duration time,
      long lastNodeNanos,
      long nodes,
      long bytes,
      BooleanSupplier cancelled) {
    this.lastNodeNanos = lastNodeNanos;
    this.bytes = bytes;
    this.nanos = time == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(time);
    this.nodes = nodes;
    this.cancelled = cancelled;
  }

  /** A task has at least one node, and finishes its last. */
  public static RunLimits forTask(
      Duration time, long nodes, long bytes, BooleanSupplier cancelled) {
    return new RunLimits(null, time.toNanos(), nodes, bytes, cancelled);
  }

  /**
   * For one turn of one of so many searches that divide this run. It ends when this run does, or
   * when the turn is needed no longer.
   */
  public RunLimits share(long mostNodes, int searches, BooleanSupplier needless) {
    return new RunLimits(
        timeLeft(),
        mostNodes,
        bytes() / searches,
        () -> interruptWork() || needless.getAsBoolean());
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public Optional<Limit> reached() {
    return Optional.ofNullable(reached);
  }

  /** Whether even work in progress should stop. Any thread may ask. */
  public boolean interruptWork() {
    polls++;
    if (isCancelled()) {
      cancel();
    } else if (System.nanoTime() - start >= nanos - reserve) {
      reach(Limit.TIME);
    }
    return stopsWork();
  }

  /**
   * How often that has been asked, which is about once for each pivot or Newton step. On one thread
   * it is a reproducible clock, and several may lose some counts.
   */
  public long polls() {
    return polls;
  }

  /** The same for a set-up, which a small model gets through however short its time is. */
  public boolean interruptSetUp() {
    return interruptWork() && System.nanoTime() - start > GRACE_NANOS;
  }

  /** Throws {@link SetUpOverdue} if a set-up should stop. */
  public void pollSetUp() {
    if (interruptSetUp()) throw new SetUpOverdue();
  }

  /** Interrupts work so long before the time limit, but not before half of that has gone. */
  public void keepInReserve(Duration forLastProof) {
    reserve = Math.min(Math.max(0, forLastProof.toNanos() - GRACE_NANOS), nanos / 2);
  }

  /** Whether even a last proof should stop, which may use the reserve and a moment more. */
  public boolean isOverdue() {
    if (!interruptWork()) return false;
    long due = reached == Limit.TIME && !isCancelled() ? nanos : reachedAfter;
    return System.nanoTime() - start - due > GRACE_NANOS;
  }

  private boolean isCancelled() {
    return cancelled.getAsBoolean() || caller.isInterrupted();
  }

  public Duration timeLeft() {
    return Duration.ofNanos(nanos).minus(elapsed());
  }

  public long nodes() {
    return nodes;
  }

  /** How much the open boxes may fill now: at most half of this search's share of the heap. */
  public long bytes() {
    return Math.min(bytes, Heap.OF_THIS_JVM.shareOfASearch() / 2);
  }

  /** Whether another node may begin after so many of this run. */
  public boolean allowNode(long nodesSoFar) {
    if (interruptWork()) return false;
    boolean late = nodesSoFar > 0 && System.nanoTime() - start >= lastNodeNanos;
    if (nodesSoFar >= nodes || late) reach(Limit.NODES);
    return reached == null;
  }

  /** For a run that counts the nodes of its {@linkplain #share shares} itself. */
  public void runOutOfNodes() {
    if (reached == null) reach(Limit.NODES);
  }

  /** Neither the heap nor the disk can keep the open boxes. */
  public void runOutOfRoom() {
    if (reached == null) reach(Limit.MEMORY);
  }

  /**
   * Ends the run as a cancellation does, unless it has ended already, but only until it resumes.
   */
  public synchronized void pause() {
    if (reached != null) return;
    paused = true;
    cancel();
  }

  /** Returns whether it was paused. A true limit that has come since is noticed again. */
  public synchronized boolean resume() {
    if (!paused) return false;
    paused = false;
    reached = null;
    return true;
  }

  public void cancel() {
    reach(Limit.CANCELLATION);
  }

  private synchronized void reach(Limit limit) {
    if (stopsWork()) return;
    reachedAfter = System.nanoTime() - start;
    reached = limit;
  }

  private boolean stopsWork() {
    return reached == Limit.TIME || reached == Limit.CANCELLATION;
  }
}
