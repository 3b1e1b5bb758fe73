package org.surebound.solvers.internal.moments;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.lp.LpRow;

/**
 * Mehrotra's interior-point method for a {@link MomentProgram} with many small blocks and many
 * equations. Blocks that overlap share their unknowns, so nothing has to link them.
 *
 * <p>All unknowns lie in [-1, 1]. So every iterate gives a bound, however infeasible it is: its
 * dual value less the 1-norm of its dual residual. The answer is the iterate with the best one. On
 * an infeasible program that bound grows past any target, and no ray is needed.
 */
public final class MomentIpm {
  /**
   * When to stop: at a target, or once the bound is near enough to the optimum.
   *
   * @param target a bound that is as good as any higher one
   * @param share the bound may miss the optimum by this share of its distance from the target
   * @param tolerance but by no more than this
   */
  public record Goal(double target, double share, double tolerance) {
    boolean isMet(double bound, double miss) {
      return bound >= target || (miss < tolerance && miss < share * (target - bound));
    }
  }

  private record Centre(double[] u, RowCone.State rows, List<double[][]> z, double product) {}

  private static final int MOST_ITERATIONS = 100;

  /** The way to the centre aims at this share of mu, and ends after so many full steps. */
  private static final double CENTRING = 0.5;

  private static final int FULL_CENTRING_STEPS = 2;

  /** The duality gap with which a solve leaves the centre, beside the largest cost. */
  private static final double GAP_AT_CENTRE = 10;

  /** So many iterations may pass in which neither the bound nor the rows' residual gains. */
  private static final int PATIENCE = 5;

  private static final double GAIN = 0.01;

  private static final double FIRST_SQUARE = 0.5;
  private static final double FIRST_SLACK = 1;
  private static final double FIRST_MU = 0.1;

  /** A step goes between these shares of the way to the boundary, further if it is long. */
  private static final double CAUTIOUS_SHARE = 0.85;

  private static final double BOLD_SHARE = 0.98;

  /** With a greater residual in a row, the primal value says little about the optimum. */
  private static final double FEASIBLE = 1e-6;

  /** Beside the largest cost, a smaller duality gap is lost in rounding. */
  private static final double CONVERGED = 1e-10;

  private final List<MinorCone> minors = new ArrayList<>();
  private final RowCone rows;
  private final MomentKkt newton;
  private final int degree;
  private final double[] u;

  /** c - A'y - Z. Entry 0 belongs to the number 1, and so is the dual value. */
  private final double[] residual;

  private @Nullable Centre centre;
  private double primalStep;
  private double dualStep;

  /**
   * Analyses the constraints, which then serve for any costs.
   *
   * @param poll may end this or a solve by throwing a {@link CancellationException}
   * @throws CancellationException also if the factor would be far larger than the blocks suggest
   */
  public MomentIpm(int unknowns, List<int[][]> blocks, List<LpRow> constraints, Runnable poll) {
    u = new double[unknowns];
    residual = new double[u.length];
    rows = new RowCone(constraints);
    int orders = 0;
    for (int[][] entries : blocks) {
      minors.add(new MinorCone(entries));
      orders += entries.length;
    }
    degree = orders + rows.sides();
    newton = new MomentKkt(u.length, minors, rows, poll);
  }

  /** The best iterate, also after a stop or a breakdown. There is none if the costs overflow. */
  public Optional<MomentEstimate> minimize(double[] costs, Goal goal, BooleanSupplier stop) {
    double largest = 0;
    for (double cost : costs) largest = Math.max(largest, Math.abs(cost));
    double unit = largest > 0 ? largest : 1;
    double[] c = costs.clone();
    Vectors.scale(c, 1 / unit, 0, c.length);
    start();
    MomentEstimate best = null;
    double bound = NEGATIVE_INFINITY;
    double leastInfeasibility = POSITIVE_INFINITY;
    for (int k = 0, idle = 0; k < MOST_ITERATIONS && idle < PATIENCE; k++) {
      double product = moveTo(c);
      double loss = loss();
      double next = residual[0] - loss;
      double gap = Math.max(product, Math.abs(Vectors.dot(c, u) - next));
      double infeasibility = rows.infeasibility();
      boolean feasible = infeasibility < FEASIBLE;
      boolean gains = !feasible && infeasibility < (1 - GAIN) * leastInfeasibility;
      idle = gains || next - bound > GAIN * gap ? 0 : idle + 1;
      leastInfeasibility = Math.min(leastInfeasibility, infeasibility);
      if (next > bound) {
        bound = next;
        best = estimate(unit);
      }
      if (goal.isMet(unit * bound, feasible ? unit * gap : POSITIVE_INFINITY)) break;
      // Past this point rounding costs more than another step would gain.
      if (feasible && product < Math.max(CONVERGED, loss / 10)) break;
      if (stop.getAsBoolean() || !step(product / degree, 0)) break;
    }
    return Optional.ofNullable(best);
  }

