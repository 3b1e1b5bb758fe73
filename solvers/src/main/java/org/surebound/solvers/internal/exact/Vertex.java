package org.surebound.solvers.internal.exact;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.lp.LpBasis;
import org.surebound.solvers.internal.lp.Side;

/** The exact point and multipliers of a basis, either of which may be infeasible. */
public final class Vertex {
  final ExactBasis basis;
  final IntegerLp lp;
  final RationalVector point;

  /** By constraint. */
  final RationalVector multipliers;

  /** Each g_k'z, times the denominator of the point. */
  private final BigInteger[] activity;

  Vertex(ExactBasis basis, BigInteger[] costs) {
    this.basis = basis;
    lp = basis.lp;
    point = basis.point();
    multipliers = basis.express(costs);
    activity = new BigInteger[lp.constraints()];
    Arrays.setAll(activity, k -> lp.normal(k).dot(point));
  }

  Vertex(ExactBasis basis) {
    this(basis, basis.lp.costs().dense(basis.lp.columns()));
  }

  /**
   * The vertex of a regular basis that is like the guess. This, and all work on the vertex, throws
   * {@link Stopped} once the signal is on.
   */
  public static Vertex near(IntegerLp lp, LpBasis guess, BooleanSupplier stop) {
    return new Vertex(ExactBasis.near(lp, guess, stop));
  }

  /** Where each constraint is held. */
  public List<Side> sides() {
    return basis.sides();
  }

  /** The point and the multipliers. */
  public List<Candidate> candidates() {
    return List.of(
        new Candidate(Candidate.Kind.POINT, point),
        new Candidate(Candidate.Kind.MULTIPLIERS, basis.onRows(multipliers)));
  }

  /** The ray, both ways, that belongs to an {@link LpBasis#witness}. */
  public List<Candidate> rays(int witness) {
    if (witness == LpBasis.NO_WITNESS) return List.of();
    boolean isEdge = basis.isActive(witness);
    Candidate.Kind kind = isEdge ? Candidate.Kind.RAY : Candidate.Kind.FARKAS_RAY;
    RationalVector ray =
        isEdge ? basis.edge(witness, 1) : basis.onRows(basis.dependence(witness, 1));
    return List.of(new Candidate(kind, ray), new Candidate(kind, ray.negate()));
  }

  /** The sign of the change in g_k'z that would satisfy constraint k, or 0 if it holds. */
  int violation(int k) {
    return lp.violation(k, activity[k], point.denominator());
  }

  /** The sign of a change in the active g_k'z that is allowed and lowers the objective, or 0. */
  int descent(int k) {
    int sign = -multipliers.numerator(k).signum();
    return basis.mayMove(k, sign) ? sign : 0;
  }

  /** A side of constraint k less g_k'z, times the point's denominator, or null for no side. */
  @Nullable BigInteger distance(int k, int sign) {
    BigInteger side = lp.side(k, sign);
    return side == null ? null : side.multiply(point.denominator()).subtract(activity[k]);
  }

  /** The {@link #distance} in the model's own units, infinite for no side. */
  double approximateDistance(int k, int sign) {
    BigInteger distance = distance(k, sign);
    return distance == null
        ? sign * NEGATIVE_INFINITY
        : RationalVector.approximate(distance, point.denominator().multiply(lp.sideScale(k)));
  }

  /** The multiplier in the model's own units. */
  double approximateMultiplier(int k) {
    return RationalVector.approximate(
        multipliers.numerator(k).multiply(lp.normal(k).scale()),
        multipliers.denominator().multiply(lp.costs().scale()));
  }

  /** How far constraint k is violated, in the model's own units. */
  double primalError(int k) {
    int sign = violation(k);
    return sign == 0 ? 0 : Math.abs(approximateDistance(k, sign));
  }

  /** The size of the multiplier if it has the wrong sign, in the model's own units. */
  double dualError(int k) {
    return descent(k) == 0 ? 0 : Math.abs(approximateMultiplier(k));
  }
}
