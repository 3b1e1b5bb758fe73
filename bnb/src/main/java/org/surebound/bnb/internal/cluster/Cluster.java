package org.surebound.bnb.internal.cluster;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Machines that perform {@link Task}s. */
public interface Cluster {
  /** How many tasks can run at once just now, which is 0 while the cluster starts. */
  int slots();

  /** No task is asked to search for longer. */
  Duration longestRound();

  /** How long a round may take before it counts as lost. */
  Duration patience();

  /**
   * Performs each task, as often as need be, and returns one report for each in their order.
   *
   * @param abandoned is polled, and ends the wait
   * @throws IOException if some task has no report, or the round is abandoned
   */
  List<byte[]> perform(byte[] job, List<byte[]> tasks, BooleanSupplier abandoned)
      throws IOException;
}
