package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surebound.checker.Minimization.Row;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.checker.internal.Span;
import org.surebound.model.internal.Monomial;

/**
 * Replays presolve. Each step maps every feasible point to one that is no worse, and each point
 * that it leaves stands for a feasible point with the same objective.
 */
final class Reductions {
  /** The lower (1) or upper (-1) side of a row. */
  private record NamedSide(int row, int sign) {}

  private final Minimization problem;
  private final ReducedProblem reduced;
  private final CertificateTokens tokens;

  Reductions(Minimization problem, CertificateTokens tokens) {
    this.problem = problem;
    this.tokens = tokens;
    reduced = new ReducedProblem(problem);
  }

  /** Reads all steps, within bounds that are proved already. Version 1 has only one kind. */
  void replay(List<ColumnBound> proved, boolean version1) {
    proved.forEach(reduced::tighten);
    while (true) {
      if (tokens.skipStep("eliminate")) {
        eliminate(movable(), row());
      } else if (version1 || !replayStep()) {
        break;
      }
    }
    reduced.finish();
  }

  private boolean replayStep() {
    Runnable step =
        switch (tokens.peek()) {
          case "bounds" -> () -> impliedBounds(slack(side()));
          case "side" -> () -> impliedSide(side(), tokens.skip("none") ? null : tokens.number());
          case "round" -> () -> round(side(), positive());
          case "coefficients" -> () -> shrinkCoefficients(side(), positive());
          case "substitute" -> () -> substitute(reduced.replaceable(column()), row());
          case "integer" -> () -> impliedInteger(column(), row());
          case "tight" -> () -> makeTight(movable(), side());
          case "integral" -> () -> integralOptimum(movable(), direction());
          case "dominated" -> () -> dominated(ColumnBound.read(tokens, problem.variables.size()));
          case "symmetry" -> new Symmetries(problem, reduced, tokens)::replay;
          default -> null;
        };
    if (step == null) return false;
    tokens.next();
    step.run();
    return true;
  }

  /** From a x + r >= 0, with r at most R on the box, follows a x >= -R. */
  private void impliedBounds(Form slack) {
    Map<Monomial, Rational> greatest = new HashMap<>();
    slack.terms.forEach(
        (term, a) -> {
          Span range = reduced.range(term);
          Rational end = a.signum() > 0 ? range.upper() : range.lower();
          if (end != null) greatest.put(term, a.times(end));
        });
    Rational sum = greatest.values().stream().reduce(Rational.ZERO, Rational::plus);
    while (!tokens.skip(";")) {
      ColumnBound bound = ColumnBound.read(tokens, problem.variables.size());
      Monomial x = Monomial.of(bound.column());
      Rational a = slack.coefficient(x);
      int unbounded = slack.terms.size() - greatest.size() - (greatest.containsKey(x) ? 0 : 1);
      require(a.signum() == bound.sign() && unbounded == 0, "the side gives no such bound");
      Rational end = greatest.getOrDefault(x, Rational.ZERO).minus(sum).dividedBy(a);
      if (problem.integers.get(bound.column())) end = end.rounded(bound.sign());
      require(bound.sign() * end.compareTo(bound.value()) >= 0, "the bound does not follow");
      reduced.tighten(bound);
    }
  }

  /** Both the old and the new side follow from the box and another row. */
  private void impliedSide(NamedSide side, @Nullable Rational value) {
    Row old = reduced.row(side.row);
    Rational constant = old.body().coefficient(Monomial.ONE);
    Row changed = old.with(side.sign, value == null ? null : value.plus(constant));
    require(value != null || old.side(side.sign) != null, "a row has no such side");
    Form multiple = multiple(side.row);
    for (Row row : List.of(old, changed)) {
      if (row.side(side.sign) == null) continue;
      reduced.requireNonnegative(row.slack(side.sign).minus(multiple), "the side is not implied");
    }
    problem.rows.set(side.row, changed);
  }

