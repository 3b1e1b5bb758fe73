package org.surebound.solvers.internal.extended;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;

/**
 * Definite matrices, each as about {@code L L' + margin I}. The entries of L are binary fractions
 * with just so many digits that their rounding is far below the margin.
 *
 * @param factors the rows of each L, up to the diagonal
 */
public record ShortFactors(List<BigFraction[][]> factors, BigFraction margin) {
  private static final int SPARE_BITS = 28;
  private static final int LEAST_EXPONENT = -100;

  /** Of some blocks, divided by a positive number. */
  static Optional<ShortFactors> of(DD[][][] blocks, DD divisor) {
    int exponent = 0;
    for (DD[][] block : blocks) {
      while (shiftedFactor(block, exponent + 1) == null) {
        exponent -= 3;
        if (exponent < LEAST_EXPONENT) return Optional.empty();
      }
    }
    int margin = exponent - Math.getExponent(divisor.hi()) - 1;
    DD scale = divisor.reciprocal();
    int places = SPARE_BITS - margin + Math.getExponent(scale.hi()) / 2;
    List<BigFraction[][]> factors = new ArrayList<>();
    for (DD[][] block : blocks) {
      DD[][] scaled = new DD[block.length][block.length];
      for (int i = 0; i < block.length; i++) {
        for (int j = 0; j < block.length; j++) scaled[i][j] = block[i][j].multiply(scale);
      }
      DD[][] l = shiftedFactor(scaled, margin);
      if (l == null) return Optional.empty();
      BigFraction[][] factor = new BigFraction[l.length][];
      for (int i = 0; i < l.length; i++) {
        factor[i] = Arrays.stream(l[i]).map(a -> rounded(a, places)).toArray(BigFraction[]::new);
      }
      factors.add(factor);
    }
    return Optional.of(new ShortFactors(factors, BigFraction.of(2).pow(margin)));
  }

  private static DD @Nullable [][] shiftedFactor(DD[][] block, int exponent) {
    return DdMatrices.cholesky(DdMatrices.shifted(block, DD.of(-1).scalb(exponent)));
  }

  private static BigFraction rounded(DD value, int places) {
    BigInteger whole = value.scalb(places).bigDecimalValue().toBigInteger();
    return Fractions.of(whole, -places, BigInteger.ONE);
  }
}
