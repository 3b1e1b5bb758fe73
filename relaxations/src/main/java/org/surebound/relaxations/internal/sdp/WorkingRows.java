package org.surebound.relaxations.internal.sdp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.moments.MomentIpm;
import org.surebound.verify.internal.moments.MomentBound;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.moments.Shor;

/**
 * The rows of one solve with their latest multipliers: Shor's own, then the cuts. Each is held
 * twice, as an enclosure and as a solver's approximation.
 */
final class WorkingRows {
  /** Sides that are this close, beside the row's reach, make an equation for the solver. */
  private static final double SAME = 1e-11;

  /** A cut leaves if its multiplier is below this share of the largest. */
  private static final double IDLE = 1e-7;

  private static final class Slot {
    /** Null for a bound of an unknown, which every proof has anyway. */
    final @Nullable MomentRow row;

    final LpRow approximation;
    double multiplier;

    Slot(@Nullable MomentRow row, LpRow approximation) {
      this.row = row;
      this.approximation = approximation;
    }
  }

  private final Shor shor;
  private final List<Slot> fixed = new ArrayList<>();
  private final Map<MomentCut, Slot> cuts = new LinkedHashMap<>();

  WorkingRows(Shor shor) {
    this.shor = shor;
    BitSet pinned = new BitSet();
    for (MomentRow row : shor.rows()) {
      LpRow approximation = approximate(row);
      fixed.add(new Slot(row, approximation));
      if (row.size() == 1 && approximation.lower() == approximation.upper()) {
        pinned.set(row.column(0));
      }
    }
    Moments moments = shor.moments();
    for (int s = 1; s < moments.linear(); s++) {
      // In a block, the square's bound implies those of s.
      int square = moments.product(s, s);
      if (square == Moments.NONE) {
        fixed.add(new Slot(null, new LpRow(new int[] {s}, new double[] {1}, -1, 1)));
      } else if (!pinned.get(square)) {
        fixed.add(
            new Slot(null, new LpRow(new int[] {square}, new double[] {1}, NEGATIVE_INFINITY, 1)));
      }
    }
  }

  private static LpRow approximate(MomentRow row) {
    double reach = row.reach();
    double lower = row.lower() < -reach ? NEGATIVE_INFINITY : row.lower();
    double upper = row.upper() > reach ? POSITIVE_INFINITY : row.upper();
    if (row.upper() - row.lower() <= SAME * reach) {
      lower = row.lower() / 2 + row.upper() / 2;
      upper = lower;
    }
    return new LpRow(row.columns(), row.approximateCoefficients(), lower, upper);
  }

  /**
   * If there is just one minor: for each linear equation among its members, the places of its
   * products with them.
   */
  List<int[]> equationsOfOnlyMinor() {
    List<int[]> found = new ArrayList<>();
    if (shor.moments().minors().size() != 1) return found;
    int[] members = shor.moments().minors().get(0).members();
    for (int[] products : shor.equations()) {
      int[] places = Arrays.stream(members).map(s -> products[s]).toArray();
      LpRow row = fixed.get(places[0]).approximation;
      boolean isWhole = Arrays.stream(places).allMatch(place -> place != Moments.NONE);
      if (isWhole && row.lower() == row.upper()) found.add(places);
    }
    return found;
  }

  /** Returns whether the cut is new, and has a row here. */
  boolean add(MomentCut cut, double multiplier) {
    MomentRow row = cuts.containsKey(cut) ? null : shor.apply(cut);
    if (row == null || !Double.isFinite(row.reach())) return false;
    Slot slot = new Slot(row, approximate(row));
    slot.multiplier = multiplier;
    cuts.put(cut, slot);
    return true;
  }

  void dropIdleCuts() {
    double largest = cuts.values().stream().mapToDouble(slot -> slot.multiplier).max().orElse(0);
    cuts.values().removeIf(slot -> !(slot.multiplier > IDLE * largest));
  }

  int cutCount() {
    return cuts.size();
  }

  /** The cuts, each with its multiplier. */
  void forEachCut(ObjDoubleConsumer<MomentCut> action) {
    cuts.forEach((cut, slot) -> action.accept(cut, slot.multiplier));
  }

  List<LpRow> approximations() {
    return slots().stream().map(slot -> slot.approximation).toList();
  }

  /**
   * The interior-point method on these rows and more, unless it is stopped or would be too dense.
   */
  Optional<MomentIpm> interiorPoint(List<LpRow> more, BooleanSupplier stop) {
    List<LpRow> all = new ArrayList<>(approximations());
    all.addAll(more);
    List<int[][]> minors = shor.moments().minors().stream().map(Moments.Minor::entries).toList();
    Runnable poll =
        () -> {
          if (stop.getAsBoolean()) throw new CancellationException();
        };
    try {
      return Optional.of(new MomentIpm(shor.moments().size(), minors, all, poll));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }

  double[] multipliers() {
    return slots().stream().mapToDouble(slot -> slot.multiplier).toArray();
  }

  void setMultipliers(double[] y) {
    int next = 0;
    for (Slot slot : slots()) slot.multiplier = y[next++];
  }

  void subtractFrom(MomentBound bound) {
    for (Slot slot : slots()) {
      if (slot.row != null) bound.subtractRow(slot.row, slot.multiplier);
    }
  }

  private List<Slot> slots() {
    List<Slot> all = new ArrayList<>(fixed);
    all.addAll(cuts.values());
    return all;
  }
}
