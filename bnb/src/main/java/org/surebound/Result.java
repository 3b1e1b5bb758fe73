package org.surebound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.audit.Multipliers;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.results.SolveOutcome;
import org.surebound.bnb.internal.results.VariableColumns;
import org.surebound.model.Expression;
import org.surebound.model.Model;
import org.surebound.model.Sense;
import org.surebound.model.Variable;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.points.ProvedPoint;

/** What the solve of a {@link Model} has proved. Immutable. */
public final class Result extends Conclusion {
  static final int MOST_POINTS = 20;

  private final VariableColumns columns;
  private final List<ProvedPoint> reported;
  private volatile @Nullable FeasiblePoint best;
  private volatile @Nullable Estimates estimates;

  /** The Lagrange multipliers of the rows and of the bounds. */
  private record Estimates(Map<String, Double> byRow, double[] byColumn) {}

  /** The points are those that a search has reported, the latest first. */
  Result(VariableColumns columns, SolveOutcome outcome, List<ProvedPoint> reported) {
    super(outcome);
    this.reported = reported;
    this.columns = columns;
  }

  /**
   * A variable's value at the best point, rounded to a double.
   *
   * @throws IllegalStateException if there is no point
   */
  public double value(Variable variable) {
    return solution().values()[columns.columnOf(variable)] + 0.0;
  }

  /**
   * Bounds on a variable's value at the proved point.
   *
   * @throws IllegalStateException if no point is proved
   */
  public Enclosure enclosure(Variable variable) {
    return Enclosures.of(provedPoint().get(columns.columnOf(variable)));
  }

  /**
   * Bounds on an expression's value at the proved point.
   *
   * @throws IllegalStateException if no point is proved
   * @see FeasiblePoint#enclosure(Expression)
   */
  public Enclosure enclosure(Expression expression) {
    return feasiblePoint().enclosure(expression);
  }

  /**
   * The exact value of a variable or an expression at the proved point, if that is known.
   *
   * @throws IllegalStateException if no point is proved
   * @see FeasiblePoint#exactValue
   */
  public Optional<Fraction> exactValue(Expression expression) {
    return feasiblePoint().exactValue(expression);
  }

  /**
   * The proved point, and then the ones that it has replaced as the best so far: up to 20 in all,
   * from the best to the worst.
   */
  public List<FeasiblePoint> points() {
    if (!pointProved()) return List.of();
    Stream<FeasiblePoint> earlier =
        reported.stream()
            .filter(point -> !Arrays.equals(point.approximation(), solution().values()))
            .map(point -> new FeasiblePoint(columns, point));
    return Stream.concat(Stream.of(feasiblePoint()), earlier).limit(MOST_POINTS).toList();
  }

  /**
   * Boxes that together hold every global optimum, whatever the status. There are none if the model
   * is infeasible or unbounded.
   *
   * @throws IllegalStateException unless the options {@linkplain Options#withAllOptima asked for
   *     them}
   */
  public List<OptimalBox> optima() {
    return regions().stream().map(region -> new OptimalBox(columns, region)).toList();
  }

  /**
   * A variable's step, rounded to a double, along the ray from the point that proves the model
   * unbounded.
   *
   * @throws IllegalStateException unless the status is {@link Status#UNBOUNDED}
   */
  public double direction(Variable variable) {
    return ray()[columns.columnOf(variable)];
  }

  /**
   * An estimate of a row's Lagrange multiplier at the point, with the integers fixed: the rate at
   * which the objective changes as the row's side rises. <b>Nothing about it is proved.</b> The
   * first call solves an LP for all rows, and the answer is NaN if that fails.
   *
   * @throws IllegalStateException if there is no point
   * @throws IllegalArgumentException if the model had no such row
   */
  public double approximateMultiplier(String row) {
    Double multiplier = estimates().byRow().get(row);
    if (multiplier == null) {
      throw new IllegalArgumentException("row '" + row + "' is not in the solved model");
    }
    return multiplier;
  }

  /**
   * {@linkplain #approximateMultiplier The same estimate} for the bound at which a variable lies,
   * or 0 if it lies at neither. In a minimisation it is positive for a lower bound, and negative
   * for an upper one.
   *
   * @throws IllegalStateException if there is no point
   */
  public double approximateBoundMultiplier(Variable variable) {
    return estimates().byColumn()[columns.columnOf(variable)];
  }

  private Estimates estimates() {
    Estimates known = estimates;
    if (known != null) return known;
    Problem problem = columns.problem();
    Problem minimization = problem.asMinimization();
    double[] x = solution().values();
    double[] ofRows = Multipliers.at(minimization, x);
    double[] ofBounds = Multipliers.ofBounds(minimization, x, ofRows);
    double sign = problem.sense() == Sense.MINIMIZE ? 1 : -1;
    Map<String, Double> byRow = new HashMap<>();
    for (int i = 0; i < ofRows.length; i++) {
      // The sides of a row with a logical condition are further rows of its name.
      byRow.merge(problem.rows().get(i).name(), sign * ofRows[i] + 0.0, Double::sum);
    }
    known = new Estimates(byRow, Arrays.stream(ofBounds).map(rate -> sign * rate + 0.0).toArray());
    estimates = known;
    return known;
  }

  /** The point must be proved. */
  FeasiblePoint feasiblePoint() {
    FeasiblePoint known = best;
    if (known == null) {
      IntervalVector box = provedPoint();
      known = new FeasiblePoint(columns, solution().values(), box, solution().exact());
      best = known;
    }
    return known;
  }
}
