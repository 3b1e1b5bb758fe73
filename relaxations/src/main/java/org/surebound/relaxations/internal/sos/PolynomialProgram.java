package org.surebound.relaxations.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.ModelLimits;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.model.internal.Range;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.identities.Slack;
import org.surebound.verify.internal.identities.SubstitutedProblem;
import org.surebound.verify.internal.rules.Lifting;

/** A small polynomial problem in the variables that no equation defines. Immutable. */
public final class PolynomialProgram {
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_ROWS = 100;
  private static final int MOST_TERMS = 3000;

  /** A variable is replaced only if no polynomial can then have more terms than this. */
  private static final double MOST_EXPANDED_TERMS = 1500;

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
        && lifting.products().size() <= MOST_TERMS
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
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).range().isPoint()) continue;
      Polynomial equation = problem.side(i, 1).polynomial();
      Set<Integer> factors = equation.factorsFromDegree(2).boxed().collect(Collectors.toSet());
      for (int term = equation.firstOfDegree(2) - 1; term >= equation.firstOfDegree(1); term--) {
        int j = equation.factor(term, 0);
        if (factors.contains(j) || lifting.products().isInteger(j)) continue;
        if (staysSmall(problem, j, equation)) problem = problem.solving(i, j);
        break;
      }
    }
    return problem;
  }

  /** Judges the objective, the rows and the values of the variables that are replaced already. */
  private static boolean staysSmall(SubstitutedProblem problem, int variable, Polynomial equation) {
    List<Polynomial> all = new ArrayList<>(List.of(problem.objective()));
    for (Slack side : sides(problem)) all.add(side.polynomial());
    for (int j = 0; j < problem.lifting().variables(); j++) all.add(problem.valueOf(j));
    for (Polynomial polynomial : all) {
      double terms = 0;
      for (Polynomial.Term term : polynomial.terms()) {
        int power =
            (int) Arrays.stream(term.monomial().factors()).filter(j -> j == variable).count();
        int degree = term.monomial().degree() + power * (equation.degree() - 1);
        if (degree > ModelLimits.MAX_DEGREE / 2 && power > 0) return false;
        terms +=
            Math.min(
                Ansatz.count(Math.max(0, equation.size() - 2), power),
                Ansatz.count(equation.variables().length - 1, power * equation.degree()));
      }
      if (terms > MOST_EXPANDED_TERMS + polynomial.size()) return false;
    }
    return true;
  }
}
