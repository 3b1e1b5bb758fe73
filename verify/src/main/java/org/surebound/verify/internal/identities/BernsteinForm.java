package org.surebound.verify.internal.identities;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Range;

/**
 * Bounds a polynomial p on a box by its Bernstein coefficients, in integers.
 *
 * <p>Each x of [l, u] is {@code (l + u s) / (1 + s)} for some {@code s >= 0}, or a limit of those.
 * Each x of a half-line is {@code l + s} or {@code u - s}. With the denominators cleared, p is a
 * quotient of two polynomials in the s, with coefficients c and {@code w >= 0}. If {@code c >= b w}
 * for each of them, then {@code p >= b}. On a half-line, that asks for Taylor coefficients which
 * are not negative.
 */
public final class BernsteinForm {
  public static final int MOST_COEFFICIENTS = 20_000;

  private BernsteinForm() {}

  /** The number of coefficients. */
  public static double size(Polynomial polynomial) {
    double size = 1;
    for (int degree : degrees(polynomial, polynomial.variables())) size *= degree + 1;
    return size;
  }

  /** The greatest such b, or null if there is none or the form is too large. */
  static @Nullable BigFraction least(Polynomial polynomial, IntFunction<Range> ranges) {
    if (size(polynomial) > MOST_COEFFICIENTS) return null;
    int[] variables = polynomial.variables();
    int[] degrees = degrees(polynomial, variables);
    int[] strides = new int[variables.length + 1];
    strides[0] = 1;
    for (int v = 0; v < variables.length; v++) strides[v + 1] = strides[v] * (degrees[v] + 1);

    BigFraction[] given = new BigFraction[polynomial.size()];
    Arrays.setAll(given, polynomial::coefficient);
    BigInteger[] c = zeros(strides[variables.length]);
    BigInteger[] w = zeros(c.length);
    w[0] = Fractions.commonDenominator(given).abs();
    BigInteger[] whole = Fractions.integers(given, w[0]);
    for (int term = 0; term < whole.length; term++) {
      int at = 0;
      for (int k = 0; k < polynomial.degree(term); k++) {
        at += strides[Arrays.binarySearch(variables, polynomial.factor(term, k))];
      }
      c[at] = whole[term];
    }
    for (int v = 0; v < variables.length; v++) {
      BigInteger[][] powers = powers(ranges.apply(variables[v]), degrees[v]);
      if (powers == null) return null;
      c = transformed(c, powers, strides[v]);
      w = transformed(w, powers, strides[v]);
    }
    return leastQuotient(c, w);
  }

  /** The first w is positive. */
  private static @Nullable BigFraction leastQuotient(BigInteger[] c, BigInteger[] w) {
    int least = 0;
    for (int at = 1; at < c.length; at++) {
      if (w[at].signum() == 0) {
        if (c[at].signum() < 0) return null;
      } else if (c[at].multiply(w[least]).compareTo(c[least].multiply(w[at])) < 0) {
        least = at;
      }
    }
    return BigFraction.of(c[least], w[least]);
  }

  private static int[] degrees(Polynomial polynomial, int[] variables) {
    int[] degrees = new int[variables.length];
    for (int term = 0; term < polynomial.size(); term++) {
      for (int k = 0, power = 0; k < polynomial.degree(term); k++) {
        int j = polynomial.factor(term, k);
        power = k > 0 && polynomial.factor(term, k - 1) == j ? power + 1 : 1;
        int v = Arrays.binarySearch(variables, j);
        degrees[v] = Math.max(degrees[v], power);
      }
    }
    return degrees;
  }

  /** For x = n(s) / d(s), row k has the coefficients of n^k d^(degree - k). Null if x is free. */
  private static BigInteger @Nullable [][] powers(Range range, int degree) {
    BigFraction l = range.lower();
    BigFraction u = range.upper();
    BigFraction one = BigFraction.ONE;
    BigFraction[] map;
    if (l != null && u != null) {
      map = new BigFraction[] {l, u, one, one};
    } else if (l != null) {
      map = new BigFraction[] {l, one, one, BigFraction.ZERO};
    } else if (u != null) {
      map = new BigFraction[] {u, one.negate(), one, BigFraction.ZERO};
    } else {
      return null;
    }
    BigInteger[] whole = Fractions.integers(map, Fractions.commonDenominator(map).abs());
    BigInteger[][] powers = new BigInteger[degree + 1][];
    for (int k = 0; k <= degree; k++) {
      BigInteger[] row = zeros(degree + 1);
      row[0] = BigInteger.ONE;
      for (int factors = 0; factors < degree; factors++) {
        int linear = factors < k ? 0 : 2;
        for (int i = factors + 1; i >= 0; i--) {
          row[i] = row[i].multiply(whole[linear]);
          if (i > 0) row[i] = row[i].add(row[i - 1].multiply(whole[linear + 1]));
        }
      }
      powers[k] = row;
    }
    return powers;
  }

  private static BigInteger[] transformed(BigInteger[] tensor, BigInteger[][] powers, int stride) {
    BigInteger[] image = zeros(tensor.length);
    for (int at = 0; at < tensor.length; at++) {
      if (tensor[at].signum() == 0) continue;
      int k = at / stride % powers.length;
      for (int i = 0; i < powers.length; i++) {
        int to = at + (i - k) * stride;
        image[to] = image[to].add(tensor[at].multiply(powers[k][i]));
      }
    }
    return image;
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}
