package org.surebound.bnb.internal.points;

import java.util.List;
import org.surebound.solvers.internal.tape.Tape;
import org.surebound.verify.internal.points.Condition;

/** Judges a condition at a point beside the sizes of its terms. */
final class Scales {
  /** A slack this small beside the largest term, or beside 1, counts as none. */
  private static final double ACTIVE = 1e-9;

  /** One this small is mere rounding. */
  private static final double TOUCHED = 1e-14;

  private Scales() {}

  /** Whether the one slack of a tape is no more than rounding, or negative. */
  static boolean looksTouched(Tape slack, double[] point) {
    return !(slack.value(0, point) > TOUCHED * Math.max(1, slack.largestTerm(0, point, 0)));
  }

  /**
   * Whether slack i is the greater of a range's two, which are next to each other. Beside large
   * terms both sides of a narrow range look active, and no point can lie on both.
   */
  static boolean isFarSide(List<Condition> conditions, Tape slacks, int i, double[] point) {
    Condition side = conditions.get(i);
    int k = i + side.side();
    if (k < 0 || k >= conditions.size()) return false;
    Condition other = conditions.get(k);
    if (other.isOfRow() != side.isOfRow() || other.index() != side.index()) return false;
    double excess = slacks.value(i, point) - slacks.value(k, point);
    return excess > 0 || (excess == 0 && k < i);
  }

  /** Whether slack i is small or negative. One that overflows counts as active. */
  static boolean looksActive(Tape slacks, int i, double[] point) {
    return !(slacks.value(i, point) > ACTIVE * Math.max(1, slacks.largestTerm(i, point, 0)));
  }
}
