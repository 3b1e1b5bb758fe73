package org.surebound.bnb.internal.points;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;

/**
 * Finds what makes a point ill-posed: tight conditions whose gradients are dependent there. The
 * least change of their data may leave no feasible point nearby, so no enclosure can prove one.
 * This is worked out in doubles, and serves only advice and patience.
 */
final class Degeneracy {
  private Degeneracy() {}

  /** The first set of equations that no identity explains, or none. */
  static List<Condition> amongEquations(Face face, double[] guess, Budget budget) {
    Subsystem system = Subsystem.basisOf(face, guess, budget);
    if (system == null) return List.of();
    for (Iterator<Subsystem.Dependency> each = system.dependencies(); each.hasNext(); ) {
      Subsystem.Dependency dependency = each.next();
      if (ImplicationSearch.of(dependency, system, guess, budget) == null) {
        return budget.isExhausted() ? List.of() : members(dependency);
      }
    }
    return List.of();
  }

  /** The first set that leaves no room for a step into these inequalities, or none. */
  static List<Condition> amongInequalities(
      Face face, List<Condition> inequalities, double[] guess, Budget budget) {
    InwardStep step = InwardStep.byLeastSquares(face, inequalities, guess, budget).orElse(null);
    if (step == null) return List.of();
    Subsystem system = Subsystem.basisOf(face.requiring(step.blocked(), budget), guess, budget);
    if (system == null) return List.of();
    for (Iterator<Subsystem.Dependency> each = system.dependencies(); each.hasNext(); ) {
      Subsystem.Dependency dependency = each.next();
      if (!dependency.equation().isEquation()) return members(dependency);
    }
    return List.of();
  }

  private static List<Condition> members(Subsystem.Dependency dependency) {
    List<Condition> members = new ArrayList<>(List.of(dependency.equation()));
    members.addAll(dependency.on());
    return members;
  }
}
