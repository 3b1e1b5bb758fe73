package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.surebound.checker.internal.Rational;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;

/**
 * Checks exact points of a conic problem, min c'x with x and A x + b in cones, and of its dual. In
 * an inner product (u, v), a matrix entry off the diagonal counts twice. If y and the s with {@code
 * (s, x) = c'x - (y, A x)} are in the dual cones, every feasible x has {@code c'x >= -(y, b)}.
 */
final class ConicProof {
  private final ConicProblem problem;
  private final CertificateTokens tokens;
  private final int sense;

  ConicProof(ConicProblem problem, CertificateTokens tokens) {
    require(problem.isExact(), "the model has interval data");
    this.problem = problem;
    this.tokens = tokens;
    sense = problem.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  void check(Goal goal) {
    Rational constant = exact(problem.constant()).times(sense);
    if (goal.needsPoint()) {
      Rational value = primal("point", 1).plus(constant);
      require(
          goal.upper() == null || value.compareTo(goal.upper()) <= 0,
          "the point is worse than the claim");
    }
    if (goal.unbounded()) require(primal("ray", 0).signum() < 0, "the objective does not fall");
    if (goal.infeasible()) require(dual(0).signum() > 0, "the multipliers show no contradiction");
    if (goal.lower() != null) {
      require(
          dual(sense).plus(constant).compareTo(goal.lower()) >= 0,
          "the multipliers give less than the claim");
    }
  }

  /** Reads x, with b scaled by 1 for a point and by 0 for a ray. Returns c'x. */
  private Rational primal(String step, int scale) {
    tokens.beginStep();
    tokens.expect(step);
    List<Rational> x = tokens.numbers(problem.variables().dimension());
    Rational[] rows = dense(problem.offsets(), scale, problem.rows());
    for (ConicProblem.Entry a : problem.matrix()) {
      rows[a.row()] = rows[a.row()].plus(exact(a.value()).times(x.get(a.column())));
    }
    requireInCones(problem.variables(), x, false);
    requireInCones(problem.rows(), List.of(rows), false);
    return dot(problem.costs(), x::get).times(sense);
  }

  /** Reads y, with c scaled by the sense, or by 0 for Farkas's proof. Returns -(y, b). */
  private Rational dual(int scale) {
    tokens.beginStep();
    tokens.expect("multipliers");
    List<Rational> y = tokens.numbers(problem.rows().dimension());
    IntFunction<Rational> weighted = i -> y.get(i).times(problem.rows().isOffDiagonal(i) ? -2 : -1);
    Rational[] s = dense(problem.costs(), scale, problem.variables());
    for (ConicProblem.Entry a : problem.matrix()) {
      s[a.column()] = s[a.column()].plus(exact(a.value()).times(weighted.apply(a.row())));
    }
    Arrays.setAll(
        s, j -> problem.variables().isOffDiagonal(j) ? s[j].dividedBy(Rational.of(2)) : s[j]);
    requireInCones(problem.rows(), y, true);
    requireInCones(problem.variables(), List.of(s), true);
    return dot(problem.offsets(), weighted);
  }

  /** Each matrix takes its proof from the certificate. */
  private void requireInCones(Layout layout, List<Rational> vector, boolean dual) {
    for (int k = 0; k < layout.count(); k++) {
      List<Rational> v = vector.subList(layout.start(k), layout.end(k));
      Cone cone = layout.block(k).cone();
      switch (dual ? cone.dual() : cone) {
        case FREE -> {}
        case ZERO ->
            require(v.stream().allMatch(entry -> entry.signum() == 0), "an equation is missed");
        case NONNEGATIVE ->
            require(v.stream().allMatch(entry -> entry.signum() >= 0), "an entry is negative");
        case SECOND_ORDER -> requireDominates(v.get(0), v.get(0), v.subList(1, v.size()));
        case ROTATED -> requireDominates(v.get(0).times(2), v.get(1), v.subList(2, v.size()));
        case SEMIDEFINITE ->
            new Matrix(layout.block(k).size(), (i, j) -> v.get(Block.coordinate(i, j)))
                .requireSemidefinite(tokens);
        default -> throw new AssertionError(cone);
      }
    }
  }

  private static void requireDominates(Rational s, Rational t, List<Rational> u) {
    Rational rest = u.stream().map(entry -> entry.times(entry)).reduce(s.times(t), Rational::minus);
    require(
        s.signum() >= 0 && t.signum() >= 0 && rest.signum() >= 0, "a second-order cone is missed");
  }

  private static Rational[] dense(List<ConicProblem.Term> terms, int scale, Layout layout) {
    Rational[] dense = new Rational[layout.dimension()];
    Arrays.fill(dense, Rational.ZERO);
    for (ConicProblem.Term term : terms) dense[term.index()] = exact(term.value()).times(scale);
    return dense;
  }

  private static Rational dot(List<ConicProblem.Term> terms, IntFunction<Rational> vector) {
    return terms.stream()
        .map(term -> exact(term.value()).times(vector.apply(term.index())))
        .reduce(Rational.ZERO, Rational::plus);
  }

  private static Rational exact(Coefficient coefficient) {
    return Rational.of(coefficient.lower());
  }
}
