package org.surebound.bnb.internal.points;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
 * Has a solution of a face's equations enclosed, in the first of these ways that gives a narrow
 * box.
 *
 * <ol>
 *   <li>Fix variables until a square system is left. A small one is a single dense block, and a
 *       large one is put in block-triangular form.
 *   <li>Leave the spare variables free, and take all equations as one sparse block. That serves
 *       where intervals grow from block to block, as along an unstable recurrence.
 *   <li>Take the square system as one dense block, which can be far worse conditioned.
 * </ol>
 */
final class EnclosureSearch {
  /** A box this narrow loses nothing that another way could gain. */
  private static final double NARROW = 1e-10;

  private static final int LARGEST_DENSE = 600;

  /** A spare variable in more equations than this would fill the sparse block's factor. */
  private static final int LONGEST_COLUMN = 100;

  private static final long WORK_PER_IMPLIED_ROW = 100_000;
  private static final long WORK_FOR_IMPLICATIONS = 5_000_000;

  private final PointVerifier verifier;
  private final Predicate<String> uses;
  private final double[] guess;
  private final Budget budget;
  private @Nullable ProvedPoint best;
  private double narrowest = POSITIVE_INFINITY;

  /** Whether an equation was left out and not shown to follow, which no other way would mend. */
  private boolean unexplained;

  private EnclosureSearch(
      PointVerifier verifier, Predicate<String> uses, double[] guess, Budget budget) {
    this.verifier = verifier;
    this.uses = uses;
    this.guess = guess;
    this.budget = budget;
  }

  static Optional<ProvedPoint> enclose(
      Face face, double[] guess, PointVerifier verifier, Predicate<String> uses, Budget budget) {
    EnclosureSearch search = new EnclosureSearch(verifier, uses, guess, budget);
    Subsystem.of(face, guess, budget).ifPresent(search::run);
    return Optional.ofNullable(search.best);
  }

  private void run(Subsystem all) {
    boolean sparse = uses.test(FeasibilityProof.SPARSE);
    Subsystem square = keepingFree(all, system -> system.basic);
    boolean large = sparse && square != null && square.size() > BlockOrder.SMALL;
    if (square != null && square.size() == 0) {
      best = verifier.proveExact(square.face.pointNear(guess), budget).orElse(null);
      if (best != null || all.size() <= BlockOrder.SMALL) return;
    } else if (square != null) {
      prove(square, () -> large ? BlockOrder.triangular(square, budget) : BlockOrder.dense(square));
    }
    if (narrowest <= NARROW || unexplained || !sparse) return;
    Subsystem wide = keepingFree(all, this::sparseVariables);
    if (wide != null && wide.size() > 0) {
      prove(wide, () -> BlockOrder.wide(wide, sparseVariables(wide), budget));
    }
    if (best == null
        && narrowest > NARROW
        && large
        && square != null
        && square.size() <= LARGEST_DENSE) {
      prove(square, () -> BlockOrder.dense(square));
    }
  }

  /** Fixes all other variables. That may settle further ones, so the system is chosen afresh. */
  private @Nullable Subsystem keepingFree(Subsystem start, Function<Subsystem, BitSet> kept) {
    for (Subsystem system = start; system != null; ) {
      BitSet spare = new BitSet();
      for (int j = 0; j < guess.length; j++) spare.set(j, system.face.isFree(j));
      spare.andNot(kept.apply(system));
      if (spare.isEmpty()) return system;
      system =
          system
              .face
              .fixing(spare, guess, budget)
              .flatMap(face -> Subsystem.of(face, guess, budget))
              .orElse(null);
    }
    return null;
  }

  /** The basic variables, and those that a few of the equations hold. */
  private BitSet sparseVariables(Subsystem system) {
    int[] count = new int[guess.length];
    for (int[] variables : system.variables) {
      for (int j : variables) count[j]++;
    }
    BitSet kept = (BitSet) system.basic.clone();
    for (int j = 0; j < count.length; j++) {
      if (count[j] > 0 && count[j] <= LONGEST_COLUMN) kept.set(j);
    }
    return kept;
  }

  /** A small system may leave it to the verifier to find the rows that follow linearly. */
  private void prove(Subsystem system, Supplier<List<EquationBlock>> blocks) {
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
    if (point != null && (best == null || point.objective().upper() < best.objective().upper())) {
      best = point;
    }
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
