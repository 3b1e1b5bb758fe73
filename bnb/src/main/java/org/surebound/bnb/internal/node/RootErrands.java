package org.surebound.bnb.internal.node;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/**
 * The slow heuristics that the worker on a large root leaves to a second thread. Nothing comes back
 * but proved points, through the incumbent.
 */
public final class RootErrands {
  /** A smaller root is over before a second thread has built its solvers. */
  private static final int LEAST_SIZE = 1000;

  /** A heuristic to run, with the root's box, guess and cuts as they were. */
  record Errand(String heuristic, Box box, RelaxationSolution guess, List<Cut> cuts) {}

  private final Deque<Errand> waiting = new ArrayDeque<>();
  private boolean open = true;

  /** The second thread has an LP of its own, so a heap of so many bytes must hold two. */
  public static boolean suit(Lifting lifting, long heap) {
    return lifting.columns() + lifting.rows().size() >= LEAST_SIZE
        && LpMemory.shortage(lifting, heap / 2).isEmpty();
  }

  /** Takes the place of an earlier one for the same heuristic. */
  synchronized void post(Errand errand) {
    waiting.removeIf(earlier -> earlier.heuristic.equals(errand.heuristic));
    waiting.add(errand);
    notifyAll();
  }

  synchronized boolean isOpen() {
    return open;
  }

  /** Those that wait are still to be run. */
  public synchronized void close() {
    open = false;
    notifyAll();
  }

  /** Waits for the next one, and gives null when no more will come. */
  synchronized @Nullable Errand take() {
    try {
      while (open && waiting.isEmpty()) wait();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return waiting.poll();
  }
}
