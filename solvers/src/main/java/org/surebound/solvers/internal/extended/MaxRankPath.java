package org.surebound.solvers.internal.extended;

import static org.surebound.solvers.internal.extended.DdMatrices.cholesky;
import static org.surebound.solvers.internal.extended.DdMatrices.diagonal;
import static org.surebound.solvers.internal.extended.DdMatrices.product;
import static org.surebound.solvers.internal.extended.DdMatrices.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a semidefinite solution of a {@link HomogeneousSystem} that has the greatest rank. From X =
 * S = I at t = 1, a predictor-corrector method with the HKM direction follows
 *
 * <pre>  A(X) = t A(I),  S = t I - A'y,  X S = t I  </pre>
 *
 * <p>towards t = 0. The limits of X and S are complementary, so a step that reaches t = 0 with a
 * definite X gives a definite solution, and one with a definite S shows that only 0 is a solution.
 */
public final class MaxRankPath {
  /** How the path ended. */
  public enum Ending {
    DEFINITE,
    SINGULAR,
    ONLY_ZERO
  }

  private record Direction(DD[][][] x, DD[][][] s, DD t) {}

  private record Visit(double t, DD[][][] x) {}

  private static final int MOST_STEPS = 90;
  private static final double LEAST_T = 1e-27;
  private static final double LEAST_CENTRING = 0.1;
  private static final double SHORTEST_STEP = 0.02;

  /** A step is taken only if one so much longer would stay inside the cone too. */
  private static final double MARGIN = 1.08;

  /** Limits are judged by how X has changed since t was so much larger. */
  private static final double LOOK_BACK = 1e4;

  private final HomogeneousSystem system;
  private final List<Visit> visits = new ArrayList<>();
  private DD[][][] x;
  private DD[][][] s;
  private DD t = DD.ONE;

  public MaxRankPath(HomogeneousSystem system) {
    this.system = system;
    x = new DD[system.orders.length][][];
    Arrays.setAll(x, k -> diagonal(system.orders[k], DD.ONE));
    s = x;
  }

  public Ending follow(BooleanSupplier stop) {
    while (visits.size() < MOST_STEPS && t.hi() > LEAST_T && !stop.getAsBoolean()) {
      visits.add(new Visit(t.hi(), x));
      DD[][][] z = new DD[s.length][][];
      Arrays.setAll(z, k -> DdMatrices.inverse(Objects.requireNonNull(cholesky(s[k], true))));
      DD[][] schur = Objects.requireNonNull(cholesky(system.schurComplement(x, z), true));
      Direction affine = direction(z, schur, 0, null);
      if (isDefinite(moved(x, MARGIN, affine.x))) {
        x = moved(x, 1, affine.x);
        return Ending.DEFINITE;
      }
      if (isDefinite(moved(s, MARGIN, affine.s))) return Ending.ONLY_ZERO;
      double centring = Math.max(LEAST_CENTRING, Math.pow(1 - longestStep(affine), 2));
      Direction direction = direction(z, schur, centring, affine);
      double step = longestStep(direction);
      if (step == 0) {
        direction = direction(z, schur, centring, null);
        step = longestStep(direction);
      }
      DD[][][] next = moved(x, step, direction.x);
      DD nextT = t.add(direction.t.multiply(step));
      if (step == 0 || !staysOnPath(next, nextT)) break;
      x = next;
      s = moved(s, step, direction.s);
      t = nextT;
    }
    return Ending.SINGULAR;
  }

  /** Once rounding errors outweigh t A(I), further steps would only spoil X. */
  private boolean staysOnPath(DD[][][] next, DD nextT) {
    return Arrays.stream(miss(next, nextT)).allMatch(entry -> Math.abs(entry.hi()) <= nextT.hi());
  }

  /** The vector A(X) - t A(I). */
  private DD[] miss(DD[][][] blocks, DD at) {
    DD[][][] less = new DD[blocks.length][][];
    Arrays.setAll(less, k -> DdMatrices.shifted(blocks[k], at.negate()));
    return system.apply(less);
  }

  /** Newton's step to the path at {@code centring t}, where Z is the inverse of S. */
  private Direction direction(
      DD[][][] z, DD[][] schur, double centring, @Nullable Direction predictor) {
    DD aim = t.multiply(centring);
    DD fall = t.subtract(aim);
    DD[][][] fixed = new DD[x.length][][];
    for (int k = 0; k < x.length; k++) {
      DD[][] left = sum(diagonal(x[k].length, aim), fall, x[k]);
      if (predictor != null) left = sum(left, -1, product(predictor.x[k], predictor.s[k]));
      fixed[k] = product(left, z[k]);
    }
    // The new X is fixed + X A'y Z, and A of it is to be aim A(I).
    DD[] y = DdMatrices.solve(schur, miss(fixed, aim));
    Direction direction = new Direction(new DD[x.length][][], new DD[x.length][][], fall.negate());
    for (int k = 0; k < x.length; k++) {
      DD[][] shift = system.combine(k, y);
      DD[][] target = sum(fixed[k], -1, product(product(x[k], shift), z[k]));
      direction.x[k] = sum(DdMatrices.symmetrize(target), -1, x[k]);
      direction.s[k] = DdMatrices.shifted(shift, direction.t);
    }
    return direction;
  }

  private double longestStep(Direction direction) {
    double step = 1;
    for (int k = 0; k < x.length; k++) {
      while (cholesky(sum(x[k], MARGIN * step, direction.x[k])) == null
          || cholesky(sum(s[k], MARGIN * step, direction.s[k])) == null) {
        step *= step > 0.6 ? 0.85 : 0.65;
        if (step < SHORTEST_STEP) return 0;
      }
    }
    return step;
  }

  private static DD[][][] moved(DD[][][] from, double step, DD[][][] direction) {
    DD[][][] to = new DD[from.length][][];
    Arrays.setAll(to, k -> sum(from[k], step, direction[k]));
    return to;
  }

  private static boolean isDefinite(DD[][][] blocks) {
    return Arrays.stream(blocks).allMatch(block -> cholesky(block) != null);
  }

  /** The factors of a definite X, scaled so that a block of order 1 is 1. */
  public Optional<ShortFactors> factors(int unitBlock) {
    return ShortFactors.of(x, x[unitBlock][0][0]);
  }

  /** Subspaces that seem to hold the range of a block's limit, smallest first; none if definite. */
  public List<LimitRange> ranges(int block) {
    DD[][][] earlier = x;
    for (Visit visit : visits) {
      if (visit.t >= LOOK_BACK * t.hi()) earlier = visit.x;
    }
    return LimitRange.of(x[block], earlier[block]);
  }

  /** An entry of S. */
  public double dual(int block, int row, int column) {
    return s[block][row][column].doubleValue();
  }
}
