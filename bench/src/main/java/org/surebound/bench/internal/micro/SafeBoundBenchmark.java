package org.surebound.bench.internal.micro;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.surebound.cli.internal.Models;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;
import org.surebound.verify.internal.bounds.SafeBound;

/** One proof of a bound, with tightening by reduced costs, from the multipliers of a root LP. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class SafeBoundBenchmark {
  @Param({"hs106", "hexagon", "octagon"})
  public String example;

  private RootRelaxation root;
  private SafeBound safeBound;

  @Setup
  public void solveRoot() {
    root = RootRelaxation.of(Models.example(example).model());
    safeBound = new SafeBound(root.box().size());
  }

  /** The time includes a copy of the box, which the proof narrows. */
  @Benchmark
  public Box prove() {
    List<Row> rows = root.rows();
    for (int i = 0; i < rows.size(); i++) safeBound.add(rows.get(i), root.multipliers()[i]);
    Box box = root.box().copy();
    safeBound.narrow(box, root.objectiveColumn(), Budget.unlimited());
    return box;
  }
}
