package org.surebound.model.internal.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

/**
 * Tells where to multiply out the products of two linear sums, whose matrix shows convexity and
 * feeds the SDP. They stay as they are if the sums are far fewer than their continuous variables,
 * so that there is less to branch on; or if their matrix would be much larger than they are. A sum
 * of squares also stays if its matrix would be singular on many unbounded variables: no bounds
 * could then pay for the shift by which such a matrix is proved semidefinite.
 */
final class QuadraticExpansion {
  /** Branching on k sums takes time exponential in k, so each must replace this many, and k. */
  private static final int VARIABLES_TO_A_SUM = 3;

  /** A matrix may have this many entries for each term of its sums. */
  private static final int GROWTH = 16;

  /** A singular matrix up to this order is proved semidefinite in rationals. */
  private static final int SMALL_ORDER = 16;

  private static final long MOST_MULTIPLICATIONS = 2_000_000;

  /**
   * The size of some products of linear sums.
   *
   * @param terms of the distinct sums
   * @param multiplications that it takes to expand the products
   */
  private record Products(
      Set<Integer> sums,
      boolean onlySquares,
      long variables,
      double terms,
      double multiplications) {
    boolean blowUp() {
      double entries = Math.min(multiplications, variables * (variables + 1.0) / 2);
      return entries > GROWTH * terms || multiplications > MOST_MULTIPLICATIONS;
    }
  }

  private final List<Polynomial> nodes;
  private final BitSet linear = new BitSet();
  private final List<Problem.Column> columns;

  /** At most how many terms each linear node has when it is multiplied out. */
  private final double[] terms;

  private final Set<Integer> factors;
  private final boolean fewSums;

  /** For a graph, all its polynomials that hold a node, and the nodes that have a column anyway. */
  QuadraticExpansion(ExpressionGraph graph, List<Polynomial> polynomials, BitSet withColumn) {
    nodes = graph.nodes().stream().map(GraphNode::terms).toList();
    columns = graph.outline().columns();
    terms = new double[nodes.size()];
    for (int k = 0; k < nodes.size(); k++) {
      if (withColumn.get(k) || Symbols.degree(nodes.get(k), j -> linear.get(j) ? 1 : 2) > 1) {
        continue;
      }
      linear.set(k);
      terms[k] = nodes.get(k).size();
      for (int j : Symbols.nodesIn(nodes.get(k))) terms[k] += terms[j] - 1;
    }
    factors = productsIn(polynomials).sums();
    long continuous = variablesIn(factors).filter(j -> !columns.get(j).integer()).count();
    fewSums = (long) Math.max(VARIABLES_TO_A_SUM, factors.size()) * factors.size() <= continuous;
  }

  /** Whether to multiply out such products in this polynomial. */
  boolean paysIn(Polynomial polynomial) {
    if (fewSums) return false;
    Products products = productsIn(List.of(polynomial));
    return !products.blowUp() && !isSingularWithoutBounds(products);
  }

  private boolean isSingularWithoutBounds(Products products) {
    long most = Math.max(SMALL_ORDER, products.sums().size());
    return products.onlySquares()
        && products.variables() > most
        && variablesIn(products.sums())
                .map(j -> columns.get(j).bounds())
                .filter(bounds -> bounds.lower() == null || bounds.upper() == null)
                .count()
            > most;
  }

  boolean isOfLinearSums(Monomial product) {
    int[] pair = Symbols.nodesIn(product);
    return product.degree() == 2 && pair.length == 2 && linear.get(pair[0]) && linear.get(pair[1]);
  }

  /** Whether a node is a factor in such a product. */
  boolean isFactor(int node) {
    return factors.contains(node);
  }

  private Products productsIn(List<Polynomial> polynomials) {
    Set<Integer> sums = new HashSet<>();
    boolean onlySquares = true;
    double multiplications = 0;
    for (Polynomial polynomial : polynomials) {
      for (Polynomial.Term term : polynomial.terms()) {
        if (!isOfLinearSums(term.monomial())) continue;
        int[] pair = Symbols.nodesIn(term.monomial());
        sums.add(pair[0]);
        sums.add(pair[1]);
        onlySquares &= pair[0] == pair[1];
        multiplications += terms[pair[0]] * terms[pair[1]];
      }
    }
    return new Products(
        sums,
        onlySquares,
        variablesIn(sums).count(),
        sums.stream().mapToDouble(k -> terms[k]).sum(),
        multiplications);
  }

  private Stream<Integer> variablesIn(Set<Integer> sums) {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(sums);
    while (!open.isEmpty()) {
      for (int symbol : nodes.get(open.pop()).variables()) {
        if (seen.add(symbol) && Symbols.isNode(symbol)) open.push(Symbols.node(symbol));
      }
    }
    return seen.stream().filter(symbol -> !Symbols.isNode(symbol));
  }
}
