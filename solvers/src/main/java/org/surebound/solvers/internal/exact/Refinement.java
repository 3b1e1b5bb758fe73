package org.surebound.solvers.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.lp.LpBasis;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.Side;

/**
 * Magnifies the errors of an exact vertex until doubles can see them. With one variable u_k for the
 * change of each g_k'x, and the vertex's multipliers y, the program is the same as
 *
 * <pre>  min sum of y_k u_k   subject to   lower_k - g_k'x <= u_k <= upper_k - g_k'x  </pre>
 *
 * and equations that tie the rows' u to the columns'. The large numbers have cancelled exactly, so
 * sides and costs can each be scaled to make their worst error 1, which changes no optimal basis.
 */
public final class Refinement {
  /**
   * Magnified numbers are cut off here: they are too far away to matter, but would drown others.
   */
  private static final double LARGEST = 1e6;

  private Refinement() {}

  /** The basis that the finder reaches from the vertex, on the magnified program. */
  public static LpBasis improve(
      Vertex vertex, RoundedLp lp, BasisFinder finder, BooleanSupplier stop) {
    int size = lp.constraints().size();
    List<Side> start = new ArrayList<>(vertex.sides());
    start.addAll(Collections.nCopies(lp.rows().size(), Side.LOWER));
    LpBasis found =
        finder.solve(magnified(vertex, lp), new LpBasis(start, LpBasis.NO_WITNESS), stop).basis();
    List<Side> sides = new ArrayList<>(found.sides().subList(0, size));
    for (int k = lp.columns(); k < size; k++) {
      if (found.sides().get(k + lp.rows().size()) == Side.INACTIVE) sides.set(k, Side.INACTIVE);
    }
    int witness = found.witness();
    return new LpBasis(sides, witness < size ? witness : witness - lp.rows().size());
  }

  private static RoundedLp magnified(Vertex vertex, RoundedLp lp) {
    int size = lp.constraints().size();
    double primalError = IntStream.range(0, size).mapToDouble(vertex::primalError).max().orElse(0);
    double dualError = IntStream.range(0, size).mapToDouble(vertex::dualError).max().orElse(0);
    double[] costs = new double[size];
    List<LpRow> constraints = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      costs[k] = magnify(vertex.approximateMultiplier(k), dualError);
      double lower = magnify(vertex.approximateDistance(k, 1), primalError);
      double upper = magnify(vertex.approximateDistance(k, -1), primalError);
      constraints.add(new LpRow(new int[] {k}, new double[] {1}, lower, upper));
    }
    for (int k = lp.columns(); k < size; k++) constraints.add(tie(lp.constraints().get(k), k));
    return new RoundedLp(costs, constraints);
  }

  private static double magnify(double value, double error) {
    if (error == 0 || error >= 1 || Double.isInfinite(value)) return value;
    return Math.max(-LARGEST, Math.min(LARGEST, value / error));
  }

  /** The equation g_k'u - u_k = 0. */
  private static LpRow tie(LpRow row, int k) {
    int length = row.columns().length;
    int[] columns = Arrays.copyOf(row.columns(), length + 1);
    double[] values = Arrays.copyOf(row.values(), length + 1);
    columns[length] = k;
    values[length] = -1;
    return new LpRow(columns, values, 0, 0);
  }
}
