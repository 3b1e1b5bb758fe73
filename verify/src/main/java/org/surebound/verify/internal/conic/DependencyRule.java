package org.surebound.verify.internal.conic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.Polynomial;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;

/**
 * An equation may be replaced by any combination in which it has a weight. If that has no variables
 * left, it is a contradiction or says nothing. If they only nearly cancel, what is left is a
 * condition of its own, which doubles can see once it stands alone.
 */
record DependencyRule(DependencyOracle oracle) implements ReductionRule {
  @Override
  public void deduce(ConicProblem problem, List<LinearForm> rows, Restriction found) {
    int[] exact =
        problem.rows().coordinatesIn(Cone.ZERO).stream()
            .filter(i -> rows.get(i).isExact())
            .toArray();
    List<Polynomial> equations =
        Arrays.stream(exact).mapToObj(i -> rows.get(i).asPolynomial()).toList();
    List<RationalVector> guesses = oracle.guess(equations, problem.variables().dimension());
    int[] uses = new int[exact.length];
    for (RationalVector weights : guesses) support(weights).forEach(k -> uses[k]++);
    for (RationalVector weights : guesses) {
      // An equation that is in no other combination can be recovered from this one and the rest.
      Optional<Integer> replaced =
          support(weights)
              .filter(k -> uses[k] == 1)
              .boxed()
              .max(
                  Comparator.comparing(
                      k -> size(equations.get(k)).multiply(weights.numerator(k).abs())));
      if (replaced.isEmpty()) continue;
      Polynomial.Builder sum = new Polynomial.Builder();
      support(weights)
          .forEach(k -> sum.add(equations.get(k).times(BigFraction.of(weights.numerator(k)))));
      Polynomial rest = sum.build();
      found.dropEquation(exact[replaced.get()]);
      if (rest.degree() > 0) {
        found.addEquation(LinearForm.of(rest.times(size(rest).reciprocal())));
      } else if (!rest.constantTerm().isZero()) {
        found.contradict();
      }
    }
  }

  private static IntStream support(RationalVector weights) {
    return IntStream.range(0, weights.length()).filter(k -> weights.numerator(k).signum() != 0);
  }

  /** The largest magnitude of a variable's coefficient. */
  private static BigFraction size(Polynomial linear) {
    return linear.terms().stream()
        .filter(term -> term.monomial().degree() > 0)
        .map(term -> term.coefficient().abs())
        .max(Comparator.naturalOrder())
        .orElse(BigFraction.ZERO);
  }
}
