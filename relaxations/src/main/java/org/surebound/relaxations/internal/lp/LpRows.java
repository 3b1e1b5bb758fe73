package org.surebound.relaxations.internal.lp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.lp.LpRow;
import org.surebound.solvers.internal.lp.LpSolver;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Inference;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * The rows of one worker's LP: the model's, then the cuts. Each is held twice and in step, as a
 * rigorous {@link Row} and as its approximation inside the solver.
 */
final class LpRows {
  /** A cut leaves after this many boxes in a row on which it had no multiplier. */
  private static final int LONGEST_IDLE = 6;

  /** An integer cut is denser, and the pool gives it back when it is violated. */
  private static final int LONGEST_IDLE_IF_POOLED = 3;

  /** A cut, its row on the current box, and the number of boxes since it last held the optimum. */
  private static final class Slot {
    final Cut cut;
    Row row;
    int idle;

    Slot(Cut cut, Row row) {
      this.cut = cut;
      this.row = row;
    }
  }

  private final List<Row> modelRows;
  private final LpSolver solver;
  private final Inference inference;
  private final @Nullable KnownSolution known;
  private final List<Slot> slots = new ArrayList<>();
  private final Set<Cut> present = new HashSet<>();

  LpRows(Lifting lifting, LpSolver solver, @Nullable KnownSolution known) {
    this.modelRows = lifting.rows();
    this.solver = solver;
    this.inference = new Inference(lifting);
    this.known = known;
    for (Row row : modelRows) solver.addRow(approximate(row));
  }

  int size() {
    return modelRows.size() + slots.size();
  }

  Row get(int index) {
    return index < modelRows.size()
        ? modelRows.get(index)
        : slots.get(index - modelRows.size()).row;
  }

  List<Row> all() {
    List<Row> rows = new ArrayList<>(modelRows);
    for (Slot slot : slots) rows.add(slot.row);
    return rows;
  }

  /** A row as it is on a wider box, or null if it has no form there. */
  @Nullable Row on(int index, Box wider) {
    Row row = get(index);
    return row.holdsOn(wider) ? row : follow(slots.get(index - modelRows.size()).cut, wider);
  }

  List<Cut> cuts() {
    return slots.stream().map(slot -> slot.cut).toList();
  }

  void add(Cut cut, Box box) {
    Row row = present.contains(cut) ? null : follow(cut, box);
    if (row == null) return;
    present.add(cut);
    slots.add(new Slot(cut, row));
    solver.addRow(approximate(row));
  }

  /**
   * Restates each cut with this box's bounds, and drops those that lack a bound or are idle. One
   * that the basis holds stays, since the vertex would be lost with it.
   */
  void moveTo(Box box) {
    BitSet dropped = new BitSet();
    int kept = 0;
    for (int k = 0; k < slots.size(); k++) {
      Slot slot = slots.get(k);
      int index = modelRows.size() + k;
      boolean stays = !isIdle(slot) || solver.isActive(index);
      if (stays && (isCurrent(slot, box) || restate(slot, index, box))) {
        slots.set(kept++, slot);
      } else {
        dropped.set(index);
        present.remove(slot.cut);
      }
    }
    slots.subList(kept, slots.size()).clear();
    if (!dropped.isEmpty()) solver.removeRows(dropped);
  }

  /** Notes which cuts held the optimum of a box. */
  void age(double[] multipliers) {
    for (int k = 0; k < slots.size(); k++) {
      Slot slot = slots.get(k);
      slot.idle = multipliers[modelRows.size() + k] == 0 ? slot.idle + 1 : 0;
    }
  }

  private static boolean isIdle(Slot slot) {
    return slot.idle > (slot.cut instanceof Row ? LONGEST_IDLE_IF_POOLED : LONGEST_IDLE);
  }

  private boolean restate(Slot slot, int index, Box box) {
    Row row = follow(slot.cut, box);
    if (row == null) return false;
    if (!row.equals(slot.row)) solver.replaceRow(index, approximate(row));
    slot.row = row;
    return true;
  }

  private @Nullable Row follow(Cut cut, Box box) {
    Row row = inference.apply(cut, box);
    if (row != null && known != null) known.checkRow(row);
    return row;
  }

  private static boolean isCurrent(Slot slot, Box box) {
    Row row = slot.row;
    if (!slot.cut.followsBox()) return row.holdsOn(box);
    for (int k = 0; k < row.scope().size(); k++) {
      Bound bound = row.scope().get(k);
      if (bound.value() != box.end(bound.column(), bound.sign())) return false;
    }
    return true;
  }

  private static LpRow approximate(Row row) {
    return new LpRow(row.columns(), row.approximateCoefficients(), row.lower(), row.upper());
  }
}
