package org.surebound.bnb.internal.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.Condition;

/**
 * Where a feasible point is sought: some variables have exact values, and some conditions are to
 * hold with equality. What these force in turn has been worked out in exact arithmetic.
 *
 * <p>A derived column with no exact value is <em>open</em>: it is not free, but follows the others.
 * A sum that is fixed before its terms are brings its row along as an equation.
 */
final class Face {
  /** Few enough digits to keep exact arithmetic quick, and enough to leave the guess in place. */
  private static final double ROUNDING = 1e-15;

  /** How far from its guess an argument is looked for, at which a function has a given value. */
  private static final double PREIMAGE_ROUNDING = 1e-9;

  private static final double LEAST_SCALE = 1e-290;
  private static final int WORK_PER_OPERAND = 300;
  private static final int NONE = -1;
  private static final int SHORT_ROW = 16;

  /**
   * Exact values can double their digits at each step of a recurrence. Those longer than this share
   * an allowance, and once that is spent their equations are left to intervals.
   */
  private static final int SHORT_BITS = 512;

  private static final int LONG_BITS_IN_ALL = 1 << 14;

  private final Arguments arguments;
  private final @Nullable BigFraction[] fixed;
  private List<Condition> equations = new ArrayList<>();
  private int longBitsLeft = LONG_BITS_IN_ALL;

  private Face(Arguments arguments, @Nullable BigFraction[] fixed) {
    this.arguments = arguments;
    this.fixed = fixed.clone();
  }

  /** The face with these values, null where a variable is free, and no equations. */
  static Face of(Arguments arguments, @Nullable BigFraction[] fixed) {
    return new Face(arguments, fixed);
  }

  /** A copy of the exact values, with null for the free variables and the open columns. */
  @Nullable BigFraction[] fixed() {
    return fixed.clone();
  }

  Arguments arguments() {
    return arguments;
  }

  boolean hasCalls() {
    return !arguments.inCalls.isEmpty();
  }

  boolean isFixed(int column) {
    return fixed[column] != null;
  }

  boolean isFree(int column) {
    return !isFixed(column) && !arguments.derived.contains(column);
  }

  /** How the column is derived, if it is open. */
  DerivedColumns.@Nullable Step openStep(int column) {
    return isFixed(column) ? null : arguments.derived.stepOf(column);
  }

  /** The conditions still to be made tight, in the columns that are not fixed. */
  List<Condition> equations() {
    return equations;
  }

  /** What a change of a variable is measured against. One that must not be zero keeps its sign. */
  double scale(int variable, double value) {
    return Math.max(arguments.nonzero.get(variable) ? LEAST_SCALE : 1, Math.abs(value));
  }

  /** The guess, rounded to fractions, with the fixed columns at their values and no open ones. */
  @Nullable BigFraction[] pointNear(double[] guess) {
    return pointNear(guess, ROUNDING);
  }

  @Nullable BigFraction[] pointNear(double[] guess, double tolerance) {
    @Nullable BigFraction[] point = fixed();
    for (int j = 0; j < point.length; j++) {
      if (isFree(j)) point[j] = rounded(j, guess, tolerance);
    }
    return point;
  }

  BigFraction rounded(int variable, double[] guess) {
    return rounded(variable, guess, ROUNDING);
  }

  private BigFraction rounded(int j, double[] guess, double tolerance) {
    return SimpleFractions.near(guess[j], tolerance * Math.min(1, scale(j, guess[j])));
  }

  /** This face with more tight conditions, unless that is found to be impossible. */
  Optional<Face> tightening(List<Condition> more, double[] guess, Budget budget) {
    Face next = copy();
    next.equations.addAll(more);
    return next.settle(guess, budget);
  }

  /** This face with more tight conditions, and nothing worked out from them. */
  Face requiring(List<Condition> more, Budget budget) {
    Face next = copy();
    for (Condition condition : more) {
      Condition rest = condition.substitute(fixed, budget);
      if (rest.exact().degree() > 0) next.equations.add(rest);
    }
    return next;
  }

  /** This face with more variables fixed, unless that is found to be impossible. */
  Optional<Face> fixing(BitSet variables, double[] guess, Budget budget) {
    Face next = copy();
    variables.stream().filter(this::isFree).forEach(j -> next.fixed[j] = rounded(j, guess));
    return next.settle(guess, budget);
  }

