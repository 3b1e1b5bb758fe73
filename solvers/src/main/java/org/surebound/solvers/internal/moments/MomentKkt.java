package org.surebound.solvers.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.solvers.internal.sparse.SparseLdl;

/**
 * Newton's equations of a {@link MomentIpm},
 *
 * <pre>
 *   [ H   A' ] [  du ]
 *   [ A  -D  ] [ -dy ]  </pre>
 *
 * where H has a dense block for each clique, and D is s / y on a side and 0 on an equation. The
 * cliques form a tree, so the factor has little fill. A small shift of the diagonal makes the
 * matrix quasi-definite, so that any order of pivots will do, and refinement takes the shift out
 * again.
 */
final class MomentKkt {
  private static final double PRIMAL_SHIFT = 1e-12;

  /** An equation that is eliminated early adds its square over this to H, and rounds H by that. */
  private static final double DUAL_SHIFT = 1e-8;

  /** Each diagonal entry of H also grows by this share of itself. */
  private static final double RELATIVE_SHIFT = 1e-15;

  /** But a thin feasible set has large multipliers, so the shift times mu stays below this. */
  private static final double SHIFT_TIMES_MU = 1e-16;

  private static final double SHIFT_GROWTH = 10;
  private static final double GREATEST_GROWTH = 1e6;
  private static final int MOST_REFINEMENTS = 3;

  /** Refinement ends once the residual is this share of the right side. */
  private static final double ACCURATE = 1e-10;

  /** Rows that join far cliques can fill the factor. It may have so many times the entries. */
  private static final long MOST_FILL = 4;

  private static final long SMALL_FACTOR = 1_000_000;

  private static final long WORK_FOR_A_POLL = 10_000;

  private final int unknowns;
  private final List<MinorCone> minors;
  private final RowCone rows;
  private final Runnable poll;
  private final Pattern lower;
  private final SparseLdl factors;
  private final double[] values;

  /** Those of the blocks' entries, and then of the rows'. */
  private final int[] slots;

  private final double[] shifted;
  private double growth = 1;
  private long work;

  MomentKkt(int unknowns, List<MinorCone> minors, RowCone rows, Runnable poll) {
    this.unknowns = unknowns;
    this.minors = minors;
    this.rows = rows;
    this.poll = poll;
    Pattern normals = rows.normals.pattern();
    Pattern.Builder pairs = new Pattern.Builder(unknowns + normals.rows());
    for (MinorCone minor : minors) minor.describe(pairs);
    for (int i = 0; i < normals.rows(); i++) {
      for (int k = normals.start()[i]; k < normals.start()[i + 1]; k++) {
        pairs.add(unknowns + i, normals.column()[k]);
      }
    }
    for (int i = 0; i < unknowns + normals.rows(); i++) pairs.add(i, i);
    poll.run();
    lower = pairs.build();
    slots = pairs.slotsIn(lower);
    long mostEntries = MOST_FILL * lower.size() + SMALL_FACTOR;
    factors =
        new SparseLdl(
            lower,
            poll,
            entries -> {
              if (entries > mostEntries) throw new CancellationException("too much fill");
            });
    values = new double[lower.size()];
    shifted = new double[lower.size()];
    work = 100L * factors.entries();
  }

  int size() {
    return lower.rows();
  }

  /** Forgets the trouble that an earlier solve has had. */
  void reset() {
    growth = 1;
  }

  /** Sets up the equations at the cones' current point, and tells whether that worked. */
  boolean linearise(double mu) {
    Arrays.fill(values, 0);
    int next = 0;
    for (MinorCone minor : minors) {
      next = minor.linearise(values, slots, next);
      if (next < 0) return false;
    }
    for (double entry : rows.normals.values()) values[slots[next++]] = entry;
    values[diagonal(0)] = 1;
    for (int i = unknowns; i < size(); i++) values[diagonal(i)] = -rows.compliance(i - unknowns);
    work += 10L * slots.length + 200L * size();
    for (; growth <= GREATEST_GROWTH; growth *= SHIFT_GROWTH) {
      if (factor(Math.min(DUAL_SHIFT, SHIFT_TIMES_MU / mu))) return true;
    }
    return false;
  }

  private boolean factor(double dualShift) {
    System.arraycopy(values, 0, shifted, 0, values.length);
    for (int i = 0; i < size(); i++) {
      double shift = i < unknowns ? PRIMAL_SHIFT : -dualShift;
      shifted[diagonal(i)] += growth * (shift + RELATIVE_SHIFT * values[diagonal(i)]);
    }
    return factors.factor(
        shifted,
        (row, pivot, spent) -> {
          work += spent;
          if (spent > WORK_FOR_A_POLL) poll.run();
          return (row < unknowns ? pivot > 0 : pivot < 0) ? pivot : Double.NaN;
        });
  }

  private int diagonal(int row) {
    return lower.start()[row + 1] - 1;
  }

  /** The solution for a right side, refined for as long as that helps if it is to be exact. */
  double[] solve(double[] rightSide, boolean exact) {
    double[] x = byFactors(rightSide);
    if (!exact) return x;
    double[] residual = residual(rightSide, x);
    double size = Vectors.norm(residual);
    for (int k = 0; k < MOST_REFINEMENTS && size > ACCURATE * Vectors.norm(rightSide); k++) {
      double[] better = Vectors.sum(x, 1, byFactors(residual));
      residual = residual(rightSide, better);
      double before = size;
      size = Vectors.norm(residual);
      if (size < before) x = better;
      if (!(size < before / 2)) break;
    }
    return x;
  }

  private double[] byFactors(double[] rightSide) {
    double[] x = rightSide.clone();
    factors.solve(x);
    work += 4L * factors.entries();
    return x;
  }

  private double[] residual(double[] rightSide, double[] x) {
    double[] residual = rightSide.clone();
    int[] column = lower.column();
    for (int i = 0; i < residual.length; i++) {
      double sum = values[diagonal(i)] * x[i];
      for (int k = lower.start()[i], end = diagonal(i); k < end; k++) {
        sum += values[k] * x[column[k]];
        residual[column[k]] -= values[k] * x[i];
      }
      residual[i] -= sum;
    }
    return residual;
  }

  long work() {
    return work;
  }
}
