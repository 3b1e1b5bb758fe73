package org.surebound.verify.internal.conic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.algebra.SymmetricEnclosure;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.lp.Quotients;

/** Tests of rational vectors against cones. A cone holds a vector if it holds its numerators. */
final class ExactCones {
  private ExactCones() {}

  /** Where a vector lies in a product of cones, zero cones included. */
  static Membership membership(Layout layout, RationalVector vector, Budget budget) {
    Membership all = Membership.INTERIOR;
    for (int k = 0; k < layout.count() && all != Membership.UNKNOWN; k++) {
      all =
          all.and(
              membership(layout.block(k), vector.slice(layout.start(k), layout.end(k)), budget));
    }
    return all;
  }

  static Membership membership(Block block, RationalVector v, Budget budget) {
    return switch (block.cone()) {
      case FREE -> Membership.INTERIOR;
      case ZERO -> signs(v).allMatch(sign -> sign == 0) ? Membership.INTERIOR : Membership.UNKNOWN;
      case NONNEGATIVE -> Membership.bySign(signs(v).min().orElseThrow());
      case SECOND_ORDER -> dominance(v.numerator(0), v.numerator(0), v, 1);
      case ROTATED -> dominance(v.numerator(0).shiftLeft(1), v.numerator(1), v, 2);
      case SEMIDEFINITE -> ofMatrix(block.size(), v, budget);
    };
  }

  /** A matrix as a sum of squares, if it is semidefinite and the budget lasts. */
  static Optional<RationalLdl> squares(int order, RationalVector entries, Budget budget) {
    BigInteger[][] triangle = new BigInteger[order][];
    for (int i = 0; i < order; i++) {
      triangle[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) triangle[i][j] = entries.numerator(Block.coordinate(i, j));
    }
    return RationalLdl.ofIntegers(
        triangle,
        entries.denominator(),
        minor -> {
          long words = 1L + minor.bitLength() / Integer.SIZE;
          budget.spend(100 + words * words);
          return !budget.isExhausted();
        });
  }

  private static Membership ofMatrix(int order, RationalVector entries, Budget budget) {
    SymmetricEnclosure rounded = new SymmetricEnclosure(order, Quotients.enclose(entries));
    if (rounded.isPositiveDefinite(budget)) return Membership.INTERIOR;
    if (!rounded.looksSemidefinite()) return Membership.UNKNOWN;
    Optional<FixedPointCholesky> factor = FixedPointCholesky.of(order, entries, budget);
    if (factor.isPresent()) {
      return factor.get().isRegular() ? Membership.INTERIOR : Membership.MEMBER;
    }
    return squares(order, entries, budget).isPresent() ? Membership.MEMBER : Membership.UNKNOWN;
  }

  /** By the signs of s, t and {@code s t - |u|^2}, where u is the vector without its heads. */
  private static Membership dominance(BigInteger s, BigInteger t, RationalVector v, int heads) {
    BigInteger rest = s.multiply(t);
    for (int j = heads; j < v.length(); j++) rest = rest.subtract(v.numerator(j).pow(2));
    return Membership.bySign(Math.min(rest.signum(), Math.min(s.signum(), t.signum())));
  }

  private static IntStream signs(RationalVector v) {
    return IntStream.range(0, v.length()).map(j -> v.numerator(j).signum());
  }
}
