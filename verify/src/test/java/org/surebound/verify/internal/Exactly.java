package org.surebound.verify.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.RationalLdl;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Interval;

/** The exact arithmetic by which claims are judged. */
public final class Exactly {
  private Exactly() {}

  public static BigFraction exact(double value) {
    return BigFraction.from(value);
  }

  public static BigFraction[] exact(double[] values) {
    return Arrays.stream(values).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
  }

  public static BigFraction fraction(Random random) {
    return BigFraction.of(random.nextInt(-9, 10), random.nextInt(1, 11));
  }

  public static void assertBelow(double bound, BigFraction value) {
    if (bound != NEGATIVE_INFINITY) assertThat(exact(bound)).isLessThanOrEqualTo(value);
  }

  public static void assertAbove(double bound, BigFraction value) {
    assertBelow(-bound, value.negate());
  }

  public static void assertHolds(Interval interval, BigFraction value) {
    assertBelow(interval.lower(), value);
    assertAbove(interval.upper(), value);
  }

  public static void assertHolds(IntervalVector box, BigFraction[] point) {
    assertThat(box.length()).isEqualTo(point.length);
    for (int j = 0; j < point.length; j++) assertHolds(box.get(j), point[j]);
  }

  /** That the box holds these numbers, and little else. */
  public static void assertTightAround(IntervalVector box, String numbers) {
    assertHolds(box, Written.numbers(numbers));
    for (int j = 0; j < box.length(); j++) {
      assertThat(box.upper()[j] - box.lower()[j]).isLessThan(1e-11);
    }
  }

  public static void assertTightAround(Interval interval, String number) {
    assertTightAround(IntervalVector.of(1, j -> interval), number);
  }

  public static double[] corner(Random random, IntervalVector box) {
    return IntStream.range(0, box.length())
        .mapToDouble(k -> random.nextBoolean() ? box.lower()[k] : box.upper()[k])
        .toArray();
  }

  /** A box near the origin, some of whose sides are points. */
  public static IntervalVector box(Random random, int length) {
    return IntervalVector.of(
        length,
        j -> {
          double lower = random.nextDouble(-2, 2);
          return new Interval(lower, random.nextBoolean() ? lower : lower + random.nextDouble());
        });
  }

  public static BigFraction sum(int count, IntFunction<BigFraction> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(BigFraction.ZERO, BigFraction::add);
  }

  public static BigFraction[] vector(int length, IntFunction<BigFraction> entry) {
    return IntStream.range(0, length).mapToObj(entry).toArray(BigFraction[]::new);
  }

  /** The lower triangle of a symmetric matrix, row by row. */
  public static BigFraction[] triangle(int order, BiFunction<Integer, Integer, BigFraction> entry) {
    return vector(
        Block.coordinate(order, 0), p -> entry.apply(Layout.rowOf(p), Layout.columnOf(p)));
  }

  /** The factors of a symmetric matrix less a multiple of the identity, if that is semidefinite. */
  public static Optional<RationalLdl> factorShifted(BigFraction[] triangle, BigFraction shift) {
    BigFraction[][] rows = new BigFraction[Layout.rowOf(triangle.length)][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOfRange(triangle, Block.coordinate(i, 0), Block.coordinate(i + 1, 0));
      rows[i][i] = rows[i][i].subtract(shift);
    }
    return RationalLdl.of(rows);
  }

  /** A rational orthogonal matrix: the reflection in a random plane. */
  public static BigFraction[][] reflection(Random random, int order) {
    int[] v = random.ints(order, 1, 6).toArray();
    int square = Arrays.stream(v).map(x -> x * x).sum();
    return IntStream.range(0, order)
        .mapToObj(
            i ->
                vector(order, j -> BigFraction.of((i == j ? square : 0) - 2 * v[i] * v[j], square)))
        .toArray(BigFraction[][]::new);
  }

  /** U' D U, as a triangle. */
  public static BigFraction[] withSpectrum(BigFraction[][] u, IntFunction<BigFraction> d) {
    return triangle(
        u.length, (i, j) -> sum(u.length, k -> u[k][i].multiply(u[k][j]).multiply(d.apply(k))));
  }
}
