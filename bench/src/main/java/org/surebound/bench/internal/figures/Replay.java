package org.surebound.bench.internal.figures;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.solvers.internal.lp.OjAlgoSolver;

/** Times a sample of a trace's LPs. Every solve runs to the end: neither solver gets a cut-off. */
record Replay(LpTrace trace, BitSet sample) {
  private static final long LONGEST_SOLVE_NANOS = 5_000_000_000L;

  /** One solver's answer to one LP. */
  record Timed(LpSolution solution, long nanos) {}

  /** Solves every LP, so that each starts from the last basis. Updates count in the time. */
  List<Timed> warm() {
    LpSolver solver = new DualSimplex(trace.columns());
    List<Timed> answers = new ArrayList<>();
    for (int step = 0; step < sample.length(); step++) {
      long start = System.nanoTime();
      trace.steps().get(step).applyTo(solver);
      Timed answer = solve(solver, start);
      if (sample.get(step)) answers.add(answer);
    }
    return answers;
  }

  /** Solves only the sample, for ojAlgo keeps no basis. Updates do not count in the time. */
  List<Timed> ojAlgo() {
    LpSolver solver = new OjAlgoSolver(trace.columns());
    List<Timed> answers = new ArrayList<>();
    for (int step = 0; step < sample.length(); step++) {
      trace.steps().get(step).applyTo(solver);
      if (sample.get(step)) answers.add(solve(solver, System.nanoTime()));
    }
    return answers;
  }

  private static Timed solve(LpSolver solver, long start) {
    LpSolution solution =
        solver.solve(POSITIVE_INFINITY, () -> System.nanoTime() - start > LONGEST_SOLVE_NANOS);
    return new Timed(solution, System.nanoTime() - start);
  }
}
