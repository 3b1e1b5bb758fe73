package org.surebound.verify.internal.algebra;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.surebound.verify.internal.arithmetic.Rounding.addUp;
import static org.surebound.verify.internal.arithmetic.Rounding.divideDown;
import static org.surebound.verify.internal.arithmetic.Rounding.divideUp;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyDown;
import static org.surebound.verify.internal.arithmetic.Rounding.multiplyUp;
import static org.surebound.verify.internal.arithmetic.Rounding.sqrtDown;
import static org.surebound.verify.internal.arithmetic.Rounding.sqrtUp;
import static org.surebound.verify.internal.arithmetic.Rounding.subtractDown;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * Encloses solutions of sparse equations A x + b = 0 that are proved independent.
 *
 * <p>For any positive diagonal scalings R and W, let s be a lower bound on the least singular value
 * of R A W. From any x, the step W d with the shortest d that solves the equations has
 *
 * <pre>  |d| <= |R (A x + b)| / s.  </pre>
 *
 * <p>With M the midpoint of R A W, s is the root of a lower bound on the eigenvalues of M M', less
 * the norm of the radius. So this works up to a condition number of about 10^6.
 */
public final class UnderdeterminedSystem {
  private static final int INVERSE_ITERATIONS = 6;
  private static final int SHIFTS = 3;
  private static final double SHIFT_REDUCTION = 8;
  private static final int MOST_REFINEMENTS = 4;

  private final AffineMap equations;
  private final double[] rowScale;
  private final double[] weight;
  private final SparseRows midpoint;
  private final SparseRows radius;
  private final SparseCholesky cholesky;
  private double leastSingularValue;

  private UnderdeterminedSystem(AffineMap equations, double[] weights, Ordering ordering) {
    this.equations = equations;
    int rows = equations.rows();
    rowScale = new double[rows];
    weight = new double[equations.columns()];
    midpoint = new SparseRows(weight.length, new int[rows][], new double[rows][]);
    radius = new SparseRows(weight.length, midpoint.index(), new double[rows][]);
    for (int j : equations.column()) weight[j] = weights[j] > 0 ? powerOfTwoNear(weights[j]) : 0;
    for (int i = 0; i < rows; i++) scaleRow(i);
    cholesky = new SparseCholesky(midpoint.gram(), ordering);
  }

  /**
   * The system, if its equations can be proved independent.
   *
   * @param weights how far each unknown may move, relative to the others; with 0 it stays put
   */
  public static Optional<UnderdeterminedSystem> of(
      AffineMap equations, double[] weights, Ordering ordering, Budget budget) {
    UnderdeterminedSystem system = new UnderdeterminedSystem(equations, weights, ordering);
    return system.proveIndependent(budget) ? Optional.of(system) : Optional.empty();
  }

  /** A point near a finite x that solves the midpoint equations about as well as doubles can. */
  public double[] project(double[] x) {
    double[] point = x.clone();
    double previous = POSITIVE_INFINITY;
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      double[] residual = scaledResidual(point).midpoints();
      double size = length(residual);
      if (size == 0 || !(size < previous / SHIFT_REDUCTION)) break;
      previous = size;
      double[] step = midpoint.transposeTimes(cholesky.solve(residual));
      for (int j = 0; j < point.length; j++) point[j] -= weight[j] * step[j];
    }
    return point;
  }

  /** About the shortest step that takes this residual A x + b to zero. */
  public double[] stepAgainst(double[] residual) {
    double[] scaled = new double[residual.length];
    Arrays.setAll(scaled, i -> -rowScale[i] * residual[i]);
    double[] step = midpoint.transposeTimes(cholesky.solve(scaled));
    Arrays.setAll(step, j -> weight[j] * step[j]);
    return step;
  }

  /** A box round a finite x that holds a solution for every A and b. */
  public IntervalVector enclose(double[] x) {
    double residual = sqrtUp(scaledResidual(x).sumOfSquares(0, equations.rows()));
    double distance = divideUp(residual, leastSingularValue);
    double[] radii = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      if (weight[j] != 0) radii[j] = multiplyUp(weight[j], distance);
    }
    return IntervalVector.around(x, radii);
  }

  /** A positive lower bound on the least singular value of every A. */
  public double leastSingularValue() {
    double scale = multiplyUp(greatest(rowScale), greatest(weight));
    return divideDown(leastSingularValue, scale);
  }

  private void scaleRow(int i) {
    int[] slots =
        IntStream.range(equations.start()[i], equations.start()[i + 1])
            .filter(slot -> weight[equations.column()[slot]] != 0)
            .toArray();
    int[] columns = new int[slots.length];
    double[] row = new double[slots.length];
    double[] radii = new double[slots.length];
    IntervalVector values = equations.values();
    for (int k = 0; k < slots.length; k++) {
      columns[k] = equations.column()[slots[k]];
      row[k] = values.midpoint(slots[k]) * weight[columns[k]];
    }
    rowScale[i] = powerOfTwoNear(1 / length(row));
    for (int k = 0; k < slots.length; k++) {
      row[k] *= rowScale[i];
      radii[k] = values.radius(slots[k]) * weight[columns[k]] * rowScale[i];
    }
    midpoint.index()[i] = columns;
    midpoint.value()[i] = row;
    radius.value()[i] = radii;
  }

  private boolean proveIndependent(Budget budget) {
    // The bound on underflow needs entries of about 1, which extreme data can defy.
    if (!(midpoint.absoluteGramNorm() <= 0x1p64) || !cholesky.factorise(0, budget)) return false;
    double gramError = midpoint.gramError();
    double shift = estimateLeastEigenvalue() / 2;
    SparseCholesky shifted = new SparseCholesky(cholesky);
    for (int attempt = 0; attempt < SHIFTS && shift > gramError; attempt++) {
      if (shifted.factorise(shift, budget)) {
        leastSingularValue =
            singularValue(shift, shifted.error(), gramError, radius.absoluteGramNorm());
        return leastSingularValue > 0;
      }
      shift /= SHIFT_REDUCTION;
    }
    return false;
  }

  /** A lower bound on s, or one that is not positive. */
  static double singularValue(
      double shift, double factorError, double gramError, double squaredRadius) {
    double eigenvalue = subtractDown(shift, addUp(factorError, gramError));
    return subtractDown(sqrtDown(Math.max(0, eigenvalue)), sqrtUp(squaredRadius));
  }

  private double estimateLeastEigenvalue() {
    if (equations.rows() == 0) return 1;
    double[] vector = new SplittableRandom(0).doubles(equations.rows(), -1, 1).toArray();
    for (int round = 0; round < INVERSE_ITERATIONS; round++) {
      double length = length(vector);
      vector = cholesky.solve(Arrays.stream(vector).map(v -> v / length).toArray());
    }
    return 1 / length(vector);
  }

  private IntervalVector scaledResidual(double[] x) {
    IntervalVector residual = equations.apply(IntervalVector.of(x));
    for (int i = 0; i < residual.length(); i++) {
      residual.lower()[i] = multiplyDown(residual.lower()[i], rowScale[i]);
      residual.upper()[i] = multiplyUp(residual.upper()[i], rowScale[i]);
    }
    return residual;
  }

  /** From 2^-500 to 2^500, so that scaling is exact but for an underflow of less than 2^-538. */
  private static double powerOfTwoNear(double value) {
    return Math.scalb(1.0, Math.max(-500, Math.min(500, Math.getExponent(value))));
  }

  private static double length(double[] vector) {
    double sum = 0;
    for (double component : vector) sum += component * component;
    return Math.sqrt(sum);
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}
