package org.surebound.bench.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.model.Model;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * The LPs of a real search, in order, to be replayed on any solver.
 *
 * @param rootSteps how many of the steps were taken at the root
 */
public record LpTrace(int columns, List<Step> steps, int rootSteps) {
  /**
   * The changes that lead from one LP to the next.
   *
   * @param onObjective whether that LP bounds the objective, and not a variable
   */
  public record Step(List<Consumer<LpSolver>> updates, boolean onObjective) {
    public void applyTo(LpSolver solver) {
      for (Consumer<LpSolver> update : updates) update.accept(solver);
    }
  }

  /**
   * Records the first so many nodes. The search is reproducible, so a second finds the root's end.
   */
  public static LpTrace record(Model model, long nodes) {
    LpRecorder all = recorderAfter(model, nodes);
    return new LpTrace(all.columns(), all.steps(), recorderAfter(model, 1).steps().size());
  }

  /** The positions of the LPs that bound a box below the root. */
  int[] nodeLps() {
    return IntStream.range(rootSteps, steps.size())
        .filter(step -> steps.get(step).onObjective())
        .toArray();
  }

  /** The first solver that a search makes is the relaxation's. Later ones help to prove points. */
  private static LpRecorder recorderAfter(Model model, long nodes) {
    List<LpRecorder> recorders = new ArrayList<>();
    Searches.run(
        model,
        Searches.settings(Relaxation.LP)
            .withSolvers(
                Solvers.own()
                    .withLp(
                        columns -> {
                          LpRecorder recorder = new LpRecorder(columns);
                          recorders.add(recorder);
                          return recorder;
                        })),
        nodes);
    return recorders.get(0);
  }
}
