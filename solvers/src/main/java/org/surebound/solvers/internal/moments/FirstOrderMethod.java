package org.surebound.solvers.internal.moments;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.lp.LpRow;

/** Approaches the optimum of a {@link MomentProgram} whose rows change on the way. */
public sealed interface FirstOrderMethod permits Admm, CornerAdmm {
  /** Replaces the rows, with a guess at their multipliers. */
  void setRows(List<LpRow> rows, double[] y);

  /** Iterates at least once, and returns the estimate of the last iteration. */
  MomentEstimate iterate(int count, BooleanSupplier stop);

  Admm.State state();

  /** The work of one iteration, in the units of the other solvers' clocks. */
  long workOfIteration();
}
