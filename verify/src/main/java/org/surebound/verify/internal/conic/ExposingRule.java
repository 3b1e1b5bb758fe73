package org.surebound.verify.internal.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * One step of Borwein and Wolkowicz's facial reduction. Let the multipliers y, and the s with
 * {@code (s, x) = -(y, A x)}, lie in the dual cones. Then every feasible x has
 *
 * <pre>  (s, x) + (y, A x + b) = (y, b),  </pre>
 *
 * and no block adds a negative amount. So a negative (y, b) is a contradiction. If it is zero, each
 * block is orthogonal to its part of s or y, which confines it to a face of its cone.
 */
record ExposingRule(RationalVector y, Budget budget) implements ReductionRule {
  @Override
  public void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found) {
    if (!problem.isExact() || y.length() != problem.rows().dimension()) return;
    ConicProblem dual = problem.dual();
    List<LinearForm> homogeneous =
        LinearForm.rowsOf(dual).stream().map(row -> row.with(Coefficient.ZERO)).toList();
    RationalVector s = new ExactRows(homogeneous).values(y);
    int sign = new ExactRows(List.of(dual.objective().with(Coefficient.ZERO))).value(0, y).signum();
    if (sign > 0
        || ExactCones.membership(dual.variables(), y, budget) == Membership.UNKNOWN
        || ExactCones.membership(dual.rows(), s, budget) == Membership.UNKNOWN) {
      return;
    }
    if (sign < 0) {
      found.contradict();
    } else {
      confine(problem.variables(), s, found.ofVariables());
      confine(problem.rows(), y, found.ofRows(rows));
    }
  }

  private void confine(Layout layout, RationalVector normal, Restriction.Side side) {
    for (int k = 0; k < layout.count(); k++) {
      Block block = layout.block(k);
      int start = layout.start(k);
      RationalVector z = normal.slice(start, layout.end(k));
      int[] positive =
          Arrays.stream(layout.signedCoordinates(k))
              .filter(j -> normal.numerator(j).signum() > 0)
              .toArray();
      if (positive.length == 0) continue;
      if (block.cone() == Cone.NONNEGATIVE
          || ExactCones.membership(block, z, budget) == Membership.INTERIOR) {
        for (int j : positive) side.force(j);
      } else if (block.cone() == Cone.SEMIDEFINITE) {
        ExactCones.squares(block.size(), z, budget)
            .ifPresent(squares -> confineMatrix(start, block.size(), squares, side));
      } else {
        confineToRay(start, block.cone() == Cone.ROTATED ? 2 : 1, z, side);
      }
    }
  }

  /**
   * In a second-order cone, only one ray is orthogonal to a boundary point: that point with its
   * heads swapped and its tail negated.
   */
  private static void confineToRay(int start, int heads, RationalVector z, Restriction.Side side) {
    BigInteger[] ray = new BigInteger[z.length()];
    Arrays.setAll(ray, j -> j < heads ? z.numerator(heads - 1 - j) : z.numerator(j).negate());
    int kept = ray[0].signum() > 0 ? 0 : 1;
    for (int j = 0; j < ray.length; j++) {
      Coefficient ratio = Coefficient.of(BigFraction.of(ray[j], ray[kept]));
      if (j != kept) side.tie(start + j, LinearForm.variable(start + kept).times(ratio));
    }
  }

  /**
   * X maps each square's vector to zero. In echelon form these say that a pivot's row of X is a
   * combination of the rows that are no pivots. So {@code X = V Z V'}, where Z is X on those rows.
   */
  private static void confineMatrix(
      int start, int order, RationalLdl squares, Restriction.Side side) {
    List<Map<Integer, BigFraction>> v = new ArrayList<>();
    for (int i = 0; i < order; i++) v.add(Map.of(i, BigFraction.ONE));
    BitSet pivots = new BitSet();
    for (int k = squares.squares().size() - 1; k >= 0; k--) {
      RationalLdl.Square square = squares.squares().get(k);
      Map<Integer, BigFraction> row = new TreeMap<>();
      for (int j = square.pivot() + 1; j < order; j++) {
        BigFraction weight = square.vector().get(j).negate();
        v.get(j).forEach((i, entry) -> row.merge(i, entry.multiply(weight), BigFraction::add));
      }
      row.values().removeIf(BigFraction::isZero);
      v.set(square.pivot(), row);
      pivots.set(square.pivot());
    }
    for (int p : pivots.stream().toArray()) {
      int pivot = start + Block.coordinate(p, p);
      Map<Integer, BigFraction> entries = new HashMap<>(Map.of(pivot, BigFraction.ONE));
      v.get(p).forEach((i, entry) -> entries.put(start + Block.coordinate(i, i), entry.negate()));
      side.note(new Kernel(pivot, entries));
      for (int q = 0; q < order; q++) {
        if (q <= p || !pivots.get(q)) {
          side.tie(start + Block.coordinate(p, q), product(start, v.get(p), v.get(q)));
        }
      }
    }
  }

  /** {@code u'Z w} */
  private static LinearForm product(
      int start, Map<Integer, BigFraction> u, Map<Integer, BigFraction> w) {
    LinearForm.Builder sum = new LinearForm.Builder();
    u.forEach(
        (i, a) ->
            w.forEach(
                (j, b) -> sum.add(start + Block.coordinate(i, j), Coefficient.of(a.multiply(b)))));
    return sum.build();
  }
}
