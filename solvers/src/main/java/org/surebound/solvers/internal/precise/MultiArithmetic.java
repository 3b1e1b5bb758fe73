package org.surebound.solvers.internal.precise;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Arithmetic in k doubles, all of it through one accumulator. Each level of that holds the rounding
 * errors of the level above, so a sum of products is as if computed in k-fold precision. It serves
 * one thread, and one sum at a time.
 */
final class MultiArithmetic {
  private final double[] levels;

  /** With two or more doubles to a number. */
  MultiArithmetic(int limbs) {
    levels = new double[limbs];
  }

  int bits() {
    return MultiDouble.BITS * levels.length;
  }

  MultiDouble of(BigFraction value) {
    return of(value.getNumerator(), value.getDenominator());
  }

  MultiDouble of(BigInteger numerator, BigInteger denominator) {
    int shift = bits() + 2 + denominator.bitLength() - numerator.bitLength();
    BigInteger rest =
        numerator.shiftLeft(Math.max(0, shift)).divide(denominator.shiftLeft(Math.max(0, -shift)));
    for (int k = 0; k < levels.length; k++) {
      int dropped = Math.max(0, rest.bitLength() - MultiDouble.BITS);
      BigInteger leading = rest.shiftRight(dropped);
      levels[k] = Math.scalb(leading.doubleValue(), dropped - shift);
      rest = rest.subtract(leading.shiftLeft(dropped));
    }
    return take();
  }

  void add(MultiDouble a) {
    for (int k = 0; k < a.limbs.length; k++) add(a.limbs[k], k);
  }

  void addProduct(MultiDouble a, MultiDouble b) {
    double[] x = a.limbs;
    double[] y = b.limbs;
    if (levels.length == 2) {
      double product = x[0] * y[0];
      double small = Math.fma(x[0], y[1], Math.fma(x[1], y[0], Math.fma(x[0], y[0], -product)));
      levels[1] += small + absorb(0, product);
    } else if (levels.length == 4 && x.length == 4 && y.length == 4) {
      addProductOfFour(x, y);
    } else {
      for (int i = 0; i < x.length && x[i] != 0; i++) {
        for (int j = 0; j < y.length && i + j < levels.length && y[j] != 0; j++) {
          double product = x[i] * y[j];
          add(product, i + j);
          if (i + j + 1 < levels.length) add(Math.fma(x[i], y[j], -product), i + j + 1);
        }
      }
    }
  }

  /** The general loop, unrolled. */
  private void addProductOfFour(double[] x, double[] y) {
    double p00 = x[0] * y[0];
    double p01 = x[0] * y[1];
    double p10 = x[1] * y[0];
    double p02 = x[0] * y[2];
    double p11 = x[1] * y[1];
    double p20 = x[2] * y[0];
    double last = x[0] * y[3] + x[1] * y[2] + x[2] * y[1] + x[3] * y[0];
    last += Math.fma(x[0], y[2], -p02) + Math.fma(x[1], y[1], -p11) + Math.fma(x[2], y[0], -p20);
    last += absorb(2, p02) + absorb(2, p11) + absorb(2, p20);
    last += absorb(2, Math.fma(x[0], y[1], -p01)) + absorb(2, Math.fma(x[1], y[0], -p10));
    last += absorb(2, absorb(1, p01)) + absorb(2, absorb(1, p10));
    last += absorb(2, absorb(1, Math.fma(x[0], y[0], -p00))) + absorb(2, absorb(1, absorb(0, p00)));
    levels[3] += last;
  }

  /** Ends the sum, and gives its value. */
  MultiDouble take() {
    // Levels that cancel leave gaps, and each pass closes one.
    boolean moved = true;
    for (int pass = 0; moved && pass < 2 * levels.length; pass++) {
      moved = false;
      for (int k = levels.length - 1; k > 0; k--) {
        double sum = levels[k - 1] + levels[k];
        moved |= sum != levels[k - 1];
        levels[k] = errorOfSum(levels[k - 1], levels[k], sum);
        levels[k - 1] = sum;
      }
    }
    MultiDouble total = new MultiDouble(levels.clone());
    Arrays.fill(levels, 0);
    return total;
  }

  MultiDouble times(MultiDouble a, MultiDouble b) {
    addProduct(a, b);
    return take();
  }

  /** {@code a + t b} */
  MultiDouble plus(MultiDouble a, MultiDouble t, MultiDouble b) {
    add(a);
    addProduct(t, b);
    return take();
  }

  /** Of the first so many entries. */
  MultiDouble dot(MultiDouble[] a, MultiDouble[] b, int length) {
    for (int k = 0; k < length; k++) addProduct(a[k], b[k]);
    return take();
  }

  /** {@code c - a'b}, over the first so many entries. */
  MultiDouble rest(MultiDouble c, MultiDouble[] a, MultiDouble[] b, int length) {
    add(c.negate());
    return dot(a, b, length).negate();
  }

  /** By Newton's step {@code r + r (1 - a r)}, which doubles the correct digits. */
  MultiDouble reciprocal(MultiDouble a) {
    MultiDouble r = MultiDouble.of(1 / a.head());
    for (int correct = 1; correct <= levels.length; correct *= 2) {
      r = plus(r, r, plus(MultiDouble.ONE, a.negate(), r));
    }
    return r;
  }

  /** One over the square root, by Newton's step {@code r + r (1 - a r^2) / 2}. */
  MultiDouble reciprocalRoot(MultiDouble a) {
    MultiDouble r = MultiDouble.of(1 / Math.sqrt(a.head()));
    for (int correct = 1; correct <= levels.length; correct *= 2) {
      MultiDouble defect = plus(MultiDouble.ONE, times(a, r).negate(), r);
      r = plus(r, times(r, MultiDouble.of(0.5)), defect);
    }
    return r;
  }

  private void add(double value, int level) {
    int last = levels.length - 1;
    double carried = value;
    for (int k = level; k < last; k++) carried = absorb(k, carried);
    levels[last] += carried;
  }

  /** Adds to one level, and gives the rounding error. */
  private double absorb(int level, double value) {
    double before = levels[level];
    levels[level] = before + value;
    return errorOfSum(before, value, before + value);
  }

  /** Knuth's TwoSum. */
  private static double errorOfSum(double a, double b, double sum) {
    double shareOfB = sum - a;
    return (a - (sum - shareOfB)) + (b - shareOfB);
  }
}
