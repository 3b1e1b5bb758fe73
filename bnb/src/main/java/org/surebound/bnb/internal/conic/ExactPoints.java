package org.surebound.bnb.internal.conic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.exact.ExactProjection;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.Formulation;
import org.surebound.verify.internal.conic.RationalPoint;

/** Turns points with more digits than doubles into exactly feasible ones. */
final class ExactPoints {
  /** The allowance for testing one point against its cones. */
  static final long WORK = 2_000_000_000;

  private static final ProjectionWeighting BY_SLACK =
      new ProjectionWeighting(0.5, Integer.MAX_VALUE);

  private ExactPoints() {}

  /** The first of these iterates that is feasible once it is moved onto the equations. */
  static Optional<FeasibleBox> firstOf(
      List<RationalVector> iterates, Formulation formulation, SearchContext context) {
    if (iterates.isEmpty()) return Optional.empty();
    double[] answer = new double[formulation.dimension()];
    Arrays.setAll(answer, iterates.get(0)::approximate);
    ExactProjection projection =
        new ExactProjection(
            equationsOf(formulation.problem()),
            BY_SLACK.at(formulation.problem(), answer),
            context::isStopped);
    for (RationalVector iterate : iterates) {
      Optional<FeasibleBox> proved =
          projection
              .apply(iterate)
              .flatMap(x -> new RationalPoint(formulation, x).prove(context.budget(WORK)));
      if (proved.isPresent() || context.isStopped()) return proved;
    }
    return Optional.empty();
  }

  /** The variables and rows that must be zero. */
  static List<LinearForm> equationsOf(ConicProblem problem) {
    List<LinearForm> rows = LinearForm.rowsOf(problem);
    return Stream.concat(
            problem.variables().coordinatesIn(Cone.ZERO).stream().mapToObj(LinearForm::variable),
            problem.rows().coordinatesIn(Cone.ZERO).stream().mapToObj(rows::get))
        .toList();
  }

  /** Finite doubles as fractions, without the digits that are far below the largest. */
  static Optional<RationalVector> exactly(double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (!(largest < 0x1p60)) return Optional.empty();
    int places = 60 - Math.getExponent(largest);
    BigInteger[] numerators = new BigInteger[values.length];
    Arrays.setAll(numerators, j -> BigInteger.valueOf(Math.round(Math.scalb(values[j], places))));
    return Optional.of(new RationalVector(numerators, BigInteger.ONE.shiftLeft(places)));
  }
}
