package org.surebound.model.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;

/**
 * A model as it was written, with no product of sums multiplied out. A point is feasible only if
 * each call that a row or the objective uses is defined there.
 *
 * @param outline the variables, the rows and the objective, whose polynomials may hold the {@link
 *     Symbols} of nodes
 */
public record ExpressionGraph(Problem outline, List<GraphNode> nodes) {
  public ExpressionGraph {
    if (!outline.calls().isEmpty()) throw new IllegalArgumentException("a graph's calls are nodes");
    nodes = List.copyOf(nodes);
  }

  /** Of a problem that is written out in its variables. */
  public static ExpressionGraph of(Problem problem) {
    return new ExpressionGraph(problem, List.of());
  }

  /** Another problem over the same nodes. */
  public ExpressionGraph with(Problem other) {
    return new ExpressionGraph(other, nodes);
  }

  /** The objective is replaced by one that is 0 just where it was defined. */
  public ExpressionGraph withoutCosts() {
    List<GraphNode> more = new ArrayList<>(nodes);
    more.add(new GraphNode.Cancelled(outline.objective()));
    return new ExpressionGraph(outline.with(outline.rows(), Symbols.ofNode(nodes.size())), more);
  }

  /** The objective, and then the bodies of the rows. */
  Stream<Polynomial> roots() {
    return Stream.concat(
        Stream.of(outline.objective()), outline.rows().stream().map(Problem.Row::body));
  }

  /** The number of its variables and terms. */
  public long size() {
    long terms =
        Stream.concat(roots(), nodes.stream().map(GraphNode::terms))
            .mapToLong(Polynomial::size)
            .sum();
    return outline.columns().size() + terms;
  }

  /** The nodes on which the objective or a row depends. */
  public BitSet usedNodes() {
    BitSet used = new BitSet();
    if (nodes.isEmpty()) return used;
    roots().forEach(root -> markOperands(root, used));
    for (int k = used.length() - 1; k >= 0; k = used.previousSetBit(k - 1)) {
      markOperands(nodes.get(k).terms(), used);
    }
    return used;
  }

  private static void markOperands(Polynomial polynomial, BitSet used) {
    for (int node : Symbols.nodesIn(polynomial)) used.set(node);
  }

  /** The view on which the model is solved. */
  public PolynomialView view() {
    return view(new ColumnChoice(this).nodes(), ExpansionBudget.unlimited());
  }

  /** The same with its logical conditions as they are written, for a file or for an audit. */
  public Problem asWritten() {
    return asWritten(columnsOf(new ColumnChoice(this).nodes()), ExpansionBudget.unlimited());
  }

  /** The nodes that have a column in every view: the calls that are used, and their arguments. */
  BitSet callsAndArguments() {
    BitSet found = new BitSet();
    usedNodes().stream()
        .filter(k -> nodes.get(k) instanceof GraphNode.Call)
        .forEach(
            k -> {
              found.set(k);
              markOperands(nodes.get(k).terms(), found);
            });
    return found;
  }

  /**
   * The view in which these nodes have a column, and all others are multiplied out. Whichever they
   * are, it has the model's points, each extended by the values of those nodes and of the columns
   * of {@link ConditionRows}.
   *
   * @throws IllegalArgumentException if one is not used, a call or its argument is left out, or the
   *     budget is exceeded
   */
  public PolynomialView view(List<Integer> withColumn, ExpansionBudget budget) {
    BitSet chosen = columnsOf(withColumn);
    return new PolynomialView(
        ConditionRows.stated(asWritten(chosen, budget)), chosen.stream().boxed().toList());
  }

  private BitSet columnsOf(List<Integer> withColumn) {
    BitSet used = usedNodes();
    BitSet chosen = new BitSet();
    for (int k : withColumn) {
      if (k < 0 || !used.get(k)) throw new IllegalArgumentException("there is no node " + k);
      chosen.set(k);
    }
    if (!callsAndArguments().stream().allMatch(chosen::get)) {
      throw new IllegalArgumentException("a call has no column");
    }
    return chosen;
  }

  private Problem asWritten(BitSet chosen, ExpansionBudget budget) {
    if (nodes.isEmpty()) return outline;
    BitSet used = usedNodes();
    AuxiliaryColumns columns = new AuxiliaryColumns(outline);
    List<Polynomial> values = new ArrayList<>();
    for (GraphNode node : nodes) {
      boolean isZero = !used.get(values.size()) || node instanceof GraphNode.Cancelled;
      Polynomial terms =
          isZero ? Polynomial.ZERO : Symbols.substitute(node.terms(), values::get, budget);
      values.add(chosen.get(values.size()) ? columns.add(node.with(terms)) : terms);
    }
    return columns.appendedTo(substitute(outline, values::get, budget));
  }

  /** With each node of its rows and its objective replaced. */
  static Problem substitute(
      Problem outline, IntFunction<Polynomial> valueOfNode, ExpansionBudget budget) {
    List<Problem.Row> rows = new ArrayList<>();
    for (Problem.Row row : outline.rows()) {
      Polynomial body = Symbols.substitute(row.body(), valueOfNode, budget);
      rows.add(new Problem.Row(row.name(), body, row.range()).withoutConstant());
    }
    return outline.with(rows, Symbols.substitute(outline.objective(), valueOfNode, budget));
  }
}
