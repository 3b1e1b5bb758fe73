package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.BooleanSupplier;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.relaxations.internal.qp.LagrangianBound;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.domain.Domain;

/** Tries the bound of the Lagrangian on the root, once at each best point of the local solver. */
final class LagrangianBounding {
  private final PrimalSearch primal;
  private final BooleanSupplier stop;
  private final Statistics.Meter bounds;
  private final boolean wanted;
  private double tried = POSITIVE_INFINITY;

  LagrangianBounding(
      PreparedProblem shared, PrimalSearch primal, BooleanSupplier stop, Statistics statistics) {
    this.primal = primal;
    this.stop = stop;
    bounds = statistics.meter(LagrangianBound.NAME);
    wanted =
        shared.settings.uses(bounds.name())
            && shared.qp == null
            && shared.lpShortage().isEmpty()
            && LagrangianBound.suits(shared.lifting);
  }

  /** Returns whether the bound has risen. */
  boolean narrow(Domain root) {
    LocalPoint best = primal.best();
    if (!wanted || best == null || !(best.objective() < tried) || root.isEmpty()) return false;
    tried = best.objective();
    return bounds.measure(() -> LagrangianBound.narrow(root, best.values(), stop));
  }
}
