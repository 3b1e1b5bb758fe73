package org.surebound.verify.internal.domain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.arithmetic.RationalSystem;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.Combination;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;

/**
 * Rescues a combination of rows from unbounded columns.
 *
 * <p>On a basic column the combined coefficient is zero but for rounding, and rounding times
 * infinity bounds nothing. So the equations {@code sum of y_i a_ij = 0}, one for each such column
 * j, are solved in rationals for multipliers next to the given ones. The rows are then combined
 * again with those multipliers, and these columns drop out exactly.
 */
final class MultiplierRepair {
  /** A coefficient that is this small beside its summands is taken to be meant as zero. */
  private static final double CANCELLATION = 1e-11;

  private final List<LinearConstraint> rows;
  private final double[] multipliers;
  private final Box box;

  /** A budget runs its caller's code, which may change anything. So this keeps copies. */
  MultiplierRepair(List<LinearConstraint> rows, double[] multipliers, Box box) {
    this.rows = List.copyOf(rows);
    this.multipliers = Arrays.copyOf(multipliers, rows.size());
    this.box = box;
  }

  static boolean isNeeded(LinearConstraint combination, Box box, int target) {
    for (int k = 0; k < combination.size(); k++) {
      if (combination.column(k) != target && escapes(combination, k, box)) return true;
    }
    return false;
  }

  /** Whether term k can grow without end, and so satisfy the row whatever the others do. */
  private static boolean escapes(LinearConstraint combination, int k, Box box) {
    int column = combination.column(k);
    return (combination.high(k) > 0 && box.upper(column) == POSITIVE_INFINITY)
        || (combination.low(k) < 0 && box.lower(column) == NEGATIVE_INFINITY);
  }

  /** The spared columns may stay, as the target does. */
  Optional<LinearConstraint> repair(
      LinearConstraint combination,
      int target,
      Set<Integer> spared,
      ConstraintBuilder sum,
      Budget budget) {
    if (budget.isExhausted()) return Optional.empty();
    BitSet cancelled = columnsToCancel(combination, target);
    spared.forEach(cancelled::clear);
    BigFraction[] exact = solve(cancelled, budget);
    if (exact == null) return Optional.empty();
    for (int i = 0; i < exact.length; i++) {
      boolean hasSide = Double.isFinite(rows.get(i).side(exact[i].signum()));
      if (!exact[i].isZero() && !hasSide) return Optional.empty();
    }
    Combination reason = new Combination();
    Set<Bound> scope = new LinkedHashSet<>();
    sum.clear();
    for (int i = 0; i < exact.length; i++) {
      if (exact[i].isZero()) continue;
      reason.add(rows.get(i), exact[i]);
      Interval y = Interval.of(exact[i]);
      LinearConstraint row = rows.get(i);
      scope.addAll(row.scope());
      sum.addMultiple(row, row.side(exact[i].signum()), y.lower(), y.upper());
    }
    cancelled.stream().forEach(sum::cancel);
    return Optional.of(sum.nonnegative(reason, List.copyOf(scope)));
  }

  /** The unbounded columns, but for those whose coefficient has a safe sign by a clear margin. */
  private BitSet columnsToCancel(LinearConstraint combination, int target) {
    BitSet columns = new BitSet();
    double[] summands = new double[box.size()];
    for (int i = 0; i < rows.size(); i++) {
      LinearConstraint row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        int column = row.column(k);
        summands[column] += Math.abs(multipliers[i] * row.low(k));
        if (column != target && box.width(column) == POSITIVE_INFINITY) columns.set(column);
      }
    }
    for (int k = 0; k < combination.size(); k++) {
      int column = combination.column(k);
      boolean clear = Math.abs(combination.low(k)) > CANCELLATION * summands[column];
      if (clear && !escapes(combination, k, box)) columns.clear(column);
    }
    return columns;
  }

  /** Multipliers that cancel these columns exactly, and are zero where the given ones are. */
  private BigFraction @Nullable [] solve(BitSet cancelled, Budget budget) {
    Map<Integer, Polynomial.Builder> equations = new TreeMap<>();
    BigFraction[] guess = new BigFraction[rows.size()];
    for (int i = 0; i < guess.length; i++) {
      LinearConstraint row = rows.get(i);
      guess[i] = BigFraction.from(multipliers[i]);
      for (int k = 0; k < row.size(); k++) {
        if (multipliers[i] == 0 || !cancelled.get(row.column(k))) continue;
        BigFraction coefficient = row.exactCoefficient(k);
        if (coefficient == null) return null;
        equations
            .computeIfAbsent(row.column(k), column -> new Polynomial.Builder())
            .add(coefficient, Monomial.of(i));
      }
    }
    RationalSystem system = new RationalSystem(y -> Math.abs(multipliers[y.factor(0)]), budget);
    for (Polynomial.Builder equation : equations.values()) {
      // The equations are homogeneous, so none is ever contradicted.
      if (system.add(equation.build()) == RationalSystem.Outcome.UNDECIDED) return null;
    }
    return system.solveNear(guess);
  }
}