  /**
   * Looks for the analytic centre of the feasible set. If it is found, all later solves start
   * there, and take a fraction of the steps. That pays where one set serves many costs.
   */
  public void centre(BooleanSupplier stop) {
    double[] none = new double[u.length];
    start();
    for (int k = 0, full = 0; k < MOST_ITERATIONS && !stop.getAsBoolean(); k++) {
      double product = moveTo(none);
      if (full == FULL_CENTRING_STEPS) {
        centre = new Centre(u.clone(), rows.state(), estimate(1).z(), product);
        return;
      }
      // With no costs, a positive bound shows that there is no feasible point.
      if (residual[0] > loss() || !step(product / degree, CENTRING)) return;
      if (primalStep == 1) full++;
    }
  }

  private void start() {
    newton.reset();
    if (centre != null) {
      // The centre is the same for any multiple of the dual.
      double factor = GAP_AT_CENTRE / centre.product;
      System.arraycopy(centre.u, 0, u, 0, u.length);
      rows.restart(centre.rows, factor);
      for (int k = 0; k < minors.size(); k++) minors.get(k).restart(centre.z.get(k), factor);
      return;
    }
    Arrays.fill(u, 0);
    u[0] = 1;
    for (MinorCone minor : minors) minor.start(u, FIRST_SQUARE, FIRST_MU);
    rows.start(u, FIRST_SLACK, FIRST_MU);
  }

  /** Finds the residuals, and returns the complementarity. */
  private double moveTo(double[] c) {
    System.arraycopy(c, 0, residual, 0, c.length);
    double product = rows.moveTo(u, residual);
    for (MinorCone minor : minors) product += minor.moveTo(u, residual);
    return product;
  }

  /** The most that the dual residual can take off the dual value. */
  private double loss() {
    double sum = 0;
    for (int j = 1; j < residual.length; j++) sum += Math.abs(residual[j]);
    return sum;
  }

  /** Returns false after a breakdown or a stop. */
  private boolean step(double mu, double leastCentring) {
    try {
      if (!newton.linearise(mu)) return false;
    } catch (CancellationException stopped) {
      return false;
    }
    direction(0, false);
    findSteps(1);
    double reached = rows.productAfter(primalStep, dualStep);
    for (MinorCone minor : minors) reached += minor.productAfter(primalStep, dualStep);
    double shorter = Math.min(primalStep, dualStep);
    double ratio = Math.min(1, Math.max(0, reached / degree / mu));
    double centring = Math.pow(ratio, Math.max(2, 3 * shorter * shorter));
    double[] du = direction(mu * Math.max(leastCentring, centring), true);
    findSteps(CAUTIOUS_SHARE + (BOLD_SHARE - CAUTIOUS_SHARE) * shorter);
    for (int j = 1; j < u.length; j++) u[j] += primalStep * du[j];
    rows.advance(primalStep, dualStep);
    for (MinorCone minor : minors) minor.advanceDual(dualStep);
    return primalStep + dualStep > 0;
  }

  /** Gives each cone its direction to the central path's point for mu, and returns du. */
  private double[] direction(double mu, boolean afterPredictor) {
    double[] rightSide = new double[newton.size()];
    for (int j = 1; j < u.length; j++) rightSide[j] = -residual[j];
    for (MinorCone minor : minors) minor.aimAt(mu, afterPredictor, rightSide);
    rightSide[0] = 0;
    rows.aimAt(mu, afterPredictor, rightSide, u.length);
    double[] solution = newton.solve(rightSide, afterPredictor);
    for (MinorCone minor : minors) minor.follow(solution);
    rows.follow(solution, u.length);
    return solution;
  }

  /** That share of the way to the boundary on each side, but no more than a full step. */
  private void findSteps(double share) {
    primalStep = rows.primalStep(1 / share);
    dualStep = rows.dualStep(1 / share);
    for (MinorCone minor : minors) {
      primalStep = minor.primalStep(primalStep);
      dualStep = minor.dualStep(dualStep);
    }
    primalStep = primalStep < 1 / share ? share * primalStep : 1;
    dualStep = dualStep < 1 / share ? share * dualStep : 1;
  }

  private MomentEstimate estimate(double unit) {
    List<double[][]> z = new ArrayList<>();
    for (MinorCone minor : minors) z.add(minor.multiplier(unit));
    return new MomentEstimate(u.clone(), rows.multipliers(unit), z, false);
  }

  /** A reproducible clock, which has run since the analysis began. */
  public long work() {
    return newton.work();
  }
}
