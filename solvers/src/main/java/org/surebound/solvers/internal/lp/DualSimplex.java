package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.lp.LpSolution.Status;

/**
 * A bounded simplex method that goes on from its last basis. Each round computes the vertex and its
 * multipliers afresh, for the true costs and bounds. If the vertex is infeasible the {@link
 * DualPhase} runs, otherwise if the multipliers are the {@link PrimalPhase} does. So each phase
 * cleans up after the other's perturbations, and none is left in the answer.
 */
public final class DualSimplex implements LpSolver {
  /** Later rounds are taken to be chasing rounding errors, and each loosens the tolerances. */
  private static final int STRICT_ROUNDS = 4;

  private static final double LOOSENING = 4;
  private static final int MOST_ROUNDS = 14;
  private static final int LEAST_ITERATION_LIMIT = 1000;
  private static final int ITERATIONS_PER_CONSTRAINT = 20;

  private final Iterate iterate;
  private final LinearProgram program;
  private final Basis basis;
  private final DualPhase dualPhase;
  private final PrimalPhase primalPhase;

  /** Whether the last solve ended on an optimal vertex and only the costs have changed since. */
  private boolean vertexIsCurrent;

  /** A program with this many columns. */
  public DualSimplex(int columns) {
    iterate = new Iterate(columns);
    program = iterate.program;
    basis = iterate.basis;
    dualPhase = new DualPhase(iterate);
    primalPhase = new PrimalPhase(iterate);
  }

  /** The data as they stand. */
  LinearProgram program() {
    return program;
  }

  @Override
  public void setCosts(double[] costs) {
    System.arraycopy(costs, 0, program.cost, 0, program.columns);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    if (lower == program.lower[column] && upper == program.upper[column]) return;
    program.setBounds(column, lower, upper);
    vertexIsCurrent = false;
  }

  @Override
  public void addRow(LpRow row) {
    program.addRow(row);
    basis.rowAdded();
    vertexIsCurrent = false;
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    if (program.replaceRow(index, row)) basis.normalChanged(program.columns + index);
    vertexIsCurrent = false;
  }

  @Override
  public void removeRows(BitSet indices) {
    if (indices.isEmpty()) return;
    basis.removeRows(indices);
    program.removeRows(indices);
    vertexIsCurrent = false;
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    long limit = LEAST_ITERATION_LIMIT + (long) ITERATIONS_PER_CONSTRAINT * program.constraints();
    iterate.clock.startSolve(limit, stop);
    Status status = Status.FAILED;
    if (vertexIsCurrent || iterate.scaling.update()) {
      status = alternatePhases(cutoff);
      if (status == Status.FAILED) {
        basis.reset();
        vertexIsCurrent = false;
        status = alternatePhases(cutoff);
      }
    }
    vertexIsCurrent = status == Status.OPTIMAL;
    double[] multipliers =
        switch (status) {
          case CUT_OFF, INFEASIBLE -> dualPhase.proof();
          case FAILED -> new double[program.rowCount()];
          default -> iterate.rowMultipliers();
        };
    double[] point = Arrays.copyOf(iterate.primal.value, program.columns);
    return new LpSolution(status, iterate.primal.dot(program.cost), point, multipliers);
  }

  private Status alternatePhases(double cutoff) {
    iterate.looseness = 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (round >= STRICT_ROUNDS) iterate.looseness *= LOOSENING;
      if (!basis.isFactorized() || round >= STRICT_ROUNDS) basis.factorize();
      iterate.dual.removeShifts();
      if (!iterate.dual.compute()) return Status.FAILED;
      if (vertexIsCurrent) {
        iterate.dual.setTolerance(iterate.primal.dot(program.cost), 1);
      } else {
        iterate.primal.moveToBounds();
        if (!iterate.computePrimal()) return Status.FAILED;
      }
      Status status;
      if (vertexIsCurrent || iterate.primal.isFeasible()) {
        iterate.dual.refine();
        if (iterate.dual.isFeasible()) return Status.OPTIMAL;
        status = primalPhase.run();
      } else {
        status = dualPhase.run(cutoff);
      }
      vertexIsCurrent = false;
      if (status != Status.OPTIMAL) return status;
    }
    return Status.FAILED;
  }

  @Override
  public long work() {
    return iterate.clock.work();
  }
}
