package org.surebound.bnb.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** Boxes that together hold every global optimum, and how the search for them has ended. */
public record Optima(List<Region> regions, Ending ending) {
  /** For a model that is infeasible or unbounded. */
  public static final Optima NONE = new Optima(List.of(), Ending.FINISHED);

  /**
   * One box of all columns.
   *
   * @param point lies in it, is proved feasible, and is within the gap
   */
  public record Region(IntervalVector box, @Nullable Solution point) {}

  /** Under each of them the boxes hold every optimum. */
  public enum Ending {
    FINISHED(""),
    WIDE(
        " Some are wide: the optima form a continuum there, or the objective is too flat, or no point"
            + " is proved that would rule the rest out."),
    TOO_MANY(" The search ended at its limit on the number of boxes, so some are wide."),
    STOPPED(" A limit ended the search for them, so some may be wide or hold no optimum."),
    CONVEX(
        " The optima of a conic model form one convex set, which may be much smaller than its box.");

    private final String remark;

    Ending(String remark) {
      this.remark = remark;
    }
  }

  /** The model's own bounds, for when nothing more is proved. */
  public static Optima within(Problem problem) {
    IntervalVector box =
        IntervalVector.of(
            problem.columns().size(),
            j -> {
              Range bounds = problem.columns().get(j).bounds();
              return bounds.isEmpty() ? Interval.ALL : Interval.of(bounds);
            });
    return new Optima(List.of(new Region(box, null)), Ending.STOPPED);
  }

  /** What is proved, in words. */
  public String explanation() {
    if (regions.isEmpty()) return "No point is a global optimum.";
    long proved = regions.stream().filter(region -> region.point != null).count();
    String some =
        proved == regions.size()
            ? "Each has"
            : "Of those, " + proved + (proved == 1 ? " has" : " have");
    String cover =
        regions.size() == 1
            ? "Every global optimum lies in this box, which has " + (proved == 1 ? "a" : "no")
            : "Every global optimum lies in one of these "
                + regions.size()
                + " boxes. "
                + some
                + " a";
    return cover + " proved point within the gap." + ending.remark;
  }
}
