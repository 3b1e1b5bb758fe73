package org.surebound.solvers.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surebound.solvers.internal.dense.Matrices;
import org.surebound.solvers.internal.dense.MatrixProduct;
import org.surebound.solvers.internal.dense.Spectrum;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * The alternating direction method for a {@link MomentProgram}. With Y(u) for a minor, X for its
 * semidefinite copy and Z for the multiplier of their difference, one iteration is
 *
 * <pre>
 *   u := the point of the rows that minimises c'u + rho/2 sum |Y(u) - X - Z/rho|^2
 *   X - Z/rho := Y(u) - Z/rho,  split by the signs of its eigenvalues
 * </pre>
 *
 * After the first step c - A'y is exactly what the matrices Z + rho (X - Y(u)) add up to. They are
 * the estimate, so all that a bound loses is their negative eigenvalues.
 */
public final class Admm implements FirstOrderMethod {
  private static final double OVERRELAXATION = 1.85;

  /** A warm start has no multipliers for the model's own rows. */
  private static final int FIRST_SWEEPS = 8;

  /** The settings under which each kind of program converges soonest. */
  public enum Pace {
    /** One minor, whose rows are mostly short cuts. */
    PLAIN(0.07, 2),
    OVERLAPPING_MINORS(0.3, 2),

    /** Their products with bounds are long rows, and nearly parallel. */
    LINEAR_INEQUALITIES(0.25, 4),
    /** Those share many unknowns, and take more sweeps to meet. */
    QUADRATIC_ROWS(0.5, 4);

    /** The penalty rho is kept near this multiple of |Z| / |X|. */
    private final double balance;

    private final int sweeps;

    Pace(double balance, int sweeps) {
      this.balance = balance;
      this.sweeps = sweeps;
    }
  }

  /** One minor's X and Z / rho, in their lower triangles. */
  private final class Minor {
    final int[][] entries;
    final double[][] x;
    final double[][] scaledZ;
    final double[][] whole;
    final Spectrum spectrum;

    Minor(int[][] entries, double[][] x, double[][] z, Spectrum spectrum) {
      this.entries = entries;
      this.x = x;
      scaledZ = z;
      whole = new double[entries.length][entries.length];
      this.spectrum = spectrum;
    }

    void addTarget(int i) {
      for (int j = 0; j < i; j++) u[entries[i][j]] += 2 * (x[i][j] + scaledZ[i][j]);
      u[entries[i][i]] += x[i][i] + scaledZ[i][i];
    }

    void formWhole(int i) {
      for (int j = 0; j <= i; j++) {
        whole[i][j] = x[i][j] + OVERRELAXATION * (u[entries[i][j]] - x[i][j]) - scaledZ[i][j];
      }
    }

    void split() {
      int order = entries.length;
      for (int i = 0; i < order; i++) formWhole(i);
      spectrum.decompose(whole);
      int sign = 2 * spectrum.count(1) <= order || spectrum.isRestricted() ? 1 : -1;
      double[][] factor = spectrum.factorOfPart(sign, order);
      double[][] part = sign > 0 ? x : scaledZ;
      double[][] rest = sign > 0 ? scaledZ : x;
      Matrices.clear(part);
      MatrixProduct square = MatrixProduct.ofTransposed(part, 1, factor, factor);
      for (int i = 0; i < order; i += 2) {
        int end = Math.min(order, i + 2);
        square.apply(i, end, 0, factor.length, 0, end);
      }
      for (int i = 0; i < order; i++) {
        System.arraycopy(part[i], 0, rest[i], 0, i + 1);
        Vectors.add(rest[i], -sign, whole[i], 0, i + 1);
      }
    }

    double[][] consistentZ() {
      double[][] z = new double[entries.length][entries.length];
      for (int i = 0; i < z.length; i++) {
        for (int j = 0; j <= i; j++) {
          z[i][j] = penalty * (scaledZ[i][j] + x[i][j] - u[entries[i][j]]);
        }
      }
      return z;
    }
  }

  /**
   * Where the method stands. It takes these arrays over, and hands out its own.
   *
   * @param scaledZ Z over the penalty
   */
  public record State(List<double[][]> x, List<double[][]> scaledZ, double penalty) {}

  private final Pace pace;
  private final double[] costs;
  private final double[] weights;
  private final double[] u;

  /** The unknowns that are in no minor. Each is held near its last value instead. */
  private final BitSet apart = new BitSet();

  private final List<Minor> minors = new ArrayList<>();

  /** The unknowns whose signs count as rows. */
  private final int[] nonnegative;

  private Polyhedron rows;
  private boolean begun;
  private double penalty;

  public Admm(double[] costs, List<int[][]> entries, State start, Pace pace) {
    this(costs, entries, minor -> new Spectrum(minor.length), new int[0], start, pace);
  }

