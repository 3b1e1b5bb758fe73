package org.surebound.verify.internal.conic;

import java.util.Optional;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.Ordering;
import org.surebound.verify.internal.algebra.UnderdeterminedSystem;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * Proves a feasible point near a guess (Jansson and Keil's Theorem 4.1): a small box round it holds
 * a solution of the equations, and every point of that box satisfies every other cone. Applied to
 * the dual, this is their Theorem 3.2.
 */
public final class BoxProof {
  private final Formulation formulation;
  private final UnderdeterminedSystem equations;
  private final int[] zeroVariables;
  private final Budget budget;

  private BoxProof(
      Formulation formulation,
      UnderdeterminedSystem equations,
      int[] zeroVariables,
      Budget budget) {
    this.formulation = formulation;
    this.equations = equations;
    this.zeroVariables = zeroVariables;
    this.budget = budget;
  }

  /**
   * The proof for a formulation, if its equations can be proved independent.
   *
   * @param weights how far each variable may move to satisfy them, relative to the others
   * @param budget for that and for all later points
   */
  public static Optional<BoxProof> of(
      Formulation formulation, double[] weights, Ordering ordering, Budget budget) {
    ConicProblem problem = formulation.problem();
    int[] zeroVariables = problem.variables().coordinatesIn(Cone.ZERO).stream().toArray();
    double[] movable = weights.clone();
    for (int j : zeroVariables) movable[j] = 0;
    int[] zeroRows = problem.rows().coordinatesIn(Cone.ZERO).stream().toArray();
    return UnderdeterminedSystem.of(formulation.rows().select(zeroRows), movable, ordering, budget)
        .map(equations -> new BoxProof(formulation, equations, zeroVariables, budget));
  }

  /** The box round the guess that holds a solution of the equations, unless the guess is wild. */
  public Optional<IntervalVector> solveEquations(double[] guess) {
    double[] start = guess.clone();
    for (int j : zeroVariables) start[j] = 0;
    if (!isFinite(start)) return Optional.empty();
    double[] centre = equations.project(start);
    return isFinite(centre) ? Optional.of(equations.enclose(centre)) : Optional.empty();
  }

  public Optional<FeasibleBox> prove(double[] guess) {
    budget.spend(guess.length);
    if (budget.isExhausted()) return Optional.empty();
    return solveEquations(guess).flatMap(this::checkCones);
  }

  private Optional<FeasibleBox> checkCones(IntervalVector box) {
    ConicProblem problem = formulation.problem();
    Membership membership = Cones.membership(problem.variables(), box, budget);
    if (membership != Membership.UNKNOWN && hasInequalities(problem.rows())) {
      membership =
          membership.and(Cones.membership(problem.rows(), formulation.rowsOver(box), budget));
    }
    if (membership == Membership.UNKNOWN) return Optional.empty();
    return Optional.of(
        new FeasibleBox(
            formulation,
            box,
            formulation.objective(box),
            membership,
            oracle -> new ExactSolution(formulation.problem(), equations).in(box, oracle)));
  }

  private static boolean hasInequalities(Layout rows) {
    return rows.blocks().stream().anyMatch(b -> b.cone() != Cone.ZERO && b.cone() != Cone.FREE);
  }

  static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) return false;
    }
    return true;
  }
}
