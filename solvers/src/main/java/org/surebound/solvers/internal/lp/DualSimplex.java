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

  /** With more tableau entries than this, ojAlgo's start from nothing is not worth its time. */
  private static final long LARGEST_FALLBACK = 1_000_000;

  private final boolean fallsBack;
  private final SimplexState state;
  private final LinearProgram program;
  private final Basis basis;
  private final DualPhase dualPhase;
  private final PrimalPhase primalPhase;

  private final DualPricing dualPricing;

  /** Whether the basis comes from a solve that did not fail. */
  private boolean warm;

  private boolean costsChanged;
  private long fallbackWork;

  /** A program with this many columns. */
  public DualSimplex(int columns) {
    this(columns, false);
  }

  /** One that asks ojAlgo for a second opinion where it fails. Only then is ojAlgo loaded. */
  public static DualSimplex withFallback(int columns) {
    return new DualSimplex(columns, true);
  }

  private DualSimplex(int columns, boolean fallsBack) {
    this.fallsBack = fallsBack;
    state = new SimplexState(columns);
    program = state.program;
    basis = state.basis;
    dualPricing = new DualPricing(state);
    dualPhase = new DualPhase(state, dualPricing);
    primalPhase = new PrimalPhase(state);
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
    state.scaling.invalidate(k);
    state.vertexIsCurrent = false;
  }

  @Override
  public void removeRows(BitSet indices) {
    if (indices.isEmpty()) return;
    basis.removeRows(indices);
    dualPricing.removeRows(indices);
    state.scaling.removeRows(indices);
    program.removeRows(indices);
    state.vertexIsCurrent = false;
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
    return new LpBasis(sides, state.witness);
  }

  @Override
  public LpSolution solve(double cutoff, BooleanSupplier stop) {
    state.witness = LpBasis.NO_WITNESS;
    long limit = LEAST_ITERATION_LIMIT + (long) ITERATIONS_PER_CONSTRAINT * program.constraints();
    state.startSolve(limit, stop);
    Status status = Status.FAILED;
    if (state.vertexIsCurrent || state.scaling.update()) {
      if (warm) status = optimize(cutoff);
      if (status == Status.FAILED) {
        forgetBasis();
        status = optimize(cutoff);
      }
    }
    warm = status != Status.FAILED;
    costsChanged = false;
    state.vertexIsCurrent &= status == Status.OPTIMAL;
    if (status == Status.FAILED && fallsBack && program.tableauSize() <= LARGEST_FALLBACK) {
      OjAlgoSolver fallback = new OjAlgoSolver(program);
      LpSolution solution = fallback.solve(cutoff, stop);
      fallbackWork += fallback.work();
      return solution;
    }
    double[] multipliers =
        switch (status) {
          case CUT_OFF, INFEASIBLE -> dualPhase.proof();
          case FAILED -> new double[program.rowCount()];
          default -> state.rowMultipliers();
        };
    double[] point = Arrays.copyOf(state.primal.value, program.columns);
    return new LpSolution(status, state.primal.dot(program.cost), point, multipliers);
  }

  @Override
  public LpSolution solveAndGoBack(double cutoff, BooleanSupplier stop) {
    if (!warm || costsChanged || !state.scaling.update()) return solve(cutoff, stop);
    if (!basis.catchUp(state.alpha) || basis.factors.isHalfWorn()) state.factorize();
    Basis.Saved saved = basis.save();
    double[] weights = dualPricing.weights();
    LpSolution solution = solve(cutoff, stop);
    basis.restore(saved);
    dualPricing.restore(weights);
    state.vertexIsCurrent = false;
    warm = true;
    return solution;
  }

  @Override
  public boolean startFromInterior(long allowance, BooleanSupplier stop) {
    long start = work();
    state.startSolve(0, () -> work() - start > allowance || stop.getAsBoolean());
    if (!state.scaling.update()) return false;
    LpBarrier barrier = LpBarrier.optimumOf(state).orElse(null);
    if (barrier == null) return false;
    state.startSolve(0, stop);
    forgetBasis();
    new Crossover(state, barrier).run();
    warm = true;
    return true;
  }

  @Override
  public boolean isActive(int row) {
    return basis.side[program.columns + row] != Basis.INACTIVE;
  }

  @Override
  public double[] tableauRow(int column) {
    if (!warm || !basis.isFactorized()) return new double[0];
    double[] y = new double[program.rowCount()];
    IndexedVector alpha = state.alpha;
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
    Arrays.fill(state.primal.value, 0);
    state.vertexIsCurrent = false;
    costsChanged = false;
  }

  private Status optimize(double cutoff) {
    state.looseness = 1;
    Status status = state.vertexIsCurrent ? Status.OPTIMAL : regainFeasibility(cutoff);
    for (int round = 0; round < MOST_ROUNDS && status == Status.OPTIMAL; round++) {
      if (round >= STRICT_ROUNDS) {
        state.looseness *= LOOSENING;
        state.factorize();
      }
      state.dual.removeShifts();
      if (!state.computeDual() || !state.computePrimal()) return Status.FAILED;
      if (state.primal.isFeasible()) {
        state.dual.refine();
        if (state.dual.isFeasible()) return Status.OPTIMAL;
        status = primalPhase.run();
      } else {
        status = dualPhase.run(cutoff);
      }
    }
    return status == Status.OPTIMAL ? Status.FAILED : status;
  }

  /** New costs wait for the primal phase, because the basis is close to optimal for the old. */
  private Status regainFeasibility(double cutoff) {
    if (!basis.catchUp(state.alpha) || basis.factors.isWorn()) state.factorize();
    if (!costsChanged) state.dual.removeShifts();
    if (!state.computeDual()) return Status.FAILED;
    return dualPhase.run(costsChanged ? Double.POSITIVE_INFINITY : cutoff);
  }

  /** Those of all solves so far. */
  public long iterations() {
    return state.iterations;
  }

  @Override
  public long work() {
    return state.clock.work() + fallbackWork;
  }
}
