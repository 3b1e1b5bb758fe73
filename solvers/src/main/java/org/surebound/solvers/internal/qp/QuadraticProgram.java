package org.surebound.solvers.internal.qp;

import org.surebound.solvers.internal.sparse.SparseMatrix;

/**
 * Minimise {@code x'H x / 2 + c'x} with {@code rowLower <= A x <= rowUpper}. Bounds on x come with
 * each solve.
 *
 * @param hessian semidefinite, with both triangles, rising columns, and a slot for each diagonal
 *     entry
 */
public record QuadraticProgram(
    SparseMatrix hessian, double[] costs, SparseMatrix rows, double[] rowLower, double[] rowUpper) {
  public int variables() {
    return costs.length;
  }

  /** {@code x'H x / 2 + c'x}, where x may have further entries. */
  public double objectiveAt(double[] x) {
    double value = 0;
    for (int j = 0; j < costs.length; j++) {
      if (x[j] != 0) value += x[j] * (costs[j] + hessian.dotRow(j, x) / 2);
    }
    return value;
  }

  /** A copy, whose objective can be changed in place. */
  public QuadraticProgram withOwnObjective() {
    SparseMatrix own = new SparseMatrix(hessian.pattern(), hessian.values().clone());
    return new QuadraticProgram(own, costs.clone(), rows, rowLower, rowUpper);
  }
}
