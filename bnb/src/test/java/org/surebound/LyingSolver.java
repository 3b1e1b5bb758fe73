package org.surebound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.lp.DualSimplex;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.solvers.internal.lp.LpSolver;

/** Solves, and then spoils half of its answers: their status, their numbers, or both. */
final class LyingSolver implements LpSolver {
  private static final double[] ODD = {0, Double.NaN, POSITIVE_INFINITY, -1e300, 1e-300};

  private final LpSolver honest;
  private final Random random;

  LyingSolver(int columns, long seed) {
    honest = new DualSimplex(columns);
    random = new Random(seed);
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    LpSolution truth = honest.solve(cutoff, stop);
    if (random.nextBoolean()) return truth;
    LpSolution.Status[] statuses = LpSolution.Status.values();
    return new LpSolution(
        statuses[random.nextInt(statuses.length)],
        spoil(truth.objective()),
        Arrays.stream(truth.point()).map(this::spoil).toArray(),
        Arrays.stream(truth.multipliers()).map(this::spoil).toArray());
  }

  @Override
  public double[] tableauRow(int column) {
    return Arrays.stream(honest.tableauRow(column)).map(this::spoil).toArray();
  }

  private double spoil(double value) {
    return switch (random.nextInt(6)) {
      case 0 -> ODD[random.nextInt(ODD.length)];
      case 1 -> -value;
      case 2 -> value + random.nextGaussian();
      default -> value;
    };
  }

  @Override
  public void setCosts(double[] costs) {
    honest.setCosts(costs);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    honest.setBounds(column, lower, upper);
  }

  @Override
  public void addRow(LpRow row) {
    honest.addRow(row);
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    honest.replaceRow(index, row);
  }

  @Override
  public void removeRows(BitSet indices) {
    honest.removeRows(indices);
  }

  @Override
  public long work() {
    return honest.work();
  }
}
