package org.surebound.bnb.internal.optima;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.bnb.internal.node.PreparedProblem;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.points.LpOracle;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.nlp.LocalSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.ledger.Cover;
import org.surebound.verify.internal.points.ProvedPoint;

/** Looks for a proved point in a cluster. */
final class ClusterPoints {
  /** A point may lie so many small widths outside, since it is seldom quite as good as the best. */
  private static final double REACH = 4;

  private static final double LOSS = 1e-12;
  private static final long WORK_OF_A_DESCENT = 500_000_000;

  private final Problem problem;
  private final Resolution resolution;
  private final FeasibilityProof feasibility;
  private final Solvers solvers;
  private final BooleanSupplier stop;
  private final @Nullable LocalSolver solver;

  ClusterPoints(
      PreparedProblem prepared, Resolution resolution, Solvers solvers, BooleanSupplier stop) {
    problem = prepared.lifting().presolve().original();
    feasibility = prepared.feasibility();
    this.resolution = resolution;
    this.solvers = solvers;
    this.stop = stop;
    // The vertex of an LP needs no descent.
    solver = prepared.lifting().isLinear() ? null : solvers.guardedLocal(problem);
  }

  boolean liesIn(ProvedPoint point, Cover.Cluster cluster) {
    return resolution.isNear(
        cluster,
        j -> point.enclosure(j).lower(),
        j -> point.enclosure(j).upper(),
        REACH * resolution.width);
  }

  /** Descends within the cluster and then freely, until a point is good enough, or none can be. */
  void search(Clusters.Entry cluster, double[] guess, Predicate<ProvedPoint> isGood) {
    double[] start = guess.clone();
    boolean canMove = false;
    for (int j = 0; j < start.length; j++) {
      if (resolution.isInteger(j)) start[j] = Math.rint(start[j]);
      canMove |= !resolution.isInteger(j) && cluster.hull.lower(j) < cluster.hull.upper(j);
    }
    for (int way = 0; way < 3 && !stop.getAsBoolean(); way++) {
      boolean descends = way < 2;
      if (descends && (solver == null || !canMove)) continue;
      prove(descends ? descend(start, way == 0 ? cluster.hull : null) : start)
          .filter(point -> liesIn(point, cluster.hull))
          .ifPresent(cluster::offer);
      if (cluster.point != null && isGood.test(cluster.point)) return;
    }
  }

  private double[] descend(double[] start, Cover.@Nullable Cluster within) {
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      Range bounds = problem.columns().get(j).bounds();
      lower[j] = resolution.isInteger(j) ? start[j] : bounds.approximateLower();
      upper[j] = resolution.isInteger(j) ? start[j] : bounds.approximateUpper();
    }
    for (int j : resolution.variables) {
      if (within == null || resolution.isInteger(j)) continue;
      double room = REACH / 2 * resolution.width * resolution.sizeAt(j, start[j]);
      lower[j] = Math.max(lower[j], Math.min(upper[j], within.lower(j) - room));
      upper[j] = Math.min(upper[j], Math.max(lower[j], within.upper(j) + room));
    }
    LocalSolver local = Objects.requireNonNull(solver);
    long limit = local.work() + WORK_OF_A_DESCENT;
    return local
        .minimize(start, lower, upper, () -> local.work() > limit || stop.getAsBoolean())
        .values();
  }

  private Optional<ProvedPoint> prove(double[] guess) {
    Budget budget = new Budget(feasibility.allowance(), stop);
    return feasibility.prove(guess, LOSS, new LpOracle(solvers, budget, stop), budget);
  }
}
