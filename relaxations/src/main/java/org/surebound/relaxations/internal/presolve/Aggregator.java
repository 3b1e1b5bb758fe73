package org.surebound.relaxations.internal.presolve;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.presolve.ImpliedSide;
import org.surebound.verify.internal.presolve.Reduction;
import org.surebound.verify.internal.presolve.RowSide;
import org.surebound.verify.internal.presolve.SlackMultiple;
import org.surebound.verify.internal.presolve.Substitution;

/**
 * Substitutes a variable from a linear equation where that adds hardly a nonzero: from a doubleton,
 * if it is a column singleton, or if other rows imply its bounds.
 */
final class Aggregator {
  /** A pivot is at least this share of its row's largest coefficient. */
  private static final double LEAST_PIVOT = 1e-3;

  /** Of a coefficient of the equation. */
  private static final int MOST_BITS = 192;

  /** So many nonzeros may come beyond those that go. */
  private static final int MOST_FILL = 2;

  private final FloatingProblem problem;
  private final ColumnEntries entries;
  private final boolean ofFactors;
  private final boolean ofRanges;

  /** What a substitution of this pass has changed. It waits for the next. */
  private final BitSet changedRows = new BitSet();

  private final BitSet changedColumns = new BitSet();

  /**
   * With {@code ofFactors}, a doubleton may also replace a factor of products, and with {@code
   * ofRanges} a loosened one may.
   */
  Aggregator(FloatingProblem problem, boolean ofFactors, boolean ofRanges) {
    this.ofRanges = ofRanges;
    this.ofFactors = ofFactors;
    this.problem = problem;
    entries = problem.entries();
  }

  void run() {
    for (int i = 0; i < problem.rows() && !problem.isOver(); i++) {
      FloatingRow row = problem.row(i);
      if (!row.isLinear() || row.size() < 2 || !(ofRanges ? tiesFactors(row) : row.isEquation())) {
        continue;
      }
      if (changedRows.get(i) || problem.structure.keepsRow(i)) continue;
      int pivot = choosePivot(row);
      if (pivot >= 0 && staysShort(row, pivot)) substitute(i, pivot);
    }
  }

  /**
   * Whether it is a loosened doubleton of two factors. Its slack stays as a column, but their
   * products become the same ones, which RLT needs.
   */
  private boolean tiesFactors(FloatingRow row) {
    if (row.isEquation() || row.size() != 2 || !Range.isNarrow(row.side(1), row.side(-1))) {
      return false;
    }
    for (int j : row.columns) {
      boolean thin = Range.isNarrow(problem.end(j, 1), problem.end(j, -1));
      if (thin || problem.exact.isMovable(j) || problem.exact.isInteger(j)) return false;
    }
    return true;
  }

  /**
   * Continuous before integer, linear before a factor, and then the one in the fewest rows; or -1.
   */
  private int choosePivot(FloatingRow row) {
    double largest = 0;
    for (double a : row.values) largest = Math.max(largest, Math.abs(a));
    double unit = unitOfIntegers(row);
    int best = -1;
    long leastCost = Long.MAX_VALUE;
    for (int k = 0; k < row.size(); k++) {
      int j = row.columns[k];
      boolean integer = problem.exact.isInteger(j);
      double a = Math.abs(row.values[k]);
      long cost =
          entries.count(j) + (integer ? 1L << 33 : 0) + (problem.exact.isMovable(j) ? 0 : 1L << 32);
      if (cost < leastCost
          && (integer ? a == unit : a >= LEAST_PIVOT * largest || entries.count(j) == 1)
          && isReplaceable(j, row)
          && pays(j, row.size())) {
        best = k;
        leastCost = cost;
      }
    }
    return best;
  }

