package org.surebound.bnb.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.model.internal.conic.Layout;
import org.surebound.solvers.internal.sparse.MinimumDegree;
import org.surebound.solvers.internal.sparse.Pattern;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.BoxProof;
import org.surebound.verify.internal.conic.Cones;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.Formulation;

/**
 * Proves a point as near to a solver's answer as it can, without solving again. The feasible set is
 * convex, so a short step towards any point deep inside it lifts the answer off the boundary.
 */
final class Repair {
  /** A repair that costs less than this share of the objective is not worth improving. */
  static final double NEGLIGIBLE_LOSS = 1e-10;

  /** The search for the shortest step ends when it is known within this factor. */
  private static final double STEP_RESOLUTION = 1.5;

  private final Formulation formulation;
  private final BoxProof proof;
  private final SearchContext context;

  private Repair(Formulation formulation, BoxProof proof, SearchContext context) {
    this.formulation = formulation;
    this.proof = proof;
    this.context = context;
  }

  /** One that projects onto the equations with these weights, if they are proved independent. */
  static Optional<Repair> of(Formulation formulation, double[] weights, SearchContext context) {
    Budget budget = new Budget(Long.MAX_VALUE, context::isOverdue);
    try {
      return context
          .meter("equations")
          .measure(
              () -> BoxProof.of(formulation, weights, p -> minimumDegree(p, context), budget),
              Optional::isPresent)
          .map(proof -> new Repair(formulation, proof, context));
    } catch (CancellationException overdue) {
      return Optional.empty();
    }
  }

  private static int[] minimumDegree(int[][] lowerTriangle, SearchContext context) {
    Pattern.Builder pattern = new Pattern.Builder(lowerTriangle.length);
    for (int i = 0; i < lowerTriangle.length; i++) {
      for (int j : lowerTriangle[i]) pattern.add(i, j);
    }
    return MinimumDegree.positions(
        pattern.build(),
        () -> {
          if (context.isOverdue()) throw new CancellationException();
        });
  }

  Formulation formulation() {
    return formulation;
  }

  /**
   * The latest of these iterates that can be proved, moved as far towards the answer as it can be.
   */
  Optional<FeasibleBox> towards(double[] answer, List<double[]> iterates) {
    for (int k = iterates.size() - 1; k >= 0 && !context.isOverdue(); k--) {
      Optional<FeasibleBox> feasible = prove(formulation.restrict(iterates.get(k)));
      if (feasible.isPresent()) {
        return Optional.of(approach(formulation.restrict(answer), feasible.get()));
      }
    }
    return Optional.empty();
  }

  /** By what share of its size a point's objective is worse than that of an answer. */
  static double loss(FeasibleBox point, double[] answer) {
    Formulation formulation = point.formulation();
    double[] x = formulation.restrict(answer);
    if (!Arrays.stream(x).allMatch(Double::isFinite)) return 0;
    double hoped = formulation.objective(IntervalVector.of(x)).upper();
    return (point.objective().upper() - hoped) / Math.max(1, Math.abs(hoped));
  }

  /** Bisects the logarithm of the share that the feasible point has in the mixture. */
  private FeasibleBox approach(double[] answer, FeasibleBox feasible) {
    double[] inside = formulation.restrict(feasible.centre());
    FeasibleBox best = feasible;
    double enough = 1;
    double tooLittle = NEGLIGIBLE_LOSS / loss(feasible, formulation.expand(answer));
    while (tooLittle > 0 && enough > STEP_RESOLUTION * tooLittle && !context.isStopped()) {
      double share = Math.sqrt(enough * tooLittle);
      double[] mixture = new double[answer.length];
      Arrays.setAll(mixture, j -> answer[j] + share * (inside[j] - answer[j]));
      Optional<FeasibleBox> proved = prove(mixture);
      if (proved.isEmpty()) {
        tooLittle = share;
      } else {
        enough = share;
        if (proved.get().objective().upper() < best.objective().upper()) best = proved.get();
      }
    }
    return best;
  }

  private Optional<FeasibleBox> prove(double[] guess) {
    return context.meter("boxes").measure(() -> proof.prove(guess), Optional::isPresent);
  }

  /**
   * For each block of the variables and then of the rows, how far inside its cone the box round a
   * guess is; nothing if the guess is wild.
   */
  Optional<double[]> margins(double[] guess) {
    ConicProblem problem = formulation.problem();
    return proof
        .solveEquations(formulation.restrict(guess))
        .map(
            box ->
                DoubleStream.concat(
                        margins(problem.variables(), box),
                        margins(problem.rows(), formulation.rowsOver(box)))
                    .toArray());
  }

  private static DoubleStream margins(Layout layout, IntervalVector vector) {
    return IntStream.range(0, layout.count())
        .mapToDouble(
            k -> Cones.margin(layout.block(k), vector.slice(layout.start(k), layout.end(k))));
  }
}
