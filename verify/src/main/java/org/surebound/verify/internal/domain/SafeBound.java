package org.surebound.verify.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.forms.Bound;
import org.surebound.verify.internal.forms.Combination;
import org.surebound.verify.internal.forms.ConstraintBuilder;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Row;

/**
 * Turns any multipliers into a proof, after Neumaier and Shcherbina.
 *
 * <p>With b_i the lower side of row i where y_i is positive and its upper side where it is
 * negative, every feasible point satisfies
 *
 * <pre>  sum of y_i (a_i'z - b_i) >= 0.  </pre>
 *
 * That one row, enclosed in intervals, narrows the box. If y holds an LP's duals and 1 on the
 * objective's own row, this raises the objective's bound and tightens columns by reduced cost. If y
 * minimises or maximises one column, it tightens that column. If y is a Farkas ray, it leaves the
 * box empty. Poor multipliers give a weak row, never a false one.
 */
public final class SafeBound {
  /** In place of a target column, for multipliers that are meant to prove emptiness. */
  public static final int NO_TARGET = -1;

  final Lifting lifting;
  private final ConstraintBuilder sum;
  private final List<LinearConstraint> rows = new ArrayList<>();
  private final SquareCompletion squares = new SquareCompletion();
  private double[] multipliers = new double[16];

  public SafeBound(Lifting lifting) {
    this.lifting = lifting;
    sum = new ConstraintBuilder(lifting.columns());
  }

  /** Takes a row into the next proof, unless the multiplier is of no use. */
  public void add(Row row, double multiplier) {
    lifting.requireOwn(row.products());
    addProved(row, multiplier);
  }

  /** Lets the next proof bound a variable's term by that of its square, and not by the box. */
  public void allowCompleting(Products.Factoring square) {
    lifting.requireOwn(square.products());
    squares.allow(square);
  }

  void addProved(LinearConstraint row, double multiplier) {
    boolean usable = Double.isFinite(multiplier) && Double.isFinite(row.side(multiplier));
    if (multiplier == 0 || !usable) return;
    if (rows.size() == multipliers.length) {
      multipliers = Arrays.copyOf(multipliers, 2 * rows.size());
    }
    multipliers[rows.size()] = multiplier;
    rows.add(row);
  }

  /**
   * Narrows the box by the rows taken since the last call.
   *
   * @param target the column whose bound is sought, which alone need not be bounded already
   * @param repair the allowance for exact arithmetic, should another column be unbounded
   */
  public void narrow(Domain domain, int target, Budget repair) {
    lifting.requireOwn(domain.lifting().products());
    LinearConstraint combination = sumOn(domain);
    LinearConstraint completed = squares.apply(combination, domain, sum);
    LinearFbbt.narrow(completed, domain);
    if (!domain.isEmpty() && MultiplierRepair.isNeeded(completed, domain, target)) {
      new MultiplierRepair(rows, multipliers, domain)
          .repair(combination, target, squares.variables(), sum, repair)
          .ifPresent(repaired -> LinearFbbt.narrow(squares.apply(repaired, domain, sum), domain));
    }
    squares.clear();
    rows.clear();
  }

  /**
   * The sum of those of the rows taken since the last call that hold on a domain without decisions.
   *
   * @param wanted the columns whose terms are to stay, beside the objective's
   */
  public DualProof keep(Domain global, BitSet wanted) {
    lifting.requireOwn(global.lifting().products());
    if (!global.isGlobal()) throw new IllegalArgumentException("a decision restricts the domain");
    LinearConstraint combination = sumOn(global);
    rows.clear();
    return new DualProof(combination, global, wanted, sum);
  }

  /** The sum holds on this box only. */
  private LinearConstraint sumOn(Domain domain) {
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).holdsOn(domain)) multipliers[i] = 0;
    }
    return sumOfRows(List.of());
  }

  /** The rows taken since the last call as one, which holds where all of them do. */
  LinearConstraint combine() {
    Set<Bound> scope = new LinkedHashSet<>();
    for (LinearConstraint row : rows) scope.addAll(row.scope());
    LinearConstraint combination = sumOfRows(List.copyOf(scope));
    rows.clear();
    return combination;
  }

  private LinearConstraint sumOfRows(List<Bound> scope) {
    Combination reason = new Combination();
    sum.clear();
    for (int i = 0; i < rows.size(); i++) {
      LinearConstraint row = rows.get(i);
      double y = multipliers[i];
      if (y != 0) sum.addMultiple(row, row.side(y), y, y);
      reason.add(row, y);
    }
    return sum.nonnegative(reason, scope);
  }
}
