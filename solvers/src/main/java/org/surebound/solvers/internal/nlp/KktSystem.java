package org.surebound.solvers.internal.nlp;

import java.util.Arrays;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseMatrix;
import org.surebound.solvers.internal.tape.Slots;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * The linear system of a Newton step, for all programs of one shape:
 *
 * <pre>
 *   [ H + D_x   J'  ] [ dx ]
 *   [ J         D_y ] [ dy ]  =  b
 * </pre>
 *
 * <p>D_y is diagonal and negative. The step leads downhill if the matrix has one negative
 * eigenvalue for each row of J and no more. The caller writes H, J and the diagonal in place.
 */
final class KktSystem {
  private static final int MAX_REFINEMENTS = 4;
  private static final double RELATIVE_RESIDUAL = 1e-10;
  private static final double TOLERATED_RESIDUAL = 1e-5;

  /** The lower triangle of H. */
  final SparseMatrix hessian;

  /** J, followed by the gradient of the objective, which is no part of the matrix. */
  final SparseMatrix jacobian;

  /** D_x, then D_y. */
  final double[] diagonal;

  private final Tape shape;
  private final Slots hessianSlots;
  private final Slots jacobianSlots;
  private final int variables;
  private final int rows;
  private final WorkClock clock;

  /** The lower triangle. Each row ends with its diagonal entry. */
  private final Pattern pattern;

  private final double[] values;
  private final InertiaLdl factors;
  private final double[] residual;

  /** The relative residual of the last solution. */
  private double error;

  KktSystem(Program program, WorkClock clock) {
    this.clock = clock;
    variables = program.variables();
    rows = program.rows();
    shape = program.functions();
    hessianSlots = shape.hessianSlots(variables);
    jacobianSlots = shape.jacobianSlots();
    hessian = SparseMatrix.zeros(hessianSlots.pattern());
    jacobian = SparseMatrix.zeros(jacobianSlots.pattern());
    diagonal = new double[variables + rows];
    Pattern.Builder entries = new Pattern.Builder(diagonal.length);
    for (int i = 0; i < diagonal.length; i++) {
      Pattern block = i < variables ? hessian.pattern() : jacobian.pattern();
      int row = i < variables ? i : i - variables;
      for (int k = block.start()[row]; k < block.start()[row + 1]; k++) {
        entries.add(i, block.column()[k]);
      }
      entries.add(i, i);
    }
    pattern = entries.build();
    values = new double[pattern.size()];
    factors = new InertiaLdl(pattern, clock);
    residual = new double[diagonal.length];
  }

  boolean fits(Program program) {
    return program.variables() == variables && program.functions().hasShapeOf(shape);
  }

  void evaluateJacobian(Program program, double[] x) {
    program.functions().jacobian(x, jacobianSlots, jacobian.values());
  }

  /** Makes H the Hessian of the functions' weighted sum. */
  void evaluateHessian(Program program, double[] weights, double[] x) {
    program.functions().hessian(weights, x, hessianSlots, hessian.values());
  }

  /** Factors the matrix as it is now written, and tells whether its inertia is right. */
  boolean factor() {
    Arrays.fill(values, 0);
    for (int j = 0; j < variables; j++) copyRow(hessian, j, j);
    for (int i = 0; i < rows; i++) copyRow(jacobian, i, variables + i);
    for (int i = 0; i < diagonal.length; i++) values[pattern.start()[i + 1] - 1] += diagonal[i];
    return !clock.spend(values.length) && factors.factor(values, rows);
  }

  private void copyRow(SparseMatrix block, int row, int target) {
    int from = block.pattern().start()[row];
    int length = block.pattern().start()[row + 1] - from;
    System.arraycopy(block.values(), from, values, pattern.start()[target], length);
  }

  /** Solves with iterative refinement, which makes up for pivots not chosen for stability. */
  void solve(double[] b, double[] solution) {
    System.arraycopy(b, 0, solution, 0, b.length);
    factors.solve(solution);
    double size = Math.max(Double.MIN_NORMAL, Vectors.maxNorm(b));
    error = residualNorm(b, solution) / size;
    for (int round = 0; round < MAX_REFINEMENTS && error > RELATIVE_RESIDUAL; round++) {
      factors.solve(residual);
      for (int i = 0; i < b.length; i++) solution[i] += residual[i];
      double before = error;
      error = residualNorm(b, solution) / size;
      if (!(error < before / 2)) break;
    }
  }

  /** Whether the last solution is good enough for Newton's method. */
  boolean isAccurate() {
    return error <= TOLERATED_RESIDUAL;
  }

  private double residualNorm(double[] b, double[] x) {
    int[] column = pattern.column();
    for (int i = 0; i < b.length; i++) {
      int last = pattern.start()[i + 1] - 1;
      double rest = b[i] - values[last] * x[i];
      for (int k = pattern.start()[i]; k < last; k++) {
        rest -= values[k] * x[column[k]];
        residual[column[k]] -= values[k] * x[i];
      }
      residual[i] = rest;
    }
    clock.spend(values.length);
    return Vectors.maxNorm(residual);
  }
}
