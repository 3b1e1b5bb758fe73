package org.surebound.bnb.internal.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.points.FeasibilityProof;
import org.surebound.bnb.internal.points.SimpleFractions;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;

/** Guesses rays of unboundedness from the steps between proved points. */
public final class RaySearch {
  private static final int POINTS_KEPT = 3;

  /** How far a direction with largest entry 1 may be rounded. */
  private static final double[] ROUNDINGS = {1e-2, 1e-4, 1e-7};

  private final int variables;
  private @Nullable List<BigFraction[]> recession;
  private final FeasibilityProof feasibility;
  private final Deque<ProvedPoint> earlier = new ArrayDeque<>();

  public RaySearch(int variables, FeasibilityProof feasibility) {
    this.variables = variables;
    this.feasibility = feasibility;
  }

  /** A ray from this point that carries on a step from an earlier one, if one can be proved. */
  public Optional<ProvedRay> through(ProvedPoint point, Budget budget) {
    if (recession == null) {
      recession = RecessionDirections.of(feasibility.problem(), budget::isExhausted);
    }
    List<BigFraction[]> directions = new ArrayList<>(recession);
    for (ProvedPoint from : earlier) {
      BigFraction[] step = new BigFraction[variables];
      Arrays.setAll(step, j -> valueOf(point, j).subtract(valueOf(from, j)));
      BigFraction longest =
          Arrays.stream(step).map(BigFraction::abs).max(BigFraction::compareTo).orElse(null);
      if (longest == null || longest.isZero()) continue;
      for (double tolerance : ROUNDINGS) directions.add(rounded(step, longest, tolerance));
      directions.add(step);
    }
    earlier.addFirst(point);
    if (earlier.size() > POINTS_KEPT) earlier.removeLast();
    return directions.stream()
        .flatMap(d -> feasibility.proveRay(point, d, budget).stream())
        .findFirst();
  }

  /** The step's direction in simple fractions, scaled to integers. */
  private static BigFraction[] rounded(BigFraction[] step, BigFraction longest, double tolerance) {
    BigFraction[] direction = new BigFraction[step.length];
    BigFraction scale = BigFraction.ONE;
    for (int j = 0; j < step.length; j++) {
      direction[j] = SimpleFractions.near(step[j].divide(longest).doubleValue(), tolerance);
      scale = scale.multiply(direction[j].multiply(scale).getDenominator().abs());
    }
    for (int j = 0; j < step.length; j++) direction[j] = direction[j].multiply(scale);
    return direction;
  }

  private static BigFraction valueOf(ProvedPoint point, int variable) {
    BigFraction exact = point.exact(variable);
    return exact != null ? exact : BigFraction.from(point.enclosure(variable).midpoint());
  }
}
