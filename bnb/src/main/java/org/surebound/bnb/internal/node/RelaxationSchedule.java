package org.surebound.bnb.internal.node;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.LongSupplier;
import org.surebound.Relaxation;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.sdp.Cliques;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Decides which relaxation bounds each of one worker's boxes. A box takes the one that its parent
 * had. Now and then the other one challenges it on the same box, and the winner gets that subtree.
 *
 * <p>The SDP wins if it is worth more levels of LP branching than its extra work would pay for,
 * each level doubling the boxes. Lost challenges are kept to a small share of all work.
 */
final class RelaxationSchedule {
  /** What is to run on a box. */
  enum Plan {
    LP,
    SDP,
    BOTH
  }

  /** What one relaxation has made of a box: about its own bound, for this much work. */
  record Trial(double bound, long work) {}

  /** One relaxation's account of lost challenges. Each further loss in a row counts for more. */
  private static final class Challenger {
    private long losses;
    private int streak;

    /** The first challenge waits until this much could be lost. */
    Challenger(long firstWork) {
      losses = WARM_UP + firstWork;
    }

    boolean isDue(long holdersWork) {
      return losses < SHARE_FOR_LOSSES * holdersWork;
    }

    void note(boolean won, long work) {
      streak = won ? 0 : streak + 1;
      losses += streak * work;
    }
  }

  private static final double SHARE_FOR_LOSSES = 0.1;

  /** Loading and compiling a relaxation's code costs about as much as this work. */
  private static final long WARM_UP = 10_000_000;

  /** A first LP takes about this much work for each pair of products. */
  private static final int LP_WORK_PER_PAIR = 10;

  /** With this many products for each factor, the SDP has the root. */
  private static final int DENSE = 3;

  /**
   * Where there are rows, the LP has it after all, unless it would be slowed by so many products.
   */
  private static final int MANY_PRODUCTS = 300;

  /** The same for a continuous QP, on which the SDP with its cuts is nearly exact. */
  private static final int MANY_PRODUCTS_OF_QP = 100;

  private static final int MANY_CYCLES = 50;

  /** A relaxation that closes a box counts as leaving this share of the other's gap. */
  private static final double CLOSED = 0.1;

  /** One level of LP branching is taken to shrink the logarithm of the gap by at least this. */
  private static final double LEAST_STEP = 0.1;

  /** Without a point, the gap is taken to be this share of the bound. */
  private static final double ASSUMED_GAP = 0.1;

  private final Relaxation choice;
  private final boolean sparse;
  private final boolean sdpHasRoot;
  private final LongSupplier lpWork;
  private final LongSupplier sdpWork;
  private final Challenger lpChallenger;
  private final Challenger sdpChallenger;
  private double stepSum = LEAST_STEP;
  private long steps = 1;
  private long lpBoxes = 1;

  RelaxationSchedule(
      Relaxation choice,
      Lifting lifting,
      Convexity convexity,
      Cliques cliques,
      LongSupplier lpWork,
      LongSupplier sdpWork) {
    this.choice = cliques.factors() == 0 || cliques.excess().isPresent() ? Relaxation.LP : choice;
    this.lpWork = lpWork;
    this.sdpWork = sdpWork;
    long products = lifting.products().factorings().size();
    sparse = cliques.areSparse();
    sdpHasRoot = sparse || startsWithSdp(choice, lifting, convexity, cliques.factors());
    lpChallenger = new Challenger(LP_WORK_PER_PAIR * products * products);
    sdpChallenger = new Challenger(cliques.typicalWork());
  }

  private static boolean startsWithSdp(
      Relaxation choice, Lifting lifting, Convexity convexity, int factors) {
    long products =
        lifting.products().factorings().stream().filter(f -> !convexity.settles(f)).count();
    boolean dense = products >= (long) DENSE * factors;
    if (!lifting.rows().isEmpty()) {
      int many = isContinuousQp(lifting) ? MANY_PRODUCTS_OF_QP : MANY_PRODUCTS;
      return dense && products >= many && 2 * squared(lifting.products()) > factors;
    }
    // An unconstrained quadratic is hard for the LP as soon as its graph has many cycles.
    boolean tangled =
        lifting.problem().objective().degree() == 2 && products - factors >= MANY_CYCLES;
    return choice == Relaxation.SDP || dense || tangled;
  }

  private static boolean isContinuousQp(Lifting lifting) {
    Problem problem = lifting.problem();
    return !lifting.hasIntegers()
        && problem.calls().isEmpty()
        && problem.hasLinearRows()
        && problem.objective().degree() == 2;
  }

  /** Semidefiniteness limits a product only through the squares of its factors. */
  private static long squared(Products products) {
    return products
        .factors()
        .filter(j -> products.isIntegerValued(j) || products.factoringOf(j, j) != null)
        .count();
  }

  Plan planFor(Node node) {
    if (choice == Relaxation.LP) return Plan.LP;
    // The LP tightens the root's bounds far better, where there are rows to do that with.
    if (choice == Relaxation.SDP) return node.isRoot() && !sdpHasRoot ? Plan.BOTH : Plan.SDP;
    if (node.isRoot() ? sdpHasRoot : node.start() != null) {
      return lpChallenger.isDue(sdpWork.getAsLong()) ? Plan.BOTH : Plan.SDP;
    }
    return sdpChallenger.isDue(lpWork.getAsLong()) ? Plan.BOTH : Plan.LP;
  }

  /**
   * Whether the SDP keeps a root that it was given for its structure. A sparse one must have closed
   * most of the gap that propagation left.
   */
  boolean sdpKeepsRoot(double before, Trial sdp, double cutoff) {
    boolean keeps = !sparse || sdp.bound - before > gap(sdp.bound, cutoff);
    if (!keeps) sdpChallenger.note(false, sdp.work);
    return keeps;
  }

  /** Notes what one level of branching has gained by LP, on a box that stays open. */
  void noteLpStep(double before, double after, double cutoff) {
    lpBoxes++;
    double step = Math.log(gap(before, cutoff) / (gap(before, cutoff) - (after - before)));
    if (!Double.isFinite(step)) return;
    stepSum += Math.min(step, -Math.log(CLOSED));
    steps++;
  }

  /** Notes that the LP has closed a box by itself, when both were to run. */
  void noteLpAlone(Node node, long work) {
    if (node.start() != null) lpChallenger.note(false, work);
  }

  /** Whether the box's subtree is to use the SDP. */
  boolean sdpWins(Node node, Trial lp, Trial sdp, double cutoff) {
    double left = Math.max(CLOSED, 1 - (sdp.bound - lp.bound) / gap(lp.bound, cutoff));
    double levels = -Math.log(left) / Math.max(LEAST_STEP, stepSum / steps);
    boolean wins = Math.pow(2, levels) * Math.min(lp.work, lpWork.getAsLong() / lpBoxes) > sdp.work;
    if (node.start() == null) {
      sdpChallenger.note(wins, sdp.work);
    } else {
      lpChallenger.note(!wins, lp.work);
    }
    return wins || choice == Relaxation.SDP;
  }

  private static double gap(double bound, double cutoff) {
    return cutoff < POSITIVE_INFINITY ? cutoff - bound : ASSUMED_GAP * Math.max(1, Math.abs(bound));
  }
}
