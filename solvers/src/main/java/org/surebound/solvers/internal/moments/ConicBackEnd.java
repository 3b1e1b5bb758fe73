package org.surebound.solvers.internal.moments;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.Approximation;
import org.surebound.solvers.ConicProgram;
import org.surebound.solvers.ConicSolver;
import org.surebound.solvers.Iterate;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;

/** Hands a {@link MomentProgram} to any conic solver, as the dual side of its standard form. */
public final class ConicBackEnd {
  private final MomentProgram program;
  private final IntArrayList[] coordinates;
  private final DoubleArrayList[] values;
  private final DoubleArrayList constants = new DoubleArrayList();
  private final List<Block> blocks = new ArrayList<>();

  /** For each scalar coordinate, its row, and the factor by which it holds that. */
  private final IntArrayList rowOf = new IntArrayList();

  private final DoubleArrayList factorOf = new DoubleArrayList();

  private ConicBackEnd(MomentProgram program) {
    this.program = program;
    int unknowns = program.costs().length - 1;
    coordinates = new IntArrayList[unknowns];
    values = new DoubleArrayList[unknowns];
    Arrays.setAll(coordinates, k -> new IntArrayList());
    Arrays.setAll(values, k -> new DoubleArrayList());
    addRows(Cone.FREE);
    addRows(Cone.NONNEGATIVE);
    program.minors().forEach(this::addMinor);
  }

  /** Nothing if the solver has no answer of the right size. */
  public static Optional<MomentEstimate> solve(
      MomentProgram program, ConicSolver solver, BooleanSupplier stop) {
    return new ConicBackEnd(program).solve(solver, stop);
  }

  /** About the work of a solve, in the units of the other solvers' clocks. */
  public static long workOf(MomentProgram program) {
    long unknowns = program.costs().length;
    long work =
        200_000 + 3_000L * program.rows().size() + unknowns * unknowns * (unknowns / 2 + 200);
    return work + 20_000L * program.minors().size();
  }

  private void addRows(Cone cone) {
    int before = constants.size();
    for (int i = 0; i < program.rows().size(); i++) {
      LpRow row = program.rows().get(i);
      boolean equation = row.lower() == row.upper();
      if (equation != (cone == Cone.FREE)) continue;
      double scale = 1 / Vectors.norm(row.values());
      if (row.lower() > NEGATIVE_INFINITY) addSide(i, scale, row.lower());
      if (row.upper() < POSITIVE_INFINITY && !equation) addSide(i, -scale, row.upper());
    }
    if (constants.size() > before) blocks.add(new Block(cone, constants.size() - before));
  }

  private void addSide(int i, double factor, double side) {
    LpRow row = program.rows().get(i);
    for (int k = 0; k < row.columns().length; k++) {
      addTerm(row.columns()[k], factor * row.values()[k]);
    }
    constants.add(-factor * side);
    rowOf.add(i);
    factorOf.add(factor);
  }

  private void addMinor(int[][] entries) {
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (entries[i][j] != 0) addTerm(entries[i][j], 1);
        constants.add(entries[i][j] == 0 ? 1 : 0);
      }
    }
    blocks.add(new Block(Cone.SEMIDEFINITE, entries.length));
  }

  /** The slack is c - sum u_i a_i, so a_i holds the negated coefficient. */
  private void addTerm(int unknown, double coefficient) {
    if (coefficient == 0) return;
    coordinates[unknown - 1].add(constants.size());
    values[unknown - 1].add(-coefficient);
  }

  private Optional<MomentEstimate> solve(ConicSolver solver, BooleanSupplier stop) {
    double[] gains = Arrays.copyOfRange(program.costs(), 1, program.costs().length);
    double norm = Vectors.norm(gains);
    double unit = norm > 0 ? norm : 1;
    Vectors.scale(gains, -1 / unit, 0, gains.length);
    ConicProgram conic =
        new ConicProgram(
            blocks,
            Arrays.stream(coordinates).map(IntArrayList::toIntArray).toArray(int[][]::new),
            Arrays.stream(values).map(DoubleArrayList::toDoubleArray).toArray(double[][]::new),
            gains,
            constants.toDoubleArray());
    Approximation answer = solver.solve(conic, 1, stop);
    boolean ray = answer.outcome() == Approximation.Outcome.DUAL_INFEASIBLE;
    return answer.iterates().stream()
        .reduce((earlier, later) -> later)
        .filter(last -> last.x().length == constants.size() && last.y().length == gains.length)
        .map(last -> estimate(last, unit, ray));
  }

  private MomentEstimate estimate(Iterate answer, double unit, boolean ray) {
    double[] u = new double[program.costs().length];
    u[0] = 1;
    System.arraycopy(answer.y(), 0, u, 1, answer.y().length);
    double[] x = answer.x().clone();
    Vectors.scale(x, unit, 0, x.length);
    double[] y = new double[program.rows().size()];
    int next = 0;
    for (; next < rowOf.size(); next++) y[rowOf.getInt(next)] += factorOf.getDouble(next) * x[next];
    List<double[][]> z = new ArrayList<>();
    for (int[][] minor : program.minors()) {
      double[][] matrix = new double[minor.length][minor.length];
      Matrices.unpackLower(x, next, matrix);
      next += Block.coordinate(minor.length, 0);
      z.add(matrix);
    }
    return new MomentEstimate(u, y, z, ray);
  }
}
