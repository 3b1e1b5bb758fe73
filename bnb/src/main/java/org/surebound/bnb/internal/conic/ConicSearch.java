package org.surebound.bnb.internal.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.relaxations.internal.Statistics;
import org.surebound.solvers.ConicSolver;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.conic.ConicFindings;
import org.surebound.verify.internal.conic.Formulation;

/** Turns approximate answers to one conic problem into proofs, trying the cheapest means first. */
public final class ConicSearch {
  /** The meters that split the time in two. All others are parts of proving. */
  public static final String SOLVING = "solving";

  public static final String PROVING = "proving";

  /** Bounds this close are not worth another solve, whatever gap the user has asked for. */
  private static final Gap CLOSE = new Gap(1e-7, 1e-7);

  private final Workshop workshop;
  private final ConicFindings findings;
  private final PointSearch primal;
  private PointSearch dual;
  private Guesses guesses = Guesses.NONE;

  /** The listener is told of each new proof. */
  public ConicSearch(
      ConicFindings findings,
      ConicSolver solver,
      int threads,
      Stops stops,
      Statistics statistics,
      Consumer<ConicFindings> listener) {
    this.findings = findings;
    workshop = new Workshop(findings, solver, threads, stops, statistics, listener);
    primal = new PointSearch(findings.primal(), workshop);
    dual = new PointSearch(findings.dual(), workshop);
  }

  /** Solves the problem approximately. */
  public Guesses solve() {
    return workshop
        .meter(SOLVING)
        .measure(
            () -> workshop.solve(findings.primal().problem(), findings.dual()::problem),
            Guesses::hasAnswer);
  }

  /** Proves what it can from these guesses, and solves again where they do not suffice. */
  public void prove(Guesses answer) {
    guesses = answer;
    workshop.meter(PROVING).measure(this::takeSteps);
  }

  private boolean takeSteps() {
    followRays();
    if (!findings.isInfeasible()) primal.tryGuesses(guesses.primal());
    if (findings.isInfeasible()) {
      dual.inspect();
    } else if (!findings.isDualInfeasible()) {
      dual.tryGuesses(guesses.dual());
    }
    List<Runnable> costlier =
        List.of(
            this::boundBySizes,
            this::solveOnFaces,
            () -> solveAgain(primal, guesses.primal()),
            () -> {
              if (!findings.isDualInfeasible()) solveAgain(dual, guesses.dual());
            },
            this::searchForRays);
    for (Runnable step : costlier) {
      if (!isSettled() && !workshop.isStopped()) step.run();
    }
    return isSettled();
  }

  public ConicFindings findings() {
    return findings;
  }

  /** Whether the proofs had any guess to start from. */
  public boolean hasAnswer() {
    return guesses.hasAnswer();
  }

  public Obstacle primalObstacle() {
    return primal.obstacle();
  }

  public Obstacle dualObstacle() {
    return dual.obstacle();
  }

  /** How many solves the proofs took. */
  public int furtherSolves() {
    return workshop.furtherSolves();
  }

  private boolean isSettled() {
    return findings.isInfeasible()
        || findings.isUnbounded()
        || CLOSE.closes(findings.lower(), findings.upper());
  }

  private void followRays() {
    if (guesses.primalInfeasible()) raysOf(findings.dual(), guesses.dual());
    if (guesses.dualInfeasible()) raysOf(findings.primal(), guesses.primal());
  }

  /** Points far along a ray are near it once they are scaled to an objective of -2. */
  private PointSearch raysOf(Formulation side, List<double[]> trail) {
    List<double[]> directions = new ArrayList<>();
    for (double[] point : trail) {
      double objective = 0;
      for (ConicProblem.Term cost : side.problem().costs()) {
        objective += cost.value().approximate() * point[cost.index()];
      }
      double scale = -2 / objective;
      if (objective < 0) directions.add(Arrays.stream(point).map(v -> scale * v).toArray());
    }
    PointSearch rays = new PointSearch(side.rays(), workshop);
    rays.tryGuesses(directions);
    return rays;
  }

  private void boundBySizes() {
    if (!dual.isWanting() || guesses.dual().isEmpty()) return;
    workshop
        .meter("implied sizes")
        .measure(
            () -> {
              double before = findings.lower();
              findings.boundBySizes(Guesses.answer(guesses.dual()));
              return findings.lower() > before;
            });
  }

  /** On its smallest face a problem is easier to solve, and may lose a duality gap. */
  private void solveOnFaces() {
    primal.inspect();
    if (primal.isWorthSolving()) {
      Formulation face = primal.formulation();
      Guesses solved = workshop.solveFor("solves on a face", face.problem());
      primal.tryGuesses(solved.primal().stream().map(face::expand).toList());
      Formulation relaxed = face.dual();
      PointSearch relaxedDual = new PointSearch(relaxed, workshop);
      relaxedDual.tryGuesses(solved.dual());
      if (solved.primalInfeasible()) raysOf(relaxed, solved.dual());
      if (!dual.hasPoint() && relaxedDual.hasPoint()) dual = relaxedDual;
    }
    if (!isSettled() && dual.isWorthSolving() && dual.isWanting()) {
      Formulation face = dual.formulation();
      Guesses solved = workshop.solveFor("solves on a face", face.problem());
      dual.tryGuesses(solved.primal().stream().map(face::expand).toList());
    }
  }

  /**
   * A lone answer needs a perturbed solve to get inside the cones. A whole trail of iterates has
   * been there already, unless there is no interior: that is for phase I to find out.
   */
  private void solveAgain(PointSearch side, List<double[]> trail) {
    if (side.isWanting() && trail.size() == 1 && isBounded()) side.perturb();
    if (side.isWanting() && !side.hasAnchor()) side.phaseOne();
  }

  /** Whether there may be an optimum to come close to. */
  private boolean isBounded() {
    return !findings.isDualInfeasible() && !guesses.primalInfeasible() && !guesses.dualInfeasible();
  }

  private void searchForRays() {
    if (primal.looksInfeasible() || (guesses.primalInfeasible() && !primal.hasPoint())) {
      searchForRay(primal.formulation().dual(), List.of());
    }
    if (!isSettled()
        && (dual.looksInfeasible() || (guesses.dualInfeasible() && !dual.hasPoint()))) {
      searchForRay(findings.primal(), guesses.primal());
    }
  }

  private void searchForRay(Formulation side, List<double[]> trail) {
    PointSearch rays = raysOf(side, trail);
    if (!rays.hasPoint()) rays.phaseOne();
  }
}