  /** For one minor that has no negative entry, and lies in the face that this spectrum sees. */
  Admm(double[] costs, int[][] entries, Spectrum face, State start, Pace pace) {
    this(
        costs,
        List.<int[][]>of(entries),
        minor -> face,
        IntStream.range(1, entries.length).flatMap(i -> Arrays.stream(entries[i], 0, i)).toArray(),
        start,
        pace);
  }

  private Admm(
      double[] costs,
      List<int[][]> entries,
      Function<int[][], Spectrum> spectra,
      int[] nonnegative,
      State start,
      Pace pace) {
    this.pace = pace;
    this.nonnegative = nonnegative;
    this.costs = costs;
    penalty = start.penalty;
    u = new double[costs.length];
    weights = new double[costs.length];
    for (int k = 0; k < entries.size(); k++) {
      minors.add(
          new Minor(
              entries.get(k), start.x.get(k), start.scaledZ.get(k), spectra.apply(entries.get(k))));
      for (int[] row : entries.get(k)) {
        for (int unknown : row) weights[unknown]++;
      }
    }
    for (int j = 0; j < u.length; j++) apart.set(j, weights[j] == 0);
    apart.stream().forEach(j -> weights[j] = 1);
    rows = new Polyhedron(List.of(), nonnegative, weights);
  }

  /** A start that knows nothing. */
  public static State coldStart(double[] costs, List<int[][]> entries) {
    List<double[][]> x =
        entries.stream().map(minor -> new double[minor.length][minor.length]).toList();
    List<double[][]> z =
        entries.stream().map(minor -> new double[minor.length][minor.length]).toList();
    double norm = Vectors.norm(costs);
    return new State(x, z, (norm > 0 ? norm : 1) / Math.sqrt(costs.length));
  }

  @Override
  public void setRows(List<LpRow> newRows, double[] y) {
    rows = new Polyhedron(newRows, nonnegative, weights);
    Arrays.setAll(rows.y, i -> y[i] / penalty);
  }

  @Override
  public MomentEstimate iterate(int count, BooleanSupplier stop) {
    for (int k = 1; k < count && !stop.getAsBoolean(); k++) {
      projectOnRows();
      minors.forEach(Minor::split);
    }
    projectOnRows();
    double[] y = rows.y.clone();
    Vectors.scale(y, penalty, 0, y.length);
    MomentEstimate estimate =
        new MomentEstimate(u.clone(), y, minors.stream().map(Minor::consistentZ).toList(), false);
    minors.forEach(Minor::split);
    balance();
    return estimate;
  }

  private void projectOnRows() {
    for (int j = 0; j < u.length; j++) u[j] = (apart.get(j) ? u[j] : 0) - costs[j] / penalty;
    for (Minor minor : minors) {
      for (int i = 0; i < minor.entries.length; i++) minor.addTarget(i);
    }
    for (int j = 0; j < u.length; j++) u[j] /= weights[j];
    u[0] = 1;
    rows.project(u, begun ? pace.sweeps : FIRST_SWEEPS);
    begun = true;
  }

  private void balance() {
    double primal = 0;
    double dual = 0;
    for (Minor minor : minors) {
      for (int i = 0; i < minor.entries.length; i++) {
        primal += Vectors.dot(minor.x[i], minor.x[i], 0, i + 1);
        dual += Vectors.dot(minor.scaledZ[i], minor.scaledZ[i], 0, i + 1);
      }
    }
    double wanted = pace.balance * Math.sqrt(dual / primal);
    if (!(wanted > 0)) return;
    double factor = Math.max(0.5, Math.min(2, Math.sqrt(wanted)));
    penalty *= factor;
    Vectors.scale(rows.y, 1 / factor, 0, rows.y.length);
    Vectors.scale(rows.lifts, 1 / factor, 0, rows.lifts.length);
    for (Minor minor : minors) {
      for (double[] row : minor.scaledZ) Vectors.scale(row, 1 / factor, 0, row.length);
    }
  }

  /** For each unknown, the multiplier of its sign in the last estimate. */
  double[] signMultipliers() {
    double[] multipliers = new double[u.length];
    for (int k = 0; k < nonnegative.length; k++) {
      multipliers[nonnegative[k]] = penalty * weights[nonnegative[k]] * rows.lifts[k];
    }
    return multipliers;
  }

  @Override
  public State state() {
    return new State(
        minors.stream().map(m -> m.x).toList(),
        minors.stream().map(m -> m.scaledZ).toList(),
        penalty);
  }

  @Override
  public long workOfIteration() {
    long work = 4L * pace.sweeps * rows.nonzeros();
    for (Minor minor : minors) work += workOfMinor(minor.entries.length);
    return work;
  }

  /** A minor's part of that. */
  public static long workOfMinor(long order) {
    return order * order * (order / 4 + 40) + 1000;
  }
}
