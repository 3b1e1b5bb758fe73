package org.surebound.relaxations.internal.sdp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.moments.MomentEstimate;
import org.surebound.solvers.internal.moments.MomentIpm;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.moments.Shor;

/**
 * Minimises and maximises columns over Shor's relaxation, among points no worse than the incumbent.
 * With m the multiplier of the row {@code t <= upper}, the dual says
 *
 * <pre>{@code  s + m (t - upper) >= bound.  }</pre>
 *
 * Divided by m that is a dual for the objective t which leaves the residual -s / m. So it needs no
 * proof of its own: a column is tightened by its reduced cost.
 */
final class SdpObbt {
  /** A bound on s, in [-1, 1], may miss the best one by this much. */
  private static final double TOLERANCE = 0.01;

  private final Shor shor;
  private final Domain domain;
  private final WorkingRows rows;
  private final DualProofs proofs;
  private final BooleanSupplier stop;

  SdpObbt(Shor shor, Domain domain, WarmStart start, BooleanSupplier stop) {
    this.shor = shor;
    this.domain = domain;
    this.stop = stop;
    rows = new WorkingRows(shor);
    start.addCutsTo(rows, shor.moments(), domain);
    proofs = new DualProofs(shor, rows, domain);
  }

  /** Returns the work. */
  long tighten(int[] columns) {
    MomentRow objective = shor.objective();
    double upper = domain.upper(domain.objectiveColumn()) + objective.upper();
    LpRow cap =
        new LpRow(
            objective.columns(), objective.approximateCoefficients(), NEGATIVE_INFINITY, upper);
    MomentIpm ipm = rows.interiorPoint(List.of(cap), stop).orElse(null);
    if (ipm == null) return 0;
    ipm.centre(stop);
    for (int column : columns) {
      int s = shor.moments().unknown(column);
      for (int sign = -1; sign <= 1 && s != Moments.NONE; sign += 2) {
        if (domain.isEmpty() || stop.getAsBoolean()) return ipm.work();
        minimize(ipm, s, sign);
      }
    }
    return ipm.work();
  }

  private void minimize(MomentIpm ipm, int s, int sign) {
    double[] costs = new double[shor.moments().size()];
    costs[s] = sign;
    Optional<MomentEstimate> dual =
        ipm.minimize(costs, new MomentIpm.Goal(1 + TOLERANCE, 1, TOLERANCE), stop)
            .map(SdpObbt::forObjective)
            .filter(MomentEstimate::isFinite);
    if (dual.isEmpty()) return;
    rows.setMultipliers(dual.get().y());
    proofs.byInteriorMatrices(dual.get());
  }

  /** Divides by the multiplier of the last row, which is the cap. */
  private static MomentEstimate forObjective(MomentEstimate estimate) {
    double[] y = estimate.y();
    double factor = -1 / y[y.length - 1];
    Vectors.scale(y, factor, 0, y.length);
    for (double[][] z : estimate.z()) {
      for (double[] row : z) Vectors.scale(row, factor, 0, row.length);
    }
    return estimate;
  }
}
