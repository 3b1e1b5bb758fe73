package org.surebound.solvers.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.lp.LpSolution.Status;

/**
 * A bounded simplex method that goes on from its last basis. After a change of the constraints the
 * {@link DualPhase} finds a feasible vertex. Then each round computes the vertex and its
 * multipliers afresh, for the true costs and bounds. If the vertex is infeasible the dual phase
 * runs again, and if the multipliers are, the {@link PrimalPhase} does. So each phase cleans up
 * after the other's perturbations, and none is left in the answer.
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

  private final DualPricing dualPricing;

  /** Whether the basis comes from a solve that did not fail. */
  private boolean warm;

  private boolean costsChanged;

  /** A program with this many columns. */
  public DualSimplex(int columns) {
    iterate = new Iterate(columns);
    program = iterate.program;
    basis = iterate.basis;
    dualPricing = new DualPricing(iterate);
    dualPhase = new DualPhase(iterate, dualPricing);
    primalPhase = new PrimalPhase(iterate);
  }

  /** The data as they stand. */
  LinearProgram program() {
    return program;
  }

  @Override
  public void setCosts(double[] costs) {
    costsChanged |= !Arrays.equals(costs, program.cost);
    System.arraycopy(costs, 0, program.cost, 0, program.columns);
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    if (lower == program.lower[column] && upper == program.upper[column]) return;
    program.setBounds(column, lower, upper);
    changed(column);
  }

  @Override
  public void addRow(LpRow row) {
    program.addRow(row);
    basis.rowAdded();
    dualPricing.rowAdded();
    changed(program.constraints() - 1);
  }

  @Override
  public void replaceRow(int index, LpRow row) {
    if (program.replaceRow(index, row)) basis.normalChanged(program.columns + index);
    changed(program.columns + index);
  }

  private void changed(int k) {
    iterate.scaling.invalidate(k);
    iterate.vertexIsCurrent = false;
  }

  @Override
  public void removeRows(BitSet indices) {
    if (indices.isEmpty()) return;
    basis.removeRows(indices);
    dualPricing.removeRows(indices);
    iterate.scaling.removeRows(indices);
    program.removeRows(indices);
    iterate.vertexIsCurrent = false;
  }

  /** Makes the next solve start from this basis, which has no more active rows than columns. */
  public void startFrom(LpBasis start) {
    forgetBasis();
    basis.load(start.sides());
    warm = true;
  }

  /** The basis at which the last solve ended. */
  public LpBasis basis() {
    List<Side> sides = IntStream.range(0, program.constraints()).mapToObj(basis::sideOf).toList();
    return new LpBasis(sides, iterate.witness);
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    iterate.witness = LpBasis.NO_WITNESS;
    long limit = LEAST_ITERATION_LIMIT + (long) ITERATIONS_PER_CONSTRAINT * program.constraints();
    iterate.clock.startSolve(limit, stop);
    Status status = Status.FAILED;
    if (iterate.vertexIsCurrent || iterate.scaling.update()) {
      if (warm) status = optimize(cutoff);
      if (status == Status.FAILED) {
        forgetBasis();
        status = optimize(cutoff);
      }
    }
    warm = status != Status.FAILED;
    costsChanged = false;
    iterate.vertexIsCurrent &= status == Status.OPTIMAL;
    double[] multipliers =
        switch (status) {
          case CUT_OFF, INFEASIBLE -> dualPhase.proof();
          case FAILED -> new double[program.rowCount()];
          default -> iterate.rowMultipliers();
        };
    double[] point = Arrays.copyOf(iterate.primal.value, program.columns);
    return new LpSolution(status, iterate.primal.dot(program.cost), point, multipliers);
  }

  @Override
  public double[] tableauRow(int column) {
    if (!warm || !basis.isFactorized()) return new double[0];
    double[] y = new double[program.rowCount()];
    SparseVector alpha = iterate.alpha;
    basis.express(column, alpha);
    for (int t = 0; t < alpha.count; t++) {
      int row = basis.active[alpha.index[t]] - program.columns;
      if (row >= 0) y[row] = alpha.value[alpha.index[t]];
    }
    return y;
  }

  private void forgetBasis() {
    basis.reset();
    dualPricing.reset();
    Arrays.fill(iterate.primal.value, 0);
    iterate.vertexIsCurrent = false;
    costsChanged = false;
  }

  private Status optimize(double cutoff) {
    iterate.looseness = 1;
    Status status = iterate.vertexIsCurrent ? Status.OPTIMAL : regainFeasibility(cutoff);
    for (int round = 0; round < MOST_ROUNDS && status == Status.OPTIMAL; round++) {
      if (round >= STRICT_ROUNDS) {
        iterate.looseness *= LOOSENING;
        iterate.factorize();
      }
      iterate.dual.removeShifts();
      if (!iterate.computeDual() || !iterate.computePrimal()) return Status.FAILED;
      if (iterate.primal.isFeasible()) {
        iterate.dual.refine();
        if (iterate.dual.isFeasible()) return Status.OPTIMAL;
        status = primalPhase.run();
      } else {
        status = dualPhase.run(cutoff);
      }
    }
    return status == Status.OPTIMAL ? Status.FAILED : status;
  }

  /** New costs wait for the primal phase, because the basis is close to optimal for the old. */
  private Status regainFeasibility(double cutoff) {
    if (!basis.isFactorized()) iterate.factorize();
    if (!costsChanged) iterate.dual.removeShifts();
    if (!iterate.computeDual()) return Status.FAILED;
    return dualPhase.run(costsChanged ? Double.POSITIVE_INFINITY : cutoff);
  }

  @Override
  public long work() {
    return iterate.clock.work();
  }
}