  /** The least coefficient, if all variables are integers and all numbers are its multiples. */
  private double unitOfIntegers(FloatingRow row) {
    double unit = POSITIVE_INFINITY;
    for (int k = 0; k < row.size(); k++) {
      if (!problem.exact.isInteger(row.columns[k])) return 0;
      unit = Math.min(unit, Math.abs(row.values[k]));
    }
    return ImpliedIntegers.isIntegral(row, 1, unit) ? unit : 0;
  }

  private boolean isReplaceable(int j, FloatingRow row) {
    if (problem.structure.keepsColumn(j) || problem.structure.keepsBounds(j)) return false;
    if (changedColumns.get(j) || !problem.exact.isReplaceable(j)) return false;
    return problem.exact.isMovable(j)
        || (ofFactors && row.size() == 2 && problem.factors.allows(j, row.side(1) != 0));
  }

  private boolean pays(int j, int length) {
    long others = entries.count(j) - 1L;
    if (length == 2 || (others == 0 && !problem.exact.isInteger(j))) return true;
    long fill = others * (length - 1) - (others + length);
    return fill <= MOST_FILL && !hasVariableBound(j) && isImplied(j, 1) && isImplied(j, -1);
  }

  /** A row such as {@code x <= u b}. Flow covers and MIR cuts would not find it in a longer one. */
  private boolean hasVariableBound(int j) {
    for (int entry = entries.from(j); entry < entries.to(j); entry++) {
      FloatingRow row = problem.row(entries.row(entry));
      if (row.size() == 2 && problem.exact.isInteger(row.columns[1 - entries.term(entry)])) {
        return true;
      }
    }
    return false;
  }

  private boolean isImplied(int j, int sign) {
    return Double.isInfinite(problem.end(j, sign)) || implyingEntry(j, sign) >= 0;
  }

  /** The entry of a row that implies a bound of its column, or -1. */
  private int implyingEntry(int j, int sign) {
    for (int entry = entries.from(j); entry < entries.to(j); entry++) {
      RowSide side = boundingSide(entry, sign);
      if (problem.row(side.row()).has(side.sign())
          && !changedRows.get(side.row())
          && problem.slack(side.row(), side.sign()).impliesBound(entries.term(entry))) {
        return entry;
      }
    }
    return -1;
  }

  private RowSide boundingSide(int entry, int sign) {
    int i = entries.row(entry);
    return new RowSide(i, problem.row(i).values[entries.term(entry)] > 0 ? sign : -sign);
  }

  private boolean staysShort(FloatingRow row, int pivot) {
    if (row.body.longestCoefficient() > MOST_BITS) return false;
    BigFraction scale = row.exact(pivot).reciprocal();
    for (int k = 0; k < row.size(); k++) {
      if (!problem.admits(row.exact(k).multiply(scale))) return false;
    }
    return problem.admits(row.exactSide(1).multiply(scale));
  }

  private void substitute(int i, int pivot) {
    FloatingRow row = problem.row(i);
    int j = row.columns[pivot];
    // A doubleton's row becomes bounds, and a singleton's is checked for redundancy like any other.
    List<Reduction> drops = new ArrayList<>();
    for (int sign = 1; sign >= -1 && row.size() > 2; sign -= 2) {
      int entry = Double.isFinite(problem.end(j, sign)) ? implyingEntry(j, sign) : -1;
      if (entry < 0 || entries.row(entry) == i) continue;
      BigFraction a = problem.row(entries.row(entry)).exact(entries.term(entry));
      SlackMultiple proof = new SlackMultiple(a.abs().reciprocal(), boundingSide(entry, sign));
      drops.add(new ImpliedSide(new RowSide(i, sign), null, proof));
    }
    if (!problem.propose(new Substitution(j, i), j)) return;
    if (row.size() == 2) problem.factors.replace(j, row.columns[1 - pivot]);
    for (Reduction drop : drops) problem.propose(drop);
    for (int entry = entries.from(j); entry < entries.to(j); entry++) {
      changedRows.set(entries.row(entry));
    }
    if (entries.count(j) == 1) return;
    for (int column : row.columns) changedColumns.set(column);
  }
}
