package org.surebound.bnb.internal.branching;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Lifting;

/** Knows which variables can still be split, and places the split. */
final class SplitPoints {
  /** A width this small beside its bounds, or beside its first width, is as good as a point. */
  private static final double RESOLUTION = 1e-14;

  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  /** Half-lines that start beyond this are not followed any further. */
  private static final double FURTHEST = 1e15;

  /** A half-line is split at this many times the size of its end. */
  private static final double GROWTH = 10;

  /**
   * The weight of the LP's value against the midpoint, which keeps both halves from being slivers.
   */
  private static final double TOWARDS_GUESS = 0.3;

  /** The widest finite range that each variable has been seen with. */
  private final double[] widest;

  SplitPoints(Lifting lifting) {
    widest = new double[lifting.variables()];
    // The slack of a loosened equation counts as a variable of width 1 that has shrunk already.
    BitSet slacks = lifting.presolve().slacks();
    for (int j = slacks.nextSetBit(0); j >= 0; j = slacks.nextSetBit(j + 1)) widest[j] = 1;
  }

  void notice(Box box) {
    for (int j = 0; j < widest.length; j++) {
      if (box.width(j) < POSITIVE_INFINITY) widest[j] = Math.max(widest[j], box.width(j));
    }
  }

  /** From 0 for a point to 1 for a variable that has not shrunk. */
  double relativeWidth(Box box, int variable) {
    return box.width(variable) >= widest[variable] ? 1 : box.width(variable) / widest[variable];
  }

  boolean canSplit(Box box, int variable) {
    double lower = box.lower(variable);
    double upper = box.upper(variable);
    if (lower == NEGATIVE_INFINITY || upper == POSITIVE_INFINITY) {
      return lower < FURTHEST && upper > -FURTHEST;
    }
    if (box.isInteger(variable) && Math.max(-lower, upper) <= LARGEST_EXACT_INTEGER) {
      return lower < upper;
    }
    double size = Math.max(Math.max(-lower, upper), Math.min(1, widest[variable]));
    return upper - lower > Math.max(RESOLUTION * size, Double.MIN_NORMAL);
  }

  /** A split near the LP's value, for a variable that can be split. */
  Split near(Box box, int variable, double guess) {
    double lower = box.lower(variable);
    double upper = box.upper(variable);
    double x = Math.max(lower, Math.min(upper, guess));
    double at;
    if (lower == NEGATIVE_INFINITY || upper == POSITIVE_INFINITY) {
      if (lower < 0 && 0 < upper) {
        at = 0;
      } else {
        at = lower >= 0 ? GROWTH * Math.max(1, lower) : GROWTH * Math.min(-1, upper);
      }
    } else {
      at = TOWARDS_GUESS * x + (1 - TOWARDS_GUESS) * (lower / 2 + upper / 2);
    }
    at = Math.max(lower, Math.min(Math.nextDown(upper), at));
    return new Split(variable, at, x > at, 0);
  }
}
