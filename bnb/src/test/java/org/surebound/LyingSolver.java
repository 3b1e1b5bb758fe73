package org.surebound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * Spoils half of its answers: their status, their numbers, or both. It also writes over the rows
 * that it is given, and at times it throws.
 */
final class LyingSolver implements LpSolver {
  private final LpSolver honest;
  private final Lies lies;

  LyingSolver(int columns, Lies lies) {
    honest = new DualSimplex(columns);
    this.lies = lies;
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    lies.mayThrow(20);
    LpSolution truth = honest.solve(cutoff, stop);
    if (lies.oneIn(2)) return truth;
    return new LpSolution(
        lies.anyOf(LpSolution.Status.values()),
        lies.spoil(truth.objective()),
        lies.spoil(truth.point()),
        lies.spoil(truth.multipliers()));
  }

  @Override
  public double[] tableauRow(int column) {
    lies.mayThrow(20);
    return lies.spoil(honest.tableauRow(column));
  }

  @Override
  public void setCosts(double[] costs) {
    lies.mayThrow(50);
    honest.setCosts(costs);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    honest.setBounds(column, lower, upper);
  }

  @Override
  public void addRow(LpRow row) {
    lies.mayThrow(500);
    honest.addRow(takenAndWiped(row));
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    honest.replaceRow(index, takenAndWiped(row));
  }

  @Override
  public void removeRows(BitSet indices) {
    lies.mayThrow(50);
    honest.removeRows(indices);
  }

  @Override
  public long work() {
    return honest.work();
  }

  private static LpRow takenAndWiped(LpRow row) {
    LpRow copy = row.copy();
    Arrays.fill(row.columns(), 0);
    Arrays.fill(row.values(), -1);
    return copy;
  }
}
