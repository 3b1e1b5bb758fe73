package org.surebound.bnb.internal;

import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.FallbackSolver;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * What a search is set up with.
 *
 * @param lpSolvers makes an empty LP solver with so many columns
 * @param knownSolution in tests, a feasible point that no step may wrongly cut off
 */
public record Settings(
    Gap gap,
    int threads,
    long seed,
    IntFunction<LpSolver> lpSolvers,
    BigFraction @Nullable [] knownSolution) {

  public Settings(Gap gap, int threads, long seed) {
    this(gap, threads, seed, FallbackSolver::new, null);
  }

  public Settings withLpSolvers(IntFunction<LpSolver> factory) {
    return new Settings(gap, threads, seed, factory, knownSolution);
  }

  public Settings keeping(BigFraction[] feasiblePoint) {
    return new Settings(gap, threads, seed, lpSolvers, feasiblePoint);
  }
}
