package org.surebound.solvers.internal.qp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.work.WorkClock;

/**
 * Goldfarb and Idnani's dual active-set method, inside the proximal point method. Each solve starts
 * from the active set of the last, so a change of a few bounds costs a few steps.
 *
 * <p>Bounds and rows are numbered as in {@link ScaledKkt}, whose matrix K maps {@code v = (x, -y)}
 * to {@code w = K v + (c - e centre, 0)}: the reduced costs, and then the rows' activities. The
 * part of K for the free variables and the active rows is kept inverted, so a step costs the square
 * of their number.
 */
public final class DualActiveSet {
  private static final double FEASIBILITY = 1e-11;

  /** A constraint that depends on the active ones may be missed by this much. */
  private static final double DEPENDENT_MISS = 1e-8;

  private static final double OPTIMALITY = 1e-11;

  /** A smaller rate of change is taken for rounding noise. */
  private static final double LEAST_RATE = 1e-9;

  private static final double ACCURACY = 1e-13;
  private static final int MOST_PASSES = 3;
  private static final int MOST_CENTRES = 30;
  private static final int STEPS_PER_CONSTRAINT = 10;
  private static final int UPDATES_BETWEEN_INVERSIONS = 200;
  private static final int NONE = -1;

  private final int n;
  private final ScaledKkt kkt;
  private final WorkClock clock = new WorkClock(1_000_000);
  private final SubmatrixInverse inverse;
  private final double[] lower;
  private final double[] upper;
  private final double[] centre;

  /** For each constraint, 1 or -1 if it is active at its lower or upper side, and else 0. */
  private final int[] side;

  private final BitSet tolerated = new BitSet();
  private final double[] v;
  private final double[] w;
  private final double[] dv;
  private final double[] dw;
  private final double[] target;
  private final double[] residual;
  private final double[] correction;
  private int updates = UPDATES_BETWEEN_INVERSIONS;

  /** The widths of the variables' ranges serve only for scaling. */
  public DualActiveSet(QuadraticProgram program, double[] widths) {
    n = program.variables();
    kkt = new ScaledKkt(program, widths);
    inverse = new SubmatrixInverse(kkt.matrix, clock);
    int size = kkt.scales.length;
    lower = new double[size];
    upper = new double[size];
    centre = new double[n];
    side = new int[size];
    v = new double[size];
    w = new double[size];
    dv = new double[size];
    dw = new double[size];
    target = new double[size];
    residual = new double[size];
    correction = new double[size];
    Arrays.fill(side, 0, n, 1);
    for (int i = n; i < size; i++) {
      lower[i] = program.rowLower()[i - n] * kkt.scales[i];
      upper[i] = program.rowUpper()[i - n] * kkt.scales[i];
    }
  }

  /** To be called when the program's objective has been changed in place. */
  public void readObjective() {
    kkt.readObjective();
    clock.add(kkt.matrix.pattern().size());
    updates = UPDATES_BETWEEN_INVERSIONS;
  }

  /** A reproducible clock. */
  public long work() {
    return clock.work();
  }

  public QpSolution solve(double[] from, double[] to, BooleanSupplier stop) {
    clock.start(stop);
    tolerated.clear();
    for (int j = 0; j < n; j++) {
      lower[j] = from[j] / kkt.scales[j];
      upper[j] = to[j] / kkt.scales[j];
      centre[j] = Vectors.clamp(centre[j], lower[j], upper[j]);
      if (side[j] != 0 && Double.isInfinite(bound(j, side[j]))) release(j);
    }
    QpSolution.Status status = solveAroundCentre();
    for (int round = 1; round < MOST_CENTRES; round++) {
      if (status != QpSolution.Status.OPTIMAL || !movesCentre()) break;
      status = solveAroundCentre();
    }
    return solution(status, from, to);
  }

  private QpSolution.Status solveAroundCentre() {
    if (updates >= UPDATES_BETWEEN_INVERSIONS) invert();
    int stepsLeft = STEPS_PER_CONSTRAINT * side.length;
    placeOnActiveSet();
    for (int wrong = worstMultiplier(); wrong != NONE; wrong = worstMultiplier()) {
      if (clock.isStopped()) return QpSolution.Status.STOPPED;
      if (wrong >= n) move(wrong, -v[wrong], v, w);
      release(wrong);
      reachTarget(v, w);
    }
    for (int missed = mostViolated(); missed != NONE; missed = mostViolated()) {
      if (clock.isStopped() || stepsLeft-- == 0) return QpSolution.Status.STOPPED;
      if (!enforce(missed, primal(missed, v, w) < lower[missed] ? 1 : -1)) {
        return QpSolution.Status.INFEASIBLE;
      }
    }
    return QpSolution.Status.OPTIMAL;
  }

  /** Raises a violated side's multiplier until it is met. False if it can rise without end. */
  private boolean enforce(int missed, int sign) {
    while (true) {
      findDirection(missed, sign);
      double miss = sign * (bound(missed, sign) - primal(missed, v, w));
      double rate = sign * primal(missed, dv, dw);
      if (!(rate > LEAST_RATE) && miss <= DEPENDENT_MISS) {
        tolerated.set(missed);
        return true;
      }
      double step = rate > LEAST_RATE ? miss / rate : POSITIVE_INFINITY;
      int blocking = NONE;
      for (int i = 0; i < side.length; i++) {
        double fall = -side[i] * dual(i, dv, dw);
        if (!(fall > LEAST_RATE) || lower[i] == upper[i]) continue;
        double room = Math.max(0, side[i] * dual(i, v, w));
        if (room < step * fall) {
          step = room / fall;
          blocking = i;
        }
      }
      if (!Double.isFinite(step)) return false;
      Vectors.add(v, step, dv);
      Vectors.add(w, step, dw);
      if (blocking == NONE) {
        activate(missed, sign);
        return true;
      }
      release(blocking);
    }
  }

