package org.surebound.relaxations.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.cuts.CallSeparator;
import org.surebound.relaxations.internal.cuts.ConeSeparator;
import org.surebound.relaxations.internal.cuts.ConvexSeparator;
import org.surebound.relaxations.internal.cuts.ConvexTermSeparator;
import org.surebound.relaxations.internal.cuts.Convexity;
import org.surebound.relaxations.internal.cuts.EnvelopeSeparator;
import org.surebound.relaxations.internal.cuts.HarmonicSeparator;
import org.surebound.relaxations.internal.cuts.ParaboloidSeparator;
import org.surebound.relaxations.internal.cuts.PerspectiveSeparator;
import org.surebound.relaxations.internal.cuts.QuotientSeparator;
import org.surebound.relaxations.internal.cuts.RltSeparator;
import org.surebound.relaxations.internal.cuts.Separator;
import org.surebound.relaxations.internal.cuts.TangentSeparator;
import org.surebound.relaxations.internal.integer.LpVertex;
import org.surebound.verify.internal.arithmetic.Budget;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.DualProof;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.Lifting;

/** One worker's linear relaxation of boxes, over the variables and their products. */
public interface LpRelaxation {
  /** Without a cut-off, the way that is left is taken to be this share of the bound. */
  double ASSUMED_GAP = 0.1;

  /** How long to go on cutting: in rounds, in rounds that stall, and in work. */
  record Effort(int rounds, int stalls, long work) {
    public Effort(int rounds, int stalls) {
      this(rounds, stalls, Long.MAX_VALUE);
    }

    Effort atLeast(int leastRounds, int leastStalls) {
      return new Effort(Math.max(rounds, leastRounds), Math.max(stalls, leastStalls), work);
    }
  }

  /** The separators, which hold no state and can serve all workers. */
  static List<Separator> separatorsFor(Lifting lifting, Convexity convexity) {
    if (lifting.isLinear()) return List.of();
    return List.of(
        new EnvelopeSeparator(lifting.products(), convexity),
        new TangentSeparator(lifting, convexity),
        new CallSeparator(lifting, convexity.locks()),
        new QuotientSeparator(lifting, convexity.locks()),
        new ConvexTermSeparator(convexity.locks()),
        new ConvexSeparator(lifting.products(), convexity),
        new ConeSeparator(lifting),
        new HarmonicSeparator(convexity),
        new PerspectiveSeparator(lifting, convexity),
        new RltSeparator(lifting, convexity),
        new ParaboloidSeparator(lifting.products(), convexity));
  }

  /** About how far a bound has yet to rise. */
  static double wayLeft(double bound, double cutoff) {
    return Math.abs(cutoff < POSITIVE_INFINITY ? cutoff - bound : bound * ASSUMED_GAP);
  }

  /**
   * Raises the box's bound, tightens it by reduced costs, or proves it empty.
   *
   * @param cutoff a bound that is as good as any higher one
   */
  RelaxationSolution solve(Domain domain, double cutoff, Effort effort);

  /** The guess that {@link #solve} has just returned, for cuts that are to hold on a root. */
  Optional<LpVertex> vertexAt(RelaxationSolution guess, Box root);

  /**
   * About the LP's value on a box, with no new cuts and within some work. If that passes the
   * cut-off it is infinite, and the box is narrowed by its proof.
   */
  double estimate(Domain domain, double cutoff, long allowance);

  /**
   * What the last solve has proved, as far as that holds on a domain without decisions.
   *
   * @param wanted the columns whose terms are to stay
   */
  default Optional<DualProof> lastProofOn(Domain root, BitSet wanted) {
    return Optional.empty();
  }

  /** An optimum for a heuristic, unless there seems to be none below the cut-off. */
  Optional<RelaxationSolution> guessOn(Domain domain, double cutoff);

  /** Tightens the factors of products by minimising and maximising each over the relaxation. */
  void tightenByOptimizing(Domain domain, RelaxationSolution guess, Budget budget);

  /** The cuts that are in the LP now, for another worker to start from. */
  List<Cut> cuts();

  /** Has these cuts added when the next box is solved. */
  void offerCuts(List<Cut> cuts);

  /** The same, for those of the cuts that a guess violates. */
  void offerViolated(List<Cut> cuts, RelaxationSolution guess, Box box);

  /**
   * Has the tangents at a local optimum added. On a convex model they prove it to be the global
   * one, for its values of the integers.
   *
   * @return false if the guess violates none, and they are left out
   */
  boolean offerTangentsAt(double[] x, RelaxationSolution guess, Box box);

  /** About the objective at a guess, by its product columns. */
  double objectiveAt(RelaxationSolution guess);

  /** Whether it holds the products exactly, so that tighter bounds on them gain nothing. */
  default boolean isExact() {
    return false;
  }

  /** A reproducible clock. */
  long work();
}
