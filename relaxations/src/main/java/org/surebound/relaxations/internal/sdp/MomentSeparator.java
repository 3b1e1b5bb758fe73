package org.surebound.relaxations.internal.sdp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Vectors;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.moments.Pentagon;
import org.surebound.verify.internal.moments.RowTimesBound;
import org.surebound.verify.internal.moments.Shor;
import org.surebound.verify.internal.moments.Triangle;

/** Finds the cuts that a point of the relaxation misses by most. */
final class MomentSeparator {
  private static final double LEAST_VIOLATION = 1e-4;

  /** The most terms of row products to look at in one round. */
  private static final int MOST_TERMS = 4_000_000;

  /** About the norm of a triangle's row over that of a pentagon's. */
  private static final double PENTAGON_SCALE = 0.55;

  /** Pentagons are not sought while there are enough other cuts that are violated by this much. */
  private static final double DEEP = 0.2;

  private static final int STARTS_PER_MEMBER = 4;

  private record Found(MomentCut cut, double violation) {}

  private final Shor shor;
  private final Moments moments;
  private final double[] u;
  private final int most;
  private final PriorityQueue<Found> found =
      new PriorityQueue<>(Comparator.comparingDouble(Found::violation));
  private double threshold = LEAST_VIOLATION;
  private long terms;

  private MomentSeparator(Shor shor, double[] u, int most) {
    this.shor = shor;
    this.moments = shor.moments();
    this.u = u;
    this.most = most;
  }

  /** Pentagons are sought only if there is a source of random starts. */
  static List<MomentCut> mostViolated(
      Shor shor, double[] u, int most, @Nullable SplittableRandom random) {
    MomentSeparator separator = new MomentSeparator(shor, u, most);
    for (Moments.Minor minor : shor.moments().minors()) separator.search(minor, random);
    return separator.found.stream().map(Found::cut).toList();
  }

  private void search(Moments.Minor minor, @Nullable SplittableRandom random) {
    double[][] x = minor.valuesAt(u);
    int[] members = minor.members();
    int[] columns = Arrays.stream(members).map(moments::column).toArray();
    for (int k = 2; k < x.length; k++) {
      for (int j = 1; j < k; j++) findTriangles(columns, j, x[j], k, x[k]);
    }
    for (Map.Entry<Integer, MomentRow> entry : shor.inequalities().entrySet()) {
      if (terms++ > MOST_TERMS) break;
      findRowProducts(entry.getKey(), entry.getValue(), members, x);
    }
    if (random != null) findPentagons(x, columns, random);
  }

  /** Of the four signs for three members, at most one gives a violated cut. */
  private void findTriangles(int[] columns, int j, double[] rowJ, int k, double[] rowK) {
    double jk = rowK[j];
    for (int i = 0; i < j; i++) {
      double alike = Math.abs(rowJ[i] + rowK[i]) - jk - 1;
      double unlike = Math.abs(rowJ[i] - rowK[i]) + jk - 1;
      if (!(alike > threshold || unlike > threshold)) continue;
      int product = alike > unlike ? 1 : -1;
      int sign = rowJ[i] + product * rowK[i] > 0 ? -1 : 1;
      offer(
          new Triangle(columns[i], columns[j], sign, columns[k], product * sign),
          Math.max(alike, unlike));
    }
  }

  private void findPentagons(double[][] x, int[] columns, SplittableRandom random) {
    if (x.length <= Pentagon.SIZE || threshold > DEEP) return;
    PentagonSearch search = new PentagonSearch(x, columns, random);
    for (int k = 0; k < STARTS_PER_MEMBER * x.length; k++) {
      double violation = PENTAGON_SCALE * search.next();
      if (violation > threshold) offer(search.cut(), violation);
    }
  }

  /** For a row that has all its unknowns among the members. */
  private void findRowProducts(int index, MomentRow row, int[] members, double[][] x) {
    for (int k = 0; k < row.size(); k++) {
      if (Arrays.binarySearch(members, row.column(k)) < 0) return;
    }
    double[] products = new double[x.length];
    double squares = 0;
    for (int k = 0; k < row.size(); k++) {
      squares += row.low(k) * row.low(k);
      Vectors.add(products, row.low(k), x[Arrays.binarySearch(members, row.column(k))]);
    }
    terms += (long) row.size() * x.length;
    double scale = 1 / Math.sqrt(squares);
    for (int sign = -1; sign <= 1; sign += 2) {
      double side = row.side(sign);
      for (int i = 1; i < x.length && Double.isFinite(side); i++) {
        double slope = sign * (products[i] - side * x[0][i]);
        double violation = scale * (Math.abs(slope) - sign * (products[0] - side));
        if (!(violation > threshold)) continue;
        int column = moments.column(members[i]);
        offer(new RowTimesBound(index, sign, column, slope > 0 ? -1 : 1), violation);
      }
    }
  }

  private void offer(MomentCut cut, double violation) {
    found.add(new Found(cut, violation));
    if (found.size() > most) threshold = found.remove().violation();
  }
}
