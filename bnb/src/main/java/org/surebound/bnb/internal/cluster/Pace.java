package org.surebound.bnb.internal.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How long a round is, and how many boxes it gets. Long rounds cost least, but a task that runs out
 * of boxes idles until the next. So rounds grow while the slots stay busy, and shrink otherwise.
 */
public final class Pace {
  private static final Duration SHORTEST = Duration.ofMillis(250);

  /**
   * The shares of a round for which the slots were busy, above which it grows and below which it
   * shrinks.
   */
  private static final double BUSY = 0.9;

  private static final double IDLE = 0.7;

  /** From this many boxes on, tasks make more of them faster than the driver would. */
  private static final int ENOUGH_TO_START = 32;

  private static final long LEAST_BOXES_PER_TASK = 16;

  private final Duration longest;
  private final Duration shortest;
  private Duration time;
  private long boxesPerTask = LEAST_BOXES_PER_TASK;

  public Pace(Duration longest) {
    this.longest = longest;
    shortest = Collections.min(List.of(SHORTEST, longest));
    time = shortest;
  }

  /** With fewer open boxes the driver searches alone. */
  public static int leastBoxes(int slots) {
    return Math.min(2 * slots, ENOUGH_TO_START);
  }

  /** Deals like cards, so that each task gets some of the best. */
  public static <T> List<List<T>> deal(List<T> bestFirst, int slots) {
    List<List<T>> hands = new ArrayList<>();
    for (int k = 0; k < bestFirst.size(); k++) {
      if (k < slots) hands.add(new ArrayList<>());
      hands.get(k % slots).add(bestFirst.get(k));
    }
    return hands;
  }

  public Duration shortest() {
    return shortest;
  }

  public Duration time() {
    return time;
  }

  public long boxesPerTask() {
    return boxesPerTask;
  }

  /** Takes the times of one round's tasks, and the sum of their nodes. */
  public void learn(List<Duration> tasks, long nodes, int slots) {
    double busy = tasks.stream().mapToLong(task -> Math.min(task.toNanos(), time.toNanos())).sum();
    double share = busy / slots / time.toNanos();
    if (share > BUSY) time = Collections.min(List.of(time.multipliedBy(2), longest));
    if (share < IDLE) time = Collections.max(List.of(time.dividedBy(2), shortest));
    // A box is at least one node, so with this many no task runs out.
    boxesPerTask = Math.max(LEAST_BOXES_PER_TASK, (long) (nodes / busy * time.toNanos()));
  }
}
