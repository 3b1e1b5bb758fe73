package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;
import static org.surebound.checker.internal.StepTooLarge.limit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.surebound.checker.internal.Rational;
import org.surebound.checker.internal.Rejection;
import org.surebound.model.internal.Monomial;

/**
 * Reads sums of products, and works out their signs. This is where every derived row comes from: a
 * product of known facts, a square, or a combination with nonnegative multipliers.
 */
final class Expressions {
  private static final int DEEPEST_NESTING = 50;
  private static final int LARGEST_GRAM = 1000;
  private static final int PEAK_BITS = 64;

  /** The rows and matrices that steps above the current place in the tree have proved. */
  final Map<String, Form> rows = new HashMap<>();

  final Map<String, Matrix> matrices = new HashMap<>();
  final Map<String, ConvexLemma> convex = new HashMap<>();

  private final CertificateTokens tokens;
  private final Minimization problem;
  private final LiftedColumns columns;
  private final NodeBounds box;
  private final OptimalityConditions optimality;
  private final Map<String, Fact> modelRows = new HashMap<>();
  private final boolean version1;
  private int depth;

  Expressions(
      CertificateTokens tokens,
      Minimization problem,
      LiftedColumns columns,
      NodeBounds box,
      OptimalityConditions optimality,
      boolean version1) {
    this.version1 = version1;
    this.tokens = tokens;
    this.problem = problem;
    this.columns = columns;
    this.box = box;
    this.optimality = optimality;
  }

  /** An expression in parentheses. */
  Fact read() {
    tokens.expect("(");
    return sum();
  }

  private Fact sum() {
    limit(++depth <= DEEPEST_NESTING, "parentheses are nested too deep");
    Form sum = new Form();
    Fact.Sign sign = Fact.Sign.ZERO;
    do {
      sign = sign.plus(addProductTo(sum));
    } while (tokens.skip("+"));
    tokens.expect(")");
    depth--;
    return new Fact(sum, sign);
  }

  private Fact.Sign addProductTo(Form sum) {
    Fact.Sign sign = Fact.Sign.NONNEGATIVE;
    Rational multiplier = Rational.ONE;
    Form earlier = null;
    Form last = null;
    do {
      String word = tokens.next();
      if (CertificateTokens.startsNumber(word.charAt(0))) {
        multiplier = multiplier.times(Rational.parse(word));
      } else {
        Fact factor = factor(word);
        sign = sign.times(factor.sign());
        if (last != null) earlier = earlier == null ? last : earlier.times(last);
        last = factor.form();
      }
    } while (!tokens.peek().equals("+") && !tokens.peek().equals(")"));
    if (last == null) {
      sum.add(multiplier, Monomial.ONE);
    } else if (earlier == null) {
      sum.add(multiplier, last);
    } else {
      sum.add(multiplier, earlier, last);
    }
    return multiplier.signum() == 0
        ? Fact.Sign.ZERO
        : multiplier.signum() > 0 ? sign : sign.times(Fact.Sign.UNKNOWN);
  }

  private Fact factor(String word) {
    return switch (word) {
      case "(" -> sum();
      case "[" -> bound();
      case "square" -> {
        Form base = read().form();
        yield Fact.nonnegative(base.times(base));
      }
      case "gram" ->
          Fact.nonnegative(quadratic(MatrixFactor.read(tokens, tokens.order(LARGEST_GRAM)).gram()));
      case "identity" -> {
        Form difference = read().form();
        require(columns.linearized(difference).terms.isEmpty(), "this is no identity");
        yield Fact.zero(difference);
      }
      case "equal" -> {
        Form form = read().form();
        Fact known = read();
        require(columns.cancels(form.minus(known.form())), "the two are not equal");
        yield new Fact(form, known.sign());
      }
      case "mean" ->
          Fact.nonnegative(new MeanInequality(tokens, problem, columns, box).proved(read().form()));
      case "norm" -> Fact.nonnegative(NormPlane.read(tokens, problem, columns, this));
      case "peak" -> peak();
      case "rotated" -> rotated();
      case "bernstein" -> {
        require(!version1, "version 1 has no such factor");
        BernsteinBound bound =
            new BernsteinBound(tokens, this, columns, problem.variables.size(), box);
        yield Fact.nonnegative(bound.overestimate(read().proved()));
      }
      case "between" -> between(variable(), tokens.number().rounded(-1));
      case "ends" -> ends(variable());
      case "falls", "rises" -> slope(variable(), word.equals("falls") ? 1 : -1);
      case "cone" ->
          Fact.nonnegative(
              ConePlane.read(tokens, problem.slack(tokens.next()), this, box, version1));
      case "line" -> Fact.nonnegative(CallLine.read(tokens, problem, box));
      case "around" ->
          Fact.nonnegative(new Neighbourhood(tokens, columns, box).overestimate(read().proved()));
      default -> named(word);
    };
  }

