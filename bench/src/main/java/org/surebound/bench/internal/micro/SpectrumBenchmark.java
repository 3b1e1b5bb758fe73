package org.surebound.bench.internal.micro;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.surebound.solvers.internal.dense.Spectrum;

/** ADMM's eigenvalue step: all values, and the third of the vectors that it usually needs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SpectrumBenchmark {
  @Param({"50", "150", "400"})
  public int order;

  private double[][] matrix = {};
  private Spectrum spectrum = new Spectrum(0);

  @Setup
  public void drawMatrix() {
    Random random = new Random(1);
    matrix = new double[order][];
    Arrays.setAll(matrix, i -> random.doubles(order, -1, 1).toArray());
    spectrum = new Spectrum(order);
  }

  @Benchmark
  public double[][] decompose() {
    spectrum.decompose(matrix);
    return spectrum.vectors(order - order / 3, order);
  }
}