  /** In g N + c >= 0, for an integer N, c rounds down to a multiple of g. */
  private void round(NamedSide side, Rational step) {
    Form steps = new Form().add(step.reciprocal(), slack(side));
    Rational constant = steps.coefficient(Monomial.ONE);
    Rational excess = constant.minus(constant.rounded(-1));
    reduced.requireIntegral(steps.minus(Form.constant(excess)));
    Row row = reduced.row(side.row);
    Rational old = Objects.requireNonNull(row.side(side.sign));
    problem.rows.set(side.row, row.with(side.sign, old.plus(excess.times(step).times(side.sign))));
  }

  /**
   * The slack is at least -M, so an integer that is off its worst bound need add no more than M.
   */
  private void shrinkCoefficients(NamedSide side, Rational bigM) {
    Form slack = slack(side);
    Row row = reduced.row(side.row);
    require(row.side(-side.sign) == null, "the row has two sides");
    reduced.requireNonnegative(Form.constant(bigM).add(Rational.ONE, slack), "M is too small");
    slack.terms.forEach(
        (term, a) -> {
          Rational surplus = a.abs().minus(bigM);
          if (term.degree() == 1 && problem.integers.get(term.factor(0)) && surplus.signum() > 0) {
            Form distance = problem.variables.get(term.factor(0)).slack(a.signum());
            row.body().add(surplus.times(-side.sign), distance);
          }
        });
  }

  private void substitute(int j, int row) {
    Form value = solve(j, new NamedSide(row, 1));
    if (problem.integers.get(j)) reduced.requireIntegral(solveEquation(j, row));
    Rational lower = Objects.requireNonNull(reduced.row(row).lower());
    Rational upper = reduced.row(row).upper();
    require(upper != null && upper.compareTo(lower) >= 0, "the row is no equation or range");
    Rational reach = Objects.requireNonNull(upper).minus(lower).dividedBy(coefficient(row, j));
    if (reach.signum() != 0) value.add(Rational.ONE, Monomial.of(j));
    reduced.replace(j, value, reach, row);
  }

  private void impliedInteger(int j, int row) {
    reduced.requireIntegral(solveEquation(j, row));
    makeInteger(j);
  }

  /** The variable can move until the side is tight, at no cost and with nothing else in its way. */
  private void makeTight(int j, NamedSide side) {
    Form value = solve(j, side);
    int direction = -side.sign * coefficient(side.row, j).signum();
    require(locks(j, direction).size() == 1, "another row is in the way");
    if (problem.integers.get(j)) reduced.requireIntegral(value);
    Row bounds = problem.variables.get(j);
    if (bounds.side(-direction) != null) {
      Form room = new Row(value, bounds.lower(), bounds.upper()).slack(-direction);
      reduced.requireNonnegative(room, "a bound is in the way");
    }
    Row row = reduced.row(side.row);
    Rational at = Objects.requireNonNull(row.side(side.sign));
    Rational other = row.side(-side.sign);
    require(other == null || side.sign * other.compareTo(at) >= 0, "the sides cross");
    problem.rows.set(side.row, row.with(-side.sign, at));
  }

  /** The variable can be rounded at no cost, since all that is in its way is at an integer. */
  private void integralOptimum(int j, int direction) {
    for (NamedSide lock : locks(j, direction)) reduced.requireIntegral(solve(j, lock));
    Rational end = problem.variables.get(j).side(-direction);
    require(end == null || end.isInteger(), "a bound is in the way");
    makeInteger(j);
  }

  /** A point that misses the bound by e moves onto it, and moves a partner by ratio times e. */
  private void dominated(ColumnBound bound) {
    int j = reduced.movable(bound.column());
    Map<Integer, Rational> rates = new HashMap<>(Map.of(j, Rational.of(bound.sign())));
    Rational other = problem.variables.get(j).side(-bound.sign());
    require(
        other == null || bound.sign() * bound.value().compareTo(other) <= 0, "the bounds cross");
    require(!problem.integers.get(j) || bound.value().isInteger(), "the bound is no integer");
    if (tokens.skip("with")) {
      int partner = movable();
      Rational ratio = tokens.number();
      require(rates.put(partner, ratio) == null, "the variable is its own partner");
      if (problem.integers.get(partner)) {
        reduced.requireIntegral(new Form().add(ratio, bound.form()));
      }
      requireKept(problem.variables.get(partner), ratio, bound, multiple(-1));
    }
    require(rate(problem.objective, rates).signum() <= 0, "the objective rises");
    for (int moving : rates.keySet()) {
      for (int i : reduced.rowsOf(moving)) {
        Rational rate = rate(problem.rows.get(i).body(), rates);
        // Only a row that is in the way is read whole, which takes time if it is long and stale.
        if (rate.signum() == 0 || problem.rows.get(i).side(-rate.signum()) == null) continue;
        requireKept(reduced.row(i), rate, bound, new Form());
      }
    }
    reduced.tighten(bound);
  }

