package org.surebound.bench.internal.micro;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.Rounding;

/** One outward-rounded operation, on operands whose signs and roundings cannot be predicted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(IntervalBenchmark.OPERATIONS)
public class IntervalBenchmark {
  static final int OPERATIONS = 1 << 14;

  private final double[] x = new double[OPERATIONS + 1];
  private final Interval[] intervals = new Interval[OPERATIONS + 1];

  @Setup
  public void drawOperands() {
    Random random = new Random(1);
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextGaussian();
      intervals[i] = new Interval(x[i], x[i] + random.nextDouble());
    }
  }

  /** The baseline: a product that is rounded to nearest. */
  @Benchmark
  public void plainMultiply(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(x[i] * x[i + 1]);
  }

  @Benchmark
  public void addDown(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(Rounding.addDown(x[i], x[i + 1]));
  }

  @Benchmark
  public void multiplyDown(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(Rounding.multiplyDown(x[i], x[i + 1]));
  }

  @Benchmark
  public void divideDown(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(Rounding.divideDown(x[i], x[i + 1]));
  }

  @Benchmark
  public void sqrtDown(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(Rounding.sqrtDown(Math.abs(x[i])));
  }

  @Benchmark
  public void intervalPlus(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(intervals[i].plus(intervals[i + 1]));
  }

  @Benchmark
  public void intervalTimes(Blackhole sink) {
    for (int i = 0; i < OPERATIONS; i++) sink.consume(intervals[i].times(intervals[i + 1]));
  }
}
