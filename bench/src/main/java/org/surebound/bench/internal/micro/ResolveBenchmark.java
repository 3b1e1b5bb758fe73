package org.surebound.bench.internal.micro;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.surebound.bench.internal.figures.LpTrace;
import org.surebound.cli.internal.Models;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/** The updates and the solve of one LP of a real search, from the basis of the LP before. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class ResolveBenchmark {
  /** Few enough for each iteration to cover the whole trace, whose LPs differ in cost. */
  private static final int NODES = 30;

  @Param({"hs106", "hs116", "hexagon"})
  public String example;

  private LpTrace trace;
  private LpSolver solver;
  private int next;

  @Setup
  public void recordSearch() {
    trace = LpTrace.record(Models.example(example).model(), NODES);
  }

  /** The trace starts again when it ends, so one solve in each round is cold. */
  @Benchmark
  public LpSolution warmResolve() {
    if (next == 0) solver = new DualSimplex(trace.columns());
    trace.steps().get(next).applyTo(solver);
    next = (next + 1) % trace.steps().size();
    return solver.solve(POSITIVE_INFINITY, () -> false);
  }
}
