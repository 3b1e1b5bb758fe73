package org.surebound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.surebound.relaxations.internal.Guess;
import org.surebound.relaxations.internal.Tune;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.relaxations.internal.lifting.Products;
import org.surebound.verify.internal.bounds.Box;
import org.surebound.verify.internal.bounds.Row;

/**
 * Splits the variable that is most to blame for products which the LP's point misses.
 *
 * <p>Each miss is shared among the product's variables by how wide they still are. It counts once
 * as it is and once at the LP's price, and pseudocosts weigh the sum.
 */
final class SpatialBranching implements BranchingRule {
  
  private final int[][] variablesOf;
  private final SplitPoints points;
  private final Pseudocosts pseudocosts;
  private final double[] missed;
  private final double[] priced;
  private final double[] weight;

  SpatialBranching(Lifting lifting, SplitPoints points, Pseudocosts pseudocosts) {
    Products all = lifting.products();
    
    this.variablesOf = new int[all.size()][];
    Arrays.setAll(variablesOf, column -> all.monomial(column).factors());
    this.points = points;
    this.pseudocosts = pseudocosts;
    this.missed = new double[lifting.variables()];
    this.priced = new double[lifting.variables()];
    this.weight = new double[all.size()];
    List<Row> rows = new ArrayList<>(lifting.rows());
    rows.add(lifting.objectiveRow());
    for (Row row : rows) {
      double largest = Arrays.stream(row.approximateCoefficients()).map(Math::abs).max().orElse(1);
      for (int k = 0; k < row.columns().length; k++) {
        if (row.columns()[k] < weight.length) {
          weight[row.columns()[k]] += Math.abs(row.approximateCoefficients()[k]) / largest;
        }
      }
    }
  }

  @Override
  public String name() {
    return "spatial branching";
  }

  @Override
  public Optional<Split> choose(Box box, Guess guess) {
    Arrays.fill(missed, 0);
    Arrays.fill(priced, 0);
    for (int column = missed.length; column < variablesOf.length; column++) {
      blame(column, box, guess);
    }
    double mostMissed = Arrays.stream(missed).max().orElse(0);
    double mostPriced = Math.max(Double.MIN_NORMAL, Arrays.stream(priced).max().orElse(0));
    int best = -1;
    double bestScore = 0;
    for (int j = 0; j < missed.length; j++) {
      if (missed[j] == 0) continue;
      double blame =
          Tune.get("missed", 0.3) * missed[j] / mostMissed
              + Tune.get("priced", 1) * priced[j] / mostPriced;
      double score = blame * Math.pow(pseudocosts.spatialScore(j), Tune.get("pseudo", 1));
      if (score > bestScore) {
        best = j;
        bestScore = score;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(points.near(box, best, guess.point()[best]));
  }

  private void blame(int column, Box box, Guess guess) {
    double product = 1;
    double widths = 0;
    for (int j : variablesOf[column]) {
      product *= guess.point()[j];
      widths += share(box, j);
    }
    double miss = Math.abs(guess.point()[column] - product);
    if (!(miss > 1e-12 * Math.max(1, Math.abs(product)) && miss < POSITIVE_INFINITY)
        || widths == 0) {
      return;
    }
    for (int j : variablesOf[column]) {
      double part = miss * share(box, j) / widths;
      missed[j] += part * weight[column];
      priced[j] += part * Math.abs(guess.prices()[column]);
    }
  }

  private double share(Box box, int j) {
    return points.canSplit(box, j)
        ? Math.pow(points.relativeWidth(box, j), Tune.get("wpow", 1))
        : 0;
  }
}
