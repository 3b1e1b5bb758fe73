package org.surebound.solvers.internal.precise;

import java.math.BigInteger;
import java.util.Arrays;
import org.surebound.model.internal.linear.RationalVector;

/** A number as the unevaluated sum of two or more doubles, each far below the last. Immutable. */
final class MultiDouble {
  static final MultiDouble ZERO = of(0);
  static final MultiDouble ONE = of(1);

  /** The bits that each double adds. */
  static final int BITS = 53;

  final double[] limbs;

  MultiDouble(double[] limbs) {
    this.limbs = limbs;
  }

  static MultiDouble of(double value) {
    return new MultiDouble(new double[] {value, 0});
  }

  static MultiDouble[] zeros(int length) {
    MultiDouble[] zeros = new MultiDouble[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  /** Finite numbers as binary fractions, cut off so many bits below the largest. */
  static RationalVector asFractions(MultiDouble[] values, int bits) {
    double largest = 0;
    for (MultiDouble value : values) largest = Math.max(largest, Math.abs(value.head()));
    int places = largest == 0 ? 0 : Math.max(0, bits - Math.getExponent(largest));
    BigInteger[] numerators = RationalVector.zeros(values.length);
    for (int j = 0; j < values.length; j++) {
      for (double limb : values[j].limbs) {
        int last = Math.getExponent(limb) - BITS + 1;
        long digits = (long) Math.scalb(limb, -last);
        BigInteger size = BigInteger.valueOf(Math.abs(digits)).shiftLeft(last + places);
        numerators[j] = numerators[j].add(digits < 0 ? size.negate() : size);
      }
    }
    return new RationalVector(numerators, BigInteger.ONE.shiftLeft(places));
  }

  /** The value to the precision of a double. */
  double head() {
    return limbs[0];
  }

  MultiDouble negate() {
    double[] negated = new double[limbs.length];
    for (int k = 0; k < negated.length; k++) negated[k] = -limbs[k];
    return new MultiDouble(negated);
  }
}
