package org.surebound.solvers.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surebound.model.internal.linear.IntegerLp;
import org.surebound.model.internal.linear.IntegerRow;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.lp.LpBasis;
import org.surebound.solvers.internal.lp.Side;

/**
 * A regular basis: n active constraints with independent normals. The active bounds fix their
 * columns, so only the <em>kernel</em> is factorised: the active rows on the other columns.
 */
final class ExactBasis {
  final IntegerLp lp;
  private final Side[] sides;
  private final BooleanSupplier stop;
  private final int[] rows;
  private final int[] columns;
  private final ModularLu factors;
  private final PadicSolver kernel;

  private ExactBasis(IntegerLp lp, Side[] sides, PrimeField field, BooleanSupplier stop) {
    this.lp = lp;
    this.sides = sides;
    this.stop = stop;
    rows = IntStream.range(lp.columns(), sides.length).filter(this::isActive).toArray();
    columns = IntStream.range(0, lp.columns()).filter(j -> !isActive(j)).toArray();
    List<IntegerRow> matrix = Arrays.stream(rows).mapToObj(k -> lp.normal(k).on(columns)).toList();
    factors = ModularElimination.factorize(matrix, columns.length, field, stop);
    kernel = new PadicSolver(matrix, factors, stop);
  }

  /** A basis like the guess. Dependent rows are released, and bounds fill the gaps. */
  static ExactBasis near(IntegerLp lp, LpBasis guess, BooleanSupplier stop) {
    Side[] sides = new Side[lp.constraints()];
    Arrays.setAll(sides, k -> existing(lp, k, guess.sides().get(k)));
    ExactBasis basis = new ExactBasis(lp, sides, PrimeField.FIRST, stop);
    if (basis.isRegular()) return basis;
    Side[] repaired = sides.clone();
    for (int k : basis.rows) repaired[k] = Side.INACTIVE;
    for (int j : basis.columns) repaired[j] = existing(lp, j, Side.FREE);
    for (ModularLu.Pivot pivot : basis.factors.pivots) {
      repaired[basis.rows[pivot.row()]] = sides[basis.rows[pivot.row()]];
      repaired[basis.columns[pivot.column()]] = Side.INACTIVE;
    }
    return new ExactBasis(lp, repaired, PrimeField.FIRST, stop);
  }

  /** The wanted side if constraint k has it, and otherwise one that it has. */
  private static Side existing(IntegerLp lp, int k, Side wanted) {
    if (wanted == Side.INACTIVE) return wanted;
    int sign = wanted == Side.UPPER ? -1 : 1;
    if (lp.side(k, sign) != null) return Side.of(sign);
    return lp.side(k, -sign) != null ? Side.of(-sign) : Side.FREE;
  }

  /** The basis after a pivot that is not zero. Only finitely many primes make it look singular. */
  ExactBasis exchange(int released, int activated, Side side) {
    Side[] next = sides.clone();
    next[released] = Side.INACTIVE;
    next[activated] = side;
    for (PrimeField field = factors.field; ; field = field.next()) {
      ExactBasis basis = new ExactBasis(lp, next, field, stop);
      if (basis.isRegular()) return basis;
    }
  }

  private boolean isRegular() {
    return factors.pivots.size() == Math.max(rows.length, columns.length);
  }

  Side side(int k) {
    return sides[k];
  }

  List<Side> sides() {
    return List.of(sides);
  }

  boolean isActive(int k) {
    return sides[k] != Side.INACTIVE;
  }

  /** Whether k is active, and g_k'z may leave its side in the direction of this sign. */
  boolean mayMove(int k, int sign) {
    return isActive(k) && sign != 0 && sides[k].sign() != -sign && !lp.isEquation(k);
  }

  /** The point at which every active constraint is on its side. */
  RationalVector point() {
    return solve(k -> Objects.requireNonNullElse(lp.side(k, sides[k].sign()), BigInteger.ZERO));
  }

  /** A direction of largest entry 1 that changes g_k'z with this sign, and no other active one. */
  RationalVector edge(int k, int sign) {
    RationalVector edge = solve(other -> BigInteger.valueOf(other == k ? sign : 0));
    BigInteger[] d = new BigInteger[edge.length()];
    Arrays.setAll(d, edge::numerator);
    return new RationalVector(
        d, Arrays.stream(d).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::max));
  }

  /** The z with g_k'z = target(k) for each active k. */
  private RationalVector solve(IntFunction<BigInteger> target) {
    BigInteger[] z = new BigInteger[lp.columns()];
    Arrays.setAll(z, j -> isActive(j) ? target.apply(j) : BigInteger.ZERO);
    RationalVector fixed = new RationalVector(z, BigInteger.ONE);
    BigInteger[] rest = new BigInteger[rows.length];
    Arrays.setAll(rest, i -> target.apply(rows[i]).subtract(lp.normal(rows[i]).dot(fixed)));
    RationalVector inner = kernel.solve(rest);
    Arrays.setAll(z, j -> z[j].multiply(inner.denominator()));
    for (int c = 0; c < columns.length; c++) z[columns[c]] = inner.numerator(c);
    return new RationalVector(z, inner.denominator());
  }

  /** The y, by constraint and zero on the inactive ones, for which v is the sum of y_k g_k. */
  RationalVector express(BigInteger[] v) {
    RationalVector inner =
        kernel.solveTransposed(
            Arrays.stream(columns).mapToObj(j -> v[j]).toArray(BigInteger[]::new));
    BigInteger[] y = RationalVector.zeros(lp.constraints());
    for (int j = 0; j < v.length; j++) y[j] = v[j].multiply(inner.denominator());
    for (int i = 0; i < rows.length; i++) {
      y[rows[i]] = inner.numerator(i);
      lp.normal(rows[i]).addTo(y, inner.numerator(i).negate());
    }
    return new RationalVector(y, inner.denominator());
  }

  /** The y, by constraint, whose sum of y_k g_k is zero, with y_r = sign on the inactive r. */
  RationalVector dependence(int r, int sign) {
    BigInteger[] normal = RationalVector.zeros(lp.columns());
    lp.normal(r).addTo(normal, BigInteger.valueOf(-sign));
    RationalVector active = express(normal);
    BigInteger[] y = new BigInteger[lp.constraints()];
    Arrays.setAll(y, active::numerator);
    y[r] = active.denominator().multiply(BigInteger.valueOf(sign));
    return new RationalVector(y, active.denominator());
  }

  /** The entries that belong to rows, of a vector by constraint. */
  RationalVector onRows(RationalVector y) {
    BigInteger[] numerators = new BigInteger[lp.rows()];
    Arrays.setAll(numerators, i -> y.numerator(lp.columns() + i));
    return new RationalVector(numerators, y.denominator());
  }
}
