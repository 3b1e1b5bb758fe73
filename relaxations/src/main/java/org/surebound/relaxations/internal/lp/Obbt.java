package org.surebound.relaxations.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.Locks;
import org.surebound.solvers.internal.lp.LpSolution;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.arithmetic.Interval;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.MutualBounds;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.CallColumn;
import org.surebound.verify.internal.rules.Lifting;
import org.surebound.verify.internal.rules.Tangent;

/**
 * Optimisation-based bound tightening: minimises and maximises each variable of a product over the
 * relaxation, among points no worse than the incumbent. After Gleixner, Berthold, Müller and Weltge
 * (2017), the bounds are
 *
 * <ul>
 *   <li>filtered: one that some LP point already touches cannot move;
 *   <li>ordered: of the most promising, the next is the nearest to the last point, which saves
 *       pivots;
 *   <li>rationed: a run ends once it has long moved none, and a bound that has failed to move waits
 *       behind the others in later runs.
 * </ul>
 *
 * An <em>end</em> 2j is the lower bound of variable j, and 2j + 1 is its upper bound.
 */
final class Obbt {
  /** A point within this share of the width from a bound leaves too little to gain. */
  private static final double TOUCHING = 0.02;

  /** Past the work of this many exact repairs, unbounded variables are left to bound each other. */
  private static final int MOST_REPAIRS = 5;

  /** The next end is chosen among so many. */
  private static final int WINDOW = 64;

  /** A run ends after this much work without a success. */
  private static final long PATIENCE = 30_000_000;

  private static final long MOST_WORK_PER_LP = 4 * PATIENCE;

  /** A success takes this share off the width. */
  private static final double NOTABLE = 0.1;

  /** A far tangent touches this many times a value's size away from it. */
  private static final double FAR = 10;

  private final BoxLp lp;
  private final List<Products.Factoring> products;
  private final List<CallColumn> calls;
  private final Locks locks;
  private final Convexity convexity;
  private final int variables;
  private final BitSet slacks;
  private final double[] costs;

  /** For each end, its LPs since it last moved. */
  private final int[] failures;

  Obbt(Lifting lifting, Convexity convexity, BoxLp lp) {
    locks = convexity.locks();
    this.convexity = convexity;
    calls = lifting.calls().stream().filter(call -> locks.matters(call.result())).toList();
    this.lp = lp;
    this.products = lifting.products().factorings();
    this.variables = lifting.variables();
    this.slacks = lifting.presolve().slacks();
    this.failures = new int[2 * variables];
    this.costs = new double[lp.columns()];
  }

  void tighten(Domain domain, RelaxationSolution guess, Budget budget) {
    layFarTangents(domain, guess);
    Run run = new Run(domain, guess, budget);
    lp.withObjectiveCap(domain, run::optimizeAll);
    run.mutual.narrow(domain);
  }

  /** The tangents near the optimum may all be too flat for a convex row to bound a variable. */
  private void layFarTangents(Box box, RelaxationSolution guess) {
    for (Products.Factoring product : products) {
      if (!product.isSquare() || !convexity.settles(product)) continue;
      double x = guess.point()[product.left()];
      for (int sign = -1; sign <= 1; sign += 2) {
        double far = x - sign * FAR * Math.max(1, Math.abs(x));
        if (Double.isInfinite(box.end(product.left(), sign)) && Double.isFinite(far * far)) {
          lp.rows().add(Tangent.at(product, far), box);
        }
      }
    }
  }

  private final class Run {
    final Domain domain;
    final Budget budget;
    final Budget repair = lp.repairBudget(MOST_REPAIRS);
    final MutualBounds mutual;
    final int[] ends;
    final BitSet movable = new BitSet();
    double[] point;

    /** No end before this place is movable. */
    int first;

    Run(Domain domain, RelaxationSolution guess, Budget budget) {
      this.domain = domain;
      this.budget = budget;
      mutual = new MutualBounds(domain.lifting());
      ends = endsByPromise(domain, guess);
      for (int end : ends) movable.set(end);
      point = guess.point();
      if (guess.solved()) skipTouched();
    }

