package org.surebound.bnb.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.DerivedColumns;
import org.surebound.model.internal.Polynomial;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.RationalSystem;
import org.surebound.verify.internal.points.Condition;

/**
 * Fixes variables until no product is left, and solves the linear rest in rationals. The tight
 * conditions serve as the LP's basis, so redundant ones do no harm.
 *
 * <p>Linear equations enter the system as soon as they appear. A variable that they already
 * determine keeps that value; only the others are rounded from the guess. An open derived column
 * counts as a product of the variables below it.
 */
final class RationalVertex {
  private final Face face;
  private final DerivedColumns derived;
  private final double[] guess;
  private final Budget budget;
  private final @Nullable BigFraction[] values;
  private final RationalSystem system;
  private List<Condition> nonlinear;

  /**
   * The variables of the face's linear equations, such as shares that sum to 1. Their partners in
   * products may be tied only through those products, and then cannot be rounded one by one.
   */
  private final BitSet shares = new BitSet();

  private boolean sharesFirst;
  private boolean passedOverAShare;

  RationalVertex(Face face, double[] guess, Budget budget) {
    this.face = face;
    this.derived = face.arguments().derived;
    this.guess = guess;
    this.budget = budget;
    this.values = face.fixed();
    this.system = new RationalSystem(x -> Math.max(1, Math.abs(guess[x.factor(0)])), budget);
    this.nonlinear = face.equations();
    for (Condition condition : nonlinear) {
      if (!condition.isEquation() || condition.exact().degree() > 1) continue;
      for (int j : condition.exact().variables()) shares.set(j);
    }
  }

  /** A point at which the face's equations hold, and as many of its inequalities as agree. */
  Optional<@Nullable BigFraction[]> solve() {
    Optional<@Nullable BigFraction[]> point = eliminate();
    if (point.isPresent() || !passedOverAShare || budget.isExhausted()) return point;
    RationalVertex again = new RationalVertex(face, guess, budget);
    again.sharesFirst = true;
    return again.eliminate();
  }

  private Optional<@Nullable BigFraction[]> eliminate() {
    while (absorbLinearEquations()) {
      if (nonlinear.isEmpty()) {
        return Optional.of(solution());
      }
      if (!fixOneFactor() || !Face.derive(derived, values, budget)) break;
    }
    return Optional.empty();
  }

  private @Nullable BigFraction[] solution() {
    @Nullable BigFraction[] near = Face.of(face.arguments(), values).pointNear(guess);
    BigFraction[] whole = new BigFraction[near.length];
    Arrays.setAll(whole, j -> Objects.requireNonNullElse(near[j], BigFraction.ZERO));
    BigFraction[] solved = system.solveNear(whole);
    Arrays.setAll(near, j -> near[j] == null ? null : solved[j]);
    return near;
  }

  private boolean absorbLinearEquations() {
    List<Condition> remaining = new ArrayList<>();
    for (Condition condition : nonlinear) {
      Condition rest = condition.substitute(values, budget);
      if (rest.exact().degree() > 1 || !openColumnsOf(rest).isEmpty()) {
        remaining.add(rest);
      } else if (system.add(rest.exact()) == RationalSystem.Outcome.CONTRADICTED
          && rest.isEquation()) {
        return false;
      }
      if (budget.isExhausted()) return false;
    }
    nonlinear = remaining;
    return true;
  }

  private BitSet openColumnsOf(Condition condition) {
    BitSet open = new BitSet();
    if (!face.hasCalls()) return open;
    for (int j : condition.exact().variables()) open.set(j, derived.contains(j));
    return open;
  }

  /**
   * Takes the factors that the system determines, or else the one in most products.
   *
   * @return false if there is none, and so an irrational value stands in the way
   */
  private boolean fixOneFactor() {
    int[] products = new int[values.length];
    BitSet open = new BitSet();
    for (Condition condition : nonlinear) {
      for (Polynomial.Term term : condition.exact().terms()) {
        if (term.monomial().degree() < 2) continue;
        for (int factor : term.monomial().factors()) products[factor]++;
      }
      open.or(openColumnsOf(condition));
    }
    derived.below(open).stream()
        .forEach(j -> products[j] = values[j] != null || derived.contains(j) ? 0 : products[j] + 1);
    int busiest = 0;
    int share = -1;
    boolean anyForced = false;
    for (int j = 0; j < values.length; j++) {
      if (products[j] == 0) continue;
      values[j] = system.forcedValue(Polynomial.variable(j));
      anyForced |= values[j] != null;
      if (products[j] > products[busiest]) busiest = j;
      if (shares.get(j) && (share < 0 || products[j] > products[share])) share = j;
    }
    if (anyForced || products[busiest] == 0) return anyForced;
    passedOverAShare |= share >= 0 && share != busiest;
    if (sharesFirst && share >= 0) busiest = share;
    BigFraction value = face.rounded(busiest, guess);
    values[busiest] = value;
    system.add(Polynomial.variable(busiest).plus(Polynomial.constant(value.negate())));
    return true;
  }
}
