package org.surebound.bench.internal.folder;

import java.util.stream.DoubleStream;

/** Averages of at least one number. */
final class Averages {
  private static final double SHIFT_SECONDS = 1;

  private Averages() {}

  /** {@code exp(mean of log(t + shift)) - shift}. */
  static double shiftedGeometric(DoubleStream seconds) {
    return Math.exp(seconds.map(t -> Math.log(t + SHIFT_SECONDS)).average().orElseThrow())
        - SHIFT_SECONDS;
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