  /** How v and w change with one multiplier, while the active constraints stay met. */
  private void findDirection(int index, int sign) {
    Arrays.fill(dv, 0);
    Arrays.fill(dw, 0);
    Arrays.fill(target, 0);
    if (index < n) {
      target[index] = sign;
    } else {
      move(index, -sign, dv, dw);
    }
    reachTarget(dv, dw);
  }

  /** The minimiser with all active constraints taken as equations, and its multipliers. */
  private void placeOnActiveSet() {
    Arrays.fill(v, 0);
    Arrays.fill(w, 0);
    for (int i = 0; i < side.length; i++) {
      target[i] = i < n || side[i] == 0 ? 0 : bound(i, side[i]);
      if (i >= n) continue;
      w[i] += kkt.costs[i] - ScaledKkt.PROXIMAL * centre[i];
      if (side[i] != 0) move(i, bound(i, side[i]), v, w);
    }
    reachTarget(v, w);
  }

  /** Moves the inverted part of a vector until its image is on target there, with refinement. */
  private void reachTarget(double[] vector, double[] image) {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double largest = 0;
      for (int k = 0; k < inverse.size(); k++) {
        residual[k] = target[inverse.member(k)] - image[inverse.member(k)];
        if (Math.abs(residual[k]) > largest) largest = Math.abs(residual[k]);
      }
      if (largest <= ACCURACY) break;
      inverse.multiply(residual, correction);
      for (int k = 0; k < inverse.size(); k++) {
        move(inverse.member(k), correction[k], vector, image);
      }
    }
    clock.add(4L * side.length);
  }

  private void move(int index, double amount, double[] vector, double[] image) {
    if (amount == 0) return;
    vector[index] += amount;
    kkt.matrix.addRowTo(image, index, amount);
    clock.add(kkt.matrix.pattern().size(index));
  }

  private int worstMultiplier() {
    int worst = NONE;
    double least = -OPTIMALITY;
    for (int i = 0; i < side.length; i++) {
      if (lower[i] < upper[i] && side[i] * dual(i, v, w) < least) {
        least = side[i] * dual(i, v, w);
        worst = i;
      }
    }
    return worst;
  }

  private int mostViolated() {
    int worst = NONE;
    double most = FEASIBILITY;
    for (int i = 0; i < side.length; i++) {
      double value = primal(i, v, w);
      double miss = Math.max(lower[i] - value, value - upper[i]);
      if (side[i] != 0 || !(miss > most) || miss <= FEASIBILITY * Math.abs(value)) continue;
      if (miss <= DEPENDENT_MISS && tolerated.get(i)) continue;
      most = miss;
      worst = i;
    }
    return worst;
  }

  private void activate(int index, int sign) {
    updates++;
    if (index < n) {
      inverse.remove(index);
      side[index] = sign;
      v[index] = bound(index, sign);
    } else if (inverse.add(index, 0)) {
      side[index] = sign;
    }
  }

  private void release(int index) {
    side[index] = 0;
    updates++;
    if (index >= n) {
      inverse.remove(index);
      v[index] = 0;
    } else if (!inverse.add(index, 0)) {
      invert();
    }
  }

  /** Variables come first, so no pivot vanishes but that of a dependent row, which is released. */
  private void invert() {
    inverse.clear();
    for (int i = 0; i < side.length; i++) {
      if (i < n ? side[i] != 0 : side[i] == 0) continue;
      if (!inverse.add(i, i < n ? 0 : LEAST_RATE)) side[i] = i < n ? 1 : 0;
    }
    updates = 0;
  }

  /** Moves the centre to the point, and tells whether the proximal term has still mattered. */
  private boolean movesCentre() {
    boolean moves = false;
    double size = Math.max(1, Vectors.maxNorm(centre));
    for (int j = 0; j < n; j++) {
      double pull = ScaledKkt.PROXIMAL * Math.abs(v[j] - centre[j]);
      moves |= pull > OPTIMALITY * Math.max(size, Math.abs(kkt.costs[j]));
      centre[j] = Double.isFinite(v[j]) ? v[j] : 0;
    }
    return moves;
  }

  private QpSolution solution(QpSolution.Status status, double[] from, double[] to) {
    double[] point = new double[n];
    double[] reducedCosts = new double[n];
    boolean finite = true;
    for (int j = 0; j < n; j++) {
      finite &= Double.isFinite(v[j]);
      point[j] = Vectors.clamp(Double.isFinite(v[j]) ? v[j] * kkt.scales[j] : 0, from[j], to[j]);
      reducedCosts[j] = w[j] / (kkt.weight * kkt.scales[j]);
    }
    double[] duals = status == QpSolution.Status.INFEASIBLE ? dv : v;
    double[] multipliers = new double[side.length - n];
    for (int i = n; i < side.length; i++) {
      multipliers[i - n] = -duals[i] * kkt.scales[i] / kkt.weight;
    }
    if (!finite) updates = UPDATES_BETWEEN_INVERSIONS;
    return new QpSolution(
        finite ? status : QpSolution.Status.STOPPED, point, multipliers, reducedCosts);
  }

  private double bound(int index, int sign) {
    return sign > 0 ? lower[index] : upper[index];
  }

  private double primal(int index, double[] vector, double[] image) {
    return index < n ? vector[index] : image[index];
  }

  private double dual(int index, double[] vector, double[] image) {
    return index < n ? image[index] : -vector[index];
  }
}
