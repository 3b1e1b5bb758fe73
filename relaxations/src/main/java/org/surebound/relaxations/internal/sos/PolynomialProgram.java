package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Composition;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.identities.BernsteinForm;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.SubstitutedProblem;
import org.surebound.verify.internal.rules.Lifting;

/** A small polynomial problem in the variables that no equation defines. Immutable. */
public final class PolynomialProgram {
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_ROWS = 40;
  private static final int MOST_TERMS = 1500;
  private static final int MOST_SHIFTED_TERMS = 20_000;
  private static final int MOST_REPLACED = 12;

  /** In bits. No further variable is replaced once a coefficient is longer. */
  private static final int LONGEST_COEFFICIENT = 300;

  final SubstitutedProblem problem;
  final Polynomial objective;
  final int[] variables;

  /** The sides of the rows, and the bounds of the variables that are replaced. */
  final List<Slack> inequalities = new ArrayList<>();

  final List<Slack> equations = new ArrayList<>();

  /** The greatest of the objective and the rows. */
  final int degree;

  public static boolean suits(Lifting lifting) {
    Problem problem = lifting.problem();
    return problem.calls().isEmpty()
        && !lifting.isLinear()
        && lifting.variables() <= MOST_COLUMNS
        && problem.rows().size() <= MOST_ROWS
        && problem.objective().size()
                + problem.rows().stream().mapToLong(row -> row.body().size()).sum()
            <= MOST_TERMS
        && problem.columns().stream().anyMatch(c -> !c.integer() && !c.bounds().isPoint());
  }

  public PolynomialProgram(Lifting lifting) {
    problem = withoutDefinedVariables(lifting);
    objective = problem.objective();
    for (Slack side : sides(problem)) (side.isZero() ? equations : inequalities).add(side);
    degree = polynomials().stream().mapToInt(Polynomial::degree).max().orElse(0);
    for (int j = 0; j < lifting.variables(); j++) {
      Polynomial value = problem.valueOf(j);
      Range range = problem.ownRange(j);
      if (value.equals(Polynomial.variable(j)) || value.degree() > degree) continue;
      if (range.lower() != null) inequalities.add(problem.bound(j, 1, range.lower()));
      if (range.upper() != null) inequalities.add(problem.bound(j, -1, range.upper()));
    }
    inequalities.removeIf(slack -> slack.polynomial().size() == 0);
    variables =
        polynomials().stream()
            .flatMapToInt(p -> p.factorsFromDegree(1))
            .distinct()
            .sorted()
            .toArray();
  }

  public SubstitutedProblem problem() {
    return problem;
  }

  /** The objective, and then all slacks. */
  List<Polynomial> polynomials() {
    List<Polynomial> all = new ArrayList<>(List.of(objective));
    for (Slack slack : inequalities) all.add(slack.polynomial());
    for (Slack slack : equations) all.add(slack.polynomial());
    return all;
  }

  /** For each variable, the power of two at which the terms balance when written in a frame. */
  int[] scalesIn(Frame frame) {
    List<Polynomial> local = polynomials();
    local.replaceAll(frame::local);
    local.set(0, local.get(0).plus(Polynomial.constant(local.get(0).constantTerm().negate())));
    return Frame.balancing(local, frame.variables());
  }

  /** The objective at a point, or null if that is not feasible. */
  public @Nullable BigFraction valueIfFeasible(BigFraction[] point) {
    boolean isFeasible =
        Arrays.stream(variables).allMatch(j -> admits(j, point[j]))
            && inequalities.stream().allMatch(g -> g.polynomial().valueAt(point).signum() >= 0)
            && equations.stream().allMatch(h -> h.polynomial().valueAt(point).isZero());
    return isFeasible ? objective.valueAt(point) : null;
  }

  private boolean admits(int variable, BigFraction value) {
    return problem.ownRange(variable).contains(value)
        && (Fractions.isInteger(value) || !problem.lifting().products().isInteger(variable));
  }

  public boolean holds(Box box, BigFraction[] point) {
    return Arrays.stream(variables).allMatch(j -> problem.rangeIn(box, j).contains(point[j]));
  }

