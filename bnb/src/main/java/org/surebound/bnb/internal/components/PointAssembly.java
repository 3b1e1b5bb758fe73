package org.surebound.bnb.internal.components;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.guards.Solvers;
import org.surebound.bnb.internal.node.RaySearch;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.points.LpOracle;
import org.surebound.bnb.internal.points.Postsolve;
import org.surebound.bnb.internal.tree.PrimalBounds;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;
import org.surebound.verify.internal.presolve.Presolve;

/**
 * Puts the points of the parts together, maps that back, and proves it on the model as given. For
 * one thread at a time.
 */
final class PointAssembly {
  /** More than for a heuristic's point, since no other attempt follows. */
  private static final int ALLOWANCES = 2;

  /** Points so many steps along a part's ray suggest rays of the model. */
  private static final double[] STEPS_ALONG_RAY = {0, 1, 2, 1000};

  private final List<Part> parts;
  private final Problem original;
  private final Postsolve postsolve;
  private final FeasibilityProof feasibility;
  private final Solvers solvers;
  private final BooleanSupplier stop;

  /** A value within its bounds for each variable, which serves those that are in no part. */
  private final double[] anywhere;

  /** The values that presolve has fixed. Left open, they would make rows degenerate. */
  private final @Nullable BigFraction[] fixed;

  PointAssembly(List<Part> parts, Presolve presolve, Solvers solvers, BooleanSupplier stop) {
    this.parts = parts;
    this.solvers = solvers;
    this.stop = stop;
    original = presolve.original();
    postsolve = new Postsolve(presolve);
    feasibility = new FeasibilityProof(original);
    List<Problem.Column> columns = presolve.problem().columns();
    anywhere = new double[columns.size()];
    fixed = new BigFraction[anywhere.length];
    for (int j = 0; j < anywhere.length; j++) {
      Range range =
          columns.get(j).integer()
              ? columns.get(j).bounds().roundedInward()
              : columns.get(j).bounds();
      anywhere[j] = Math.max(range.approximateLower(), Math.min(range.approximateUpper(), 0));
      if (range.isPoint()) fixed[j] = range.lower();
    }
  }

  /**
   * Nothing, unless each part has a proved point. The exact values of those are tried first, since
   * one way of rounding need not suit all parts.
   */
  Optional<ProvedPoint> point(double acceptableLoss) {
    double[] guess = anywhere.clone();
    @Nullable BigFraction[] exact = fixed.clone();
    for (Part part : parts) {
      ProvedPoint point = part.primal().point();
      if (point == null) return Optional.empty();
      scatter(part, point.approximation(), guess);
      for (int j = 0; j < point.size(); j++) exact[part.component.columnOf(j)] = point.exact(j);
    }
    double[] restored = postsolve.restore(guess);
    for (int j = 0; j < exact.length; j++) {
      if (restored[j] != guess[j] || original.isAuxiliary(j)) exact[j] = null;
    }
    Budget budget = new Budget(ALLOWANCES * feasibility.allowance(), stop);
    return feasibility.prove(
        restored, exact, acceptableLoss, new LpOracle(solvers, budget, stop), budget);
  }

  /** A ray of the model on which this part follows its own ray. Each part must have a point. */
  Optional<ProvedRay> ray(Part unbounded, ProvedPoint start) {
    ProvedRay ray = Objects.requireNonNull(unbounded.primal().ray());
    Budget budget = new Budget(ALLOWANCES * feasibility.allowance(), stop);
    BigFraction[] direction = new BigFraction[start.size()];
    Arrays.fill(direction, BigFraction.ZERO);
    for (int j = 0; j < unbounded.component.size(); j++) {
      direction[unbounded.component.columnOf(j)] = ray.direction(j);
    }
    Optional<ProvedRay> found = feasibility.proveRay(start, direction, budget);

    // Variables that presolve has taken out may have to move too.
    RaySearch rays = new RaySearch(start.size(), feasibility);
    double[] from = Objects.requireNonNull(bestValues(false));
    for (int k = 0; k < STEPS_ALONG_RAY.length && found.isEmpty(); k++) {
      double[] along = from.clone();
      for (int j = 0; j < along.length; j++) {
        along[j] += STEPS_ALONG_RAY[k] * direction[j].doubleValue();
      }
      found =
          feasibility
              .prove(
                  postsolve.restore(along),
                  POSITIVE_INFINITY,
                  new LpOracle(solvers, budget, stop),
                  budget)
              .flatMap(point -> rays.through(point, budget));
    }
    return found;
  }

  /** The best values that look feasible, proved or not, if each part has some. */
  Optional<LocalPoint> candidate() {
    double[] guess = bestValues(true);
    if (guess == null) return Optional.empty();
    double violation = 0;
    for (Part part : parts) {
      LocalPoint candidate = part.primal().candidate();
      if (candidate != null) violation = Math.max(violation, candidate.violation());
    }
    double[] values = postsolve.restore(guess);
    return Optional.of(
        new LocalPoint(values, Tape.of(original.objective()).value(0, values), violation));
  }

  private double @Nullable [] bestValues(boolean evenUnproved) {
    double[] values = anywhere.clone();
    for (Part part : parts) {
      PrimalBounds primal = part.primal();
      if (evenUnproved && primal.candidate() != null) {
        scatter(part, primal.candidate().values(), values);
      } else if (primal.point() != null) {
        scatter(part, primal.point().approximation(), values);
      } else {
        return null;
      }
    }
    return values;
  }

  private static void scatter(Part part, double[] own, double[] whole) {
    for (int j = 0; j < own.length; j++) whole[part.component.columnOf(j)] = own[j];
  }
}
