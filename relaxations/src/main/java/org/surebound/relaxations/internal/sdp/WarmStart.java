package org.surebound.relaxations.internal.sdp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.model.conic.Block;
import org.surebound.solvers.internal.moments.Admm;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.Moments;

/**
 * What a solve leaves for a box inside its own: the active cuts, and where ADMM stood. Immutable.
 */
public final class WarmStart {
  /** Stands in for one that has not been kept. */
  public static final WarmStart COLD = new WarmStart();

  /** A cut's object, its place in the list and its multiplier. */
  private static final int BYTES_PER_CUT = 40;

  private static final int BYTES_PER_MEMBER = 20;

  /** One block: its columns after the leading 1, their scales, and two packed triangles. */
  private record Saved(
      int[] columns, double[] centre, double[] radius, float[] x, float[] scaledZ) {}

  private final List<MomentCut> cuts = new ArrayList<>();
  private final float[] multipliers;
  private final List<Saved> blocks = new ArrayList<>();
  private final double penalty;

  private WarmStart() {
    multipliers = new float[0];
    penalty = 0;
  }

  /** The state is null if ADMM did not run. */
  WarmStart(Moments moments, WorkingRows rows, Admm.@Nullable State state) {
    multipliers = new float[rows.cutCount()];
    rows.forEachCut(
        (cut, multiplier) -> {
          multipliers[cuts.size()] = (float) multiplier;
          cuts.add(cut);
        });
    penalty = state == null ? 0 : state.penalty();
    for (int k = 0; state != null && k < moments.minors().size(); k++) {
      int[] members = moments.minors().get(k).members();
      blocks.add(
          new Saved(
              Arrays.stream(members).map(moments::column).toArray(),
              Arrays.stream(members).mapToDouble(moments::centre).toArray(),
              Arrays.stream(members).mapToDouble(moments::radius).toArray(),
              pack(state.x().get(k)),
              pack(state.scaledZ().get(k))));
    }
  }

  private static float[] pack(double[][] lower) {
    float[] packed = new float[Block.coordinate(lower.length, 0)];
    for (int i = 0, next = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) packed[next++] = (float) lower[i][j];
    }
    return packed;
  }

  /** About the memory that this takes. */
  public long bytes() {
    return (long) BYTES_PER_CUT * cuts.size()
        + blocks.stream()
            .mapToLong(
                b -> 2L * Float.BYTES * b.x.length + (long) BYTES_PER_MEMBER * b.columns.length)
            .sum();
  }

  void addCutsTo(WorkingRows rows, Moments moments, Box box) {
    int[] ends = new int[box.size()];
    for (Saved block : blocks) {
      for (int i = 1; i < block.columns.length; i++) {
        int column = block.columns[i];
        if (moments.unknown(column) == Moments.NONE) {
          ends[column] = box.lower(column) > block.centre[i] ? 1 : -1;
        }
      }
    }
    for (int k = 0; k < cuts.size(); k++) {
      MomentCut cut = cuts.get(k).after(column -> ends[column]);
      rows.add(cut, Float.isFinite(multipliers[k]) ? multipliers[k] : 0);
    }
  }

  /** The state for the unknowns of a smaller box, unless there is none or it has overflowed. */
  Optional<Admm.State> stateFor(Moments moments, Box box) {
    if (!(penalty > 0 && penalty < POSITIVE_INFINITY)) return Optional.empty();
    List<double[][]> xs = new ArrayList<>();
    List<double[][]> zs = new ArrayList<>();
    for (int k = 0; k < blocks.size(); k++) {
      int[] members = moments.minors().get(k).members();
      xs.add(new double[members.length][members.length]);
      zs.add(new double[members.length][members.length]);
      if (!restore(blocks.get(k), members, moments, box, xs.get(k), zs.get(k))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Admm.State(xs, zs, penalty));
  }

  /**
   * Each old s is {@code shift + scale s} with its new s, if any. So Z goes over as a quadratic
   * form.
   */
  private static boolean restore(
      Saved block, int[] members, Moments moments, Box box, double[][] x, double[][] z) {
    int order = block.columns.length;
    int[] place = new int[order];
    double[] shift = new double[order];
    double[] scale = new double[order];
    scale[0] = 1;
    for (int i = 1; i < order; i++) {
      int s = moments.unknown(block.columns[i]);
      boolean fixed = s == Moments.NONE;
      place[i] = fixed ? 0 : Arrays.binarySearch(members, s);
      shift[i] =
          ((fixed ? box.lower(block.columns[i]) : moments.centre(s)) - block.centre[i])
              / block.radius[i];
      scale[i] = fixed ? 0 : moments.radius(s) / block.radius[i];
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double entry = block.scaledZ[Block.coordinate(i, j)];
        z[0][0] += entry * shift[i] * shift[j];
        z[place[i]][0] += entry * scale[i] * shift[j] * (i == 0 ? 2 : 1);
        if (j > i || scale[i] == 0 || scale[j] == 0) continue;
        z[place[i]][place[j]] += entry * scale[i] * scale[j];
        x[place[i]][place[j]] = block.x[Block.coordinate(i, j)];
      }
    }
    return Double.isFinite(z[0][0] + x[0][0]);
  }
}
