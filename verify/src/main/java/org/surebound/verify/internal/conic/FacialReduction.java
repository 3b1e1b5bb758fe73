package org.surebound.verify.internal.conic;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * A formulation rewritten on a smaller face of its cones, with the same feasible set. A point that
 * is on the boundary of the old cones can be in the interior of the new ones, where rounding errors
 * have room. Every step is exact.
 */
public final class FacialReduction {
  private final Formulation formulation;
  private final boolean infeasible;
  private final boolean lacksInterior;

  private FacialReduction(Formulation formulation, boolean infeasible, boolean lacksInterior) {
    this.formulation = formulation;
    this.infeasible = infeasible;
    this.lacksInterior = lacksInterior;
  }

  /** The formulation as it is. */
  public static FacialReduction none(Formulation formulation) {
    return new FacialReduction(formulation, false, false);
  }

  /** Reduces further by the rules that look at one or two rows at a time. */
  public FacialReduction byInspection(Budget budget) {
    return by(List.of(new SignRule(), new ParallelRule(), new KernelRule(budget)), budget);
  }

  /** Replaces equations by the oracle's combinations, once. */
  public FacialReduction byDependencies(DependencyOracle oracle) {
    return infeasible ? this : by(List.of(new DependencyRule(oracle)));
  }

  /** Confines the cones to the face that these multipliers expose, if they are exactly right. */
  public FacialReduction byExposing(RationalVector multipliers, Budget budget) {
    return infeasible ? this : by(List.of(new ExposingRule(multipliers, budget)));
  }

  /** Reduces further by the simple rules and by Gaussian elimination. */
  public FacialReduction byElimination(Budget budget) {
    return by(
        List.of(
            new SignRule(),
            new ParallelRule(),
            new KernelRule(budget),
            new EliminationRule(budget)),
        budget);
  }

  public Formulation formulation() {
    return formulation;
  }

  /** Whether it is proved that there is no feasible point. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** Whether it is proved that no feasible point is in the interior of the original cones. */
  public boolean lacksInterior() {
    return lacksInterior;
  }

  /** Returns this very object if no rule finds anything. */
  private FacialReduction by(List<ReductionRule> rules, Budget budget) {
    FacialReduction current = this;
    while (!current.infeasible && !budget.isExhausted()) {
      budget.spend(current.formulation.problem().matrix().size() * Budget.workFor(BigFraction.ONE));
      FacialReduction next = current.by(rules);
      if (next.equals(current)) break;
      current = next;
    }
    return current;
  }

  private FacialReduction by(List<ReductionRule> rules) {
    Restriction found = firstDeduction(formulation.problem(), rules);
    if (found.isEmpty()) return this;
    if (found.isContradicted()) return new FacialReduction(formulation, true, true);
    return new FacialReduction(
        found.applyTo(formulation), false, lacksInterior || found.shrinksCones());
  }

  private static Restriction firstDeduction(ConicProblem problem, List<ReductionRule> rules) {
    List<LinearForm> rows = LinearForm.rowsOf(problem);
    Restriction found = new Restriction(problem);
    for (ReductionRule rule : rules) {
      if (found.isEmpty()) rule.deduce(problem, rows, found);
    }
    return found;
  }
}
