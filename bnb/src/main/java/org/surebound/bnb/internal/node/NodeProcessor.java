package org.surebound.bnb.internal.node;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surebound.bnb.internal.branching.Branch;
import org.surebound.bnb.internal.branching.Branching;
import org.surebound.bnb.internal.branching.Split;
import org.surebound.bnb.internal.tree.Node;
import org.surebound.bnb.internal.tree.UnresolvedNode;
import org.surebound.model.internal.Problem;
import org.surebound.relaxations.internal.RelaxationSolution;
import org.surebound.relaxations.internal.lp.LpRelaxation;
import org.surebound.relaxations.internal.sdp.SdpRelaxation;
import org.surebound.relaxations.internal.sdp.WarmStart;
import org.surebound.verify.internal.domain.Domain;
import org.surebound.verify.internal.domain.FixedRows;
import org.surebound.verify.internal.rules.Lifting;

/** The node loop: propagate, relax, look for points, and then prune or branch. */
public final class NodeProcessor {
  /**
   * What a relaxation has made of a box that is still open.
   *
   * @param start for its halves, if they are to use the SDP too
   */
  private record Relaxed(RelaxationSolution guess, @Nullable WarmStart start) {
    Relaxed(SdpRelaxation.Solution solution, Domain domain) {
      this(solution.guess().inside(domain), solution.start());
    }
  }

  private static final LpRelaxation.Effort AFTER_LOOKAHEAD = new LpRelaxation.Effort(3, 1);

  private final FixedRows fixedRows;
  private final NodePropagator propagator;
  private final RootProbing probing;
  private final ConflictLearning learning;
  private final LpRelaxation lp;
  private final LpPasses passes;
  private final CuttingRounds cuts;
  private final LagrangianBounding lagrangian;
  private final ExactBounding exact;
  private final PolynomialBounding polynomials;
  private final SdpBounding sdp;
  private final RelaxationSchedule schedule;
  private final PrimalSearch primal;
  private final Branching branching;

  NodeProcessor(
      FixedRows fixedRows,
      NodePropagator propagator,
      RootProbing probing,
      ConflictLearning learning,
      LpRelaxation lp,
      LpPasses passes,
      CuttingRounds cuts,
      LagrangianBounding lagrangian,
      ExactBounding exact,
      PolynomialBounding polynomials,
      SdpBounding sdp,
      RelaxationSchedule schedule,
      PrimalSearch primal,
      Branching branching) {
    this.fixedRows = fixedRows;
    this.propagator = propagator;
    this.probing = probing;
    this.learning = learning;
    this.lp = lp;
    this.passes = passes;
    this.cuts = cuts;
    this.lagrangian = lagrangian;
    this.exact = exact;
    this.polynomials = polynomials;
    this.sdp = sdp;
    this.schedule = schedule;
    this.primal = primal;
    this.branching = branching;
  }

  /** Tries the start that the problem comes with, if any. */
  public void tryStart(Lifting lifting) {
    Problem original = lifting.presolve().original();
    if (!original.start().isEmpty()) primal.tryStart(original, new Domain(lifting, null));
  }

  public Outcome process(Node node, Domain domain) {
    learning.enter(node, domain);
    propagator.cutOff(domain);
    int start = domain.trail().size();
    boolean closed = propagator.closesByPropagation(domain);
    int inferences = domain.trail().size() - start;
    closed = closed || polynomials.closesAtOnce(domain);
    if (closed) learnFromBranch(node, domain);
    if (!closed && node.isRoot()) {
      primal.searchWithoutRelaxation(domain);
      closed =
          (lagrangian.narrow(domain) || probing.probe(domain))
              && propagator.closesByPropagation(domain);
    }
    Optional<Split> bisection =
        closed ? Optional.empty() : polynomials.splitWithoutRelaxation(domain);
    if (bisection.isPresent()) return new Outcome.Divided(bisection.get(), null);
    Relaxed relaxed = closed ? null : relax(node, domain);
    if (!closed) polynomials.noteRelaxation(domain);
    if (node.branch() != null) {
      branching.noteOutcome(node.branch(), inferences, propagator.isClosed(domain));
    }
    if (relaxed != null && relaxed.start() == null) {
      relaxed = new Relaxed(lookAhead(domain, relaxed.guess()), null);
    }
    if (relaxed == null || propagator.isClosed(domain)) return new Outcome.Pruned();
    if (polynomials.closesBySquares(node, domain, relaxed.guess())) return new Outcome.Pruned();
    return branch(domain, relaxed);
  }

