package org.surebound.relaxations.internal.sdp;

import static org.surebound.verify.internal.moments.Pentagon.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.moments.Pentagon;

/**
 * Looks for five members of a minor, with signs, whose products have a low sum. From a random
 * choice it exchanges one member after another for the best that there is.
 */
final class PentagonSearch {
  private static final int MOST_EXCHANGES = 20;

  private final double[][] x;
  private final int[] columns;
  private final SplittableRandom random;
  private final int[] members = new int[SIZE];
  private final int[] signs = new int[SIZE];

  /** The sum of the members' rows, with their signs. */
  private final double[] pull;

  /** For a matrix of moments of more than five members, which have these columns. */
  PentagonSearch(double[][] x, int[] columns, SplittableRandom random) {
    this.x = x;
    this.columns = columns;
    this.random = random;
    pull = new double[x.length];
  }

  /** Finds another local minimum, and returns by how much that misses its cut. */
  double next() {
    Arrays.fill(pull, 0);
    Arrays.fill(members, -1);
    for (int k = 0; k < SIZE; k++) {
      int member = random.nextInt(x.length);
      while (isMember(member)) member = (member + 1) % x.length;
      enter(k, member);
    }
    int unchanged = 0;
    for (int turn = 0; turn < MOST_EXCHANGES && unchanged < SIZE - 1; turn++) {
      unchanged = exchange(turn % SIZE) ? 0 : unchanged + 1;
    }
    double sum = 0;
    for (int k = 0; k < SIZE; k++) sum += signs[k] * pull[members[k]] - x[members[k]][members[k]];
    return -2 - sum / 2;
  }

  private boolean exchange(int k) {
    int leaving = members[k];
    Vectors.add(pull, -signs[k], x[leaving]);
    int best = leaving;
    double strongest = Math.abs(pull[leaving]);
    for (int i = 0; i < pull.length; i++) {
      if (Math.abs(pull[i]) > strongest && !isMember(i)) {
        best = i;
        strongest = Math.abs(pull[i]);
      }
    }
    enter(k, best);
    return best != leaving;
  }

  private void enter(int k, int member) {
    members[k] = member;
    signs[k] = pull[member] > 0 ? -1 : 1;
    Vectors.add(pull, signs[k], x[member]);
  }

  private boolean isMember(int i) {
    for (int member : members) {
      if (member == i) return true;
    }
    return false;
  }

  /** That of the last minimum. */
  Pentagon cut() {
    long[] sorted = new long[SIZE];
    Arrays.setAll(sorted, k -> 2L * columns[members[k]] + (signs[k] > 0 ? 0 : 1));
    Arrays.sort(sorted);
    List<Integer> rising = new ArrayList<>(SIZE);
    int negated = 0;
    for (int k = 0; k < SIZE; k++) {
      rising.add((int) (sorted[k] >> 1));
      negated |= (int) (sorted[k] & 1) << k;
    }
    return new Pentagon(rising, negated);
  }
}
