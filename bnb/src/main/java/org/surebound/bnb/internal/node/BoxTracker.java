package org.surebound.bnb.internal.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.BoxTrace;
import org.surebound.relaxations.internal.Propagation;
import org.surebound.relaxations.internal.lifting.Lifting;
import org.surebound.verify.internal.bounds.Box;

/**
 * Follows one worker's box for a {@link BoxTrace}, and gives each loss to the step that made it.
 */
public final class BoxTracker {
  /** A strip shares an edge with what is left, so only its inside can be infeasible. */
  private static final double MARGIN = 1e-6;

  private final @Nullable BoxTrace trace;
  private @Nullable Box followed;
  private BoxTrace.Rectangle seen = new BoxTrace.Rectangle(0, 0, 0, 0);
  private BoxTrace.Fate relaxation = BoxTrace.Fate.LP;

  /** With no trace it does nothing. */
  BoxTracker(@Nullable BoxTrace trace) {
    this.trace = trace;
  }

  void follow(Box box) {
    if (trace == null) return;
    followed = box;
    seen = BoxTrace.Rectangle.of(box);
    trace.resume(seen);
  }

  void boundBy(BoxTrace.Fate next) {
    relaxation = next;
  }

  void afterRelaxation(Box box, boolean closed) {
    record(box, closed, relaxation);
  }

  void afterPropagation(Box box, boolean closed) {
    record(box, closed, BoxTrace.Fate.PROPAGATION);
  }

  /** What is left of the box waits, with its bound. */
  void leave(Box box, Outcome outcome) {
    afterRelaxation(box, outcome instanceof Outcome.Pruned);
    if (trace == null || followed == null) return;
    List<Box> parts = List.of(box);
    if (outcome instanceof Outcome.Divided divided) {
      Box.Halves halves = box.split(divided.split().variable(), divided.split().at());
      parts = List.of(halves.below(), halves.above());
    }
    for (Box part : parts) {
      trace.addWaiting(BoxTrace.Rectangle.of(part), relaxation, box.bound().value());
    }
    followed = null;
  }

  @SuppressWarnings(
      "ReferenceEquality") // Heuristics propagate copies, which are no part of the tree.
  private void record(Box box, boolean closed, BoxTrace.Fate fate) {
    if (trace == null || box != followed) return;
    if (closed) {
      trace.add(seen, fate);
      followed = null;
    } else {
      BoxTrace.Rectangle rest = BoxTrace.Rectangle.of(box);
      for (BoxTrace.Rectangle strip : seen.around(rest)) trace.add(strip, fate);
      seen = rest;
    }
  }

  /** Whether propagation, with no cut-off, finds no point inside a rectangle. */
  public static boolean isInfeasible(BoxTrace.Rectangle area, Lifting lifting) {
    Box box = within(lifting.firstBox(null), 0, area.left(), area.right());
    box = within(box, 1, area.bottom(), area.top());
    if (!box.isEmpty()) new Propagation(lifting).tighten(box);
    return box.isEmpty();
  }

  private static Box within(Box box, int variable, double lower, double upper) {
    double margin = Double.isFinite(upper - lower) ? MARGIN * (upper - lower) : MARGIN;
    double from = box.isInteger(variable) ? lower - 1 : lower + margin;
    double to = box.isInteger(variable) ? upper : upper - margin;
    Box part = splits(box, variable, from) ? box.split(variable, from).above() : box;
    return splits(part, variable, to) ? part.split(variable, to).below() : part;
  }

  private static boolean splits(Box box, int variable, double at) {
    return !box.isEmpty()
        && Double.isFinite(at)
        && box.lower(variable) <= at
        && at < box.upper(variable);
  }
}
