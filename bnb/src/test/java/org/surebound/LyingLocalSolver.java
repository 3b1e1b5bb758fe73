package org.surebound;

import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.nlp.LocalSolver;

/** Spoils half of its points, and mostly calls them feasible. At times it throws. */
record LyingLocalSolver(LocalSolver honest, Lies lies) implements LocalSolver {
  @Override
  public LocalPoint evaluate(double[] point) {
    return spoil(honest.evaluate(point));
  }

  @Override
  public LocalPoint minimize(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return spoil(honest.minimize(start, lower, upper, stop));
  }

  @Override
  public LocalPoint project(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return spoil(honest.project(start, lower, upper, stop));
  }

  @Override
  public long work() {
    return honest.work();
  }

  private LocalPoint spoil(LocalPoint truth) {
    if (lies.oneIn(2)) return truth;
    lies.mayThrow(10);
    return new LocalPoint(lies.spoil(truth.values()), lies.spoil(truth.objective()), lies.spoil(0));
  }
}