  private Fact named(String word) {
    return switch (word.charAt(0)) {
      case 'x' ->
          new Fact(
              Form.column(CertificateTokens.index(word, 1, columns.count()), Rational.ZERO),
              Fact.Sign.UNKNOWN);
      case 'D' ->
          modelRows.computeIfAbsent(
              word,
              name ->
                  Fact.zero(columns.equation(CertificateTokens.index(name, 1, columns.count()))));
      case 'L', 'U' -> modelRows.computeIfAbsent(word, this::modelRow);
      case 'R' -> Fact.nonnegative(inScope(rows.get(word)));
      case 'C' -> Fact.nonnegative(inScope(convex.get(word)).tangent(tokens, columns.count()));
      case 'M' -> Fact.nonnegative(quadratic(inScope(matrices.get(word))));
      default -> throw Rejection.unexpected(word, "a factor");
    };
  }

  static <T> T inScope(@Nullable T lemma) {
    if (lemma == null) {
      throw new Rejection("it uses a row or matrix that no step above it has proved");
    }
    return lemma;
  }

  private Fact modelRow(String name) {
    Form slack = columns.linearized(problem.slack(name));
    return problem.row(name).isEquation() ? Fact.zero(slack) : Fact.nonnegative(slack);
  }

  private Fact bound() {
    ColumnBound bound = ColumnBound.read(tokens, columns.count());
    tokens.expect("]");
    box.demand(box.implies(bound), "it uses a bound that does not hold here");
    return Fact.nonnegative(bound.form());
  }

  /** The quadratic form of a semidefinite matrix, at the expressions that follow. */
  private Form quadratic(Matrix matrix) {
    List<Form> vector = new ArrayList<>();
    Form sum = new Form();
    for (int i = 0; i < matrix.order(); i++) {
      vector.add(read().form());
      Form row = new Form();
      for (int j = 0; j <= i; j++) row.add(matrix.get(i, j).times(i == j ? 1 : 2), vector.get(j));
      sum.add(Rational.ONE, vector.get(i), row);
    }
    return sum;
  }

  /** For each listed x, the terms r x - e x^2 give way to r^2 / (4 e), rounded up. */
  private Fact peak() {
    require(!version1, "version 1 has no such factor");
    List<Integer> listed = new ArrayList<>();
    while (!tokens.peek().equals("(")) listed.add(tokens.column(columns.count()));
    Form form = columns.linearized(read().proved()).times(1);
    for (int x : listed) {
      Form square = columns.linearized(new Form().add(Rational.ONE, Monomial.of(x, x)));
      Rational r = form.coefficient(Monomial.of(x));
      Rational e = form.coefficient(square.terms.keySet().iterator().next()).times(-1);
      require(e.signum() > 0, "a square has no negative coefficient");
      form.add(e, square).add(r.times(-1), Monomial.of(x));
      form.add(r.times(r).dividedBy(e.times(4)).shortened(PEAK_BITS, 1), Monomial.ONE);
    }
    return Fact.nonnegative(form);
  }

  /** Where y z is at least w^2, and y and z are not negative, y + z is at least 2 w. */
  private Fact rotated() {
    Form y = read().proved();
    Form z = read().proved();
    Form w = read().form();
    Form excess = read().proved();
    require(columns.cancels(y.times(z).minus(w.times(w)).minus(excess)), "this is no cone");
    return Fact.nonnegative(new Form().add(Rational.ONE, y).add(Rational.ONE, z).minus(w.times(2)));
  }

  /** No integer lies between k and k + 1. */
  private Fact between(int j, Rational k) {
    require(problem.integers.get(j), "the variable is no integer");
    return Fact.nonnegative(Form.column(j, k).times(Form.column(j, k.plus(Rational.ONE))));
  }

  private Fact ends(int j) {
    require(optimality.isConcave(j), "the objective is not concave in the variable");
    return Fact.zero(
        Form.column(j, optimality.end(j, 1).value())
            .times(Form.column(j, optimality.end(j, -1).value())));
  }

  private Fact slope(int j, int sign) {
    box.demand(box.clears(optimality.end(j, sign)), "the variable may be at its bound");
    return Fact.nonnegative(optimality.slope(j, sign));
  }

  private int variable() {
    return tokens.column(problem.variables.size());
  }
}
