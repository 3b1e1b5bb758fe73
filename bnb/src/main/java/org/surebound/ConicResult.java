package org.surebound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.results.ConicNames;
import org.surebound.bnb.internal.results.ConicOutcome;
import org.surebound.bnb.internal.results.Duality;
import org.surebound.model.conic.Affine;
import org.surebound.model.conic.AffineMatrix;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.ConicModel;
import org.surebound.model.conic.ConstraintBlock;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.explicit.ExplicitOptimum;

/**
 * What the solve of a {@link ConicModel} has proved. With interval data, each statement holds for
 * every problem of the family, though the points differ from one to the next. Immutable.
 *
 * <p>Multipliers lie in the dual of their constraint's cone, and belong to the minimisation: a
 * maximisation has its objective negated. Those of a matrix inequality are the plain entries of a
 * matrix, in the order of {@link Block#coordinate}.
 */
public final class ConicResult extends Conclusion {
  private final ConicNames names;
  private final Duality duality;
  private final List<ConditionalBound> conditional;
  private final @Nullable ExplicitOptimum explicit;

  ConicResult(ConicNames names, ConicOutcome outcome) {
    super(outcome.common());
    this.names = names;
    duality = outcome.duality();
    conditional = outcome.conditional();
    explicit = outcome.explicit();
  }

  /**
   * An expression's value at the best point, rounded to a double.
   *
   * @throws IllegalStateException if there is no point
   */
  public double value(Affine expression) {
    return names.value(expression, solution().values());
  }

  /**
   * A matrix's value at the best point, row by row and rounded.
   *
   * @throws IllegalStateException if there is no point
   */
  public double[][] value(AffineMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            i ->
                IntStream.range(0, matrix.columns())
                    .mapToDouble(j -> value(matrix.get(i, j)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * Bounds on an expression's value at the proved point, which is within {@link #epsilon} of
   * optimal.
   *
   * @throws IllegalStateException if no point is proved
   */
  public Enclosure enclosure(Affine expression) {
    return names.enclose(expression, provedPoint());
  }

  /**
   * Bounds on an expression's value at every optimum, whatever the status. There are none if the
   * model is infeasible or unbounded.
   *
   * @throws IllegalStateException unless the options {@linkplain Options#withAllOptima asked for
   *     them}
   */
  public Optional<Enclosure> rangeOverOptima(Affine expression) {
    return regions().stream().findFirst().map(region -> names.enclose(expression, region.box()));
  }

  /** No feasible point is better than the proved one by more than this, which may be infinite. */
  public double epsilon() {
    return pointProved() && status() != Status.UNBOUNDED ? widthOf(optimum()) : POSITIVE_INFINITY;
  }

  /**
   * An expression's step, rounded to a double, along the ray that proves the model unbounded.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  public double direction(Affine expression) {
    return names.slope(expression, ray());
  }

  /** Whether a feasible point of the dual is proved to lie within the {@link #multipliers}. */
  public boolean multipliersProved() {
    return duality.multipliers() != null;
  }

  /**
   * Bounds on a constraint's multipliers at the best proved point of the dual.
   *
   * @throws IllegalStateException if none is proved
   */
  public List<Enclosure> multipliers(ConstraintBlock constraint) {
    return names.part(constraint, present(duality.multipliers(), "no multipliers are proved"), 0);
  }

  /**
   * Bounds on a constraint's multipliers in Farkas's proof of infeasibility. A model that is proved
   * infeasible by exact reduction may have none.
   */
  public Optional<List<Enclosure>> farkasMultipliers(ConstraintBlock constraint) {
    return Optional.ofNullable(duality.farkasRay()).map(ray -> names.part(constraint, ray, 0));
  }

  /** Whether this is proved. */
  public boolean proves(ConicFact fact) {
    return duality.facts().contains(fact);
  }

  /**
   * The bounds that follow from {@link Options#withAssumedPrimalBounds} and {@link
   * Options#withAssumedDualBounds}. A model that is solved exactly needs none, and gets none.
   */
  public List<ConditionalBound> conditionalBounds() {
    return conditional;
  }

  /** All optimal solutions, if the model is an interval SDP that was solved explicitly. */
  public Optional<SolutionSet> solutionSet() {
    return Optional.ofNullable(explicit).map(optimum -> new SolutionSet(names, optimum));
  }

  private static double widthOf(Enclosure bounds) {
    if (Double.isInfinite(bounds.lower()) || Double.isInfinite(bounds.upper())) {
      return POSITIVE_INFINITY;
    }
    return Math.abs(Interval.of(bounds.upper()).minus(Interval.of(bounds.lower())).upper());
  }
}
