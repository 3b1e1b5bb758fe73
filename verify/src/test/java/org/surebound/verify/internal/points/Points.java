package org.surebound.verify.internal.points;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.internal.Problem;
import org.surebound.verify.internal.Written;
import org.surebound.verify.internal.arithmetic.Budget;

/** The parameters of a proof as short texts. */
final class Points {
  private Points() {}

  /** Such as {@code 0 1 2; 1 -1 0}: a row, its side and an unknown. */
  static List<EquationBlock> system(String pivots) {
    return dense(
        Arrays.stream(pivots.split("; "))
            .filter(pivot -> !pivot.isEmpty())
            .map(pivot -> Arrays.stream(pivot.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList());
  }

  /** One dense block, from triples of a row, its side and an unknown. */
  static List<EquationBlock> dense(List<int[]> pivots) {
    return List.of(
        new EquationBlock(
            pivots.stream().map(pivot -> new TightRow(pivot[0], pivot[1])).toList(),
            pivots.stream().map(pivot -> pivot[2]).toList(),
            false));
  }

  static Optional<ProvedPoint> prove(
      PointVerifier verifier,
      BigFraction[] values,
      List<EquationBlock> blocks,
      double[] guess,
      Budget budget) {
    return verifier
        .enclose(values, blocks, guess, budget)
        .flatMap(solution -> verifier.proveEnclosed(solution, List.of(), true, budget));
  }

  /** Such as {@code ? 1/2}, where the first has no exact value. */
  static BigFraction[] values(String text) {
    return Arrays.stream(text.split(" "))
        .map(value -> value.equals("?") ? null : Written.number(value))
        .toArray(BigFraction[]::new);
  }

  /** With no pivots the point is exact. Each unknown is sought near 1.4142. */
  static Optional<ProvedPoint> prove(Problem problem, String values, String pivots) {
    PointVerifier verifier = new PointVerifier(problem);
    if (pivots.isEmpty()) return verifier.proveExact(values(values), Budget.unlimited());
    double[] guess = new double[problem.columns().size()];
    Arrays.fill(guess, 1.4142);
    return prove(verifier, values(values), system(pivots), guess, Budget.unlimited());
  }
}
