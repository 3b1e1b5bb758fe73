package org.surebound.verify.internal.points;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.algebra.AffineMap;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.algebra.UnderdeterminedSystem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * The test for a large sparse block F, which may have more unknowns than equations. Scale both by
 * powers of two, let the matrix A be near the Jacobian, and prove {@code 0 < s <= sigma_min(A)}.
 * With J the slopes by the block's unknowns, and b the size of F(c) for all values of the others,
 * if
 *
 * <pre>  |b| + |J - A| r <= s r  </pre>
 *
 * in the 2-norm, then {@code d -> A^+ (A d - F(c + d))} maps the ball of radius r into itself.
 * Since {@code A A^+ = I}, F is zero where that map rests. No interval passes through an inverse,
 * so nothing wraps.
 *
 * <p>We ask for {@code r = 2 |b| / s} and {@code |J - A| <= s / 16}. That leaves a checker room to
 * take any other matrix in J for its A.
 */
final class PseudoinverseMap implements BlockMap {
  private static final int LARGEST_EXPONENT = 200;
  private static final double SHARE_OF_SLOPES = 1.0 / 16;

  private final int first;
  private final double[] rowScale;
  private final double[] weight;
  private final AffineMap matrix;
  private final UnderdeterminedSystem system;
  private final double leastSingularValue;

  /** The r of the latest contraction. */
  private double radius = 1;

  private PseudoinverseMap(
      int first,
      double[] rowScale,
      double[] weight,
      AffineMap matrix,
      UnderdeterminedSystem system) {
    this.first = first;
    this.rowScale = rowScale;
    this.weight = weight;
    this.matrix = matrix;
    this.system = system;
    leastSingularValue = system.leastSingularValue();
  }

  /** For the unknowns from the first on, which have this centre. Null if no s is found. */
  static @Nullable PseudoinverseMap of(
      List<Expansion> equations, int first, double[] centre, Budget budget) {
    int rows = equations.size();
    int[] start = new int[rows + 1];
    int most = 0;
    for (Expansion equation : equations) most += equation.unknowns().length;
    int[] column = new int[most];
    double[] entry = new double[most];
    double[] weight = new double[centre.length];
    Arrays.setAll(weight, j -> powerOfTwo(Math.max(1, Math.abs(centre[j]))));
    double[] rowScale = new double[rows];
    int slots = 0;
    for (int i = 0; i < rows; i++) {
      Expansion equation = equations.get(i);
      double squares = 0;
      for (int k = 0; k < equation.unknowns().length; k++) {
        int j = equation.unknowns()[k] - first;
        if (j < 0 || j >= weight.length) continue;
        column[slots] = j;
        entry[slots] = equation.slopes()[k].midpoint() * weight[j];
        squares += entry[slots] * entry[slots];
        slots++;
      }
      start[i + 1] = slots;
      rowScale[i] = powerOfTwo(1 / Math.sqrt(squares));
      for (int slot = start[i]; slot < slots; slot++) entry[slot] *= rowScale[i];
    }
    if (!ExistenceProof.allFinite(entry)) return null;
    IntervalVector entries = IntervalVector.of(Arrays.copyOf(entry, slots));
    AffineMap matrix =
        new AffineMap(
            weight.length,
            start,
            Arrays.copyOf(column, slots),
            entries,
            IntervalVector.zeros(rows));
    double[] ones = new double[weight.length];
    Arrays.fill(ones, 1);
    return UnderdeterminedSystem.of(
            matrix, ones, rowsOf -> IntStream.range(0, rows).toArray(), budget)
        .map(system -> new PseudoinverseMap(first, rowScale, weight, matrix, system))
        .orElse(null);
  }

  private static double powerOfTwo(double near) {
    int exponent = Math.getExponent(near);
    return Math.scalb(1.0, Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  }

  @Override
  public double[] stepAgainst(double[] residuals) {
    double[] scaled = new double[residuals.length];
    Arrays.setAll(scaled, i -> rowScale[i] * residuals[i]);
    double[] step = system.stepAgainst(scaled);
    Arrays.setAll(step, j -> weight[j] * step[j]);
    return step;
  }

  /** The 2-norm of J - A is at most the greatest sum of its sizes in a row or a column. */
  @Override
  public double @Nullable [] contract(List<Expansion> equations, double[] radii) {
    Interval squares = Interval.ZERO;
    double spread = 0;
    Interval[] columnSums = new Interval[weight.length];
    Arrays.fill(columnSums, Interval.ZERO);
    // An equation lists the same unknowns on every box, so they meet the slots of A in turn.
    for (int i = 0, slot = 0; i < rowScale.length; i++) {
      Expansion equation = equations.get(i);
      Interval residual = equation.value().abs();
      Interval rowSum = Interval.ZERO;
      for (int k = 0; k < equation.unknowns().length; k++) {
        int j = equation.unknowns()[k] - first;
        Interval slope = equation.slopes()[k];
        if (j < 0 || j >= weight.length) {
          residual = residual.plus(slope.abs().times(radii[first + j]));
        } else {
          Interval scaled = slope.times(weight[j]).times(rowScale[i]);
          Interval error = scaled.minus(matrix.values().get(slot++)).abs();
          rowSum = rowSum.plus(error);
          columnSums[j] = columnSums[j].plus(error);
          spread = Math.max(spread, Math.max(rowSum.upper(), columnSums[j].upper()));
        }
      }
      squares = squares.plus(residual.times(rowScale[i]).square());
    }
    if (!(spread < SHARE_OF_SLOPES * leastSingularValue)) return null;
    // The factor 2 also covers the rounding of this line, and scaling by a weight is exact.
    radius = 2 * Math.sqrt(squares.upper()) / leastSingularValue + ExistenceProof.LEAST_RADIUS;
    double[] contracted = new double[weight.length];
    Arrays.setAll(contracted, j -> weight[j] * radius);
    return contracted;
  }

  /** A checker measures each unknown in its radius, so the equations are divided by r. */
  @Override
  public void write(Transcript out) {
    double inverse = powerOfTwo(1 / radius);
    for (double scale : rowScale) out.number(scale * inverse);
    out.endLine();
  }
}
