package org.surebound.verify.internal.conic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * Proves a rational matrix semidefinite whose least eigenvalue is too small for doubles.
 *
 * <p>Powers of two scale it to a matrix B with a diagonal below {@code 4^(p+1)}, and Cholesky's
 * method runs on {@code B - n 2^(p+1) I} in integers. Off the diagonal, {@code B - L L'} then holds
 * the remainder of a division by some {@code L_jj < 2^(p+1)}, and less than 1 from cutting off B.
 * So it is strictly diagonally dominant, but for rows of B that are zero.
 */
final class FixedPointCholesky {
  /** The values of p to try. */
  private static final int[] PRECISIONS = {128, 256, 640};

  private final int[] exponents;
  private final BigInteger[][] l;

  private FixedPointCholesky(int order) {
    exponents = new int[order];
    l = new BigInteger[order][];
  }

  /** For the lower triangle, row by row. Without its zero rows the matrix is then definite. */
  static Optional<FixedPointCholesky> of(int order, RationalVector entries, Budget budget) {
    for (int bits : PRECISIONS) {
      FixedPointCholesky factor = new FixedPointCholesky(order);
      if (factor.factorize(entries, bits, budget)) return Optional.of(factor);
    }
    return Optional.empty();
  }

  private boolean factorize(RationalVector a, int bits, Budget budget) {
    BigInteger shift = BigInteger.valueOf(l.length).shiftLeft(bits + 1);
    for (int i = 0; i < l.length; i++) {
      budget.spend((long) i * i * bits);
      if (budget.isExhausted()) return false;
      l[i] = RationalVector.zeros(i + 1);
      if (isZeroRow(a, i)) continue;
      int size = a.numerator(Block.coordinate(i, i)).bitLength() - a.denominator().bitLength();
      exponents[i] = Math.floorDiv(size, 2) - bits;
      for (int j = 0; j < i; j++) {
        if (l[j][j].signum() > 0) l[i][j] = rest(a, i, j).divide(l[j][j]);
      }
      BigInteger pivot = rest(a, i, i).subtract(shift);
      if (pivot.signum() <= 0) return false;
      l[i][i] = pivot.sqrt();
    }
    return true;
  }

  private boolean isZeroRow(RationalVector a, int i) {
    return IntStream.range(0, l.length)
        .allMatch(j -> a.numerator(Block.coordinate(i, j)).signum() == 0);
  }

  /** Entry (i, j) of B, cut off to an integer, less the products of the columns before j. */
  private BigInteger rest(RationalVector a, int i, int j) {
    int exponent = exponents[i] + exponents[j];
    BigInteger rest =
        a.numerator(Block.coordinate(i, j))
            .shiftLeft(Math.max(0, -exponent))
            .divide(a.denominator().shiftLeft(Math.max(0, exponent)));
    for (int k = 0; k < j; k++) rest = rest.subtract(l[i][k].multiply(l[j][k]));
    return rest;
  }

  boolean isRegular() {
    return IntStream.range(0, l.length).allMatch(i -> l[i][i].signum() > 0);
  }

  /** States the factor, for a certificate. */
  void write(Transcript out) {
    out.word("wide");
    for (int i = 0; i < l.length; i++) {
      out.word("1p" + exponents[i]);
      for (BigInteger entry : l[i]) out.word(entry.toString());
    }
  }
}
