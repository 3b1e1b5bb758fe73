package org.surebound.checker;

import static org.surebound.checker.internal.Rejection.require;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surebound.checker.internal.Rational;
import org.surebound.model.conic.Block;
import org.surebound.model.internal.Monomial;

/**
 * Rows {@code X = L L'} whose triangle L serves nothing else need not hold along a ray. If X moves
 * by a semidefinite matrix, it stays semidefinite, and Cholesky's factor meets them at each step.
 */
final class FactoredRay {
  private FactoredRay() {}

  /** Reads one such matrix, and gives its rows. The steps are polynomials in the symbol t. */
  static BitSet read(Minimization problem, CertificateTokens tokens, List<Form> steps, int t) {
    int order = tokens.order(Block.MAX_ORDER);
    int entries = order * (order + 1) / 2;
    int x = tokens.below(steps.size() - entries + 1);
    int l = tokens.below(steps.size() - entries + 1);
    int first = tokens.below(problem.rows.size() - entries + 1);
    require(Math.abs(x - l) >= entries && problem.calls.isEmpty(), "the factor is not free");
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        int entry = Block.coordinate(i, j);
        Minimization.Row row = problem.rows.get(first + entry);
        Form rest = Form.column(x + entry, Rational.ZERO).add(Rational.ONE, row.slack(1));
        for (int k = 0; k <= j; k++) {
          rest.add(
              Rational.of(-1), Monomial.of(l + Block.coordinate(i, k), l + Block.coordinate(j, k)));
        }
        require(row.isEquation() && rest.terms.isEmpty(), "a row does not state an entry of L L'");
        Minimization.Row bounds = problem.variables.get(l + entry);
        boolean roomBelow = bounds.lower() == null || (i == j && bounds.lower().signum() <= 0);
        require(
            roomBelow && bounds.upper() == null && !problem.integers.get(l + entry),
            "the factor is not free");
        require(
            steps.get(x + entry).terms.keySet().stream().allMatch(m -> m.degree() == 1),
            "the matrix moves on a curve");
      }
    }
    BitSet own = new BitSet();
    own.set(first, first + entries);
    Stream<Form> others =
        IntStream.range(0, problem.rows.size())
            .filter(i -> !own.get(i))
            .mapToObj(i -> problem.rows.get(i).body());
    require(
        Stream.concat(others, Stream.of(problem.objective))
            .flatMap(form -> form.terms.keySet().stream())
            .flatMapToInt(monomial -> IntStream.of(monomial.factors()))
            .noneMatch(j -> j >= l && j < l + entries),
        "the factor is not free");
    new Matrix(order, (i, j) -> steps.get(x + Block.coordinate(i, j)).coefficient(Monomial.of(t)))
        .requireSemidefinite(tokens);
    return own;
  }
}
