package org.surebound.bnb.internal.optima;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/**
 * The box around the optima of a conic problem, which form a convex set. Each end is the dual bound
 * of one more solve: of a coordinate, over the feasible points that are as good as the best one.
 */
public final class ConicRanges {
  /** An interior-point method needs this much room above the optimum, relative to that. */
  private static final double ROOM = 1e-7;

  private ConicRanges() {}

  /**
   * An end that is not reached before the stop is infinite.
   *
   * @param upper a proved bound on the minimum
   * @param minimum gives a proved lower bound for a problem
   */
  public static IntervalVector of(
      ConicProblem minimization,
      double upper,
      ToDoubleFunction<ConicProblem> minimum,
      BooleanSupplier stop) {
    double room = minimization.isLinear() ? 0 : ROOM * Math.max(1, Math.abs(upper));
    ConicProblem level =
        Double.isFinite(upper + room) ? atMost(minimization, upper + room) : minimization;
    return IntervalVector.of(
        minimization.variables().dimension(),
        j -> {
          double[] ends = {NEGATIVE_INFINITY, NEGATIVE_INFINITY};
          for (int side = 0; side < 2 && !stop.getAsBoolean(); side++) {
            Coefficient sign = side == 0 ? Coefficient.ONE : Coefficient.ONE.negate();
            ends[side] = minimum.applyAsDouble(minimizing(level, new ConicProblem.Term(j, sign)));
          }
          // Ends that cross show that there is no point, and any range holds all of none.
          boolean crossed = ends[0] > -ends[1] || Math.max(ends[0], ends[1]) == POSITIVE_INFINITY;
          return crossed ? Interval.ALL : new Interval(ends[0], -ends[1]);
        });
  }

  /** With the further row {@code level - objective >= 0}. */
  private static ConicProblem atMost(ConicProblem problem, double level) {
    int row = problem.rows().dimension();
    List<Block> blocks = new ArrayList<>(problem.rows().blocks());
    blocks.add(new Block(Cone.NONNEGATIVE, 1));
    List<ConicProblem.Entry> matrix = new ArrayList<>(problem.matrix());
    for (ConicProblem.Term cost : problem.costs()) {
      matrix.add(new ConicProblem.Entry(row, cost.index(), cost.value().negate()));
    }
    List<ConicProblem.Term> offsets = new ArrayList<>(problem.offsets());
    Coefficient offset = Coefficient.of(BigFraction.from(level)).plus(problem.constant().negate());
    if (!offset.isZero()) offsets.add(new ConicProblem.Term(row, offset));
    return new ConicProblem(
        problem.variables(),
        new Layout(blocks),
        matrix,
        offsets,
        problem.costs(),
        problem.constant(),
        Sense.MINIMIZE);
  }

  private static ConicProblem minimizing(ConicProblem problem, ConicProblem.Term cost) {
    return new ConicProblem(
        problem.variables(),
        problem.rows(),
        problem.matrix(),
        problem.offsets(),
        List.of(cost),
        Coefficient.ZERO,
        Sense.MINIMIZE);
  }
}
