package org.surebound.bnb.internal.guards;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/**
 * Keeps the program beside its solver, and hands that only copies of the rows, on which proofs
 * rest. A solver that has thrown is replaced at the next solve.
 */
final class GuardedLp implements LpSolver {
  private final IntFunction<LpSolver> factory;
  private final Consumer<RuntimeException> faults;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final List<LpRow> rows = new ArrayList<>();
  private @Nullable LpSolver solver;
  private long earlierWork;

  GuardedLp(int columns, IntFunction<LpSolver> factory, Consumer<RuntimeException> faults) {
    this.factory = factory;
    this.faults = faults;
    costs = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    Arrays.fill(lower, NEGATIVE_INFINITY);
    Arrays.fill(upper, POSITIVE_INFINITY);
    solver = factory.apply(columns);
  }

  @Override
  public void setCosts(double[] values) {
    System.arraycopy(values, 0, costs, 0, costs.length);
    tell(lp -> lp.setCosts(values));
  }

  @Override
  public void setBounds(int column, double low, double high) {
    lower[column] = low;
    upper[column] = high;
    tell(lp -> lp.setBounds(column, low, high));
  }

  @Override
  public void addRow(LpRow row) {
    rows.add(row);
    tell(lp -> lp.addRow(row.copy()));
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    rows.set(index, row);
    tell(lp -> lp.replaceRow(index, row.copy()));
  }

  @Override
  public void removeRows(BitSet indices) {
    int kept = indices.isEmpty() ? rows.size() : indices.nextSetBit(0);
    for (int i = kept; i < rows.size(); i++) {
      if (!indices.get(i)) rows.set(kept++, rows.get(i));
    }
    rows.subList(kept, rows.size()).clear();
    tell(lp -> lp.removeRows(indices));
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    return answerOf(lp -> lp.solve(cutoff, stop));
  }

  @Override
  public LpSolution solveAndGoBack(double cutoff, BooleanSupplier stop) {
    return answerOf(lp -> lp.solveAndGoBack(cutoff, stop));
  }

  private LpSolution answerOf(Function<LpSolver, LpSolution> solve) {
    try {
      LpSolution answer = solve.apply(solver != null ? solver : reloaded());
      requireLength(answer.point(), costs.length);
      requireLength(answer.multipliers(), rows.size());
      return answer;
    } catch (RuntimeException fault) {
      retire(fault);
      return new LpSolution(
          LpSolution.Status.FAILED, 0, new double[costs.length], new double[rows.size()]);
    }
  }

  @Override
  public double[] tableauRow(int column) {
    try {
      double[] multipliers = solver == null ? new double[0] : solver.tableauRow(column);
      if (multipliers.length > 0) requireLength(multipliers, rows.size());
      return multipliers;
    } catch (RuntimeException fault) {
      retire(fault);
      return new double[0];
    }
  }

  @Override
  public boolean startFromInterior(long allowance, BooleanSupplier stop) {
    try {
      return solver != null && solver.startFromInterior(allowance, stop);
    } catch (RuntimeException fault) {
      retire(fault);
      return false;
    }
  }

  @Override
  public boolean isActive(int row) {
    try {
      return solver != null && solver.isActive(row);
    } catch (RuntimeException fault) {
      retire(fault);
      return false;
    }
  }

  @Override
  public long work() {
    return earlierWork + (solver == null ? 0 : solver.work());
  }

  private void tell(Consumer<LpSolver> change) {
    try {
      if (solver != null) change.accept(solver);
    } catch (RuntimeException fault) {
      retire(fault);
    }
  }

  private LpSolver reloaded() {
    LpSolver fresh = factory.apply(costs.length);
    solver = fresh;
    fresh.setCosts(costs.clone());
    for (int j = 0; j < costs.length; j++) fresh.setBounds(j, lower[j], upper[j]);
    for (LpRow row : rows) fresh.addRow(row.copy());
    return fresh;
  }

  private void retire(RuntimeException fault) {
    earlierWork = work();
    solver = null;
    faults.accept(fault);
  }

  static void requireLength(double[] answer, int length) {
    if (answer.length == length) return;
    throw new IllegalStateException("it gave " + answer.length + " numbers for " + length);
  }
}
