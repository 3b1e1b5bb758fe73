package org.surebound.solvers.internal.exact;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * A linear program in doubles and in the model's own units. Nobody changes the array afterwards.
 *
 * @param constraints the bounds of each column as a row of one entry, and then the rows
 */
public record RoundedLp(double[] costs, List<LpRow> constraints) {
  public static RoundedLp of(IntegerLp lp) {
    double[] costs = new double[lp.columns()];
    double[] listed = entries(lp.costs());
    for (int t = 0; t < listed.length; t++) costs[lp.costs().columns()[t]] = listed[t];
    List<LpRow> constraints = new ArrayList<>();
    for (int k = 0; k < lp.constraints(); k++) {
      IntegerRow normal = lp.normal(k);
      constraints.add(
          new LpRow(normal.columns(), entries(normal), side(lp, k, 1), side(lp, k, -1)));
    }
    return new RoundedLp(costs, constraints);
  }

  private static double[] entries(IntegerRow row) {
    return Arrays.stream(row.values())
        .mapToDouble(value -> RationalVector.approximate(value, row.scale()))
        .toArray();
  }

  private static double side(IntegerLp lp, int k, int sign) {
    BigInteger side = lp.side(k, sign);
    return side == null
        ? sign * NEGATIVE_INFINITY
        : RationalVector.approximate(side, lp.sideScale(k));
  }

  public int columns() {
    return costs.length;
  }

  public List<LpRow> rows() {
    return constraints.subList(costs.length, constraints.size());
  }
}
