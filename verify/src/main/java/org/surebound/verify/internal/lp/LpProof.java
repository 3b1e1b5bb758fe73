package org.surebound.verify.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * What is proved about the minimum of a linear program. Immutable: each {@code with} method checks
 * a vector exactly, and keeps it only if it proves more.
 *
 * <p>Vectors come in for the {@link IntegerLp}, and go out for the model's own variables and rows.
 * A row's multiplier is positive on its lower side, and the reduced costs are c - A'y.
 */
public final class LpProof {
  private record Witness(RationalVector vector, BigFraction objective) {}

  private final IntegerLp lp;
  private final @Nullable Witness primal;
  private final @Nullable Witness dual;
  private final @Nullable RationalVector farkasRay;
  private final @Nullable RationalVector ray;

  private LpProof(
      IntegerLp lp,
      @Nullable Witness primal,
      @Nullable Witness dual,
      @Nullable RationalVector farkasRay,
      @Nullable RationalVector ray) {
    this.lp = lp;
    this.primal = primal;
    this.dual = dual;
    this.farkasRay = farkasRay;
    this.ray = ray;
  }

  /** What needs no vector: sides that cross leave no feasible point. */
  public static LpProof of(IntegerLp lp) {
    RationalVector zero = new RationalVector(RationalVector.zeros(lp.rows()), BigInteger.ONE);
    return new LpProof(lp, null, null, LpChecks.hasCrossedSides(lp) ? zero : null, null);
  }

  /** A feasible point bounds the minimum from above. */
  public LpProof withPoint(RationalVector z) {
    if (!LpChecks.isFeasible(lp, z)) return this;
    BigFraction value = lp.objective(lp.costs().dot(z), z.denominator());
    if (primal != null && value.compareTo(primal.objective) >= 0) return this;
    return new LpProof(lp, new Witness(z, value), dual, farkasRay, ray);
  }

  /** Multipliers of the rows bound it from below. */
  public LpProof withMultipliers(RationalVector y) {
    BigInteger sum = LpChecks.dualValue(lp, BigInteger.ONE, y);
    if (sum == null) return this;
    BigFraction value = lp.objective(sum, y.denominator());
    if (dual != null && value.compareTo(dual.objective) <= 0) return this;
    return new LpProof(lp, primal, new Witness(y, value), farkasRay, ray);
  }

  /** Multipliers that give the zero objective a positive bound leave no feasible point. */
  public LpProof withFarkasRay(RationalVector y) {
    BigInteger sum = LpChecks.dualValue(lp, BigInteger.ZERO, y);
    return sum == null || sum.signum() <= 0 ? this : new LpProof(lp, primal, dual, y, ray);
  }

  /** An improving ray leaves no lower bound, once a feasible point is known. */
  public LpProof withRay(RationalVector d) {
    boolean proves = primal != null && LpChecks.isImprovingRay(lp, d);
    return proves ? new LpProof(lp, primal, dual, farkasRay, d) : this;
  }

  /** Whether the program is proved to be exactly solved, infeasible or unbounded. */
  public boolean isComplete() {
    return farkasRay != null || ray != null || minimum().isPresent();
  }

  /** The exact minimum, if a point and multipliers have the same value. */
  public Optional<BigFraction> minimum() {
    boolean meet = primal != null && dual != null && primal.objective.equals(dual.objective);
    return Optional.ofNullable(primal).filter(witness -> meet).map(Witness::objective);
  }

  /** The greatest double that is proved not to exceed the minimum. */
  public double lower() {
    if (farkasRay != null) return POSITIVE_INFINITY;
    return dual == null ? NEGATIVE_INFINITY : Interval.of(dual.objective).lower();
  }

  /** The least double that the minimum is proved not to exceed. */
  public double upper() {
    if (ray != null) return NEGATIVE_INFINITY;
    return primal == null ? POSITIVE_INFINITY : Interval.of(primal.objective).upper();
  }

  /** The best feasible point. */
  public Optional<RationalVector> point() {
    if (primal == null) return Optional.empty();
    BigInteger[] numerators = new BigInteger[lp.columns()];
    Arrays.setAll(numerators, primal.vector::numerator);
    BigInteger denominator = primal.vector.denominator().multiply(lp.stretch());
    return Optional.of(new RationalVector(numerators, denominator));
  }

  /** The multipliers behind the lower bound. */
  public Optional<RationalVector> multipliers() {
    return Optional.ofNullable(dual).map(witness -> forModelRows(witness.vector));
  }

  /** The multipliers that prove the program infeasible: all zero if two sides cross. */
  public Optional<RationalVector> farkasRay() {
    return Optional.ofNullable(farkasRay).map(this::forModelRows);
  }

  /** The direction from the point that proves the program unbounded. */
  public Optional<RationalVector> ray() {
    return Optional.ofNullable(ray);
  }

  private RationalVector forModelRows(RationalVector y) {
    BigInteger[] numerators = new BigInteger[lp.rows()];
    Arrays.setAll(numerators, i -> y.numerator(i).multiply(lp.normal(lp.columns() + i).scale()));
    return new RationalVector(numerators, y.denominator().multiply(lp.costs().scale()));
  }
}
