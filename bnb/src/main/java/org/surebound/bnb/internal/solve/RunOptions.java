package org.surebound.bnb.internal.solve;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.cluster.Cluster;
import org.surebound.bnb.internal.limits.Heap;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.bnb.internal.results.ProgressReport;
import org.surebound.bnb.internal.trace.BoxTrace;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;

/**
 * What a run reads of the user's options.
 *
 * @param checkpointInterval null for one that follows from the cost of a save
 * @param chosenSolver null unless the user has named one
 * @param tolerance by which the problem has been loosened
 */
public record RunOptions(
    Settings settings,
    long memoryLimit,
    Refusal tooLarge,
    Consumer<ProgressReport> progressListener,
    Consumer<String> warningListener,
    Consumer<String> logListener,
    @Nullable Duration checkpointInterval,
    @Nullable Cluster cluster,
    @Nullable BoxTrace trace,
    @Nullable ConicSolver chosenSolver,
    Assumptions assumptions,
    Tolerance tolerance) {
  private static final double GIGABYTE = 1 << 30;

  /** Makes the exception for a model that is too large, which only the API can construct. */
  @FunctionalInterface
  public interface Refusal {
    RuntimeException because(String message, double bytesNeeded);
  }

  /** Refuses a model that needs more than the heap has or the memory limit allows. */
  public void requireMemory(double bytes) {
    long heap = Heap.OF_THIS_JVM.size();
    long allowed = Math.min(heap, memoryLimit);
    if (bytes > allowed) {
      throw tooLarge.because(
          String.format(
              Locale.ROOT,
              "the model needs about %.2f GB of memory, and the %s %.2f GB",
              bytes / GIGABYTE,
              allowed == heap ? "heap has" : "memory limit is",
              allowed / GIGABYTE),
          bytes);
    }
  }

  ConicSolver conicSolver() {
    return chosenSolver == null ? ConicSolvers.interiorPoint() : chosenSolver;
  }
}
