package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.node.Settings;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.conic.Formulation;
import org.surebound.verify.internal.conic.PrimalDualProof;

/** Turns approximate answers to one conic problem into proofs, trying the cheapest means first. */
public final class ConicSearch {
  /** The meters that split the time in two. All others are parts of proving. */
  public static final String SOLVING = "solving";

  public static final String PROVING = "proving";

  /** The technique of solving in multiple precision. */
  public static final String PRECISE = "precise solves";

  /** Bounds this close are not worth another solve in doubles, whatever gap is asked for. */
  private static final Gap CLOSE = new Gap(1e-7, 1e-7);

  private final SearchContext context;
  private final PrimalDualProof proof;
  private final PointSearch primal;
  private final PointSearch usersDual;
  private final Gap gap;

  /** The search of the user's dual, or of the dual of a face if only that has a point. */
  private PointSearch dual;

  private ConicIterates solution = ConicIterates.NONE;

  /** The listener is told of each new proof. */
  public ConicSearch(
      PrimalDualProof proof,
      ConicSolver solver,
      Settings settings,
      StopSignals stops,
      Statistics statistics,
      Consumer<PrimalDualProof> listener) {
    this.proof = proof;
    context = new SearchContext(proof, solver, settings, stops, statistics, listener);
    primal = new PointSearch(proof.primal(), context);
    usersDual = new PointSearch(proof.dual(), context);
    dual = usersDual;
    gap = settings.gap();
  }

  /** Solves the problem approximately. */
  public ConicIterates solve() {
    return context
        .meter(SOLVING)
        .measure(
            () -> context.solve(proof.primal().problem(), proof.dual()::problem),
            ConicIterates::hasAnswer);
  }

  /** Takes those sides of an answer that are feasible as they stand. */
  public void takeAsWritten(GivenSide x, @Nullable GivenSide y) {
    primal.offer(Optional.ofNullable(x.proof()));
    if (y != null) dual.offer(Optional.ofNullable(y.proof()));
  }

  /** Proves what it can from these iterates, and solves again where they do not suffice. */
  public void prove(ConicIterates answer) {
    solution = answer;
    context.meter(PROVING).measure(this::takeSteps);
  }

  private boolean takeSteps() {
    followRays();
    if (!proof.isInfeasible()) primal.tryIterates(solution.primal());
    if (proof.isInfeasible()) {
      dual.face().inspect();
    } else if (!proof.isDualInfeasible()) {
      dual.tryIterates(solution.dual());
    }
    List<Runnable> costlier =
        List.of(
            this::boundBySizes,
            this::solveOnFaces,
            () -> solveAgain(primal, solution.primal()),
            () -> {
              if (!proof.isDualInfeasible()) solveAgain(dual, solution.dual());
            },
            this::searchForRays);
    for (Runnable step : costlier) {
      if (!isSettled() && !context.isStopped()) step.run();
    }
    if (!gap.closes(proof.lower(), proof.upper()) && proof.primal().problem().isExact()) {
      new IllPosedSearch(context, gap, primal, usersDual).run();
    }
    return isSettled();
  }

  public PrimalDualProof proof() {
    return proof;
  }

  /** Whether the proofs had any iterate to start from. */
  public boolean hasAnswer() {
    return solution.hasAnswer();
  }

  public Obstacle primalObstacle() {
    return primal.obstacle();
  }

  public Obstacle dualObstacle() {
    return dual.obstacle();
  }

  /** How many solves the proofs took. */
  public int furtherSolves() {
    return context.furtherSolves();
  }

  private boolean isSettled() {
    return proof.isInfeasible()
        || proof.isUnbounded()
        || (gap.hasTarget() ? gap : CLOSE).closes(proof.lower(), proof.upper());
  }

  private void followRays() {
    if (solution.primalInfeasible()) raysOf(proof.dual(), solution.dual());
    if (solution.dualInfeasible()) raysOf(proof.primal(), solution.primal());
  }

  /** Points far along a ray are near it once they are scaled to an objective of -2. */
  private PointSearch raysOf(Formulation side, List<double[]> iterates) {
    List<double[]> directions = new ArrayList<>();
    for (double[] point : iterates) {
      double objective = 0;
      for (ConicProblem.Term cost : side.problem().costs()) {
        objective += cost.value().approximate() * point[cost.index()];
      }
      double scale = -2 / objective;
      if (objective < 0) directions.add(Arrays.stream(point).map(v -> scale * v).toArray());
    }
    PointSearch rays = new PointSearch(side.rays(), context);
    rays.tryIterates(directions);
    return rays;
  }

  private void boundBySizes() {
    if (!dual.needsBetterPoint() || solution.dual().isEmpty()) return;
    context
        .meter("implied sizes")
        .measure(
            () -> {
              double before = proof.lower();
              proof.boundBySizes(ConicIterates.answer(solution.dual()));
              return proof.lower() > before;
            });
  }

  /** On its smallest face a problem is easier to solve, and may lose a duality gap. */
  private void solveOnFaces() {
    primal.face().inspect();
    if (primal.face().isWorthSolving()) {
      Formulation face = primal.face().formulation();
      ConicIterates solved = context.solveFor("solves on a face", face.problem());
      primal.tryIterates(solved.primal().stream().map(face::expand).toList());
      Formulation relaxed = face.dual();
      PointSearch relaxedDual = new PointSearch(relaxed, context);
      relaxedDual.tryIterates(solved.dual());
      if (solved.primalInfeasible()) raysOf(relaxed, solved.dual());
      if (!dual.hasPoint() && relaxedDual.hasPoint()) dual = relaxedDual;
    }
    if (!isSettled() && dual.face().isWorthSolving() && dual.needsBetterPoint()) {
      Formulation face = dual.face().formulation();
      ConicIterates solved = context.solveFor("solves on a face", face.problem());
      dual.tryIterates(solved.primal().stream().map(face::expand).toList());
    }
  }

  /**
   * A lone answer needs a perturbed solve to get inside the cones. A whole sequence of iterates has
   * been there already, unless there is no interior: that is for phase I to find out.
   */
  private void solveAgain(PointSearch side, List<double[]> iterates) {
    if (side.needsBetterPoint() && iterates.size() == 1 && isBounded()) side.perturb();
    if (side.needsBetterPoint() && !side.hasInteriorPoint()) side.phaseOne();
  }

  /** Whether there may be an optimum to come close to. */
  private boolean isBounded() {
    return !proof.isDualInfeasible() && !solution.primalInfeasible() && !solution.dualInfeasible();
  }

  private void searchForRays() {
    if (primal.looksInfeasible() || (solution.primalInfeasible() && !primal.hasPoint())) {
      searchForRay(primal.face().formulation().dual(), List.of());
    }
    if (!isSettled()
        && (dual.looksInfeasible() || (solution.dualInfeasible() && !dual.hasPoint()))) {
      searchForRay(proof.primal(), solution.primal());
    }
  }

  private void searchForRay(Formulation side, List<double[]> iterates) {
    PointSearch rays = raysOf(side, iterates);
    if (!rays.hasPoint()) rays.phaseOne();
  }
}
