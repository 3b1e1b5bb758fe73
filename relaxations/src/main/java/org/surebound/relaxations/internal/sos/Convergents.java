package org.surebound.relaxations.internal.sos;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.solvers.internal.dense.Vectors;

/** Recognises a fraction in a double whose error is known. */
final class Convergents {
  /** A fraction is believed if chance would come so near to one as simple at most this often. */
  static final double CHANCE = 0.05;

  private Convergents() {}

  /** The first convergent within the error, if it is too simple to be there by chance. */
  static @Nullable BigFraction within(double value, double error) {
    double[] former = {1, 0};
    double[] last = {Math.rint(value), 1};
    double rest = value - last[0];
    while (error * last[1] * last[1] <= CHANCE && Math.abs(last[0]) < 0x1p53) {
      if (Math.abs(last[0] / last[1] - value) <= error) {
        return BigFraction.of((long) last[0], (long) last[1]);
      }
      double quotient = Math.rint(1 / rest);
      rest = 1 / rest - quotient;
      double[] next = Vectors.sum(former, quotient, last);
      former = last;
      last = next;
    }
    return null;
  }
}
