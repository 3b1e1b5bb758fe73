package org.surebound.model.internal.conic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Fractions;

/**
 * A symmetric matrix as {@code sum d_k l_k l_k'} with every {@code d_k > 0}, in exact arithmetic.
 * Such a sum exists if and only if the matrix is positive semidefinite. Each l_k is 1 at its own
 * pivot and 0 at every earlier one, so they are independent and their number is the rank.
 *
 * @param squares by rising pivot
 */
public record RationalLdl(List<Square> squares) {
  /** The term {@code weight * vector vector'}. */
  public record Square(int pivot, BigFraction weight, List<BigFraction> vector) {
    /**
     * The same as {@code (d / s^2) (s l'x)^2}, where a power of 2 near sqrt(d) keeps both factors
     * tame.
     */
    public Square balanced() {
      int exponent =
          weight.getNumerator().abs().bitLength() - weight.getDenominator().abs().bitLength();
      BigFraction s = BigFraction.of(2).pow(exponent / 2);
      return new Square(
          pivot, weight.divide(s.multiply(s)), vector.stream().map(s::multiply).toList());
    }
  }

  /**
   * Factorises the matrix with this lower triangle, if it is positive semidefinite.
   *
   * <p>Reducing fractions would take nearly all the time, so this is Bareiss's elimination in
   * integers. Its entries are those of the Schur complement times the last pivot, which makes them
   * minors of the matrix, and so each division is exact.
   */
  public static Optional<RationalLdl> of(BigFraction[][] lowerTriangle) {
    BigInteger scale = Fractions.commonDenominator(lowerTriangle);
    BigInteger[][] integers = new BigInteger[lowerTriangle.length][];
    Arrays.setAll(integers, i -> Fractions.integers(lowerTriangle[i], scale));
    return ofIntegers(integers, scale, minor -> true);
  }

  /**
   * The same for integers over a positive scale, if every minor is affordable. They are
   * overwritten.
   */
  public static Optional<RationalLdl> ofIntegers(
      BigInteger[][] rest, BigInteger scale, Predicate<BigInteger> affordable) {
    int order = rest.length;
    List<Square> squares = new ArrayList<>();
    BigInteger last = BigInteger.ONE;
    for (int k = 0; k < order; k++) {
      BigInteger pivot = rest[k][k];
      if (pivot.signum() < 0) return Optional.empty();
      BigFraction[] vector = unitVector(k, order);
      for (int i = k + 1; i < order; i++) {
        if (rest[i][k].signum() == 0) continue;
        if (pivot.signum() == 0) return Optional.empty();
        vector[i] = BigFraction.of(rest[i][k], pivot);
      }
      if (pivot.signum() == 0) continue;
      squares.add(new Square(k, BigFraction.of(pivot, last.multiply(scale)), List.of(vector)));
      for (int i = k + 1; i < order; i++) {
        for (int j = k + 1; j <= i; j++) {
          BigInteger minor = rest[i][j].multiply(pivot).subtract(rest[i][k].multiply(rest[j][k]));
          rest[i][j] = minor.divide(last);
          if (!affordable.test(minor)) return Optional.empty();
        }
      }
      last = pivot;
    }
    return Optional.of(new RationalLdl(List.copyOf(squares)));
  }

  /**
   * Factorises the matrix, if it is positive semidefinite and every entry that is computed on the
   * way is affordable.
   */
  public static Optional<RationalLdl> of(
      BigFraction[][] lowerTriangle, Predicate<BigFraction> affordable) {
    int order = lowerTriangle.length;
    BigFraction[][] rest = new BigFraction[order][];
    Arrays.setAll(rest, i -> Arrays.copyOf(lowerTriangle[i], i + 1));
    List<Square> squares = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      BigFraction pivot = rest[k][k];
      if (pivot.signum() < 0) return Optional.empty();
      BigFraction[] vector = unitVector(k, order);
      for (int i = k + 1; i < order; i++) {
        if (rest[i][k].isZero()) continue;
        // Beside a zero on the diagonal, any other number makes a negative 2x2 minor.
        if (pivot.isZero()) return Optional.empty();
        vector[i] = rest[i][k].divide(pivot);
        for (int j = k + 1; j <= i; j++) {
          if (vector[j].isZero()) continue;
          BigFraction part =
              vector[j].equals(BigFraction.ONE) ? rest[i][k] : rest[i][k].multiply(vector[j]);
          rest[i][j] = rest[i][j].equals(part) ? BigFraction.ZERO : rest[i][j].subtract(part);
          if (!affordable.test(rest[i][j])) return Optional.empty();
        }
      }
      if (!pivot.isZero()) squares.add(new Square(k, pivot, List.of(vector)));
    }
    return Optional.of(new RationalLdl(List.copyOf(squares)));
  }

  private static BigFraction[] unitVector(int k, int order) {
    BigFraction[] vector = new BigFraction[order];
    Arrays.fill(vector, BigFraction.ZERO);
    vector[k] = BigFraction.ONE;
    return vector;
  }
}
