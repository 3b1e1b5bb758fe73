package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.exact.Dependencies;
import org.surebound.solvers.internal.precise.FaceGuess;
import org.surebound.solvers.internal.sparse.NearDependencies;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.DependencyOracle;
import org.surebound.verify.internal.conic.FacialReduction;
import org.surebound.verify.internal.conic.Formulation;

/** Chooses which exact reductions to try on one formulation, and keeps the smallest face. */
final class FaceSearch {
  private static final String EXPOSING = "exposing vectors";

  /** Allowances of exact work: where it is likely to pay, and where it may. */
  private static final long INSPECTION_WORK = 400_000_000;

  private static final long ELIMINATION_WORK = 15_000_000;

  private final Formulation original;
  private final SearchContext context;
  private final Runnable onChange;
  private final List<RationalVector> exposers = new ArrayList<>();
  private FacialReduction reduction;
  private boolean inspected;

  /** The last reduction in which elimination has found nothing. */
  private @Nullable FacialReduction eliminated;

  /** Whether a nearly dependent equation was made into one that a solver can see. */
  private boolean betterConditioned;

  /** The listener is told whenever the formulation changes. */
  FaceSearch(Formulation formulation, SearchContext context, Runnable onChange) {
    this.original = formulation;
    this.context = context;
    this.onChange = onChange;
    this.reduction = FacialReduction.none(formulation);
  }

  /** The formulation that it began with. */
  Formulation original() {
    return original;
  }

  /** The formulation on the smallest face that has been found. */
  Formulation formulation() {
    return reduction.formulation();
  }

  boolean isInfeasible() {
    return reduction.isInfeasible();
  }

  boolean lacksInterior() {
    return reduction.lacksInterior();
  }

  /** Whether a solver would answer the reduced problem better than the one that it was given. */
  boolean isWorthSolving() {
    return (betterConditioned || lacksInterior()) && !isInfeasible();
  }

  /** Tries the cheap rules, once. This and the next three tell whether a new face is left. */
  boolean inspect() {
    if (inspected) return false;
    inspected = true;
    return reduce(FacialReduction::byInspection, INSPECTION_WORK);
  }

  boolean eliminate() {
    if (reduction.equals(eliminated)) return false;
    boolean reduced = reduce(FacialReduction::byElimination, ELIMINATION_WORK);
    if (!reduced) eliminated = reduction;
    return reduced;
  }

  boolean dropDependentEquations() {
    return replaceEquations((rows, n) -> Dependencies.among(rows, n, context::isStopped));
  }

  boolean replaceNearlyDependentEquations() {
    boolean reduced =
        replaceEquations((rows, n) -> NearDependencies.among(rows, n, context::isStopped));
    betterConditioned |= reduced;
    return reduced;
  }

  /**
   * Reduces by exposing vectors for as long as it finds any with so many doubles to a number, and
   * tells whether it found one.
   */
  boolean expose(int limbs) {
    if (!context.uses(EXPOSING) || !FaceGuess.admits(formulation().problem())) return false;
    boolean reduced = false;
    while (!isInfeasible()
        && !context.isStopped()
        && context.meter(EXPOSING).measure(() -> exposeOnce(limbs))) {
      reduced = true;
      reduce(FacialReduction::byInspection, INSPECTION_WORK);
      dropDependentEquations();
    }
    return reduced;
  }

  private boolean exposeOnce(int limbs) {
    ConicProblem problem = formulation().problem();
    return KernelEquations.multipliers(problem).filter(this::reducesBy).isPresent()
        || new ExposingSearch(problem, context).offer(limbs, this::reducesBy);
  }

  private boolean reducesBy(RationalVector multipliers) {
    Formulation before = formulation();
    if (!reduce((from, budget) -> from.byExposing(multipliers, budget), ExactPoints.WORK)) {
      return isInfeasible();
    }
    exposers.add(before.expandMultipliers(multipliers));
    return true;
  }

  /** The exposing vectors so far, in the rows that it began with. */
  List<RationalVector> exposers() {
    return exposers;
  }

  private boolean replaceEquations(DependencyOracle oracle) {
    return reduce((from, budget) -> from.byDependencies(oracle), 0);
  }

  private boolean reduce(BiFunction<FacialReduction, Budget, FacialReduction> rules, long work) {
    FacialReduction before = reduction;
    reduction =
        context
            .meter("exact reduction")
            .measure(
                () -> rules.apply(before, context.budget(work)), after -> !after.equals(before));
    context.proof().accept(reduction);
    if (reduction.equals(before)) return false;
    onChange.run();
    return !reduction.isInfeasible();
  }
}
