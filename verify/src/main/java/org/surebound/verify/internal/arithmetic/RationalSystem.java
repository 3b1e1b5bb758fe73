package org.surebound.verify.internal.arithmetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;

/**
 * Equations {@code p = 0} in sparse echelon form, eliminated in exact arithmetic as they arrive.
 *
 * <p>Each monomial counts as one unknown. For linear equations this is Gaussian elimination; for
 * others it finds the equations that are combinations of the rest.
 */
public final class RationalSystem {

  /** What became of an equation. */
  public enum Outcome {
    /** It now belongs to the system. */
    INDEPENDENT,
    /** It holds wherever the system does. */
    IMPLIED,
    /** It holds nowhere that the system does, and was left out. */
    CONTRADICTED,
    /** The budget ran out, and it was left out. */
    UNDECIDED
  }

  /** {@code unknown = value}, where the value holds no unknown of an earlier pivot. */
  private record Pivot(Monomial unknown, Map<Monomial, BigFraction> value) {}

  private final List<Pivot> pivots = new ArrayList<>();
  private final Map<Monomial, Integer> pivotIndex = new HashMap<>();
  private final ToDoubleFunction<Monomial> scale;
  private final Budget budget;

  /**
   * Each equation is solved for the unknown with the largest coefficient times scale, so that a
   * nearly consistent guess moves little.
   */
  public RationalSystem(ToDoubleFunction<Monomial> scale, Budget budget) {
    this.scale = scale;
    this.budget = budget;
  }

  public Outcome add(Polynomial equation) {
    Map<Monomial, BigFraction> rest = reduce(equation);
    if (rest == null) return Outcome.UNDECIDED;
    Monomial unknown = choosePivot(rest);
    if (unknown == null) return rest.isEmpty() ? Outcome.IMPLIED : Outcome.CONTRADICTED;
    BigFraction divisor = Objects.requireNonNull(rest.remove(unknown)).negate();
    rest.replaceAll((monomial, coefficient) -> charged(coefficient.divide(divisor)));
    pivotIndex.put(unknown, pivots.size());
    pivots.add(new Pivot(unknown, rest));
    return Outcome.INDEPENDENT;
  }

  /** The value of a polynomial, if it is found to be the same on all solutions. */
  public @Nullable BigFraction forcedValue(Polynomial polynomial) {
    Map<Monomial, BigFraction> rest = reduce(polynomial);
    if (rest == null || choosePivot(rest) != null) return null;
    return rest.getOrDefault(Monomial.ONE, BigFraction.ZERO);
  }

  /** The same values on all solutions, in unknowns that are no pivots; null if the budget ends. */
  public @Nullable Polynomial remainder(Polynomial polynomial) {
    Map<Monomial, BigFraction> rest = reduce(polynomial);
    if (rest == null) return null;
    Polynomial.Builder sum = new Polynomial.Builder();
    rest.forEach((monomial, coefficient) -> sum.add(coefficient, monomial));
    return sum.build();
  }

  /** Whether an equation has been solved for this variable. The others can take any values. */
  public boolean isPivot(int variable) {
    return pivotIndex.containsKey(Monomial.of(variable));
  }

  /** The solution of a linear system that agrees with the guess wherever there is a choice. */
  public BigFraction[] solveNear(BigFraction[] guess) {
    BigFraction[] solution = guess.clone();
    for (int k = pivots.size() - 1; k >= 0; k--) {
      BigFraction sum = BigFraction.ZERO;
      for (Map.Entry<Monomial, BigFraction> term : pivots.get(k).value().entrySet()) {
        Monomial monomial = term.getKey();
        BigFraction factor =
            monomial.degree() == 0 ? BigFraction.ONE : solution[monomial.factor(0)];
        sum = charged(sum.add(term.getValue().multiply(factor)));
      }
      solution[pivots.get(k).unknown().factor(0)] = sum;
    }
    return solution;
  }

  /** The polynomial with every pivot's unknown replaced, or null if the budget runs out. */
  private @Nullable Map<Monomial, BigFraction> reduce(Polynomial polynomial) {
    Map<Monomial, BigFraction> rest = new LinkedHashMap<>();
    BitSet pending = new BitSet();
    for (Polynomial.Term term : polynomial.terms()) {
      accumulate(rest, term.monomial(), term.coefficient(), pending);
    }
    for (int k = pending.nextSetBit(0); k >= 0; k = pending.nextSetBit(k + 1)) {
      BigFraction factor = rest.remove(pivots.get(k).unknown());
      if (factor == null) continue;
      for (Map.Entry<Monomial, BigFraction> term : pivots.get(k).value().entrySet()) {
        if (budget.isExhausted()) return null;
        accumulate(rest, term.getKey(), charged(term.getValue().multiply(factor)), pending);
      }
    }
    return rest;
  }

  private void accumulate(
      Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction addend, BitSet pending) {
    if (sum.merge(monomial, addend, BigFraction::add).isZero()) sum.remove(monomial);
    Integer pivot = pivotIndex.get(monomial);
    if (pivot != null) pending.set(pivot);
  }

  private @Nullable Monomial choosePivot(Map<Monomial, BigFraction> equation) {
    Monomial best = null;
    double bestWeight = 0;
    for (Map.Entry<Monomial, BigFraction> term : equation.entrySet()) {
      if (term.getKey().degree() == 0) continue;
      double weight = Math.abs(term.getValue().doubleValue()) * scale.applyAsDouble(term.getKey());
      if (best == null || weight > bestWeight) {
        best = term.getKey();
        bestWeight = weight;
      }
    }
    return best;
  }

  private BigFraction charged(BigFraction result) {
    budget.spend(Budget.workFor(result));
    return result;
  }
}
