package org.surebound.verify.internal.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.surebound.model.internal.Fractions;
import org.surebound.model.internal.Monomial;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.certificate.Transcript;

/**
 * A ray {@code x + t d} that is feasible for t = 0, 1, 2, ..., and on which the objective falls
 * without end.
 *
 * <p>Along the ray each condition is {@code g(x) + c_1 t + c_2 t^2 + ...}, with g(x) admissible
 * because x is feasible. It is enough that every c_k is admissible too, that integer variables move
 * in integer steps, and that the objective's leading coefficient is negative. No call's argument or
 * result may move, so each call holds all along the ray.
 *
 * <p>A column that stands for a sum follows that sum, and so may change by a polynomial in t. The
 * row that defines it is checked like any other. The rows of a {@link FactoredMatrix} are not.
 */
public final class ProvedRay {
  private final ProvedPoint start;

  /** The change of each column, as a polynomial in t with no constant. */
  private final Polynomial[] motion;

  /** Those whose factors follow the ray by themselves. */
  private final List<FactoredMatrix> matrices = new ArrayList<>();

  private ProvedRay(ProvedPoint start, BigFraction[] direction) {
    this.start = start;
    motion = new Polynomial[direction.length];
    Arrays.setAll(motion, j -> Polynomial.variable(0).times(direction[j]));
  }

  /** The start and the conditions are of this problem, and nobody else has the array. */
  static Optional<ProvedRay> check(
      Problem problem,
      List<Condition> conditions,
      ProvedPoint start,
      BigFraction[] direction,
      Budget budget) {
    ProvedRay ray = new ProvedRay(start, direction);
    for (Map.Entry<Integer, Polynomial> sum : problem.definitions().entrySet()) {
      if (problem.columns().get(sum.getKey()).integer()) continue;
      Polynomial change = ray.changeOf(sum.getValue(), budget);
      if (change == null) return Optional.empty();
      ray.motion[sum.getKey()] = change;
    }
    for (int j = 0; j < direction.length; j++) {
      boolean integer = problem.columns().get(j).integer();
      if (integer && !Fractions.isInteger(direction[j])) return Optional.empty();
    }
    for (Problem.Call call : problem.calls()) {
      if (ray.moves(call.argument()) || ray.moves(call.result())) return Optional.empty();
    }
    Polynomial fall = ray.changeOf(problem.objective(), budget);
    if (fall == null || fall.size() == 0 || fall.signum(fall.size() - 1) > 0) {
      return Optional.empty();
    }
    for (FactoredMatrix matrix : FactoredMatrix.allOf(problem)) {
      if (matrix.admits(ray.motion, budget)) ray.matrices.add(matrix);
    }
    for (Condition condition : conditions) {
      if (condition.isOfRow() && ray.matrices.stream().anyMatch(m -> m.hasRow(condition.index()))) {
        continue;
      }
      Polynomial change = ray.changeOf(condition.exact(), budget);
      if (change == null
          || !change.terms().stream().allMatch(c -> condition.admits(c.coefficient()))) {
        return Optional.empty();
      }
    }
    return Optional.of(ray);
  }

  /** States the ray and its start, for a certificate. */
  public void write(Transcript out) {
    start.write(out);
    out.word("ray");
    for (int j = 0; j < motion.length; j++) {
      int degree = motion[j].degree();
      if (degree > 1) out.word("curve").number(BigFraction.of(degree));
      for (int k = 1; k <= Math.max(1, degree); k++) out.number(coefficient(j, k));
    }
    out.endLine();
    matrices.forEach(matrix -> matrix.write(out));
  }

  public ProvedPoint start() {
    return start;
  }

  public BigFraction direction(int variable) {
    return coefficient(variable, 1);
  }

  private BigFraction coefficient(int column, int power) {
    int term = motion[column].indexOf(Monomial.of(new int[power]));
    return term < 0 ? BigFraction.ZERO : motion[column].coefficient(term);
  }

  private boolean moves(int column) {
    return motion[column].size() > 0;
  }

  /**
   * The sum of the c_k t^k, or null if the budget ends or it needs a value that is only enclosed.
   */
  private @Nullable Polynomial changeOf(Polynomial polynomial, Budget budget) {
    Polynomial.Builder sum = new Polynomial.Builder();
    for (Polynomial.Term term : polynomial.terms()) {
      int[] factors = term.monomial().factors();
      long moving = Arrays.stream(factors).filter(this::moves).count();
      if (moving == 0) continue;
      Polynomial product = Polynomial.constant(term.coefficient());
      for (int j : factors) {
        // Where the one moving factor starts affects only the constant.
        BigFraction from = moving == 1 && moves(j) ? BigFraction.ZERO : start.exact(j);
        if (from == null || budget.isExhausted()) return null;
        for (Polynomial.Term part : product.terms()) {
          budget.spend(Budget.workFor(part.coefficient()));
        }
        product = product.times(motion[j].plus(Polynomial.constant(from)));
      }
      sum.add(product);
    }
    Polynomial total = sum.build();
    return total.plus(Polynomial.constant(total.constantTerm().negate()));
  }
}
