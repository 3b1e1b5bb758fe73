package org.surebound.model.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Univariate;

/**
 * An immutable node that holds its operands itself, and so needs no graph. Expressions are made of
 * these, since they outlive a model's rows and belong to its copies too.
 */
public final class Formula {
  public static final Formula ZERO = of(Polynomial.ZERO);

  /** Its node k is operand k. */
  private final Polynomial body;

  private final List<Formula> operands;
  private final @Nullable Univariate function;
  private final int degree;
  private final boolean restricts;
  private final boolean overflows;

  private Formula(Polynomial body, List<Formula> operands) {
    this(body, operands, null);
  }

  /** With a function it is the value of that at the body, and only ever an operand. */
  private Formula(Polynomial body, List<Formula> operands, @Nullable Univariate function) {
    this.body = body;
    this.function = function;
    this.operands = operands;
    degree = function == null ? Symbols.degree(body, k -> operands.get(k).degree) : 1;
    boolean large = ModelLimits.overflows(body);
    boolean partial = isPartial(function);
    for (Formula operand : operands) {
      large |= operand.overflows;
      partial |= operand.restricts;
    }
    restricts = partial;
    overflows = large;
  }

  /** Of a polynomial in the variables. */
  public static Formula of(Polynomial polynomial) {
    return new Formula(polynomial, List.of());
  }

  /** Turns the polynomials of a graph into formulas, which share their operands. */
  public static Function<Polynomial, Formula> readerOf(ExpressionGraph graph) {
    List<Formula> nodes = new ArrayList<>();
    Function<Polynomial, Formula> reader =
        polynomial -> {
          if (graph.nodes().isEmpty()) return of(polynomial);
          int[] used = Symbols.nodesIn(polynomial);
          return new Formula(
              Symbols.substitute(polynomial, k -> Symbols.ofNode(Arrays.binarySearch(used, k))),
              Arrays.stream(used).mapToObj(nodes::get).toList());
        };
    for (GraphNode node : graph.nodes()) {
      Formula terms = reader.apply(node.terms());
      nodes.add(
          new Formula(
              node instanceof GraphNode.Cancelled ? Polynomial.ZERO : terms.body,
              terms.operands,
              node instanceof GraphNode.Call call ? call.function() : null));
    }
    return reader;
  }

  /**
   * Combines formulas. The function is given the way to write each as a polynomial, in symbols that
   * they all share.
   */
  public static Formula combine(Function<Function<Formula, Polynomial>, Polynomial> combination) {
    List<Formula> operands = new ArrayList<>();
    IdentityHashMap<Formula, Polynomial> symbols = new IdentityHashMap<>(2);
    Function<Formula, Polynomial> append =
        operand -> {
          operands.add(operand);
          return Symbols.ofNode(operands.size() - 1);
        };
    Function<Formula, Polynomial> written =
        part -> {
          // A call that cancels must still be defined, so it stays among the operands.
          for (Formula operand : part.operands) {
            if (operand.restricts) symbols.computeIfAbsent(operand, append);
          }
          return Symbols.substitute(
              part.body, k -> symbols.computeIfAbsent(part.operands.get(k), append));
        };
    Polynomial body = combination.apply(written);
    return new Formula(body, List.copyOf(operands));
  }

  public static Formula sum(List<Formula> summands) {
    return combine(
        written -> {
          Polynomial.Builder total = new Polynomial.Builder();
          for (Formula summand : summands) total.add(written.apply(summand));
          return total.build();
        });
  }

  /** As {@link GraphBuilder#times}. */
  public Formula times(Formula other) {
    boolean keeps = GraphBuilder.isSign(body) || GraphBuilder.isSign(other.body);
    Formula left = keeps ? this : asFactor();
    Formula right = keeps ? other : other.asFactor();
    return combine(written -> written.apply(left).times(written.apply(right)));
  }

  /** To a power that is not negative. */
  public Formula pow(int exponent) {
    Formula base = exponent > 1 ? asFactor() : this;
    Polynomial power = Polynomial.constant(BigFraction.ONE);
    for (int k = 0; k < exponent; k++) power = power.times(base.body);
    return new Formula(power, base.operands);
  }

  public Formula apply(Univariate applied) {
    return new Formula(Symbols.ofNode(0), List.of(new Formula(body, operands, applied)));
  }

  /** The same value as a single term. */
  public Formula asFactor() {
    return terms() < 2 ? this : new Formula(Symbols.ofNode(0), List.of(this));
  }

  /** The number of its own terms, without those of its operands. */
  public int terms() {
    return body.size();
  }

  /** As it would be if it were multiplied out and nothing cancelled. */
  public int degree() {
    return degree;
  }

  /** Whether some coefficient is too large for a double. */
  public boolean overflows() {
    return overflows;
  }

  public boolean isVariable(int index) {
    return body.equals(Polynomial.variable(index));
  }

  /** The indices of the variables that occur, in rising order. */
  public int[] variables() {
    return Stream.concat(Stream.of(this), operandsBottomUp(operand -> false).stream())
        .flatMapToInt(part -> Arrays.stream(part.body.variables()))
        .filter(symbol -> !Symbols.isNode(symbol))
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Its value in any algebra, with each operand worked out once.
   *
   * @param sum is given a polynomial, and the value of each of its factors
   */
  public <T> T fold(
      IntFunction<T> variable,
      BiFunction<Polynomial, IntFunction<T>, T> sum,
      BiFunction<Univariate, T, T> call) {
    IdentityHashMap<Formula, T> values = new IdentityHashMap<>();
    List<Formula> order = new ArrayList<>(operandsBottomUp(operand -> false));
    order.add(this);
    for (Formula part : order) {
      T value =
          sum.apply(
              part.body,
              symbol ->
                  Symbols.isNode(symbol)
                      ? Objects.requireNonNull(values.get(part.operands.get(Symbols.node(symbol))))
                      : variable.apply(symbol));
      values.put(part, part.function == null ? value : call.apply(part.function, value));
    }
    return Objects.requireNonNull(values.get(this));
  }

  /** Whether it holds a call of a function that is not defined everywhere. */
  boolean restricts() {
    return restricts;
  }

  /** Whether it is such a call itself. */
  boolean isPartialCall() {
    return isPartial(function);
  }

  private static boolean isPartial(@Nullable Univariate function) {
    return function != null && function.support() != Univariate.Support.EVERYWHERE;
  }

  @Nullable Univariate function() {
    return function;
  }

  Polynomial body() {
    return body;
  }

  List<Formula> operands() {
    return operands;
  }

  /** All that lie below it and are not yet known, each once and after its own operands. */
  List<Formula> operandsBottomUp(Predicate<Formula> known) {
    if (operands.isEmpty()) return List.of();
    List<Formula> order = new ArrayList<>();
    Set<Formula> opened = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Formula> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Formula> open = new ArrayDeque<>(operands);
    while (!open.isEmpty()) {
      Formula top = open.element();
      if (!known.test(top) && opened.add(top)) {
        top.operands.forEach(open::push);
      } else if (opened.contains(open.pop()) && listed.add(top)) {
        order.add(top);
      }
    }
    return order;
  }
}
