package org.surebound.solvers.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.Spectrum;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * ADMM on the doubly nonnegative relaxation of a program with one minor, after Oliveira, Wolkowicz
 * and Xu. Measured from the {@link Corner}, all products of lower bounds are signs of unknowns. The
 * products of the linear equations are no rows either, but a {@link ConeFace} to project on.
 *
 * <p>It takes and gives all in terms of the s. The matrix of an estimate is semidefinite.
 */
public final class CornerAdmm implements FirstOrderMethod {
  /** A matrix is made definite by this share of its norm. */
  private static final double MARGIN = 1e-11;

  private static final int SWEEPS_FOR_TRACE = 200;

  private final int[][] entries;
  private final Corner corner;
  private final ConeFace face;
  private final Spectrum spectrum;
  private final List<int[]> equations;
  private final BitSet onFace = new BitSet();
  private final double[] traceMultipliers;
  private final Admm admm;

  /** The present rows in terms of the t. */
  private IdentityHashMap<LpRow, LpRow> moved = new IdentityHashMap<>();

  /** The places of the rows that the face does not stand for. */
  private int[] kept = {};

  private int rowCount;

  /**
   * The program's rows must stay the first ones.
   *
   * @param equations for each linear equation, the rows that are its products with the members
   */
  public CornerAdmm(
      MomentProgram program, List<int[]> equations, Admm.@Nullable State start, Admm.Pace pace) {
    this.equations = equations;
    entries = program.minors().get(0);
    corner = new Corner(entries, program.costs().length);
    List<double[]> normals =
        equations.stream().map(rows -> corner.normalOf(program.rows().get(rows[0]))).toList();
    face = new ConeFace(normals);
    spectrum = new Spectrum(entries.length, face.basis());
    traceMultipliers = traceMultipliers(normals);
    for (int[] rows : equations) Arrays.stream(rows).forEach(onFace::set);
    double[] costs = corner.form(program.costs());
    costs[0] = 0;
    if (start != null) {
      Corner.moveMoments(start.x().get(0), 0.5, 0.5);
      Corner.substitute(start.scaledZ().get(0), 2, -1);
    }
    admm =
        new Admm(
            costs,
            entries,
            spectrum,
            start == null ? Admm.coldStart(costs, program.minors()) : start,
            pace);
  }

  /**
   * A shift of the matrix costs a multiple of its trace, which is at most 1 plus the sum of the t.
   * These multiples of the equations are as near to that sum as any.
   */
  private double[] traceMultipliers(List<double[]> normals) {
    List<LpRow> rows = new ArrayList<>();
    for (double[] normal : normals) {
      int[] support = IntStream.range(1, normal.length).filter(i -> normal[i] != 0).toArray();
      rows.add(new LpRow(support, Vectors.select(normal, support, support.length), 0, 0));
    }
    double[] ones = new double[entries.length];
    Arrays.fill(ones, 1);
    Polyhedron nullSpace = new Polyhedron(rows, new int[0], ones);
    nullSpace.project(ones, SWEEPS_FOR_TRACE);
    return nullSpace.y;
  }

  @Override
  public void setRows(List<LpRow> rows, double[] y) {
    rowCount = rows.size();
    kept = IntStream.range(0, rowCount).filter(i -> !onFace.get(i)).toArray();
    IdentityHashMap<LpRow, LpRow> earlier = moved;
    moved = new IdentityHashMap<>(kept.length);
    List<LpRow> ofT = new ArrayList<>();
    for (int i : kept) {
      LpRow row = earlier.computeIfAbsent(rows.get(i), corner::row);
      moved.put(rows.get(i), row);
      ofT.add(row);
    }
    admm.setRows(ofT, Vectors.select(y, kept, kept.length));
  }

  @Override
  public MomentEstimate iterate(int count, BooleanSupplier stop) {
    MomentEstimate ofT = admm.iterate(count, stop);
    double[][] z = ofT.z().get(0);
    double[] values = spectrum.decompose(z);
    double norm = Math.max(-values[0], values[values.length - 1]);
    double shift = MARGIN * norm - values[0];
    Matrices.mirrorLower(z);
    for (int i = 0; i < z.length; i++) z[i][i] += shift;
    double[][] multiples = face.clear(z, norm);
    Corner.substitute(z, 0.5, 0.5);

    double[] y = new double[rowCount];
    for (int k = 0; k < kept.length; k++) y[kept[k]] = ofT.y()[k];
    for (int k = 0; k < multiples.length; k++) {
      Corner.formOfS(multiples[k]);
      multiples[k][0] += shift * traceMultipliers[k];
      for (int i = 0; i < z.length; i++) y[equations.get(k)[i]] = multiples[k][i];
    }
    return new MomentEstimate(
        corner.pointOfS(ofT.u()), y, ofT.z(), cornersOf(admm.signMultipliers()), false);
  }

  /** A multiple of t t is a quarter as much of (1 + s)(1 + s), and one of t half that of 1 + s. */
  private double[][] cornersOf(double[] multipliers) {
    double[][] corners = new double[entries.length][];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = new double[i];
      for (int j = 0; j < i; j++) corners[i][j] = multipliers[entries[i][j]] / (j == 0 ? 2 : 4);
    }
    return corners;
  }

  @Override
  public Admm.State state() {
    Admm.State ofT = admm.state();
    double[][] x = new double[entries.length][entries.length];
    double[][] z = new double[entries.length][entries.length];
    Matrices.copy(ofT.x().get(0), x);
    Matrices.copy(ofT.scaledZ().get(0), z);
    Corner.moveMoments(x, 2, -1);
    Corner.substitute(z, 0.5, 0.5);
    return new Admm.State(List.<double[][]>of(x), List.<double[][]>of(z), ofT.penalty());
  }

  @Override
  public long workOfIteration() {
    return admm.workOfIteration();
  }
}
