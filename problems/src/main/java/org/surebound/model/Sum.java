package org.surebound.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Univariate;
import org.surebound.model.internal.graph.Formula;
import org.surebound.model.internal.graph.FormulaText;
import org.surebound.model.internal.graph.GraphBuilder;
import org.surebound.model.internal.graph.Power;

/**
 * The value of an {@link Expression}: an immutable chain of formulas that are yet to be added.
 * Adding links the shorter operand onto the longer, so a loop that adds n terms one at a time, on
 * either side, takes n steps and not n^2.
 */
final class Sum {
  private static final int NAMES_IN_A_MESSAGE = 3;

  private final Scope scope;
  private final @Nullable Sum earlier;
  private final Formula last;
  private final long termCount;

  /** The sum of the chain, once it is asked for. Threads that race for it find equal ones. */
  private volatile @Nullable Formula total;

  private Sum(Scope scope, @Nullable Sum earlier, Formula last) {
    this.scope = scope;
    this.earlier = earlier;
    this.last = last;
    this.termCount = last.terms() + (earlier == null ? 0 : earlier.termCount);
  }

  static Sum of(Scope scope, Formula formula) {
    return new Sum(scope, null, formula);
  }

  /** A polynomial in some values, each of which it is handed as a single term. */
  static Sum inFactors(List<Sum> values, Function<List<Polynomial>, Polynomial> polynomial) {
    Sum widest = of(Scope.EMPTY, Formula.ZERO);
    for (Sum value : values) {
      if (!value.scopeSharedWith(widest).isWithin(widest.scope)) widest = value;
    }
    List<Formula> factors = values.stream().map(value -> value.formula().asFactor()).toList();
    Sum result =
        of(
            widest.scope,
            Formula.combine(written -> polynomial.apply(factors.stream().map(written).toList())));
    result.requireDegree("a product with ", result.last.degree());
    return result;
  }

  boolean belongsTo(List<Variable> variables) {
    return scope.isWithin(new Scope(variables, variables.size()));
  }

  Formula formula() {
    if (earlier == null) return last;
    Formula known = total;
    if (known == null) {
      List<Formula> links = new ArrayList<>();
      for (Sum link = this; link != null; link = link.earlier) links.add(link.last);
      known = Formula.sum(links);
      total = known;
    }
    return known;
  }

  Sum plus(Sum other) {
    return termCount >= other.termCount
        ? new Sum(scopeSharedWith(other), this, other.formula())
        : new Sum(scopeSharedWith(other), other, formula());
  }

  Sum times(Sum other) {
    Scope shared = scopeSharedWith(other);
    requireDegree("a product with ", formula().degree() + other.formula().degree());
    return of(shared, formula().times(other.formula()));
  }

  Sum pow(int exponent) {
    if (exponent > ModelLimits.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "the exponent %s of %s is above the limit of %s"
              .formatted(exponent, describe(), ModelLimits.MAX_DEGREE));
    }
    requireDegree("a power of ", formula().degree() * exponent);
    return of(scope, formula().pow(exponent));
  }

  Sum apply(Univariate function) {
    return of(scope, formula().apply(function));
  }

  /** Its value, if it is a number when it is multiplied out. */
  Optional<BigFraction> constant() {
    GraphBuilder graph = new GraphBuilder();
    return graph.constantOf(graph.root(formula()));
  }

  Sum pow(Sum exponent) {
    GraphBuilder graph = new GraphBuilder();
    Power power = Power.of(graph, graph.root(formula()), graph.root(exponent.formula()));
    if (power instanceof Power.Integral integral) {
      return pow(integral.exponent().compareTo(BigFraction.of(Integer.MAX_VALUE)) > 0
              ? Integer.MAX_VALUE
              : integral.exponent().intValue())
          .plus(exponent.cancelled());
    }
    if (power instanceof Power.OfBase of) return apply(of.function()).plus(exponent.cancelled());
    if (power instanceof Power.OfExponent of) {
      return exponent.apply(of.function()).plus(cancelled());
    }
    if (power instanceof Power.General) {
      return exponent.times(apply(Univariate.LOG)).apply(Univariate.EXP);
    }
    throw new IllegalArgumentException(describe() + " is the base of " + Power.Undecided.CAUSE);
  }

  /** Zero, wherever this is defined. */
  Sum cancelled() {
    return times(of(Scope.EMPTY, Formula.ZERO));
  }

  @Override
  public String toString() {
    return FormulaText.of(formula(), j -> scope.variables().get(j).name());
  }

  /** Names the variables, for an error message. */
  String describe() {
    int[] indices = formula().variables();
    if (indices.length == 0) return "a constant";
    List<Variable> variables = scope.variables();
    String names =
        Arrays.stream(indices)
            .limit(NAMES_IN_A_MESSAGE)
            .mapToObj(j -> "'" + variables.get(j).name() + "'")
            .collect(
                Collectors.joining(", ", "", indices.length > NAMES_IN_A_MESSAGE ? ", ..." : ""));
    return (formula().isVariable(indices[0]) ? "variable " : "an expression in ") + names;
  }

  private Scope scopeSharedWith(Sum other) {
    if (scope.isWithin(other.scope)) return other.scope;
    if (other.scope.isWithin(scope)) return scope;
    throw new IllegalArgumentException(
        describe() + " and " + other.describe() + " belong to different models");
  }

  private void requireDegree(String operation, int degree) {
    if (degree > ModelLimits.MAX_DEGREE) {
      throw new IllegalArgumentException(
          "%s%s has degree %s, above the limit of %s"
              .formatted(operation, describe(), degree, ModelLimits.MAX_DEGREE));
    }
  }
}
