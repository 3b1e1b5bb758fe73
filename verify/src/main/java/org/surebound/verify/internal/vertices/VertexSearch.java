package org.surebound.verify.internal.vertices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.surebound.model.conic.Cone;
import org.surebound.model.internal.conic.ConicProblem;
import org.surebound.verify.internal.algebra.IntervalVector;
import org.surebound.verify.internal.arithmetic.Budget;

/**
 * Jansson's search through the bases that may be optimal in some member of a family. From each it
 * takes every simplex pivot that the enclosures cannot rule out.
 *
 * <p>Suppose that all bases met are regular throughout the family, and that every edge on which a
 * member could improve is blocked. The members in which a listed basis is optimal form a closed
 * set. It is open too: next to it, the parametric simplex method reaches an optimum by such pivots.
 * The family is connected, so with one member it holds all. From an optimal basis, pivots on zero
 * multipliers lead to every optimal vertex.
 */
public final class VertexSearch {
  private static final int MOST_BASES = 2000;

  private final Constraints constraints;
  private final Budget budget;
  private final Set<BitSet> seen = new HashSet<>();
  private final Deque<BitSet> waiting = new ArrayDeque<>();
  private final List<BasicSolution> found = new ArrayList<>();
  private boolean complete = true;

  /** Searches from a guess at an optimal basis of the midpoint problem of a linear minimisation. */
  public VertexSearch(ConicProblem problem, BitSet start, Budget budget) {
    this.budget = budget;
    constraints = new Constraints(problem, budget);
    reach(start);
    for (int visits = 0;
        !waiting.isEmpty() && visits < MOST_BASES && !budget.isExhausted();
        visits++) {
      visit(waiting.remove(), visits == 0);
    }
    Constraints member = new Constraints(problem.midpoint(), budget);
    complete =
        complete
            && waiting.isEmpty()
            && found.stream()
                .anyMatch(
                    candidate ->
                        candidate.isOptimal()
                            || member
                                .solve(candidate.basis())
                                .filter(BasicSolution::isOptimal)
                                .isPresent());
  }

  /** The bases that are, or may be, optimal in some member. */
  public List<BasicSolution> found() {
    return List.copyOf(found);
  }

  /**
   * Whether every member has an optimal basis among those found, and one for each optimal vertex.
   */
  public boolean isComplete() {
    return complete;
  }

  private void visit(BitSet basis, boolean isStart) {
    BasicSolution solution = constraints.solve(basis).orElse(null);
    if (solution == null) {
      complete = false;
      return;
    }
    if (!solution.isRuledOut()) {
      found.add(solution);
    } else if (!isStart) {
      return;
    }
    for (int k = 0; k < constraints.count() && !budget.isExhausted(); k++) {
      for (int sign : new int[] {1, -1}) {
        if (basis.get(k)) {
          release(solution, k, sign);
        } else {
          enforce(solution, k, sign);
        }
      }
    }
    complete &= !budget.isExhausted();
  }

  /** A primal pivot: form k leaves zero in a direction that may cost nothing. */
  private void release(BasicSolution at, int k, int sign) {
    Cone cone = constraints.cone(k);
    double leastCost = at.multipliers().get(k).times(sign).lower();
    if (cone == Cone.ZERO || (cone == Cone.NONNEGATIVE && sign < 0) || leastCost > 0) return;
    Optional<IntervalVector> edge = constraints.primalEdge(at.basis(), k);
    boolean blocked =
        edge.isPresent()
            && pivot(at, k, new RatioTest(at.values(), edge.get(), sign, constraints::cone));
    complete &= blocked || (edge.isPresent() && leastCost == 0);
  }

  /** A dual pivot: form k, which may have left its cone on one side, comes back to zero. */
  private void enforce(BasicSolution at, int k, int sign) {
    Cone cone = constraints.cone(k);
    if (cone == Cone.FREE
        || (cone == Cone.NONNEGATIVE && sign < 0)
        || at.values().get(k).times(sign).lower() >= 0) {
      return;
    }
    Optional<IntervalVector> edge = constraints.dualEdge(at.basis(), k);
    complete &=
        edge.isPresent()
            && pivot(
                at,
                k,
                new RatioTest(at.multipliers(), edge.get(), sign, i -> constraints.cone(i).dual()));
  }

  /** Exchanges k for each possible blocker, and tells whether the edge is blocked for certain. */
  private boolean pivot(BasicSolution at, int k, RatioTest test) {
    for (int blocker : test.possibleBlockers()) {
      BitSet neighbour = (BitSet) at.basis().clone();
      neighbour.flip(k);
      neighbour.flip(blocker);
      reach(neighbour);
    }
    return test.isBlocked();
  }

  private void reach(BitSet basis) {
    if (seen.add(basis)) waiting.add(basis);
  }
}
