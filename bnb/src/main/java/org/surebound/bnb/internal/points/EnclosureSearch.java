package org.surebound.bnb.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.points.EquationBlock;
import org.surebound.verify.internal.points.ExistenceProof;
import org.surebound.verify.internal.points.Implication;
import org.surebound.verify.internal.points.PointVerifier;
import org.surebound.verify.internal.points.ProvedPoint;

/**
 * Has a solution of a face's equations enclosed, in the first of these ways that serves.
 *
 * <ol>
 *   <li>Leave the spare variables free, and take all equations as one sparse block. No basis is
 *       better conditioned, and no interval grows along a recurrence.
 *   <li>Fix variables until a square system is left, and put that in block-triangular form. Each
 *       block then has radii of its own, and a small one may be far worse conditioned.
 *   <li>Take the square system as one dense block.
 * </ol>
 *
 * A system that is not large takes the first of these last, since it keeps fewer values exact.
 */
final class EnclosureSearch {
  /** A box this narrow loses too little to try another way. */
  private static final double NARROW = 1e-9;

  /** No way gives a box much narrower than this. */
  private static final double ROUNDING = 1e-14;

  /** With more equations than this, elimination and LPs cost too much to come first. */
  static final int LARGE = 200;

  private static final int LARGEST_DENSE = 900;

  private static final long WORK_PER_IMPLIED_ROW = 100_000;
  private static final long WORK_FOR_IMPLICATIONS = 5_000_000;

  private final PointVerifier verifier;
  private final Predicate<String> uses;
  private final double[] guess;
  private final double acceptableLoss;
  private final Budget budget;
  private @Nullable ProvedPoint best;
  private double narrowest = POSITIVE_INFINITY;

  private boolean unexplained;

  EnclosureSearch(
      PointVerifier verifier,
      Predicate<String> uses,
      double[] guess,
      double acceptableLoss,
      Budget budget) {
    this.acceptableLoss = acceptableLoss;
    this.verifier = verifier;
    this.uses = uses;
    this.guess = guess;
    this.budget = budget;
  }

  /** May be asked once. */
  Optional<ProvedPoint> enclose(Face face) {
    boolean sparse = uses.test(FeasibilityProof.SPARSE);
    boolean wideFirst = sparse && face.equations().size() > LARGE;
    if (wideFirst) proveWide(face);
    if (isWorthGoingOn()) proveSquare(face, sparse);
    if (sparse && !wideFirst && isWorthGoingOn() && !unexplained) proveWide(face);
    return Optional.ofNullable(best);
  }

  /** Whether a narrower box might give a point, or a better value. */
  private boolean isWorthGoingOn() {
    if (best == null) return narrowest > NARROW;
    return narrowest > ROUNDING
        && best.objective().upper() - best.objective().lower() > acceptableLoss;
  }

  /** Whether the equations were solved, even if the solution was not proved feasible. */
  boolean hasEnclosed() {
    return narrowest < POSITIVE_INFINITY;
  }

  private void proveWide(Face face) {
    Subsystem wide = Subsystem.wide(face, guess, budget);
    if (wide != null) prove(wide, () -> BlockOrder.wide(wide, budget));
  }

  private void proveSquare(Face face, boolean inBlocks) {
    Subsystem square = Subsystem.square(face, guess, budget);
    if (square == null) return;
    if (inBlocks && square.size() > BlockOrder.SMALL) {
      prove(square, () -> BlockOrder.triangular(square, budget));
      if (!isWorthGoingOn() || unexplained || square.size() > LARGEST_DENSE) {
        return;
      }
    }
    prove(square, () -> BlockOrder.dense(square));
  }

  /** A small system may leave it to the verifier to find the rows that follow linearly. */
  private void prove(Subsystem system, Supplier<List<EquationBlock>> blocks) {
    if (system.size() == 0) {
      narrowest = 0;
      verifier.proveExact(system.face.pointNear(guess), budget).ifPresent(this::keep);
      return;
    }
    boolean small = system.size() <= BlockOrder.SMALL || !uses.test(FeasibilityProof.IMPLIED);
    List<Implication> implications = small ? List.of() : explain(system);
    if (implications == null) return;
    ExistenceProof solution =
        verifier.enclose(system.face.fixed(), blocks.get(), guess, budget).orElse(null);
    if (solution == null) return;
    narrowest = Math.min(narrowest, solution.width());
    boolean linearly = small && system.leavesSomeOut();
    ProvedPoint point =
        verifier.proveEnclosed(solution, implications, linearly, budget).orElse(null);
    if (point == null && linearly && uses.test(FeasibilityProof.IMPLIED)) {
      implications = explain(system);
      if (implications == null || implications.isEmpty()) return;
      point = verifier.proveEnclosed(solution, implications, false, budget).orElse(null);
    }
    if (point != null) keep(point);
  }

  private void keep(ProvedPoint point) {
    if (best == null || point.objective().upper() < best.objective().upper()) best = point;
  }

  private @Nullable List<Implication> explain(Subsystem system) {
    long allowed = WORK_FOR_IMPLICATIONS + WORK_PER_IMPLIED_ROW * system.face.equations().size();
    Budget share = new Budget(allowed, budget::isExhausted);
    List<Implication> found = ImplicationSearch.forAll(system, guess, share).orElse(null);
    budget.spend(share.spent());
    unexplained = found == null;
    return found;
  }
}
