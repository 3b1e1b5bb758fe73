package org.surebound.verify.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Block;
import org.surebound.verify.internal.algebra.IntervalMatrix;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;

/** A dense exact matrix. Nobody changes the rows once they are in it. */
record RationalMatrix(int columns, List<BigFraction[]> rows) {
  static RationalMatrix of(int rows, int columns, BiFunction<Integer, Integer, BigFraction> entry) {
    return new RationalMatrix(
        columns,
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    IntStream.range(0, columns)
                        .mapToObj(j -> entry.apply(i, j))
                        .toArray(BigFraction[]::new))
            .toList());
  }

  /** The symmetric matrix with these coordinates. */
  static RationalMatrix symmetric(int order, IntFunction<BigFraction> coordinate) {
    return of(order, order, (i, j) -> coordinate.apply(Block.coordinate(i, j)));
  }

  static BigFraction[] unit(int length, int index) {
    BigFraction[] unit = new BigFraction[length];
    Arrays.setAll(unit, j -> j == index ? BigFraction.ONE : BigFraction.ZERO);
    return unit;
  }

  int height() {
    return rows.size();
  }

  BigFraction get(int i, int j) {
    return rows.get(i)[j];
  }

  /** The vector M v. */
  BigFraction[] times(BigFraction[] v, Budget budget) throws UnmetCondition {
    BigFraction[] product = new BigFraction[height()];
    for (int i = 0; i < product.length; i++) product[i] = dot(rows.get(i), v, budget);
    return product;
  }

  /** K M K', for this symmetric matrix M. */
  RationalMatrix between(RationalMatrix k, Budget budget) throws UnmetCondition {
    List<BigFraction[]> product = new ArrayList<>();
    for (BigFraction[] row : k.rows) product.add(k.times(times(row, budget), budget));
    return new RationalMatrix(k.height(), product);
  }

  /**
   * Gram and Schmidt's process in the form u'M v. It subtracts multiples of each of the first so
   * many vectors from all later ones, until they are orthogonal to it.
   *
   * @return nothing if that shows that M is not semidefinite
   */
  Optional<RationalMatrix> orthogonalise(List<BigFraction[]> vectors, int count, Budget budget)
      throws UnmetCondition {
    List<BigFraction[]> done = new ArrayList<>(vectors);
    for (int k = 0; k < count; k++) {
      BigFraction[] image = times(done.get(k), budget);
      BigFraction square = dot(image, done.get(k), budget);
      if (square.signum() < 0) return Optional.empty();
      for (int later = k + 1; later < done.size(); later++) {
        BigFraction overlap = dot(image, done.get(later), budget);
        if (overlap.isZero()) continue;
        if (square.isZero()) return Optional.empty();
        done.set(later, minus(done.get(later), overlap.divide(square), done.get(k)));
      }
    }
    return Optional.of(new RationalMatrix(columns, done));
  }

  IntervalMatrix enclose() {
    return new IntervalMatrix(height(), columns, (i, j) -> Interval.of(get(i, j)));
  }

  /** The vector u - factor v. */
  static BigFraction[] minus(BigFraction[] u, BigFraction factor, BigFraction[] v) {
    BigFraction[] difference = new BigFraction[u.length];
    Arrays.setAll(difference, j -> u[j].subtract(factor.multiply(v[j])));
    return difference;
  }

  private static BigFraction dot(BigFraction[] u, BigFraction[] v, Budget budget)
      throws UnmetCondition {
    BigFraction sum = BigFraction.ZERO;
    budget.spend(u.length);
    for (int j = 0; j < u.length; j++) {
      if (u[j].isZero() || v[j].isZero()) continue;
      sum = sum.add(u[j].multiply(v[j]));
      budget.spend(Budget.workFor(sum));
    }
    UnmetCondition.unlessAffordable(budget);
    return sum;
  }
}
