package org.surebound.bnb.internal.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.model.conic.Cone;
import org.surebound.solvers.internal.precise.PreciseSolver;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.conic.Formulation;

/**
 * The search for a feasible point of one formulation, with as low an objective as can be proved. It
 * decides when to repair an answer, to reduce the problem, to round, and to solve again.
 */
final class PointSearch {
  /** Phase I's depth must be below this to be worth a search for a ray. */
  private static final double CLEARLY_NEGATIVE = -1e-8;

  /** A repair that costs more than this share of the objective calls for other means. */
  private static final double LARGE_LOSS = 1e-8;

  /** A loss of this share of the gap between the bounds is tolerated too. */
  private static final double SHARE_OF_GAP = 0.3;

  private final SearchContext context;
  private final FaceSearch face;
  private final ConicIncumbent incumbent;
  private List<double[]> iterates = List.of();

  /** Null until the equations of the present face are proved independent. */
  private @Nullable Repair repair;

  private double depth = Double.NaN;

  PointSearch(Formulation formulation, SearchContext context) {
    this.context = context;
    this.face = new FaceSearch(formulation, context, () -> repair = null);
    this.incumbent = new ConicIncumbent(context);
  }

  FaceSearch face() {
    return face;
  }

  boolean hasPoint() {
    return incumbent.best().isPresent();
  }

  /** Whether a point is proved inside the cones, towards which an answer can be moved. */
  boolean hasInteriorPoint() {
    return incumbent.isStrictlyFeasible();
  }

  /**
   * Whether a point may exist, and none is proved that is nearly as good as the solver's answer.
   */
  boolean needsBetterPoint() {
    if (face.isInfeasible()) return false;
    FeasibleBox best = incumbent.best().orElse(null);
    if (best == null) return true;
    if (iterates.isEmpty()) return false;
    double upper = context.proof().upper();
    double gap = (upper - context.proof().lower()) / Math.max(1, Math.abs(upper));
    double tolerable = Double.isFinite(gap) ? Math.max(LARGE_LOSS, SHARE_OF_GAP * gap) : LARGE_LOSS;
    return Repair.loss(best, ConicIterates.answer(iterates)) > tolerable;
  }

  /** Whether phase I has found that the cones would have to grow to hold a point. */
  boolean looksInfeasible() {
    return face.isInfeasible() || (!hasPoint() && depth < CLEARLY_NEGATIVE);
  }

  Obstacle obstacle() {
    // A point that is proved inside the cones outweighs the estimate of phase I.
    return new Obstacle(
        repair != null || iterates.isEmpty(),
        face.lacksInterior(),
        hasInteriorPoint() ? Double.NaN : depth);
  }

  /** Tells whether the point is the best so far. */
  boolean offer(Optional<FeasibleBox> proved) {
    return incumbent.offer(proved);
  }

  /** Proves what it can from a solver's iterates, without solving again. */
  void tryIterates(List<double[]> latest) {
    if (!latest.isEmpty()) iterates = latest;
    if (context.isOverdue()) return;
    repairAnswer();
    if (looksDependent() && face.dropDependentEquations()) repairAnswer();
    if (looksDependent() && face.replaceNearlyDependentEquations()) repairAnswer();
    if (!hasPoint() && face.eliminate()) repairAnswer();
    roundAnswer();
  }

  /** Proves what it can from a precise solve of one of its faces. */
  void tryExactly(PreciseSolver.Side precise, Formulation formulation) {
    if (precise.feasible().isEmpty()) {
      iterates = List.of(formulation.expand(precise.nearest()));
      roundAnswer();
      return;
    }
    context
        .meter("precise points")
        .measure(
            () -> incumbent.offer(ExactPoints.firstOf(precise.feasible(), formulation, context)));
  }

  /** Solves again with smaller cones, if the equations allow a proof at all. */
  void perturb() {
    if (repair != null) incumbent.offer(PerturbedSolves.search(repair, iterates, context));
  }

  /** Looks for the point that is deepest inside the cones, and moves it towards the answer. */
  void phaseOne() {
    double[] depths = new double[ConePerturbation.blocks(face.formulation().problem())];
    Arrays.fill(depths, 1);
    ConePerturbation perturbation = new ConePerturbation(face.formulation(), depths);
    if (face.isInfeasible() || !perturbation.isFinite()) return;
    List<double[]> solved = context.solveFor("phase I", perturbation.phaseOne()).primal();
    if (solved.isEmpty()) return;
    depth = perturbation.depthKept(ConicIterates.answer(solved));
    List<double[]> earlier = iterates;
    tryIterates(perturbation.mapBack(solved));
    if (earlier.isEmpty()) return;
    iterates = earlier;
    FeasibleBox best = incumbent.best().orElse(null);
    if (best != null && repair != null) {
      incumbent.offer(repair.towards(ConicIterates.answer(earlier), List.of(best.centre())));
    }
  }

  private boolean looksDependent() {
    return !hasPoint() && repair == null && !iterates.isEmpty() && !context.isStopped();
  }

  private void repairAnswer() {
    if (iterates.isEmpty()) face.inspect();
    if (iterates.isEmpty() || face.isInfeasible()) return;
    Formulation formulation = face.formulation();
    double[] answer = ConicIterates.answer(iterates);
    boolean hasEquations = !formulation.problem().rows().coordinatesIn(Cone.ZERO).isEmpty();
    for (ProjectionWeighting weighting : ProjectionWeighting.IN_TURN) {
      double[] weights = weighting.at(formulation.problem(), formulation.restrict(answer));
      Optional<Repair> weighted = Repair.of(formulation, weights, context);
      if (weighted.isPresent()) {
        boolean improved = incumbent.offer(weighted.get().towards(answer, iterates));
        if (improved || repair == null) repair = weighted.get();
      }
      if (context.isOverdue()) return;
      // No weighting helps where there is no interior.
      if (!hasPoint() && face.inspect()) {
        repairAnswer();
        return;
      }
      if (!needsBetterPoint() || !hasEquations || context.isStopped()) return;
    }
  }

  private void roundAnswer() {
    if (iterates.isEmpty() || face.isInfeasible()) return;
    double[] answer = face.formulation().restrict(ConicIterates.answer(iterates));
    Budget budget =
        context.budget(
            needsBetterPoint() ? RationalRounding.FULL_WORK : RationalRounding.SLIGHT_WORK);
    context
        .meter("exact points")
        .measure(() -> RationalRounding.offer(face.formulation(), answer, budget, incumbent));
  }
}
