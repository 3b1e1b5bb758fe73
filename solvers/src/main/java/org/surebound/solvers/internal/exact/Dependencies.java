package org.surebound.solvers.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.model.internal.linear.RationalVector;

/** Finds the sparse rows that are combinations of others. The rank is taken modulo a prime. */
public final class Dependencies {
  private Dependencies() {}

  /**
   * For each row outside a largest independent set, weights of all rows, under which their terms of
   * degree one should cancel. Outside that set, only its own weight is not zero.
   *
   * @param stop once it is on, the weights that are found so far are returned
   */
  public static List<RationalVector> among(
      List<Polynomial> linear, int columns, BooleanSupplier stop) {
    List<IntegerRow> rows = linear.stream().map(IntegerRow::of).toList();
    List<RationalVector> found = new ArrayList<>();
    try {
      List<ModularLu.Pivot> pivots =
          ModularElimination.factorize(rows, columns, PrimeField.FIRST, stop).pivots;
      if (pivots.size() == rows.size()) return found;
      int[] independent = pivots.stream().mapToInt(ModularLu.Pivot::row).sorted().toArray();
      int[] kept = pivots.stream().mapToInt(ModularLu.Pivot::column).sorted().toArray();
      List<IntegerRow> square =
          Arrays.stream(independent).mapToObj(i -> rows.get(i).on(kept)).toList();
      PadicSolver solver =
          new PadicSolver(
              square,
              ModularElimination.factorize(square, kept.length, PrimeField.FIRST, stop),
              stop);
      for (int i = 0; i < rows.size(); i++) {
        if (Arrays.binarySearch(independent, i) >= 0) continue;
        RationalVector shares = solver.solveTransposed(rows.get(i).on(kept).dense(kept.length));
        BigInteger[] weights = RationalVector.zeros(rows.size());
        weights[i] = shares.denominator().negate();
        for (int k = 0; k < independent.length; k++) weights[independent[k]] = shares.numerator(k);
        Arrays.setAll(weights, k -> weights[k].multiply(rows.get(k).scale()));
        found.add(new RationalVector(weights, BigInteger.ONE));
      }
      return found;
    } catch (Stopped stopped) {
      return found;
    }
  }
}
