package org.surebound.bnb.internal.conic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.surebound.model.internal.linear.RationalVector;
import org.surebound.solvers.internal.precise.PreciseSolver;
import org.surebound.verify.internal.arithmetic.Gap;
import org.surebound.verify.internal.conic.Formulation;
import org.surebound.verify.internal.conic.PrimalDualProof;
import org.surebound.verify.internal.conic.Role;

/**
 * The last resort for a problem with exact data whose gap is still open. A side may have no
 * interior, and then needs its face; or one too thin for doubles, and then needs more digits. Only
 * more digits tell the two apart, so both are tried at each of a few precisions.
 */
final class IllPosedSearch {
  private static final String LIFTING = "lifted multipliers";

  /** The doubles to a number. */
  private static final int[] PRECISIONS = {1, 2, 4, 8};

  /** A solve aims at this share of the gap that is allowed, and at least at this relative gap. */
  private static final double SHARE_OF_GAP = 0.01;

  private static final double WIDEST_GOAL = 1e-8;
  private static final double NARROWEST_GOAL = 1e-18;

  /** A bound this large suggests a ray. */
  private static final double RUNAWAY = 1e9;

  private final SearchContext context;
  private final PrimalDualProof proof;
  private final Gap gap;
  private final PointSearch primal;
  private final PointSearch dual;

  /** The highest precision in which each formulation has been solved, or its dual. */
  private final Map<Formulation, Integer> solved = new HashMap<>();

  /** The search of the dual of each face of the problem. */
  private final Map<Formulation, PointSearch> duals = new HashMap<>();

  /** The search of the rays of each side. */
  private final Map<Formulation, PointSearch> rays = new HashMap<>();

  IllPosedSearch(SearchContext context, Gap gap, PointSearch primal, PointSearch dual) {
    this.context = context;
    this.proof = context.proof();
    this.gap = gap;
    this.primal = primal;
    this.dual = dual;
    duals.put(proof.primal(), dual);
    solved.put(primal.face().formulation(), 1);
    solved.put(dual.face().formulation(), 1);
  }

  void run() {
    for (int limbs : PRECISIONS) {
      pursue(primal, limbs);
      if (!proof.isDualInfeasible()) pursue(dual, limbs);
      if (primal.face().lacksInterior()
          && !primal.face().isInfeasible()
          && proof.takesRelaxedDuals()) {
        pursue(dualOf(primal.face().formulation()), limbs);
      }
      if (!primal.hasPoint()) {
        if (limbs == 1 || primal.looksInfeasible() || !(Math.abs(proof.lower()) < RUNAWAY)) {
          pursue(raysOf(proof.dual()), limbs);
        }
      } else if (proof.lower() == NEGATIVE_INFINITY
          && (dual.looksInfeasible() || proof.upper() < -RUNAWAY)) {
        pursue(raysOf(proof.primal()), limbs);
      }
    }
  }

  private boolean isOver() {
    return proof.isInfeasible()
        || proof.isUnbounded()
        || gap.closes(proof.lower(), proof.upper())
        || context.isStopped();
  }

  private void pursue(PointSearch side, int limbs) {
    solve(side, limbs);
    if (isOver() || side.hasInteriorPoint() || !side.face().expose(limbs)) return;
    solve(side, 1);
    solve(side, limbs);
  }

  /** A solve of the problem's face serves the dual of that face too. */
  private void solve(PointSearch side, int limbs) {
    Formulation face = side.face().formulation();
    if (isOver() || side.face().isInfeasible() || solved.getOrDefault(face, 0) >= limbs) return;
    solved.put(face, limbs);
    PointSearch other = face.role() == Role.PRIMAL ? dualOf(face) : null;
    boolean servesOther = other != null && (face.isUnreduced() || proof.takesRelaxedDuals());
    if (limbs == 1) {
      ConicIterates iterates = context.solveFor("solves on a face", face.problem());
      side.tryIterates(iterates.primal().stream().map(face::expand).toList());
      if (other != null && servesOther) other.tryIterates(iterates.dual());
      lift(side.face(), iterates.dual());
      return;
    }
    PreciseSolver.Iterates iterates =
        context.solvePrecisely(face.problem(), limbs, goalOf(face)).orElse(null);
    if (iterates == null) return;
    side.tryExactly(iterates.primal(), face);
    if (other != null && servesOther) {
      solved.put(other.face().original(), limbs);
      other.tryExactly(iterates.dual(), other.face().original());
    }
  }

  private void lift(FaceSearch face, List<double[]> multipliers) {
    PointSearch other = face.original().role() == Role.PRIMAL ? dual : primal;
    boolean isSide = face.equals(primal.face()) || face.equals(dual.face());
    if (isOver() || !isSide || face.exposers().size() != 1 || !context.uses(LIFTING)) return;
    List<RationalVector> candidates =
        MultiplierLifting.candidates(face.formulation(), multipliers, face.exposers().get(0), gap);
    context
        .meter(LIFTING)
        .measure(
            () -> other.offer(ExactPoints.firstOf(candidates, other.face().original(), context)));
  }

  /** The bounds that are proved count too, so one side need not wait for the other. */
  private PreciseSolver.Goal goalOf(Formulation face) {
    double known =
        switch (face.role()) {
          case PRIMAL -> proof.lower();
          case DUAL -> -proof.upper();
          case PRIMAL_RAY, DUAL_RAY -> 0;
        };
    double reached = face.role() == Role.PRIMAL ? proof.upper() : POSITIVE_INFINITY;
    return (lower, upper, left) -> {
      double best = Math.min(upper, reached);
      return Double.isFinite(best) && Math.min(left, best - Math.max(lower, known)) <= goalAt(best);
    };
  }

  private double goalAt(double value) {
    double size = Math.max(1, Math.abs(value));
    return Math.min(
        WIDEST_GOAL * size, Math.max(NARROWEST_GOAL * size, SHARE_OF_GAP * gap.allowedAt(value)));
  }

  private PointSearch dualOf(Formulation face) {
    return duals.computeIfAbsent(face, key -> new PointSearch(face.dual(), context));
  }

  private PointSearch raysOf(Formulation side) {
    return rays.computeIfAbsent(side, key -> new PointSearch(side.rays(), context));
  }
}
