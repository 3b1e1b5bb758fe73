package org.surebound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.cuts.Locks;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Splits the variable with the largest share in the violation of rows at the relaxed point, once
 * its product columns are replaced by the true products. The objective counts as a row.
 *
 * <p>A row's violation is shared among the products that hide it, and a product's part among its
 * variables by how wide they still are. {@link DualWeights} favours the products that hide most of
 * the objective. Pseudocosts then weigh each variable's share. After an SDP, the products' errors
 * are the entries of X - x x'.
 */
final class SpatialBranching implements BranchingRule {
  /** A product that is off by less than this, relative to its size or to 1, is right. */
  private static final double EXACT = 1e-12;

  private final List<Row> nonlinearRows;
  private final Row objective;
  private final Products products;
  private final SplitPoints points;
  private final Locks locks;
  private final CallBranching calls;
  private final @Nullable DualWeights duals;
  private final @Nullable ParameterBranching parameters;
  private final Pseudocosts pseudocosts;
  private final int variables;
  private final double[] excess;
  private final double[] violations;

  SpatialBranching(
      Lifting lifting,
      Locks locks,
      SplitPoints points,
      Pseudocosts pseudocosts,
      Predicate<String> uses) {
    this.variables = lifting.variables();
    this.nonlinearRows =
        lifting.rows().stream()
            .filter(
                row ->
                    Arrays.stream(row.columns())
                        .anyMatch(c -> c >= lifting.variables() || lifting.callOf(c) != null))
            .toList();
    this.objective = lifting.objectiveRow();
    this.products = lifting.products();
    this.points = points;
    this.locks = locks;
    calls = new CallBranching(lifting, locks, points);
    duals = uses.test("dual weights") ? new DualWeights(lifting) : null;
    parameters =
        !lifting.isLinear() && uses.test("parameter branching")
            ? new ParameterBranching(lifting.problem(), points)
            : null;
    this.pseudocosts = pseudocosts;
    this.excess = new double[products.size() + 1];
    this.violations = new double[products.size() + 1];
  }

  @Override
  public String name() {
    return "spatial branching";
  }

  @Override
  public Optional<Split> choose(Domain domain, RelaxationSolution guess) {
    double[] point = guess.point();
    calls.findExcesses(point, excess);
    for (int column = variables; column < point.length; column++) {
      double product = 1;
      Monomial monomial = products.monomial(column);
      for (int k = 0; k < monomial.degree(); k++) {
        product *= point[monomial.factor(k)] - excess[monomial.factor(k)];
      }
      double miss = Math.abs(point[column] - product);
      boolean counts = miss > EXACT * locks.sizeOf(column, product) && Double.isFinite(miss);
      counts &= locks.matters(column, product > point[column] ? 1 : -1);
      excess[column] = counts ? point[column] - product : 0;
    }
    Arrays.fill(violations, 0);
    for (Row row : nonlinearRows) shareAmongProducts(row, point);
    // The objective's row is t - c'z, so a positive excess in it hides a greater objective.
    shareAmongProducts(objective, 1, POSITIVE_INFINITY);
    if (duals != null) duals.blendInto(violations, excess, guess.multipliers(), domain);

    for (int column = variables; column < point.length; column++) {
      if (violations[column] > 0) shareAmongVariables(column, domain);
    }
    calls.passDown(violations, excess, domain);
    if (parameters != null) parameters.passDown(violations, domain);
    int best = -1;
    double bestScore = 0;
    for (int j = 0; j < variables; j++) {
      double score = violations[j] == 0 ? 0 : violations[j] * pseudocosts.spatialScore(j);
      if (score > bestScore) {
        best = j;
        bestScore = score;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(calls.splitOf(best, domain, point));
  }

  private void shareAmongProducts(Row row, double[] point) {
    double activity = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.column(k);
      activity += row.low(k) * (point[column] - excess[column]);
    }
    if (activity < row.lower()) shareAmongProducts(row, 1, row.lower() - activity);
    if (activity > row.upper()) shareAmongProducts(row, -1, activity - row.upper());
  }

  /** The sign is 1 if the row's lower side is violated, and -1 if its upper side is. */
  private void shareAmongProducts(Row row, int sign, double violation) {
    double hidden = 0;
    double largest = 0;
    for (int k = 0; k < row.size(); k++) {
      hidden += hiddenBy(row, k, sign);
      largest = Math.max(largest, Math.abs(row.low(k)) * locks.sizeOf(row.column(k), 0));
    }
    if (hidden == 0) return;
    double weight = Math.min(1, violation / hidden) / largest;
    for (int k = 0; k < row.size(); k++) {
      violations[row.column(k)] += weight * hiddenBy(row, k, sign);
    }
  }

  private double hiddenBy(Row row, int k, int sign) {
    return Math.max(0, sign * row.low(k) * excess[row.column(k)]);
  }

  private void shareAmongVariables(int product, Domain domain) {
    int[] factors = products.monomial(product).factors();
    double widths = 0;
    for (int j : factors) widths += share(domain, j);
    if (widths == 0) return;
    for (int j : factors) {
      violations[j] += violations[product] * share(domain, j) / widths;
    }
  }

  private double share(Domain domain, int j) {
    double width = points.canSplit(domain, j) ? points.relativeWidth(domain, j) : 0;
    return width * width;
  }
}