    void optimizeAll() {
      long lastSuccess = budget.spent();
      while (!movable.isEmpty() && !domain.isEmpty() && !budget.isExhausted()) {
        int end = next();
        double width = domain.width(end / 2);
        if (width < POSITIVE_INFINITY && budget.spent() - lastSuccess > PATIENCE) return;
        optimize(end);
        boolean success = domain.width(end / 2) < (1 - NOTABLE) * width;
        failures[end] = success ? 0 : failures[end] + 1;
        if (success) lastSuccess = budget.spent();
      }
    }

    int next() {
      while (!movable.get(ends[first])) first++;
      int best = ends[first];
      // Unbounded variables keep their turn.
      if (domain.width(best / 2) == POSITIVE_INFINITY) return best;
      for (int k = first + 1; k < Math.min(ends.length, first + WINDOW); k++) {
        if (movable.get(ends[k]) && distance(ends[k]) < distance(best)) best = ends[k];
      }
      return best;
    }

    /** From the last point, as a share of the width. */
    double distance(int end) {
      return room(end) / domain.width(end / 2);
    }

    double room(int end) {
      return signOf(end) * (point[end / 2] - domain.end(end / 2, signOf(end)));
    }

    void optimize(int end) {
      int variable = end / 2;
      long before = lp.work();
      costs[variable] = signOf(end);
      lp.setCosts(costs);
      costs[variable] = 0;
      LpSolution solution = lp.solve(POSITIVE_INFINITY, MOST_WORK_PER_LP);
      boolean optimal = solution.status() == LpSolution.Status.OPTIMAL;
      if (optimal) {
        point = solution.point();
        skipTouched();
      }
      if (movable.get(end)) {
        lp.prove(solution, domain, variable, repair);
        lp.loadBounds(domain, variable);
        if (optimal && Double.isInfinite(domain.end(variable, signOf(end)))) {
          lp.offer(solution, mutual, variable, signOf(end));
        }
      }
      movable.clear(end);
      budget.spend(lp.work() - before);
    }

    void skipTouched() {
      for (int end = movable.nextSetBit(0); end >= 0; end = movable.nextSetBit(end + 1)) {
        double width = domain.width(end / 2);
        if (room(end) <= (width < POSITIVE_INFINITY ? TOUCHING * width : 0)) movable.clear(end);
      }
    }
  }

  /**
   * Unbounded variables, then the factors of products and the arguments of calls by how badly the
   * guess misses those. Each failure quarters an end's promise.
   */
  private int[] endsByPromise(Box box, RelaxationSolution guess) {
    double[] priority = new double[lp.columns()];
    for (Products.Factoring product : products) {
      if (!locks.matters(product.result())) continue;
      // Even a product that the guess gets right makes its factors candidates.
      double error = Math.abs(product.excessAt(guess.point())) + Double.MIN_NORMAL;
      // Tangents need no bounds, though an integer that loses values saves branches.
      boolean settled = convexity.settles(product);
      if (!settled || box.isInteger(product.left())) priority[product.left()] += error;
      if (!settled || box.isInteger(product.right())) priority[product.right()] += error;
    }
    for (CallColumn call : calls) {
      Interval range = call.rangeIn(box);
      int curvature = range == null ? 0 : call.function().curvature(range);
      // Tangents need no bounds.
      if (curvature != 0 && !locks.matters(call.result(), -curvature)) continue;
      double error = Math.abs(call.excessAt(guess.point()));
      priority[call.argument()] += (error > 0 ? error : 0) + Double.MIN_NORMAL;
    }
    for (int j = 0; j < variables; j++) {
      if (box.width(j) == POSITIVE_INFINITY && locks.matters(j)) priority[j] = POSITIVE_INFINITY;
    }
    int[] ends =
        IntStream.range(0, 2 * variables)
            .filter(end -> priority[end / 2] > 0 && box.width(end / 2) > 0 && !slacks.get(end / 2))
            .toArray();
    IntArrays.mergeSort(
        ends,
        (a, b) ->
            Double.compare(
                Math.scalb(priority[b / 2], -2 * failures[b]),
                Math.scalb(priority[a / 2], -2 * failures[a])));
    return ends;
  }

  private static int signOf(int end) {
    return end % 2 == 0 ? 1 : -1;
  }
}
