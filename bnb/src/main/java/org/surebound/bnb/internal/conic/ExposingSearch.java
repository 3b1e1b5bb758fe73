package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.surebound.model.Sense;
import org.surebound.model.conic.Block;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.Coefficient;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.model.internal.conic.LinearForm;
import org.surebound.model.internal.conic.Rows;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.exact.ExactProjection;
import org.surebound.solvers.internal.precise.FaceGuess;

/**
 * Looks for multipliers that expose a face of the cones which holds all feasible points. With e the
 * vector that is 1 on the signed coordinates, they are the solution of the dual of
 *
 * <pre>
 *   minimise t >= 0  with  x + t e  and  A x + b h + t e  in the cones,  h >= 0,
 *   and with h and all signed coordinates of those two vectors 1 on average.
 * </pre>
 *
 * Both of these problems have an interior, so a solver ends near multipliers of the greatest rank.
 * Their own face is guessed in rationals, and they are moved onto it exactly.
 */
final class ExposingSearch {
  /** Multipliers that expose nothing tend to 0. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The bits of the duality gap to ask for, for each double of the precision. */
  private static final int BITS_A_LIMB = 40;

  private final ConicProblem problem;
  private final SearchContext context;

  ExposingSearch(ConicProblem problem, SearchContext context) {
    this.problem = problem;
    this.context = context;
  }

  /** Offers exact multipliers, found with so many doubles to a number, until some are accepted. */
  boolean offer(int limbs, Predicate<RationalVector> accepts) {
    RationalVector y = approximate(limbs).orElse(null);
    if (y == null
        || IntStream.range(0, y.length()).allMatch(i -> Math.abs(y.approximate(i)) < NEGLIGIBLE)) {
      return false;
    }
    ConicProblem exposers = exposers();
    double[] weights = new double[y.length()];
    Arrays.fill(weights, 1);
    return new FaceGuess(exposers, y, limbs)
        .offer(
            face -> {
              List<LinearForm> equations = new ArrayList<>(ExactPoints.equationsOf(exposers));
              equations.addAll(face);
              return new ExactProjection(equations, weights, context::isStopped)
                  .apply(y)
                  .filter(accepts)
                  .isPresent();
            },
            context::isStopped);
  }

  private Optional<RationalVector> approximate(int limbs) {
    ConicProblem auxiliary = auxiliary();
    int rows = problem.rows().dimension();
    if (limbs > 1) {
      double goal = Math.scalb(1.0, -BITS_A_LIMB * limbs);
      return context
          .solvePrecisely(auxiliary, limbs, (lower, upper, gap) -> gap <= goal)
          .flatMap(found -> found.dual().feasible().stream().findFirst())
          .map(y -> y.slice(0, rows));
    }
    List<double[]> iterates = context.solveFor("exposing solves", auxiliary).dual();
    if (iterates.isEmpty()) return Optional.empty();
    return ExactPoints.exactly(Arrays.copyOf(ConicIterates.answer(iterates), rows));
  }

  /** The problem above, in the variables {@code x + t e}, h and t. */
  private ConicProblem auxiliary() {
    int h = problem.variables().dimension();
    int t = h + 1;
    BitSet signedVariables = problem.variables().signedCoordinates();
    BitSet signedRows = problem.rows().signedCoordinates();
    LinearForm.Builder total = new LinearForm.Builder().add(h, Coefficient.ONE);
    signedVariables.stream().forEach(j -> total.add(j, Coefficient.ONE));
    List<LinearForm> forms = new ArrayList<>();
    for (LinearForm given : LinearForm.rowsOf(problem)) {
      boolean signed = signedRows.get(forms.size());
      LinearForm.Builder row =
          new LinearForm.Builder().add(given.with(Coefficient.ZERO)).add(h, given.constant());
      if (signed) row.add(t, Coefficient.ONE);
      for (ConicProblem.Term a : given.terms()) {
        if (signedVariables.get(a.index())) row.add(t, a.value().negate());
      }
      LinearForm form = row.build();
      forms.add(form);
      if (signed) total.add(form);
    }
    int count = 1 + signedVariables.cardinality() + signedRows.cardinality();
    Rows rows = rows(problem.rows(), forms);
    rows.add(
        new Block(Cone.ZERO, 1),
        List.of(total.build().with(Coefficient.of(BigFraction.of(-count)))));
    List<Block> variables = new ArrayList<>(problem.variables().blocks());
    variables.add(new Block(Cone.NONNEGATIVE, 2));
    return rows.problem(new Layout(variables), LinearForm.variable(t), Sense.MINIMIZE);
  }

  /** The cone of all exposing multipliers: the dual without costs, and {@code (y, b) <= 0}. */
  private ConicProblem exposers() {
    ConicProblem dual = problem.dual();
    Rows rows =
        rows(
            dual.rows(),
            LinearForm.rowsOf(dual).stream().map(row -> row.with(Coefficient.ZERO)).toList());
    rows.add(
        new Block(Cone.NONNEGATIVE, 1), List.of(dual.objective().with(Coefficient.ZERO).negate()));
    return rows.problem(dual.variables(), LinearForm.of(Coefficient.ZERO), Sense.MINIMIZE);
  }

  private static Rows rows(Layout layout, List<LinearForm> forms) {
    Rows rows = new Rows();
    for (int k = 0; k < layout.count(); k++) {
      rows.add(layout.block(k), forms.subList(layout.start(k), layout.end(k)));
    }
    return rows;
  }
}
