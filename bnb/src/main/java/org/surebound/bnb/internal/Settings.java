package org.surebound.bnb.internal;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.Relaxation;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.ConicSolvers;
import org.surebound.solvers.internal.lp.FallbackSolver;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * What a search is set up with.
 *
 * @param lpSolvers makes an empty LP solver with so many columns
 * @param conicSolver for small SDP relaxations, and for the last digits of others
 * @param techniques tells by its name whether to use a technique, so that its worth can be measured
 * @param knownSolution in tests, an optimum that no step may wrongly cut off
 */
public record Settings(
    Gap gap,
    int threads,
    long seed,
    Relaxation relaxation,
    IntFunction<LpSolver> lpSolvers,
    ConicSolver conicSolver,
    Predicate<String> techniques,
    BigFraction @Nullable [] knownSolution) {
  /** For a search by LP alone. */
  public Settings(Gap gap, int threads, long seed) {
    this(
        gap,
        threads,
        seed,
        Relaxation.LP,
        FallbackSolver::new,
        ConicSolvers.interiorPoint(),
        name -> true,
        null);
  }

  public Settings withRelaxation(Relaxation choice, ConicSolver solver) {
    return new Settings(gap, threads, seed, choice, lpSolvers, solver, techniques, knownSolution);
  }

  public Settings withLpSolvers(IntFunction<LpSolver> factory) {
    return new Settings(
        gap, threads, seed, relaxation, factory, conicSolver, techniques, knownSolution);
  }

  public Settings withTechniques(Predicate<String> wanted) {
    return new Settings(
        gap, threads, seed, relaxation, lpSolvers, conicSolver, wanted, knownSolution);
  }

  public Settings keeping(BigFraction[] optimum) {
    return new Settings(
        gap, threads, seed, relaxation, lpSolvers, conicSolver, techniques, optimum);
  }

  boolean uses(String technique) {
    return techniques.test(technique);
  }
}
