package org.surebound.bnb.internal.conic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.conic.Formulation;

/**
 * Takes the multipliers of a face back to the whole problem, whose dual optimum is often not
 * attained. Those inside the dual of the face come inside the dual of the cone when enough of the
 * exposing vector is added, and that costs nothing.
 */
final class MultiplierLifting {
  /** The powers of two to try for that multiple. The least that serves keeps the point tame. */
  private static final int[] POWERS = {20, 24, 28, 32, 36, 40};

  private MultiplierLifting() {}

  /**
   * Candidates from the earliest iterate that is good enough, and so the deepest inside.
   *
   * @param iterates of the face's dual
   */
  static List<RationalVector> candidates(
      Formulation face, List<double[]> iterates, RationalVector exposer, Gap gap) {
    if (iterates.isEmpty()) return List.of();
    double best = objective(face.problem(), ConicIterates.answer(iterates));
    return iterates.stream()
        .filter(y -> Math.abs(objective(face.problem(), y) - best) <= gap.allowedAt(best) / 2)
        .findFirst()
        .flatMap(ExactPoints::exactly)
        .map(face::expandMultipliers)
        .map(y -> Arrays.stream(POWERS).mapToObj(power -> y.plus(scaled(exposer, power))).toList())
        .orElse(List.of());
  }

  private static double objective(ConicProblem problem, double[] y) {
    double sum = problem.constant().approximate();
    for (ConicProblem.Term b : problem.offsets()) {
      sum -=
          (problem.rows().isOffDiagonal(b.index()) ? 2 : 1)
              * b.value().approximate()
              * y[b.index()];
    }
    return sum;
  }

  private static RationalVector scaled(RationalVector vector, int power) {
    BigInteger[] numerators = new BigInteger[vector.length()];
    Arrays.setAll(numerators, i -> vector.numerator(i).shiftLeft(power));
    return new RationalVector(numerators, vector.denominator());
  }
}
