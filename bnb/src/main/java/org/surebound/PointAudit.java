package org.surebound;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.audit.ColumnValues;
import org.surebound.bnb.internal.audit.NearestPoint;
import org.surebound.bnb.internal.audit.Violations;
import org.surebound.bnb.internal.limits.RunLimits;
import org.surebound.bnb.internal.results.Enclosures;
import org.surebound.bnb.internal.results.VariableColumns;
import org.surebound.model.Model;
import org.surebound.model.Variable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.model.internal.graph.ExpressionGraph;
import org.surebound.model.internal.solutions.VariableNames;
import org.surebound.model.internal.solutions.WrittenPoint;
import org.surebound.model.internal.tolerance.Tolerance;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.points.ProvedPoint;

/**
 * What can be proved from a point that another solver has found: whether it is exactly feasible as
 * it is written and, if not, what it misses and how far off a feasible point lies. Nothing is
 * claimed about optimality. Immutable.
 */
public final class PointAudit {
  /**
   * What a solution file says that its point is worth.
   *
   * @param value the objective's value according to the file
   * @param error its distance from the exact value at the point as written, rounded up
   */
  public record Claim(BigDecimal value, BigDecimal error) {}

  private final int missingVariables;
  private final Enclosure objective;
  private final @Nullable Claim claim;
  private final List<Violation> violations;
  private final List<String> undecided;
  private final @Nullable NearbyPoint nearby;
  private final String explanation;
  private final Tolerance tolerance;

  private PointAudit(Model model, WrittenPoint written, Options options) {
    RunLimits limits = options.startLimits();
    ExpressionGraph graph = options.tolerance().loosen(model.graph());
    Problem problem = graph.asWritten();
    tolerance = options.tolerance();
    BigFraction[] given = written.coordinates(problem.columns().size());
    ColumnValues point = new ColumnValues(problem, given);
    Violations check = Violations.of(problem, () -> graph, point);
    Range value = check.objective();
    missingVariables =
        (int)
            model.variables().stream()
                .map(Variable::index)
                .filter(j -> !problem.isAuxiliary(j) && !written.values().containsKey(j))
                .count();
    objective = Enclosures.of(Interval.of(value));
    claim = written.claimedObjective() == null ? null : compare(written.claimedObjective(), value);
    violations = check.missed();
    undecided = check.undecided();
    if (feasible()) {
      nearby = null;
      explanation =
          problem.conditions().isEmpty()
              ? "The point as written satisfies every row, bound and integrality condition."
              : "The point as written satisfies every row, bound, integrality and logical condition.";
      return;
    }
    NearestPoint search = new NearestPoint(problem, point, options.settings(), limits);
    ProvedPoint proved = search.point().orElse(null);
    nearby =
        proved == null
            ? null
            : new NearbyPoint(
                new VariableColumns(model, problem),
                proved,
                Violations.roundedUp(search.distanceOf(proved)));
    explanation =
        violations.isEmpty() && !search.provesInfeasible()
            ? "The point as written is too close to call: interval arithmetic proves it neither feasible nor infeasible."
                + sequelOfDoubt(search)
            : "The point as written is not feasible" + sequel(search, limits);
  }

  /**
   * Audits a point whose decimals are exact. A variable that is left out is 0.
   *
   * @param options the time limit, cancellation, threads and seed of the search for a nearby point
   * @throws IllegalArgumentException for a variable of another model, or a value beyond the doubles
   */
  public static PointAudit of(Model model, Map<Variable, BigDecimal> point, Options options) {
    List<Variable> variables = model.variables();
    Map<Integer, BigDecimal> values = new HashMap<>();
    point.forEach(
        (variable, value) -> {
          if (value.signum() != 0 && !ModelLimits.admits(value)) {
            throw new IllegalArgumentException(
                "variable " + variable + ": " + ModelLimits.NUMBER_RULE);
          }
          values.put(VariableColumns.indexIn(variables, variable), value);
        });
    return new PointAudit(model, new WrittenPoint(values, null, false), options);
  }

  /**
   * Audits the point in a solution file of Surebound, SCIP, Gurobi, CPLEX, HiGHS, CBC, GLPK, BARON
   * or AMPL, whose content tells the format.
   *
   * @param options the time limit, cancellation, threads and seed of the search for a nearby point
   * @throws org.surebound.model.ModelFormatException for an unknown or repeated name, a value that
   *     is no number, or a file that holds no point
   */
  public static PointAudit of(Model model, Path solution, Options options) throws IOException {
    return of(model, WrittenPoint.read(solution, VariableNames.of(model)), options);
  }

  /**
   * Audits a point that has been read.
   *
   * @hidden for Surebound's other modules, and no part of the public API
   */
  @SuppressWarnings("exports")
  public static PointAudit of(Model model, WrittenPoint point, Options options) {
    return new PointAudit(model, point, options);
  }

  /** The options' tolerance. Unless it is 0, all else here is about the loosened model. */
  public BigDecimal feasibilityTolerance() {
    return tolerance.value();
  }

  /** Whether the point as written is proved feasible, with no tolerance but the options' own. */
  public boolean feasible() {
    return violations.isEmpty() && undecided.isEmpty();
  }

  /** The finding in plain words. */
  public String explanation() {
    return tolerance.isNone()
        ? explanation
        : explanation
            + " This is about the model loosened by a feasibility tolerance of "
            + tolerance
            + ".";
  }

  /**
   * Bounds on the objective's exact value at the point as written, feasible or not. They are
   * infinite if it is not shown to be defined there.
   */
  public Enclosure objective() {
    return objective;
  }

  /**
   * The objective value that the file gives, if it gives one and the objective has finite bounds.
   */
  public Optional<Claim> claim() {
    return Optional.ofNullable(claim);
  }

  /** How many variables had no value, and were taken as 0. */
  public int missingVariables() {
    return missingVariables;
  }

  /** All that the point is proved to miss, worst first. */
  public List<Violation> violations() {
    return violations;
  }

  /**
   * The conditions that the point is proved neither to meet nor to miss, such as {@code row
   * balance} or {@code log in row balance}. An equation with an irrational term ends here when it
   * holds to the last digit of a double. A model without functions has none.
   */
  public List<String> undecided() {
    return undecided;
  }

  /**
   * If the point is not proved feasible, the nearest one that was proved so. A nearer one may
   * exist.
   */
  public Optional<NearbyPoint> nearby() {
    return Optional.ofNullable(nearby);
  }

  @Override
  public String toString() {
    return explanation();
  }

  private static @Nullable Claim compare(BigDecimal claimed, Range value) {
    if (value.lower() == null || value.upper() == null) return null;
    BigDecimal below = Violations.roundedUp(value.upper().subtract(Fractions.of(claimed)));
    BigDecimal above = Violations.roundedUp(Fractions.of(claimed).subtract(value.lower()));
    return new Claim(claimed, below.max(above));
  }

  private static String sequelOfDoubt(NearestPoint search) {
    return search.point().isPresent()
        ? " A point near it is proved feasible."
        : " No point near it was proved feasible.";
  }

  private static String sequel(NearestPoint search, RunLimits limits) {
    if (search.point().isPresent()) return ", but another point is proved to be.";
    if (search.provesInfeasible()) return ", and no point is: the model is proved infeasible.";
    return limits.reached().isPresent()
        ? ", and the search was stopped before another point was proved to be. More time may help."
        : ", and no point near it could be proved to be. Solving the model may find one.";
  }
}