  /**
   * Raises the box's bound by the SDP, the LP or both. The box may have closed, and has if this is
   * null.
   */
  private @Nullable Relaxed relax(Node node, Domain domain) {
    RelaxationSchedule.Plan plan = schedule.planFor(node);
    if (plan == RelaxationSchedule.Plan.SDP) {
      Optional<SdpRelaxation.Solution> solution = sdp.lead(node, domain);
      if (solution.isPresent() || propagator.isClosed(domain)) {
        learnFromBranch(node, domain);
        return solution.map(last -> new Relaxed(last, domain)).orElse(null);
      }
    }
    long before = passes.work();
    RelaxationSolution guess = boundByLp(node, domain);
    if (plan != RelaxationSchedule.Plan.BOTH) return new Relaxed(guess, null);
    return sdp.challenge(node, domain, guess, passes.work() - before)
        .map(winner -> new Relaxed(winner, domain))
        .orElseGet(() -> new Relaxed(guess.inside(domain), null));
  }

  /** Each solve proves its bound on the domain, and each point is proved before it counts. */
  private RelaxationSolution boundByLp(Node node, Domain domain) {
    RelaxationSolution guess;
    int pass = 0;
    do {
      guess = lp.solve(domain, propagator.cutoff(), passes.begin(node, domain, ++pass));
      boolean closed = propagator.isClosed(domain);
      if (pass == 1) learnFromBranch(node, domain, guess);
      if (closed) {
        learning.learnFromLp(domain);
        return guess;
      }
      primal.search(domain, guess, node.isRoot() && pass == 1);
      if (node.isRoot()) lagrangian.narrow(domain);
      if (propagator.closesByPropagation(domain)) return guess;
    } while (passes.wantsAnother(node, domain, guess, pass));
    if (guess.hasFractional(domain)) guess = cutAndSearch(node, domain, guess);
    if (node.start() == null && !propagator.isClosed(domain)) {
      schedule.noteLpStep(node.bound(), domain.bound(), propagator.cutoff());
    }
    return guess;
  }

  /** Adds integer cuts, and then searches the neighbourhoods of the LP's point. */
  private RelaxationSolution cutAndSearch(Node node, Domain domain, RelaxationSolution start) {
    if (propagator.isClosed(domain)) return start;
    RelaxationSolution guess =
        node.isRoot()
            ? cuts.cutRoot(domain, start)
            : cuts.cutIfDue(domain, node.subproblem().root(), start);
    if (propagator.isClosed(domain)) return guess;

    if (node.isRoot() || !guess.hasFractional(domain)) primal.search(domain, guess, false);
    primal.searchNeighbourhoods(domain, guess);
    propagator.closesByPropagation(domain);
    return guess;
  }

  /** Solves the LP again each time that strong branching has cut its optimum off. */
  private RelaxationSolution lookAhead(Domain domain, RelaxationSolution first) {
    RelaxationSolution guess = first;
    while (guess.solved()
        && guess.covariance() == null
        && !propagator.isClosed(domain)
        && branching.looksAheadAndNarrows(domain, guess, lp.objectiveAt(guess))
        && !propagator.closesByPropagation(domain)) {
      guess = lp.solve(domain, propagator.cutoff(), AFTER_LOOKAHEAD);
      if (propagator.isClosed(domain)) {
        learning.learnFromLp(domain);
      } else {
        primal.search(domain, guess, false);
      }
    }
    return guess;
  }

  private Outcome branch(Domain domain, Relaxed relaxed) {
    RelaxationSolution guess = relaxed.guess();
    if (exact.closesIfInDoubt(domain, guess)) return new Outcome.Pruned();
    Optional<Split> split = branching.choose(domain, guess);
    if (split.isEmpty()) {
      fixedRows.narrow(domain);
      if (propagator.isClosed(domain)) return new Outcome.Pruned();
      split = branching.chooseBlindly(domain, guess);
    }
    if (split.isPresent()) return new Outcome.Divided(split.get(), relaxed.start());
    primal.tryLastPoint(domain, guess);
    if (polynomials.closesAsLastResort(domain, guess)) return new Outcome.Pruned();
    return propagator.closesByThoroughPropagation(domain) || exact.closes(domain)
        ? new Outcome.Pruned()
        : new Outcome.Undecided(UnresolvedNode.at(domain, domain.lifting().variables()));
  }

  /** The LP's own values show a gain that a bound hides by rounding to the objective's grid. */
  private void learnFromBranch(Node node, Domain domain, RelaxationSolution guess) {
    Branch branch = node.branch();
    if (branch == null || Double.isNaN(branch.objective())) {
      learnFromBranch(node, domain);
    } else {
      double after = guess.solved() ? lp.objectiveAt(guess) : domain.bound();
      branching.learn(branch, branch.objective(), after, propagator.upper());
    }
  }

  private void learnFromBranch(Node node, Domain domain) {
    if (node.branch() == null) return;
    branching.learn(node.branch(), node.bound(), domain.bound(), propagator.upper());
  }
}