  private Face copy() {
    Face copy = new Face(arguments, fixed);
    copy.equations.addAll(equations);
    copy.longBitsLeft = longBitsLeft;
    return copy;
  }

  /**
   * Solves what it can, in passes. Within one, a condition that loses a variable is looked at again
   * if it is short, so a recurrence takes one pass in whatever order it is written.
   */
  private Optional<Face> settle(double[] guess, Budget budget) {
    boolean progress = true;
    while (progress) {
      progress = false;
      if (!derive(arguments.derived, fixed, budget)) return Optional.empty();
      List<@Nullable Condition> open = new ArrayList<>(equations);
      equations = new ArrayList<>();
      Map<Integer, List<Integer>> holders = new HashMap<>();
      Deque<Integer> again = new ArrayDeque<>();
      for (int next = 0; next < open.size() || !again.isEmpty(); ) {
        boolean first = again.isEmpty();
        int i = first ? next++ : again.pop();
        Condition condition = open.set(i, null);
        if (condition == null) continue;
        if (budget.isExhausted()) return Optional.empty();
        Condition rest = condition.substitute(fixed, budget);
        if (rest.exact().degree() == 0) {
          if (!rest.admits(rest.exact().constantTerm())) return Optional.empty();
          continue;
        }
        int solved = solveForOneVariable(rest, guess);
        if (solved != NONE) {
          progress = true;
          again.addAll(holders.getOrDefault(solved, List.of()));
        } else if (rest.isOfRow() || rest.isEquation()) {
          open.set(i, rest);
          if (first && rest.exact().size() <= SHORT_ROW) {
            for (int j : rest.exact().variables()) {
              holders.computeIfAbsent(j, key -> new ArrayList<>()).add(i);
            }
          }
        }
      }
      List<Condition> added = equations;
      equations = new ArrayList<>();
      for (Condition condition : open) {
        if (condition != null) equations.add(condition);
      }
      equations.addAll(added);
    }
    return Optional.of(this);
  }

  /** Fills in the derived values that are exact. False if a function is undefined. */
  static boolean derive(DerivedColumns derived, @Nullable BigFraction[] values, Budget budget) {
    for (DerivedColumns.Step step : derived.steps()) {
      if (values[step.column()] != null) continue;
      values[step.column()] = step.exactValue(values);
      budget.spend((long) WORK_PER_OPERAND * step.operands().length);
      if (step instanceof DerivedColumns.Result call) {
        BigFraction argument = values[call.argument()];
        if (argument != null && !call.function().isDefinedAt(argument)) return false;
      }
    }
    return true;
  }

  /**
   * Solves {@code a x + b = 0} for x, and a lone product for its factor nearest to zero.
   *
   * @return the variable, or {@link #NONE}
   */
  private int solveForOneVariable(Condition condition, double[] guess) {
    Polynomial equation = condition.exact();
    List<Polynomial.Term> terms = equation.terms();
    Polynomial.Term last = terms.get(terms.size() - 1);
    int variable = last.monomial().factor(0);
    if (terms.size() == 1) {
      for (int factor : last.monomial().factors()) {
        if (Math.abs(guess[factor]) < Math.abs(guess[variable])) variable = factor;
      }
    } else if (terms.size() > 2 || equation.degree() > 1 || equation.constantTerm().isZero()) {
      return NONE;
    }
    int bits = equation.longestCoefficient();
    if (bits > SHORT_BITS && condition.isOfRow()) {
      if (bits > longBitsLeft) return NONE;
      longBitsLeft -= bits;
    }
    BigFraction value = equation.constantTerm().divide(last.coefficient()).negate();
    return fix(variable, value, guess) ? variable : NONE;
  }

  /** A call's result is fixed through its argument, if a simple fraction gives just that value. */
  private boolean fix(int column, BigFraction value, double[] guess) {
    DerivedColumns.Step step = arguments.derived.stepOf(column);
    if (step instanceof DerivedColumns.Result call) {
      int u = call.argument();
      BigFraction argument = rounded(u, guess, PREIMAGE_ROUNDING);
      boolean hits = call.function().exactValueAt(argument).filter(value::equals).isPresent();
      if (isFixed(u) || !hits || !fix(u, argument, guess)) return false;
    } else if (step instanceof DerivedColumns.Sum sum) {
      equations.add(new Condition(Condition.Kind.EQUATION, sum.row(), 1, sum.excess()));
    }
    fixed[column] = value;
    return true;
  }
}
