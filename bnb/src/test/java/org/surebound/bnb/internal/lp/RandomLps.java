package org.surebound.bnb.internal.lp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.Sense;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;

/** Tiny seeded linear programs with ties of every kind, some of them broken by a hair. */
public final class RandomLps {
  private final Random random;
  private final boolean hairs;

  private RandomLps(long seed, boolean hairs) {
    random = new Random(seed);
    this.hairs = hairs;
  }

  public static Problem degenerate(long seed) {
    return new RandomLps(seed, false).create();
  }

  /** Doubles cannot tell this from a degenerate program. */
  public static Problem nearlyDegenerate(long seed) {
    return new RandomLps(seed, true).create();
  }

  private Problem create() {
    int size = random.nextInt(1, 4);
    List<Problem.Column> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) columns.add(new Problem.Column("x" + j, range(), false));
    List<Problem.Row> rows = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      rows.add(new Problem.Row("r" + i, linear(size), range()));
    }
    return new Problem(columns, rows, Sense.values()[random.nextInt(2)], linear(size));
  }

  private Range range() {
    BigFraction lower = number(-2, 0);
    BigFraction upper = number(0, 2);
    return switch (random.nextInt(9)) {
      case 0 -> Range.ALL;
      case 1 -> Range.exactly(lower);
      case 2, 3 -> Range.atLeast(lower);
      case 4, 5 -> Range.atMost(upper);
      default -> new Range(lower, upper);
    };
  }

  private Polynomial linear(int size) {
    Polynomial.Builder sum = new Polynomial.Builder();
    if (random.nextInt(3) == 0) sum.add(number(-2, 2), Monomial.ONE);
    for (int j = 0; j < size; j++) sum.add(number(-2, 2), Monomial.of(j));
    return sum.build();
  }

  private BigFraction number(int least, int most) {
    BigFraction plain = BigFraction.of(random.nextInt(least, most + 1), 3);
    int hair = hairs && random.nextInt(3) == 0 ? random.nextInt(-1, 2) : 0;
    return plain.add(BigFraction.of(BigInteger.valueOf(hair), BigInteger.TEN.pow(20)));
  }
}
