package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.points.SimpleFractions;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.sos.PolynomialProgram;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.nlp.LocalPoint;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.domain.Domain;

/**
 * The bound that a sum of squares has to prove, so that a box closes. Where it is the minimum
 * itself, the objective less that bound has zeros. Those at simple fractions are worth knowing: a
 * sum of squares is best sought in coordinates that are centred on one.
 */
final class SosGoal {
  /** A local solver comes only about so near to a minimiser, the flatter that is. */
  private static final double[] TOLERANCES = {1e-12, 1e-9, 1e-7, 1e-5, 1e-3, 3e-2};

  private static final int MOST_ZEROS = 64;

  private final PolynomialProgram program;
  private final Gap gap;
  private final NodePropagator propagator;
  private final PrimalSearch primal;
  private final List<BigFraction[]> zeros = new ArrayList<>();
  private @Nullable BigFraction bound;
  private BigFraction[] anchor;
  private double aim = Double.NaN;
  private double seen = POSITIVE_INFINITY;

  SosGoal(PolynomialProgram program, Gap gap, NodePropagator propagator, PrimalSearch primal) {
    this.program = program;
    this.gap = gap;
    this.propagator = propagator;
    this.primal = primal;
    anchor = fractionsNear(new double[program.problem().lifting().variables()], j -> 1);
  }

  /** Null if there is no point, so that a box has to be proved empty. */
  @Nullable BigFraction bound() {
    return bound;
  }

  /** A short point near the best one. */
  BigFraction[] anchor() {
    return zeros.isEmpty() ? anchor : zeros.get(0);
  }

  boolean hasZeros() {
    return !zeros.isEmpty();
  }

  /** Follows the incumbent. Returns whether what has failed so far is worth another try. */
  boolean update(Domain domain) {
    double formerAim = aim;
    boolean hadZeros = hasZeros();
    aim = gap.hasTarget() ? gap.target() : gap.cutoffFor(propagator.upper());
    // Where ties stay, only a bound above the incumbent closes a box.
    if (domain.lifting().presolve().keepsTies()) aim = propagator.cutoff();
    LocalPoint best = primal.best();
    double value = best == null ? POSITIVE_INFINITY : best.objective();
    if (aim == formerAim && value >= seen) return false;
    seen = value;
    if (aim != formerAim) {
      bound = Double.isFinite(aim) ? BigFraction.from(aim) : null;
      zeros.clear();
    }
    if (best != null) {
      anchor = fractionsNear(best.values(), j -> TOLERANCES[0]);
      for (double tolerance : TOLERANCES) {
        consider(fractionsNear(best.values(), j -> tolerance), domain);
      }
    }
    return hasZeros() != hadZeros
        || !(formerAim - aim <= gap.allowedAt(aim) / 4 && aim < POSITIVE_INFINITY);
  }

  /** A zero in the box, if one is known or the simplest point near a guess is one. */
  BigFraction @Nullable [] zeroIn(Domain domain, RelaxationSolution guess) {
    if (gap.isExact() && zeros.size() < MOST_ZEROS && guess.solved()) {
      double[] x = guess.point();
      IntToDoubleFunction reach = j -> domain.width(j) / 2 / Math.max(1, Math.abs(x[j]));
      consider(
          fractionsNear(x, j -> Vectors.clamp(reach.applyAsDouble(j), TOLERANCES[0], 0.5)), domain);
    }
    return zeros.stream().filter(zero -> program.holds(domain, zero)).findFirst().orElse(null);
  }

  /** Hands the search a start for its local solver. */
  void propose(double[] start, Domain domain) {
    primal.tryFrom(program.completed(fractionsNear(start, j -> TOLERANCES[1])), domain);
  }

  private void consider(BigFraction[] point, Domain domain) {
    BigFraction value = bound == null ? null : program.valueIfFeasible(point);
    if (value == null || bound == null || value.compareTo(bound) > 0) return;
    if (zeros.stream().anyMatch(zero -> Arrays.equals(zero, point))) return;
    if (value.doubleValue() < propagator.upper()) primal.tryFrom(program.completed(point), domain);
    if (!gap.isExact() && gap.cutoffFor(propagator.upper()) < aim) return;
    if (value.compareTo(bound) < 0) zeros.clear();
    bound = value;
    zeros.add(point);
  }

  private BigFraction[] fractionsNear(double[] point, IntToDoubleFunction tolerance) {
    BigFraction[] near = new BigFraction[program.problem().lifting().variables()];
    for (int j = 0; j < near.length; j++) {
      double value = Double.isFinite(point[j]) ? point[j] : 0;
      near[j] = SimpleFractions.near(value, tolerance.applyAsDouble(j));
    }
    return near;
  }
}