  /** How many variables are left. */
  public int dimension() {
    return variables.length;
  }

  /** A point with the defined variables worked out from the others. */
  public double[] completed(BigFraction[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, j -> problem.valueOf(j).valueAt(point).doubleValue());
    return values;
  }

  static double approximate(Polynomial polynomial, double[] point) {
    double sum = 0;
    for (int term = 0; term < polynomial.size(); term++) {
      double product = polynomial.nearest(term);
      for (int k = 0; k < polynomial.degree(term); k++) {
        product *= point[polynomial.factor(term, k)];
      }
      sum += product;
    }
    return sum;
  }

  /** Those that do not vanish identically, and one for each equation. */
  private static List<Slack> sides(SubstitutedProblem problem) {
    List<Slack> sides = new ArrayList<>();
    List<Problem.Row> rows = problem.lifting().problem().rows();
    for (int i = 0; i < rows.size(); i++) {
      Range range = rows.get(i).range();
      if (range.lower() != null) sides.add(problem.side(i, 1));
      if (range.upper() != null && !range.isPoint()) sides.add(problem.side(i, -1));
    }
    sides.removeIf(side -> side.polynomial().size() == 0);
    return sides;
  }

  /** Each equation is solved for its last variable that allows it, as auxiliary ones come last. */
  private static SubstitutedProblem withoutDefinedVariables(Lifting lifting) {
    SubstitutedProblem problem = new SubstitutedProblem(lifting);
    List<Problem.Row> rows = lifting.problem().rows();
    // The rows, the objective and the values of all variables, as they now stand.
    List<Polynomial> all = new ArrayList<>(rows.stream().map(Problem.Row::body).toList());
    all.add(lifting.problem().objective());
    for (int j = 0; j < lifting.variables(); j++) all.add(Polynomial.variable(j));
    for (int i = 0, replaced = 0; i < rows.size() && replaced < MOST_REPLACED; i++) {
      int j = rows.get(i).range().isPoint() ? definedBy(all.get(i), lifting) : -1;
      if (j < 0 || !staysSmall(all, j, all.get(i))) continue;
      problem = problem.solving(i, j);
      Polynomial value = problem.valueOf(j);
      all.replaceAll(new Composition(k -> k == j ? value : Polynomial.variable(k))::of);
      replaced++;
    }
    return problem;
  }

  private static int definedBy(Polynomial equation, Lifting lifting) {
    Set<Integer> factors = equation.factorsFromDegree(2).boxed().collect(Collectors.toSet());
    // A power of a binary is the binary, and so could cancel a term.
    if (factors.stream().anyMatch(lifting.products()::isBinary)) return -1;
    for (int term = equation.firstOfDegree(2) - 1; term >= equation.firstOfDegree(1); term--) {
      int j = equation.factor(term, 0);
      if (!factors.contains(j) && !lifting.products().isInteger(j)) return j;
    }
    return -1;
  }

  private static boolean staysSmall(List<Polynomial> all, int variable, Polynomial equation) {
    int others = equation.variables().length - 1;
    double terms = 0;
    for (Polynomial polynomial : all) {
      if (polynomial.longestCoefficient() > LONGEST_COEFFICIENT) return false;
      for (Polynomial.Term term : polynomial.terms()) {
        int power =
            (int) Arrays.stream(term.monomial().factors()).filter(j -> j == variable).count();
        int degree = term.monomial().degree() + power * (equation.degree() - 1);
        if (power > 0 && degree > ModelLimits.MAX_DEGREE / 2) return false;
        terms +=
            Math.min(
                Ansatz.count(equation.size() - 1, power),
                Ansatz.count(others, power * equation.degree()));
      }
    }
    return terms <= MOST_TERMS;
  }

  /** Whether the polynomials can be expanded round a point. Each term gives all its divisors. */
  public boolean isCheapToShift() {
    double terms = 0;
    for (Polynomial polynomial : polynomials()) {
      for (Polynomial.Term term : polynomial.terms()) {
        terms += BernsteinForm.size(GramBlock.polynomial(term.monomial()));
      }
    }
    return terms <= MOST_SHIFTED_TERMS;
  }
}
