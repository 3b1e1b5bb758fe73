package org.surebound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Weighs the errors of the nonlinear columns by what they hide of the objective. At multipliers y
 * the Lagrangian has a price for each column, and to first order a column that is off by e hides
 * its price times e. A violated row that costs nothing to mend, as that of a unit which is not
 * built, then draws no branching.
 */
final class DualWeights {
  /** The plain violations keep the rest, since multipliers are often degenerate. */
  private static final double GREATEST_WEIGHT = 0.9;

  /**
   * The weight falls when all that is hidden is less than this share of the gap. The bound then has
   * to come from rows that are slack now, as in packing problems.
   */
  private static final double DECISIVE_SHARE = 0.1;

  private final Lifting lifting;
  private final double[] hidden;

  DualWeights(Lifting lifting) {
    this.lifting = lifting;
    hidden = new double[lifting.objectiveColumn() + 1];
  }

  /** Moves the columns' shares in the violation towards their shares in what is hidden. */
  void blendInto(double[] shares, double[] excess, double[] multipliers, Domain domain) {
    if (multipliers.length == 0) return;
    Arrays.fill(hidden, 0);
    addPrices(lifting.objectiveRow(), 1);
    List<Row> rows = lifting.rows();
    for (int i = 0; i < rows.size(); i++) {
      if (multipliers[i] != 0) addPrices(rows.get(i), multipliers[i]);
    }
    for (int c = 0; c < hidden.length; c++) hidden[c] = Math.max(0, hidden[c] * excess[c]);

    double allHidden = sum(hidden);
    double gap = LpRelaxation.wayLeft(domain.bound(), domain.upper(lifting.objectiveColumn()));
    double weight = GREATEST_WEIGHT * Math.min(1, allHidden / (DECISIVE_SHARE * gap));
    double scale = sum(shares) / allHidden;
    if (!(weight > 0 && scale < POSITIVE_INFINITY)) return;
    for (int c = 0; c < hidden.length; c++) shares[c] += weight * (scale * hidden[c] - shares[c]);
  }

  private void addPrices(Row row, double multiplier) {
    for (int k = 0; k < row.size(); k++) hidden[row.column(k)] += multiplier * row.low(k);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) sum += value;
    return sum;
  }
}
