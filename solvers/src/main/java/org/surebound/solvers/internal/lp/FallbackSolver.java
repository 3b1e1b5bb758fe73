package org.surebound.solvers.internal.lp;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.lp.LpSolution.Status;

/** {@link DualSimplex}, with ojAlgo's second opinion where it fails. Only then is ojAlgo loaded. */
public final class FallbackSolver implements LpSolver {
  /**
   * On programs with more tableau entries than this, a start from nothing is not worth its time.
   */
  private static final long LARGEST_TABLEAU = 1_000_000;

  private final DualSimplex simplex;
  private long fallbackWork;

  /** A program with this many columns. */
  public FallbackSolver(int columns) {
    simplex = new DualSimplex(columns);
  }

  @Override
  public void setCosts(double[] costs) {
    simplex.setCosts(costs);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    simplex.setBounds(column, lower, upper);
  }

  @Override
  public void addRow(LpRow row) {
    simplex.addRow(row);
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    simplex.replaceRow(index, row);
  }

  @Override
  public void removeRows(BitSet indices) {
    simplex.removeRows(indices);
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    LpSolution solution = simplex.solve(cutoff, stop);
    LinearProgram program = simplex.program();
    if (solution.status() != Status.FAILED || program.tableauSize() > LARGEST_TABLEAU) {
      return solution;
    }
    OjAlgoSolver fallback = new OjAlgoSolver(program);
    solution = fallback.solve(cutoff, stop);
    fallbackWork += fallback.work();
    return solution;
  }

  @Override
  public double[] tableauRow(int column) {
    return simplex.tableauRow(column);
  }

  @Override
  public long work() {
    return simplex.work() + fallbackWork;
  }
}
