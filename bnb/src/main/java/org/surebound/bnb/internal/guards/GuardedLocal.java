package org.surebound.bnb.internal.guards;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.nlp.LocalSolver;

/** Turns an exception, or values that are no point, into a point that is far from feasible. */
record GuardedLocal(LocalSolver solver, Consumer<RuntimeException> faults) implements LocalSolver {
  @Override
  public LocalPoint evaluate(double[] point) {
    return guard(point, () -> solver.evaluate(point));
  }

  @Override
  public LocalPoint minimize(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return guard(start, () -> solver.minimize(start, lower, upper, stop));
  }

  @Override
  public LocalPoint reoptimize(
      LocalPoint start, double[] lower, double[] upper, BooleanSupplier stop) {
    return guard(start.values(), () -> solver.reoptimize(start, lower, upper, stop));
  }

  @Override
  public LocalPoint project(double[] start, double[] lower, double[] upper, BooleanSupplier stop) {
    return guard(start, () -> solver.project(start, lower, upper, stop));
  }

  @Override
  public long work() {
    return solver.work();
  }

  private LocalPoint guard(double[] start, Supplier<LocalPoint> search) {
    try {
      LocalPoint end = search.get();
      GuardedLp.requireLength(end.values(), start.length);
      if (Arrays.stream(end.values()).allMatch(Double::isFinite)) return end;
    } catch (RuntimeException fault) {
      faults.accept(fault);
    }
    return new LocalPoint(new double[start.length], POSITIVE_INFINITY, POSITIVE_INFINITY);
  }
}
