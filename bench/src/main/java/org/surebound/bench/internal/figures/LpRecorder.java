package org.surebound.bench.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/** A dual simplex that writes down all that it is asked to do. */
final class LpRecorder implements LpSolver {
  private final int columns;
  private final LpSolver solver;
  private final List<LpTrace.Step> steps = new ArrayList<>();
  private final List<Consumer<LpSolver>> updates = new ArrayList<>();

  /** The first costs are the objective's. Others come from tightening a bound. */
  private double @Nullable [] objective;

  private boolean onObjective;

  LpRecorder(int columns) {
    this.columns = columns;
    this.solver = new DualSimplex(columns);
  }

  int columns() {
    return columns;
  }

  List<LpTrace.Step> steps() {
    return steps;
  }

  @Override
  public void setCosts(double[] costs) {
    double[] copy = costs.clone();
    if (objective == null) objective = copy;
    onObjective = Arrays.equals(objective, copy);
    update(lp -> lp.setCosts(copy));
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    update(lp -> lp.setBounds(column, lower, upper));
  }

  @Override
  public void addRow(LpRow row) {
    update(lp -> lp.addRow(row));
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    update(lp -> lp.replaceRow(index, row));
  }

  @Override
  public void removeRows(BitSet indices) {
    BitSet copy = (BitSet) indices.clone();
    update(lp -> lp.removeRows(copy));
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    steps.add(new LpTrace.Step(List.copyOf(updates), onObjective));
    updates.clear();
    return solver.solve(cutoff, stop);
  }

  @Override
  public long work() {
    return solver.work();
  }

  private void update(Consumer<LpSolver> change) {
    updates.add(change);
    change.accept(solver);
  }
}
