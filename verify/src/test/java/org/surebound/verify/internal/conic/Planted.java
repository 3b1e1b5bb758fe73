package org.surebound.verify.internal.conic;

import static org.surebound.verify.internal.Exactly.factorShifted;
import static org.surebound.verify.internal.Exactly.fraction;
import static org.surebound.verify.internal.Written.numbers;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;

/** Exact points on the boundary of each cone, where a wrong bound shows first. */
final class Planted {
  static final List<String> BLOCKS = List.of("F2", "N2", "Q3", "R3", "S2");

  private Planted() {}

  static BigFraction[] onBoundary(Block block, Random random) {
    BigFraction a = fraction(random);
    BigFraction b = fraction(random);
    BigFraction product = a.multiply(b);
    return switch (block.cone()) {
      case FREE -> new BigFraction[] {a, b};
      case ZERO -> numbers("0 0");
      case NONNEGATIVE -> new BigFraction[] {a.abs(), b.abs().multiply(random.nextInt(2))};
      case SECOND_ORDER ->
          new BigFraction[] {
            a.pow(2).add(b.pow(2)), a.pow(2).subtract(b.pow(2)), product.multiply(2)
          };
      case ROTATED -> new BigFraction[] {a.pow(2), b.pow(2).divide(2), product};
      case SEMIDEFINITE -> new BigFraction[] {a.pow(2), product, b.pow(2)};
    };
  }

  /** For the blocks above. */
  static boolean contains(Block block, BigFraction[] v) {
    return switch (block.cone()) {
      case FREE, ZERO -> true;
      case NONNEGATIVE -> v[0].signum() >= 0 && v[1].signum() >= 0;
      case SECOND_ORDER -> isSemidefinite(v[0].add(v[1]), v[2], v[0].subtract(v[1]));
      case ROTATED -> isSemidefinite(v[0].multiply(2), v[2], v[1]);
      case SEMIDEFINITE -> isSemidefinite(v);
    };
  }

  private static boolean isSemidefinite(BigFraction... triangle) {
    return factorShifted(triangle, BigFraction.ZERO).isPresent();
  }
}
