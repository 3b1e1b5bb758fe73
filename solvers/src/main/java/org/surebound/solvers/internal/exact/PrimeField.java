package org.surebound.solvers.internal.exact;

import java.math.BigInteger;

/**
 * The integers modulo a prime p of 62 bits, with Montgomery's product a b / 2^64. A <em>factor</em>
 * stands for a residue times 2^64, so a factor times a residue is a residue, and a product of
 * factors is a factor.
 */
final class PrimeField {
  static final PrimeField FIRST =
      new PrimeField(BigInteger.ONE.shiftLeft(62).subtract(BigInteger.valueOf(57)));

  final BigInteger prime;
  private final long p;
  private final long inverseOfP;

  /** 2^128 modulo p. */
  private final long square;

  private PrimeField(BigInteger prime) {
    this.prime = prime;
    p = prime.longValueExact();
    inverseOfP = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    square = residue(BigInteger.ONE.shiftLeft(2 * Long.SIZE));
  }

  /** The field of the next smaller prime. */
  PrimeField next() {
    BigInteger candidate = prime.subtract(BigInteger.TWO);
    while (!candidate.isProbablePrime(Long.SIZE)) candidate = candidate.subtract(BigInteger.TWO);
    return new PrimeField(candidate);
  }

  long residue(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), p)
        : value.mod(prime).longValue();
  }

  long factor(BigInteger value) {
    return times(residue(value), square);
  }

  long reciprocal(long factor) {
    return factor(BigInteger.valueOf(times(factor, 1)).modInverse(prime));
  }

  long times(long a, long b) {
    // With m p = a b modulo 2^64, the low words of the two products cancel.
    return nonnegative(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseOfP, p));
  }

  /** Returns c - a b. */
  long minusProduct(long c, long a, long b) {
    return nonnegative(c - times(a, b));
  }

  private long nonnegative(long value) {
    return value + (p & (value >> 63));
  }
}
