package org.surebound.bnb.internal.node;

import java.util.function.BooleanSupplier;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.rules.Lifting;

/**
 * Decides whether a box gets another pass of the LP. That pays after new tangents, or when the box
 * has shrunk much since the last one, for which OBBT is the last resort. The root of a large model
 * cuts in passes of limited work, so that proofs, heuristics and OBBT take turns with the cuts, and
 * all passes have one ration.
 */
final class LpPasses {
  private static final int MOST_AT_ROOT = 10;
  private static final int MOST_IN_TREE = 3;
  private static final long WORK_PER_PASS = 150_000_000;
  private static final long WORK_AT_ROOT = 1_200_000_000;

  /** Nodes are dear where a pass takes this long, so one that gains gets a successor. */
  private static final long LONG_PASS = 3_000_000;

  /** As a share of the way that is left. */
  private static final double LEAST_GAIN = 0.03;

  private static final LpRelaxation.Effort QUICK = new LpRelaxation.Effort(3, 1, WORK_PER_PASS);
  private static final LpRelaxation.Effort THOROUGH =
      new LpRelaxation.Effort(100, 6, WORK_PER_PASS);

  private final LpRelaxation lp;
  private final NodePropagator propagator;
  private final PrimalSearch primal;
  private final ObbtSchedule obbt;
  private final Shrinkage shrinkage;
  private final BooleanSupplier stop;

  // As the present pass began.
  private long workBefore;
  private double boundBefore;

  LpPasses(
      Lifting lifting,
      LpRelaxation lp,
      NodePropagator propagator,
      PrimalSearch primal,
      ObbtSchedule obbt,
      BooleanSupplier stop) {
    this.lp = lp;
    this.propagator = propagator;
    this.primal = primal;
    this.obbt = obbt;
    this.shrinkage = new Shrinkage(lifting);
    this.stop = stop;
  }

  /** Notes the box as a pass finds it, and tells how long to cut. Passes count from 1. */
  LpRelaxation.Effort begin(Node node, Domain domain, int pass) {
    shrinkage.remember(domain);
    workBefore = lp.work();
    boundBefore = domain.bound();
    // The root has a point before it cuts at length.
    return node.isRoot() && pass > 1 ? THOROUGH : QUICK;
  }

  /** If not, OBBT may have closed the box. */
  boolean wantsAnother(Node node, Domain domain, RelaxationSolution guess, int pass) {
    if (pass == (node.isRoot() ? MOST_AT_ROOT : MOST_IN_TREE) || stop.getAsBoolean()) return false;
    if (node.isRoot() && pass > 1 && lp.work() > WORK_AT_ROOT) return false;
    if (lp.isExact() && !node.isRoot()) return guess.hasExcluded(domain);
    if (offerTangents(guess, domain) || (node.isRoot() && pass == 1) || shrinkage.isLarge(domain)) {
      return true;
    }
    boolean unfinished = node.isRoot() && isLongAndGaining(domain);
    if (unfinished && obbt.hasJustFailed()) return true;
    obbt.runIfDue(
        node,
        domain,
        guess,
        work(),
        budget -> {
          lp.tightenByOptimizing(domain, guess, budget);
          return shrinkage.isLarge(domain);
        });
    return !propagator.closesByPropagation(domain)
        && (unfinished || shrinkage.outdates(guess, domain));
  }

  private boolean isLongAndGaining(Domain domain) {
    double way = LpRelaxation.wayLeft(domain.bound(), propagator.cutoff());
    return lp.work() - workBefore > LONG_PASS && domain.bound() - boundBefore > LEAST_GAIN * way;
  }

  /** That of all passes so far. */
  long work() {
    return lp.work() + propagator.work();
  }

  private boolean offerTangents(RelaxationSolution guess, Domain domain) {
    return primal
        .takeBestRecent()
        .map(point -> lp.offerTangentsAt(point.values(), guess, domain))
        .orElse(false);
  }
}
