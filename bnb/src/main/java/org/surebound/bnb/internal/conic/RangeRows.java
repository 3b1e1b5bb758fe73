package org.surebound.bnb.internal.conic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;

/**
 * Finds the inequalities {@code f + a >= 0} and {@code -f + b >= 0} that are two sides of a range,
 * as each equation is under a feasibility tolerance.
 */
final class RangeRows {
  private RangeRows() {}

  /** By the later row, the earlier one that has the opposite terms, as far as a checksum tells. */
  static Map<Integer, Integer> likelyIn(ConicProblem problem) {
    BitSet inequalities = problem.rows().coordinatesIn(Cone.NONNEGATIVE);
    if (inequalities.isEmpty()) return Map.of();
    long[] checksums = new long[inequalities.length()];
    for (ConicProblem.Entry a : problem.matrix()) {
      if (!inequalities.get(a.row())) continue;
      double value = a.value().approximate();
      long hash =
          new SplittableRandom(Double.doubleToLongBits(Math.abs(value)) + a.column()).nextLong();
      checksums[a.row()] += value > 0 ? hash : -hash;
    }
    Map<Long, Integer> single = new HashMap<>();
    Map<Integer, Integer> pairs = new HashMap<>();
    for (int i = 0; i < checksums.length; i++) {
      if (checksums[i] == 0) continue;
      Integer earlier = single.remove(-checksums[i]);
      if (earlier == null) {
        single.put(checksums[i], i);
      } else {
        pairs.put(i, earlier);
      }
    }
    return pairs;
  }
}
