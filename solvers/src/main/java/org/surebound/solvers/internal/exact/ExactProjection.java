package org.surebound.solvers.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.dense.Vectors;

/**
 * Moves rational points exactly onto linear equations. Only the variables of one basis move, and
 * pivoting in doubles chooses it, so that a small residual takes a small step.
 */
public final class ExactProjection {
  /** A larger matrix is not pivoted in doubles. */
  private static final long MOST_DENSE_ENTRIES = 10_000_000;

  private final List<IntegerRow> rows;
  private final RationalVector constants;
  private final int[] basis;
  private final BooleanSupplier stop;

  /**
   * Equations that depend on the others are taken to follow from them.
   *
   * @param weights how far each variable may move, relative to the others
   */
  public ExactProjection(List<LinearForm> equations, double[] weights, BooleanSupplier stop) {
    this.stop = stop;
    List<IntegerRow> all =
        equations.stream().map(form -> IntegerRow.of(form.asPolynomial())).toList();
    ModularRank rank = ModularRank.of(all, weights.length, stop);
    rows = Arrays.stream(rank.rows()).mapToObj(all::get).toList();
    constants =
        RationalVector.of(
            Arrays.stream(rank.rows())
                .mapToObj(i -> equations.get(i).constant().lower().multiply(all.get(i).scale()))
                .toList());
    int[] stable = stableBasis(weights);
    boolean regular = ModularRank.of(on(stable), stable.length, stop).rows().length == rows.size();
    basis = regular ? stable : rank.columns();
  }

  /** The point on the equations, unless the stop signal comes first. */
  public Optional<RationalVector> apply(RationalVector x) {
    if (rows.isEmpty()) return Optional.of(x);
    BigInteger[] sides = new BigInteger[rows.size()];
    for (int i = 0; i < sides.length; i++) {
      BigInteger constant = constants.numerator(i).multiply(x.denominator());
      sides[i] = rows.get(i).dot(x).multiply(constants.denominator()).add(constant).negate();
    }
    try {
      List<IntegerRow> square = on(basis);
      ModularLu factors =
          ModularElimination.factorize(square, basis.length, PrimeField.FIRST, stop);
      RationalVector step = new PadicSolver(square, factors, stop).solve(sides);
      BigInteger scale = step.denominator().multiply(constants.denominator());
      BigInteger[] moved = new BigInteger[x.length()];
      Arrays.setAll(moved, j -> x.numerator(j).multiply(scale));
      for (int k = 0; k < basis.length; k++) {
        moved[basis[k]] = moved[basis[k]].add(step.numerator(k));
      }
      return Optional.of(new RationalVector(moved, scale.multiply(x.denominator())));
    } catch (Stopped stopped) {
      return Optional.empty();
    }
  }

  private List<IntegerRow> on(int[] columns) {
    return rows.stream().map(row -> row.on(columns)).toList();
  }

  /** Gaussian elimination on the largest weighted entry of each row. It may come out short. */
  private int[] stableBasis(double[] weights) {
    if ((long) rows.size() * weights.length > MOST_DENSE_ENTRIES) return new int[0];
    double[][] a = new double[rows.size()][weights.length];
    for (int i = 0; i < a.length; i++) {
      IntegerRow row = rows.get(i);
      for (int t = 0; t < row.columns().length; t++) {
        int j = row.columns()[t];
        a[i][j] = weights[j] * RationalVector.approximate(row.values()[t], row.scale());
      }
    }
    BitSet chosen = new BitSet();
    for (int i = 0; i < a.length && !stop.getAsBoolean(); i++) {
      int best = 0;
      for (int j = 0; j < weights.length; j++) {
        if (Math.abs(a[i][j]) > Math.abs(a[i][best])) best = j;
      }
      chosen.set(best);
      for (int k = i + 1; k < a.length; k++) {
        if (a[k][best] != 0) Vectors.add(a[k], -a[k][best] / a[i][best], a[i]);
        a[k][best] = 0;
      }
    }
    return chosen.stream().toArray();
  }
}
