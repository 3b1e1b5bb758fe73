package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;

/**
 * Shows that no feasible point is below the claimed lower bound. It assumes that the objective is
 * not above that bound, and walks a binary tree in preorder. Each leaf must leave no point, or none
 * that is below.
 */
final class TreeProof {
  private static final int MOST_HELD = 2_000_000;
  private static final Set<String> SINCE_VERSION_2 =
      Set.of("cover", "clique", "let", "cases", "nogood", "unit", "convex");

  /** The second half of a split, with the box and the number of lemmas from before the split. */
  private record Pending(ColumnBound half, NodeBounds.Mark mark, int lemmas) {}

  private final Minimization problem;
  private final CertificateTokens tokens;
  private final Goal goal;
  private final LiftedColumns columns;
  private final int objective;
  private final NodeBounds box;
  private final OptimalityConditions optimality;
  private final Expressions expressions;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Deque<String> lemmas = new ArrayDeque<>();
  private final Map<String, NoGoodRelation> noGoods = new HashMap<>();
  private final boolean version1;
  private boolean hasSplit;
  private boolean inLemma;

  /** Reads the columns of a problem that has been reduced. */
  private TreeProof(Minimization problem, CertificateTokens tokens, Goal goal, boolean version1) {
    this.version1 = version1;
    this.problem = problem;
    this.tokens = tokens;
    this.goal = goal;
    optimality = new OptimalityConditions(problem);
    columns = new LiftedColumns(problem);
    while (tokens.skipStep("monomial")) columns.defineProduct(column(), column());
    tokens.expect("objective");
    objective = columns.define(columns.linearized(problem.objective));
    while (tokens.skipStep("completed")) {
      columns.define(columns.linearized(square(column(), tokens.number())));
    }

    box = new NodeBounds(columns.count(), problem.integers::get);
    for (int j = 0; j < problem.variables.size(); j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Rational end = problem.variables.get(j).side(sign);
        if (end != null) box.impose(new ColumnBound(j, sign, end));
      }
    }
    if (goal.lower() != null) box.impose(new ColumnBound(objective, -1, goal.lower()));
    expressions = new Expressions(tokens, problem, columns, box, optimality, version1);
  }

  /** Reads the reductions, the columns and the tree, and the same again after each restart. */
  static void check(Minimization problem, CertificateTokens tokens, Goal goal, boolean version1) {
    new Reductions(problem, tokens).replay(List.of(), version1);
    if (!version1 && tokens.peek().equals("component")) {
      new ComponentProof(problem, tokens).check(goal);
      return;
    }
    TreeProof proof = new TreeProof(problem, tokens, goal, version1);
    while (proof.reachesRestart(() -> false)) proof = proof.restart();
  }

  /**
   * Bounds of the root's box become the problem's own. The root's bound on the objective holds for
   * every feasible point that is not above the claim, so it stays.
   */
  private TreeProof restart() {
    require(!hasSplit, "only the root can be restarted");
    List<ColumnBound> bounds = new ArrayList<>();
    while (!tokens.skip(";")) {
      bounds.add(ColumnBound.read(tokens, problem.variables.size()));
      box.demand(box.implies(bounds.get(bounds.size() - 1)), "the box has no such bound");
    }
    new Reductions(problem, tokens).replay(bounds, false);
    TreeProof next = new TreeProof(problem, tokens, goal, false);
    Rational lower = box.end(objective, 1);
    if (lower != null) next.box.impose(new ColumnBound(next.objective, 1, lower));
    if (box.isEmpty()) next.box.makeEmpty();
    return next;
  }

  /**
   * Takes steps until a subtree's last leaf or a restart. Each leaf must be closed, unless it
   * settles the lemma that the subtree is to prove.
   */
  private boolean reachesRestart(BooleanSupplier settled) {
    int outerHalves = pending.size();
    for (boolean open = true; open; ) {
      if (!version1 && !inLemma && tokens.skipStep("restart")) return true;
      tokens.beginStep();
      limit(
          pending.size() + lemmas.size() + box.mark().changes() <= MOST_HELD,
          "the tree is too deep");
      String step = tokens.next();
      require(!version1 || !SINCE_VERSION_2.contains(step), "version 1 has no such step");
      switch (step) {
        case "sum" ->
            narrowBy(new LinearRelation(columns.linearized(expressions.read().proved()), box));
        case "product" -> narrowBy(product(column(), column(), column(), Rational.ZERO));
        case "square" -> {
          int result = column();
          int base = column();
          narrowBy(product(result, base, base, tokens.number()));
        }
        case "call" -> narrowBy(new CallRelation(problem.call(column()), box));
        case "loose" ->
            narrow(
                bound ->
                    bound.column() < problem.variables.size() && optimality.forces(bound, box));
        case "grid" -> narrow(onGrid(tokens.number()));
        case "row" -> expressions.rows.put(lemmaName(), rowOnBothSides());
        case "cover" -> expressions.rows.put(lemmaName(), literalCut().asCover());
        case "clique" -> expressions.rows.put(lemmaName(), literalCut().asClique());
        case "matrix" -> expressions.matrices.put(lemmaName(), semidefiniteMatrix());
        case "convex" ->
            expressions.convex.put(lemmaName(), ConvexLemma.read(tokens, expressions, columns));
        case "let" ->
            expressions.rows.put(lemmaName(), columns.linearized(expressions.read().proved()));
        case "cases" -> byCases(columns.linearized(expressions.read().form()));
        case "nogood" -> noGoods.put(lemmaName(), refutedBounds());
        case "unit" -> narrowBy(Expressions.inScope(noGoods.get(tokens.next())));
        case "split" -> split(column(), tokens.number());
        case "leaf" -> open = closeLeaf(settled, outerHalves);
        default ->
            throw Rejection.unexpected(step, step.equals("end") ? "a further leaf" : "a step");
      }
    }
    return false;
  }

  private void narrowBy(ColumnRelation relation) {
    if (tokens.skip("none")) {
      box.demand(relation.failsOnBox(), "it does not leave the box empty");
      box.makeEmpty();
    }
    narrow(relation::forces);
  }

  /** Reads bounds up to a semicolon. */
  private void narrow(Predicate<ColumnBound> follows) {
    while (!tokens.skip(";")) {
      ColumnBound bound = ColumnBound.read(tokens, columns.count());
      if (!box.isEmpty() && !box.implies(bound) && !follows.test(bound)) {
        throw new Rejection("the bound on x" + bound.column() + " does not follow");
      }
      box.impose(bound);
    }
  }

  private ColumnRelation product(int result, int left, int right, Rational shift) {
    Form value = Form.column(left, shift.times(-1)).times(Form.column(right, shift.times(-1)));
    require(
        result != left && result != right && columns.equal(result, value),
        "the column is not that product");
    return new ProductRelation(result, left, right, shift, box);
  }

  private static Form square(int column, Rational shift) {
    Form base = Form.column(column, shift.times(-1));
    return base.times(base);
  }

  /** Only points that are strictly below the claim are of interest, so they are a step below. */
  private Predicate<ColumnBound> onGrid(Rational step) {
    Rational lower = box.end(objective, 1);
    return bound -> {
      Rational from = bound.sign() > 0 ? lower : goal.lower();
      if (bound.column() != objective || from == null || (version1 && bound.sign() < 0)) {
        return false;
      }
      Rational next = optimality.roundUp(from, step);
      return bound.sign() * (bound.sign() > 0 ? next : next.minus(step)).compareTo(bound.value())
          >= 0;
    };
  }

  private String lemmaName() {
    lemmas.push(tokens.next());
    String name = lemmas.element();
    require(
        !expressions.rows.containsKey(name) && !expressions.matrices.containsKey(name),
        "the name is taken");
    return name;
  }

  /**
   * A linear row that follows both from {@code N <= 0} and from {@code N >= 1}, for an integer N.
   */
  private Form rowOnBothSides() {
    Form row = expressions.read().form();
    Form integral = expressions.read().form();
    integral.terms.forEach(
        (term, coefficient) ->
            require(
                coefficient.isInteger()
                    && Arrays.stream(term.factors()).allMatch(problem.integers::get),
                "the split is on no integer"));
    for (Form side : List.of(integral.times(-1), integral.minus(Form.constant(Rational.ONE)))) {
      Rational multiplier = tokens.number();
      require(multiplier.signum() >= 0, "a multiplier has the wrong sign");
      Form excess = expressions.read().proved().minus(row).add(multiplier, side);
      box.demand(
          new LinearRelation(columns.linearized(excess), box).isAtMostZero(),
          "the row does not follow on both sides");
    }
    return row;
  }

  private LiteralCut literalCut() {
    return new LiteralCut(
        tokens, problem, box, () -> columns.linearized(expressions.read().proved()));
  }

  /** A linear form that is not negative on any leaf of a subtree. It is named, or used at once. */
  private void byCases(Form row) {
    checkLemma(List.of(), () -> new LinearRelation(row.times(-1), box).isAtMostZero());
    if (tokens.skip("as")) {
      expressions.rows.put(lemmaName(), row);
    } else {
      narrowBy(new LinearRelation(row, box));
    }
  }

  private NoGoodRelation refutedBounds() {
    List<ColumnBound> literals = new ArrayList<>();
    while (!tokens.skip(";")) literals.add(ColumnBound.read(tokens, columns.count()));
    checkLemma(literals, () -> false);
    return new NoGoodRelation(literals, box);
  }

  /** Walks a subtree under some assumed bounds, and then forgets all that it has shown. */
  private void checkLemma(List<ColumnBound> assumed, BooleanSupplier settled) {
    require(!inLemma, "a lemma's subtree holds another");
    NodeBounds.Mark mark = box.mark();
    int named = lemmas.size();
    assumed.forEach(box::impose);
    inLemma = true;
    reachesRestart(settled);
    inLemma = false;
    restore(mark, named);
  }

  private Matrix semidefiniteMatrix() {
    Matrix matrix = new Matrix(tokens.order(columns.count()), (i, j) -> tokens.number());
    matrix.requireSemidefinite(tokens);
    return matrix;
  }

  private void split(int column, Rational at) {
    hasSplit |= !inLemma;
    Rational above = problem.integers.get(column) ? at.rounded(-1).plus(Rational.ONE) : at;
    pending.push(new Pending(new ColumnBound(column, 1, above), box.mark(), lemmas.size()));
    box.impose(new ColumnBound(column, -1, at));
  }

  /** Returns whether any box of the subtree is left. */
  private boolean closeLeaf(BooleanSupplier settled, int outerHalves) {
    boolean high = goal.lower() != null && box.implies(new ColumnBound(objective, 1, goal.lower()));
    box.demand(
        high || settled.getAsBoolean(), "the box may hold a point that is better than the claim");
    if (pending.size() == outerHalves) return false;
    Pending next = pending.pop();
    restore(next.mark(), next.lemmas());
    box.impose(next.half());
    return true;
  }

  private void restore(NodeBounds.Mark mark, int named) {
    box.restore(mark);
    while (lemmas.size() > named) {
      noGoods.remove(lemmas.element());
      expressions.convex.remove(lemmas.element());
      expressions.rows.remove(lemmas.element());
      expressions.matrices.remove(lemmas.pop());
    }
  }

  private int column() {
    return tokens.column(columns.count());
  }
}