  private static Rational rate(Form form, Map<Integer, Rational> rates) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Integer, Rational> rate : rates.entrySet()) {
      sum = sum.plus(rate.getValue().times(form.coefficient(Monomial.of(rate.getKey()))));
    }
    return sum;
  }

  /** A row whose body changes by rate times e holds afterwards. The slack of the bound is -e. */
  private void requireKept(Row row, Rational rate, ColumnBound bound, Form multiple) {
    if (rate.signum() == 0 || row.side(-rate.signum()) == null) return;
    Form moved = row.slack(-rate.signum()).add(rate.abs(), bound.form());
    reduced.requireNonnegative(moved.minus(multiple), "the move may leave the feasible set");
  }

  /** An epigraph variable, as version 1 takes it out. */
  private void eliminate(int t, int row) {
    int sign =
        coefficient(row, t).signum() * problem.objective.coefficient(Monomial.of(t)).signum();
    require(sign != 0, "the variable is no mere cost of that row");
    if (!problem.rows.get(row).isEquation()) makeTight(t, new NamedSide(row, sign));
    substitute(t, row);
  }

  private void makeInteger(int j) {
    problem.integers.set(j);
    reduced.setBounds(j, problem.variables.get(j));
  }

  /** The sides in the way of a variable that rises (1) or falls (-1), which must cost nothing. */
  private List<NamedSide> locks(int j, int direction) {
    require(
        direction * problem.objective.coefficient(Monomial.of(j)).signum() <= 0,
        "the objective rises");
    return reduced.rowsOf(j).stream()
        .map(i -> new NamedSide(i, -direction * coefficient(i, j).signum()))
        .filter(side -> side.sign != 0 && problem.rows.get(side.row).side(side.sign) != null)
        .toList();
  }

  private Rational coefficient(int row, int j) {
    return problem.rows.get(row).body().coefficient(Monomial.of(j));
  }

  private Form solveEquation(int j, int row) {
    require(problem.rows.get(row).isEquation(), "the row is no equation");
    return solve(j, new NamedSide(row, 1));
  }

  /** What the variable equals where the side is tight. Its own term cancels there. */
  private Form solve(int j, NamedSide side) {
    Form slack = slack(side);
    Rational a = slack.coefficient(Monomial.of(j));
    require(a.signum() != 0, "the row has no term in the variable");
    return Form.column(j, Rational.ZERO).add(Rational.of(-1).dividedBy(a), slack);
  }

  /** Zero, or a positive multiple of the slack of any row but one. */
  private Form multiple(int excluded) {
    if (!tokens.skip("by")) return new Form();
    Rational factor = positive();
    NamedSide side = side();
    require(side.row != excluded, "a row cannot make itself redundant");
    return new Form().add(factor, slack(side));
  }

  private Form slack(NamedSide side) {
    return reduced.row(side.row).slack(side.sign);
  }

  private NamedSide side() {
    String word = tokens.next();
    if (!word.startsWith("L") && !word.startsWith("U")) {
      throw Rejection.unexpected(word, "a side of a row");
    }
    int row = CertificateTokens.index(word, 1, problem.rows.size());
    return new NamedSide(row, word.startsWith("L") ? 1 : -1);
  }

  private int direction() {
    if (tokens.skip("up")) return 1;
    tokens.expect("down");
    return -1;
  }

  private Rational positive() {
    Rational number = tokens.number();
    require(number.signum() > 0, "a number is not positive");
    return number;
  }

  private int movable() {
    return reduced.movable(column());
  }

  private int column() {
    return tokens.column(problem.variables.size());
  }

  private int row() {
    return tokens.below(problem.rows.size());
  }
}
