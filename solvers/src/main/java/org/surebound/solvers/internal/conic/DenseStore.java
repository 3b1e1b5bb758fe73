package org.surebound.solvers.internal.conic;

import org.surebound.solvers.internal.dense.Cholesky;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Team;

/** Keeps every entry, and factors with all threads. */
final class DenseStore implements Store {
  private final Cholesky cholesky;
  private final double[][] rows;

  DenseStore(int order, Team team) {
    cholesky = new Cholesky(order, team);
    rows = cholesky.rows();
  }

  @Override
  public void clear() {
    Matrices.clear(rows);
  }

  @Override
  public void add(int i, int j, double value) {
    rows[i][j] += value;
  }

  @Override
  public double diagonal(int i) {
    return rows[i][i];
  }

  @Override
  public boolean factor(Cholesky.PivotRule rule) {
    return cholesky.factor(rule);
  }

  @Override
  public void solveLower(double[] b) {
    cholesky.solveLower(b);
  }

  @Override
  public void solveUpper(double[] b) {
    cholesky.solveUpper(b);
  }
}
